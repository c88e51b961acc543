/* Points in solids, by the crossings of a ray along +z. */
#include "collision/mesh/interior.h"

/* For the deadline: asking about one anchor. */
enum { ANCHOR_WORK = 8 };

static bool boxes_meet(const rb_bounds *a, const rb_bounds *b)
{
    return a->lower.x <= b->upper.x && b->lower.x <= a->upper.x && a->lower.y <= b->upper.y &&
           b->lower.y <= a->upper.y && a->lower.z <= b->upper.z && b->lower.z <= a->upper.z;
}

/* Where a side meets the plane at this y. Both triangles that share the side get the same bits. */
static rb_point side_at(rb_point low, rb_point high, double y)
{
    rb_point at = rb_vec_along(low, rb_vec_sub(high, low), (y - low.y) / (high.y - low.y));
    at.x = rb_clamp(at.x, rb_min(low.x, high.x), rb_max(low.x, high.x));
    return at;
}

/* 1 or -1, by the way that the triangle faces, if the ray crosses it; else 0. Every interval is half-open, so
 * a ray through a shared side or corner crosses the surface just once. */
static int crossing(const rb_triangle *triangle, rb_point p)
{
    rb_point rising = p, falling = p;
    for (int k = 0; k < 3; k++) {
        const rb_point a = triangle->corner[k], b = triangle->corner[(k + 1) % 3];
        if (a.y <= p.y && p.y < b.y)
            rising = side_at(a, b, p.y);
        else if (b.y <= p.y && p.y < a.y)
            falling = side_at(b, a, p.y);
    }
    const int sense = (rising.x > p.x) - (falling.x > p.x);
    if (sense == 0)
        return 0;
    const double share = (p.x - falling.x) / (rising.x - falling.x);
    return falling.z + share * (rising.z - falling.z) > p.z ? sense : 0;
}

static int winding(const rb_aabb_tree *tree, size_t at, const rb_bounds *ray)
{
    if (!boxes_meet(&tree->boxes[at], ray))
        return 0;
    const rb_aabb_node node = tree->nodes[at];
    if (!node.right)
        return crossing(&tree->mesh.triangles[node.triangle], ray->lower);
    return winding(tree, at + 1, ray) + winding(tree, node.right, ray);
}

static bool any_solid_holds(const rb_interior *body, size_t at, rb_point p)
{
    if (!boxes_meet(&body->solid_index->boxes[at], &(rb_bounds){p, p}))
        return false;
    const rb_aabb_node node = body->solid_index->nodes[at];
    if (node.right)
        return any_solid_holds(body, at + 1, p) || any_solid_holds(body, node.right, p);
    const rb_closed_surface *solid = &body->solids[node.triangle];
    const int turns = winding(solid->tree, 0, &(rb_bounds){p, {p.x, p.y, INFINITY}});
    return solid->fill == RB_FILL_NONZERO ? turns != 0 : turns % 2 != 0;
}

bool rb_interior_holds(const rb_interior *body, rb_point p)
{
    return body->solid_count > 0 && any_solid_holds(body, 0, p);
}

typedef struct placement {
    const rb_interior *robot, *world;
    rb_frame frame;
    rb_bounds reached; /* holds the robot's solids */
    rb_deadline *deadline;
} placement;

static bool robot_is_inside(const placement *placed)
{
    for (size_t i = 0; i < placed->robot->anchor_count; i++)
        if (rb_deadline_passed(placed->deadline, ANCHOR_WORK) ||
            any_solid_holds(placed->world, 0, rb_frame_apply(&placed->frame, placed->robot->anchors[i])))
            return true;
    return false;
}

static bool obstacle_is_inside(const placement *placed, size_t at)
{
    const rb_aabb_tree *index = placed->world->anchor_index;
    if (!boxes_meet(&index->boxes[at], &placed->reached))
        return false;
    const rb_aabb_node node = index->nodes[at];
    if (node.right)
        return obstacle_is_inside(placed, at + 1) || obstacle_is_inside(placed, node.right);
    const rb_point offset = rb_vec_sub(placed->world->anchors[node.triangle], placed->frame.origin);
    const rb_point *axes = placed->frame.basis.axis;
    const rb_point seen = {rb_vec_dot(offset, axes[0]), rb_vec_dot(offset, axes[1]),
                           rb_vec_dot(offset, axes[2])};
    return rb_deadline_passed(placed->deadline, ANCHOR_WORK) || any_solid_holds(placed->robot, 0, seen);
}

bool rb_interiors_overlap(const rb_interior *robot, const rb_pose *pose, const rb_interior *world,
                          rb_deadline *deadline)
{
    if (robot->solid_count + world->solid_count == 0)
        return false;
    const rb_point reach = {robot->reach, robot->reach, robot->reach};
    const placement placed = {robot,
                              world,
                              rb_pose_frame(pose),
                              {rb_vec_sub(pose->position, reach), rb_vec_add(pose->position, reach)},
                              deadline};
    return (world->solid_count > 0 && robot_is_inside(&placed)) ||
           (robot->solid_count > 0 && world->anchor_count > 0 && obstacle_is_inside(&placed, 0));
}
