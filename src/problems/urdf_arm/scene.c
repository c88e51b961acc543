/* The snake arm's scene capability. Each obstacle stands as the upright box that bounds it. */
#include "problems/urdf_arm/arm.h"

static rb_shapes slice(const rb_problem *problem, rb_trial *trial, double low, double high)
{
    const rb_objects *obstacles = &rb_urdf_arm_of(problem)->obstacles;
    rb_shape *shapes = RB_ALLOC(trial, rb_shape, obstacles->count);
    size_t count = 0;
    for (size_t i = 0; i < obstacles->count; i++) {
        const rb_bounds b = rb_object_bounds(&obstacles->items[i]);
        if (b.lower.z > high || b.upper.z < low)
            continue;
        double *corners = RB_ALLOC(trial, double, 4);
        corners[0] = b.lower.x;
        corners[1] = b.lower.y;
        corners[2] = b.upper.x;
        corners[3] = b.upper.y;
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
                      .self_collision = settings->model->settings.self_collision,
                      .goal = settings->goals->state ? (rb_point){0} : rb_urdf_goal_point(settings->goals),
                      .goal_joints = settings->goals->state};
}

const rb_scene_ops rb_urdf_snake_scene = {.describe = describe, .slice = slice};
