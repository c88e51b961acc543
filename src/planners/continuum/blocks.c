/* Covering grown obstacles with convex pieces. A cover may be larger than its obstacle, never smaller. */
#include "base/vec3.h"
#include "planners/continuum/regions.h"
#include "trial/trial.h"

enum { CIRCLE_SIDES = 8 };

typedef struct cover {
    rb_trial *trial;
    const rb_planar_scene *scene;
    double slack;
    rb_convex *blocks;
    size_t count;
} cover;

/* Bounds corners [first, first + count) of the shape, in each of the directions. */
static void add_block(cover *c, const rb_shape *shape, size_t first, size_t count, const rb_point *directions,
                      size_t sides)
{
    rb_convex_side room[RB_CONVEX_MAX_SIDES];
    rb_convex block = rb_convex_box(c->scene->lower, c->scene->upper, room);
    for (size_t i = 0; i < sides; i++) {
        double farthest = -INFINITY;
        for (size_t corner = first; corner < first + count; corner++)
            farthest = rb_max(farthest, rb_vec_dot(directions[i], rb_shape_corner(shape, 2, corner)));
        const rb_half_plane inside = {directions[i].x, directions[i].y,
                                      farthest + shape->radius + c->scene->growth};
        block = rb_convex_clip(&block, inside, c->slack, room);
    }
    if (block.count > 0)
        c->blocks[c->count++] = rb_convex_keep(c->trial, &block);
}

static rb_point side_direction(const rb_shape *shape, size_t side)
{
    const rb_point along =
        rb_vec_unit(rb_vec_sub(rb_shape_corner(shape, 2, side + 1), rb_shape_corner(shape, 2, side)));
    return rb_vec_length(along) > 0 ? along : (rb_point){.x = 1};
}

static void add_rectangle(cover *c, const rb_shape *shape, size_t first, size_t count, rb_point u)
{
    const rb_point directions[] = {u, {-u.y, u.x, 0}, {-u.x, -u.y, 0}, {u.y, -u.x, 0}};
    add_block(c, shape, first, count, directions, 4);
}

static void add_octagon(cover *c, const rb_shape *shape)
{
    const double d = sqrt(0.5);
    const rb_point directions[CIRCLE_SIDES] = {{1, 0, 0},  {d, d, 0},   {0, 1, 0},  {-d, d, 0},
                                               {-1, 0, 0}, {-d, -d, 0}, {0, -1, 0}, {d, -d, 0}};
    add_block(c, shape, 0, 1, directions, CIRCLE_SIDES);
}

/* 1 or -1 for a polygon that turns only left or only right, with no corner so sharp that growing it would
 * make a long spike. Otherwise 0. */
static double convex_turn(const rb_shape *shape)
{
    const size_t sides = rb_shape_side_count(shape);
    size_t left = 0, right = 0;
    for (size_t i = 0; i < sides; i++) {
        const rb_point u = side_direction(shape, i), v = side_direction(shape, i + 1);
        if (rb_vec_dot(u, v) < -0.8)
            return 0;
        left += rb_vec_cross(u, v).z > 0;
        right += rb_vec_cross(u, v).z < 0;
    }
    return sides + 4 > RB_CONVEX_MAX_SIDES || (left && right) ? 0 : left ? 1 : -1;
}

/* Any other outline is covered side by side. Regions inside it are cut off from the rest. */
static void add_outline(cover *c, const rb_shape *shape)
{
    const size_t sides = rb_shape_side_count(shape);
    const double turn = shape->kind == RB_SHAPE_POLYGON ? convex_turn(shape) : 0;
    rb_point outward[RB_CONVEX_MAX_SIDES];
    for (size_t i = 0; i < sides; i++) {
        const rb_point u = side_direction(shape, i);
        if (turn == 0)
            add_rectangle(c, shape, i, 2, u);
        else
            outward[i] = (rb_point){turn * u.y, -turn * u.x, 0};
    }
    if (turn != 0)
        add_block(c, shape, 0, sides, outward, sides);
}

void rb_regions_cover_obstacles(rb_trial *trial, const rb_planar_scene *scene, rb_regions *regions)
{
    const rb_shape *shapes = scene->obstacles.items;
    size_t most = 0;
    for (size_t i = 0; i < scene->obstacles.count; i++)
        most += rb_shape_side_count(&shapes[i]);
    cover c = {trial, scene, regions->slack, RB_ALLOC(trial, rb_convex, most), 0};
    for (size_t i = 0; i < scene->obstacles.count; i++) {
        if (shapes[i].kind == RB_SHAPE_BALL)
            add_octagon(&c, &shapes[i]);
        else if (shapes[i].kind == RB_SHAPE_BOX)
            add_rectangle(&c, &shapes[i], 0, 4, (rb_point){.x = 1});
        else
            add_outline(&c, &shapes[i]);
    }
    regions->blocks = c.blocks;
    regions->block_count = c.count;
}
