#include "problems/urdf_arm/snake.h"

static rb_frame ahead(double distance)
{
    rb_frame frame = RB_FRAME_IDENTITY;
    frame.origin.x = distance;
    return frame;
}

static rb_objects capsule_along_x(rb_store *store, double radius, double length)
{
    rb_object *capsule = RB_NEW(store, rb_object, 1);
    capsule->solid = rb_capsule_solid(radius, length);
    capsule->solid.frame = (rb_frame){{length / 2, 0, 0}, {{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}}};
    return (rb_objects){capsule, 1};
}

rb_robot rb_snake_robot(rb_store *store, const rb_snake *snake)
{
    const double length = snake->length / (double)snake->joints;
    const rb_objects shapes = capsule_along_x(store, snake->radius, length);
    rb_link *links = RB_NEW(store, rb_link, snake->joints + 2);
    links[0] = (rb_link){.name = "base", .parent = RB_NO_LINK, .joint = rb_joint_fixed("", ahead(0))};
    for (size_t i = 1; i <= snake->joints; i++) {
        const rb_joint joint = {
            .name = rb_store_format(store, "joint%zu", i),
            .kind = RB_JOINT_REVOLUTE,
            .origin = ahead(i == 1 ? 0 : length),
            .axis = i % 2 ? (rb_point){0, 0, 1} : (rb_point){0, 1, 0},
            .lower = -snake->joint_limit,
            .upper = snake->joint_limit,
            .soft_lower = -INFINITY,
            .soft_upper = INFINITY,
            .leader = RB_NO_LINK,
        };
        links[i] = (rb_link){
            .name = rb_store_format(store, "link%zu", i), .parent = i - 1, .joint = joint, .shapes = shapes};
    }
    links[snake->joints + 1] =
        (rb_link){.name = "tip", .parent = snake->joints, .joint = rb_joint_fixed("tip", ahead(length))};
    return (rb_robot){links, snake->joints + 2};
}

/* Half a turn round a circle of the arm's own radius is the tightest bend that a tube can take. */
size_t rb_snake_neighbours(const rb_snake *snake)
{
    return (size_t)ceil(RB_PI * snake->radius * (double)snake->joints / snake->length);
}
