#include "problems/urdf_arm/key_points.h"

enum { POSES = 3, MOST_BETWEEN = 1000 };

/* Every link's frame in a few poses that have nothing special about them. */
typedef struct poses {
    rb_frame *frames[POSES];
} poses;

static poses some_poses(rb_store *store, const rb_robot *robot)
{
    poses p;
    for (size_t k = 0; k < POSES; k++) {
        rb_frame *frames = p.frames[k] = RB_NEW(store, rb_frame, robot->link_count);
        frames[0] = robot->links[0].joint.origin;
        for (size_t i = 1; i < robot->link_count; i++) {
            const rb_frame step =
                rb_joint_frame(&robot->links[i].joint, rb_sincos((double)(i * (k + 2))).sin);
            frames[i] = rb_frame_within(&frames[robot->links[i].parent], &step);
        }
    }
    return p;
}

static rb_point seen_from(const rb_frame *frames, size_t link, size_t key)
{
    return rb_basis_undo(&frames[link].basis, rb_vec_sub(frames[key].origin, frames[link].origin));
}

static bool stays_put(const poses *p, size_t link, size_t key)
{
    const rb_point first = seen_from(p->frames[0], link, key);
    for (size_t k = 1; k < POSES; k++)
        if (rb_vec_distance(first, seen_from(p->frames[k], link, key)) > 1e-9 * (1 + rb_vec_length(first)))
            return false;
    return true;
}

static size_t link_that_carries(const rb_robot *robot, const poses *p, size_t one, size_t other)
{
    for (size_t link = 0; link < robot->link_count; link++)
        if (stays_put(p, link, one) && stays_put(p, link, other))
            return link;
    return RB_NO_LINK;
}

static void add_point(rb_store *store, rb_link *link, rb_point at)
{
    rb_object *point = RB_APPEND(store, link->shapes.items, link->shapes.count);
    point->solid = rb_sphere_solid(0);
    point->solid.frame.origin = at;
}

/* All but the line's first point. */
static bool add_line(rb_store *store, rb_robot *robot, const poses *p, const size_t ends[2], double spacing,
                     rb_error *why)
{
    const size_t link = link_that_carries(robot, p, ends[0], ends[1]);
    if (link == RB_NO_LINK)
        return rb_fail(why, "no link carries both '%s' and '%s'; add a key point at each bend between them",
                       robot->links[ends[0]].name, robot->links[ends[1]].name);
    const rb_point from = seen_from(p->frames[0], link, ends[0]);
    const rb_point line = rb_vec_sub(seen_from(p->frames[0], link, ends[1]), from);
    const double pieces = rb_max(ceil(rb_vec_length(line) / spacing), 1);
    if (pieces > MOST_BETWEEN)
        return rb_fail(why, "that makes over %d points on one line; raise key_point_spacing", MOST_BETWEEN);
    for (size_t i = 1; i <= (size_t)pieces; i++)
        add_point(store, &robot->links[link], rb_vec_along(from, line, (double)i / pieces));
    return true;
}

bool rb_robot_reduce_to_key_points(rb_store *store, rb_robot *robot, const size_t *links, size_t count,
                                   double spacing, rb_error *why)
{
    for (size_t i = 0; i < robot->link_count; i++)
        robot->links[i].shapes = (rb_objects){0};
    add_point(store, &robot->links[links[0]], (rb_point){0});
    rb_store scratch = {0};
    const poses p = some_poses(&scratch, robot);
    bool added = true;
    for (size_t i = 0; added && i + 1 < count; i++)
        added = add_line(store, robot, &p, links + i, spacing, why);
    rb_store_free(&scratch);
    return added;
}
