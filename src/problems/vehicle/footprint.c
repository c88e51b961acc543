#include "problems/vehicle/footprint.h"

#include "base/maths.h"
#include "collision/shapes/walls.h"

static const rb_footprint_body *footprint_body_of(const rb_vehicle_body *body)
{
    return (const rb_footprint_body *)body;
}

static double clearance(const rb_body_query *query, const double *pose, double limit)
{
    (void)limit;
    ++*query->checks;
    if (rb_deadline_passed(query->deadline, 2 + footprint_body_of(query->body)->wall_count / 4))
        return 0;
    return RB_PICK_KERNELS(rb_footprint_kernels, query->simd)
        ->clearance(footprint_body_of(query->body), pose);
}

/* The even-odd rule, on a ray along +x. */
static bool encloses(const rb_shape *shape, const double *point)
{
    bool inside = false;
    for (size_t side = 0; side < rb_shape_side_count(shape); side++) {
        const rb_point a = rb_shape_corner(shape, 2, side), b = rb_shape_corner(shape, 2, side + 1);
        const double left = (b.x - a.x) * (point[1] - a.y) - (b.y - a.y) * (point[0] - a.x);
        inside ^= (a.y > point[1]) != (b.y > point[1]) && (left > 0) == (b.y > a.y);
    }
    return inside && shape->kind != RB_SHAPE_SEGMENT;
}

static bool within(const rb_body_query *query, const double *pose, double distance)
{
    const rb_shapes *obstacles = &footprint_body_of(query->body)->obstacles;
    if (clearance(query, pose, distance) <= distance)
        return true;
    for (size_t i = 0; i < obstacles->count; i++)
        if (encloses(&obstacles->items[i], pose))
            return true;
    return false;
}

typedef struct straight_step {
    const rb_body_query *query;
    const double *from;
    double change[3], displacement;
} straight_step;

/* A share of a step, and the clearance there. */
typedef struct step_point {
    double t, clearance;
} step_point;

static step_point point_at(const straight_step *s, double t)
{
    const double pose[] = {s->from[0] + t * s->change[0], s->from[1] + t * s->change[1],
                           s->from[2] + t * s->change[2]};
    return (step_point){t, clearance(s->query, pose, INFINITY)};
}

/* Conservative advancement by bisection: halves the piece until the clearances at its ends cover it. */
static bool piece_free(const straight_step *s, step_point a, step_point b)
{
    const double margin = s->query->margin;
    if (!(a.clearance > margin && b.clearance > margin))
        return false;
    if (a.clearance + b.clearance - (b.t - a.t) * s->displacement >= margin)
        return true;
    const step_point middle = point_at(s, (a.t + b.t) / 2);
    return piece_free(s, a, middle) && piece_free(s, middle, b);
}

static bool step_free(const rb_body_query *query, const double *from, const double *to)
{
    const double dx = to[0] - from[0], dy = to[1] - from[1], turn = rb_wrap_angle(to[2] - from[2]);
    const straight_step s = {
        query, from, {dx, dy, turn}, sqrt(dx * dx + dy * dy) + query->body->reach * fabs(turn)};
    return piece_free(&s, point_at(&s, 0), point_at(&s, 1));
}

static void draw_world(const rb_vehicle_body *body, rb_canvas *canvas)
{
    rb_shapes_draw(&footprint_body_of(body)->obstacles, canvas);
}

static const rb_vehicle_body_ops ops = {.clearance = clearance,
                                        .within = within,
                                        .step_free = step_free,
                                        .pose_clear = rb_footprint_pose_clear,
                                        .step_clear = rb_footprint_step_clear,
                                        .draw_world = draw_world,
                                        .draw_body = rb_footprint_draw};

static void put_wall(rb_wall_block *block, size_t at, const rb_wall *wall)
{
    const double dx = wall->bx - wall->ax, dy = wall->by - wall->ay, length = sqrt(dx * dx + dy * dy);
    block->x[at] = wall->ax + dx / 2;
    block->y[at] = wall->ay + dy / 2;
    block->along_x[at] = length > 0 ? dx / length : 1;
    block->along_y[at] = length > 0 ? dy / length : 0;
    block->half[at] = length / 2;
    block->radius[at] = wall->radius;
}

const rb_vehicle_body *rb_footprint_body_create(rb_store *store, rb_footprint footprint,
                                                const rb_shapes *obstacles)
{
    const rb_walls walls = rb_walls_of(store, obstacles);
    const size_t block_count = (walls.count + RB_WALL_BLOCK - 1) / RB_WALL_BLOCK;
    rb_wall_block *blocks = RB_NEW(store, rb_wall_block, block_count);
    for (size_t i = 0; i < block_count * RB_WALL_BLOCK; i++)
        put_wall(&blocks[i / RB_WALL_BLOCK], i % RB_WALL_BLOCK, &walls.items[i < walls.count ? i : 0]);

    const double reach =
        sqrt(footprint.half_length * footprint.half_length + footprint.half_width * footprint.half_width);
    rb_footprint_body *body = RB_NEW(store, rb_footprint_body, 1);
    *body = (rb_footprint_body){
        {.ops = &ops, .reach = reach, .exact = true}, footprint, *obstacles, blocks, walls.count};
    return &body->body;
}
