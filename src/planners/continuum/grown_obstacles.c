/* Covering grown obstacles with convex pieces, which may be larger than the obstacle but never smaller.
 * Declared in regions.h. */
#include "base/vec3.h"
#include "planners/continuum/regions.h"

enum { CIRCLE_SIDES = 8, BOX_SIDES = 4 };

/* Growing a corner makes a long spike if the cosine of the turn there is below this. */
static const double SHARPEST_TURN = -0.8;

typedef struct obstacle_cover {
    rb_trial *trial;
    const rb_planar_scene *scene;
    double tolerance;
    rb_convex *pieces;
    size_t count;
} obstacle_cover;

/* Adds the polygon with these outward normals that bounds `count` corners of the shape, from `first` on. */
static void add_piece(obstacle_cover *c, const rb_shape *shape, size_t first, size_t count,
                      const rb_point *directions, size_t sides)
{
    rb_convex_side buffer[RB_CONVEX_MAX_SIDES];
    rb_convex piece = rb_convex_box(c->scene->lower, c->scene->upper, buffer);
    for (size_t i = 0; i < sides; i++) {
        double farthest = -INFINITY;
        for (size_t corner = first; corner < first + count; corner++)
            farthest = rb_max(farthest, rb_vec_dot(directions[i], rb_shape_corner(shape, 2, corner)));
        const rb_half_plane inside = {directions[i].x, directions[i].y,
                                      farthest + shape->radius + c->scene->growth};
        piece = rb_convex_clip(&piece, inside, c->tolerance, buffer);
    }
    if (piece.count > 0)
        c->pieces[c->count++] = rb_convex_copy(c->trial, &piece);
}

static rb_point side_direction(const rb_shape *shape, size_t side)
{
    const rb_point along =
        rb_vec_unit(rb_vec_sub(rb_shape_corner(shape, 2, side + 1), rb_shape_corner(shape, 2, side)));
    return rb_vec_length(along) > 0 ? along : (rb_point){.x = 1};
}

static void add_rectangle(obstacle_cover *c, const rb_shape *shape, size_t first, size_t count, rb_point u)
{
    const rb_point directions[] = {u, {-u.y, u.x, 0}, {-u.x, -u.y, 0}, {u.y, -u.x, 0}};
    add_piece(c, shape, first, count, directions, BOX_SIDES);
}

static void add_octagon(obstacle_cover *c, const rb_shape *shape)
{
    const double d = sqrt(0.5);
    const rb_point directions[CIRCLE_SIDES] = {{1, 0, 0},  {d, d, 0},   {0, 1, 0},  {-d, d, 0},
                                               {-1, 0, 0}, {-d, -d, 0}, {0, -1, 0}, {d, -d, 0}};
    add_piece(c, shape, 0, 1, directions, CIRCLE_SIDES);
}

/* 1 or -1 for a polygon that turns only left or only right, and can be grown as one piece. Otherwise 0. */
static double convex_winding(const rb_shape *shape)
{
    const size_t sides = rb_shape_side_count(shape);
    if (shape->kind != RB_SHAPE_POLYGON || sides + BOX_SIDES > RB_CONVEX_MAX_SIDES)
        return 0;
    size_t left = 0, right = 0;
    for (size_t i = 0; i < sides; i++) {
        const rb_point u = side_direction(shape, i), v = side_direction(shape, i + 1);
        if (rb_vec_dot(u, v) < SHARPEST_TURN)
            return 0;
        left += rb_vec_cross(u, v).z > 0;
        right += rb_vec_cross(u, v).z < 0;
    }
    if (left > 0 && right > 0)
        return 0;
    return left > 0 ? 1 : -1;
}

/* A convex polygon is one piece. Any other outline gets a rectangle round each side, which cuts off the
 * regions inside it from the rest. */
static void add_outline(obstacle_cover *c, const rb_shape *shape)
{
    const size_t sides = rb_shape_side_count(shape);
    const double winding = convex_winding(shape);
    if (winding == 0) {
        for (size_t i = 0; i < sides; i++)
            add_rectangle(c, shape, i, 2, side_direction(shape, i));
        return;
    }
    rb_point outward[RB_CONVEX_MAX_SIDES];
    for (size_t i = 0; i < sides; i++) {
        const rb_point u = side_direction(shape, i);
        outward[i] = (rb_point){winding * u.y, -winding * u.x, 0};
    }
    add_piece(c, shape, 0, sides, outward, sides);
}

void rb_grow_obstacles(rb_trial *trial, const rb_planar_scene *scene, rb_regions *regions)
{
    const rb_shape *shapes = scene->obstacles.items;
    size_t most = 0;
    for (size_t i = 0; i < scene->obstacles.count; i++)
        most += rb_shape_side_count(&shapes[i]);
    obstacle_cover c = {trial, scene, regions->tolerance, .pieces = RB_ALLOC(trial, rb_convex, most)};
    for (size_t i = 0; i < scene->obstacles.count; i++) {
        if (shapes[i].kind == RB_SHAPE_BALL)
            add_octagon(&c, &shapes[i]);
        else if (shapes[i].kind == RB_SHAPE_BOX)
            add_rectangle(&c, &shapes[i], 0, BOX_SIDES, (rb_point){.x = 1});
        else
            add_outline(&c, &shapes[i]);
    }
    regions->obstacles = c.pieces;
    regions->obstacle_count = c.count;
}
