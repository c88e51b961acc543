/* The snake arm's scene capability. Each obstacle stands as the upright box that bounds it. */
#include "problems/urdf_arm/arm.h"

typedef struct bounds {
    rb_point low, high;
} bounds;

static void include(bounds *b, rb_point centre, rb_point half)
{
    b->low = rb_vec_min(b->low, rb_vec_sub(centre, half));
    b->high = rb_vec_max(b->high, rb_vec_add(centre, half));
}

static void include_solid(bounds *b, const rb_solid *solid)
{
    if (solid->kind == RB_CORE_TRIANGLE) {
        const rb_ball ball = rb_solid_ball(solid);
        include(b, ball.centre, (rb_point){ball.radius, ball.radius, ball.radius});
        return;
    }
    rb_point half = {solid->radius, solid->radius, solid->radius};
    for (size_t i = 0; i < 3; i++) {
        const rb_point axis = solid->frame.basis.axis[i];
        half = rb_vec_along(half, (rb_point){fabs(axis.x), fabs(axis.y), fabs(axis.z)},
                            rb_vec_coordinate(solid->half, i));
    }
    include(b, solid->frame.origin, half);
}

static rb_shapes slice(const rb_problem *problem, rb_trial *trial, double low, double high)
{
    const rb_objects *obstacles = &rb_urdf_arm_of(problem)->obstacles;
    rb_shape *shapes = RB_ALLOC(trial, rb_shape, obstacles->count);
    size_t count = 0;
    for (size_t i = 0; i < obstacles->count; i++) {
        bounds b = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
        for (size_t part = 0; part < rb_object_part_count(&obstacles->items[i]); part++) {
            const rb_solid solid = rb_object_part(&obstacles->items[i], part);
            include_solid(&b, &solid);
        }
        if (b.low.z > high || b.high.z < low)
            continue;
        double *corners = RB_ALLOC(trial, double, 4);
        corners[0] = b.low.x;
        corners[1] = b.low.y;
        corners[2] = b.high.x;
        corners[3] = b.high.y;
        shapes[count++] = (rb_shape){RB_SHAPE_BOX, corners, 2, 0};
    }
    return (rb_shapes){shapes, count, 2};
}

static rb_scene describe(const rb_problem *problem, size_t goal)
{
    (void)goal;
    const rb_urdf_arm_settings *settings = &rb_urdf_arm_of(problem)->settings;
    const rb_snake *snake = settings->snake;
    return (rb_scene){.robot = RB_SCENE_SNAKE,
                      .links = snake->joints,
                      .link_length = snake->length / (double)snake->joints,
                      .link_radius = snake->radius,
                      .joint_limit = snake->joint_limit,
                      .self_collision = settings->rig->settings.self_collision,
                      .goal = settings->goal.tip,
                      .goal_joints = settings->goal.joints};
}

const rb_scene_ops rb_urdf_snake_scene = {.describe = describe, .slice = slice};
