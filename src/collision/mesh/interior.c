/* The checker's test for a point in a solid: the winding number of a ray along +z. */
#include "collision/mesh/interior.h"

/* The test of one anchor, in the deadline's units of work. */
enum { ANCHOR_WORK = 8 };

static bool boxes_meet(const rb_bounds *a, const rb_bounds *b)
{
    return a->lower.x <= b->upper.x && b->lower.x <= a->upper.x && a->lower.y <= b->upper.y &&
           b->lower.y <= a->upper.y && a->lower.z <= b->upper.z && b->lower.z <= a->upper.z;
}

/* Where an edge meets the plane at this y. Both triangles that share the edge get the same bits. */
static rb_point edge_at(rb_point low, rb_point high, double y)
{
    rb_point at = rb_vec_along(low, rb_vec_sub(high, low), (y - low.y) / (high.y - low.y));
    at.x = rb_clamp(at.x, rb_min(low.x, high.x), rb_max(low.x, high.x));
    return at;
}

/* Gives 1 or -1, by the way that the triangle faces, if the ray crosses it, and otherwise 0. Every interval
 * is half-open, so a ray through a shared edge or corner crosses the surface just once. */
static int crossing(const rb_triangle *triangle, rb_point p)
{
    rb_point rising = p, falling = p;
    for (int k = 0; k < 3; k++) {
        const rb_point a = triangle->corner[k], b = triangle->corner[(k + 1) % 3];
        if (a.y <= p.y && p.y < b.y)
            rising = edge_at(a, b, p.y);
        else if (b.y <= p.y && p.y < a.y)
            falling = edge_at(b, a, p.y);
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
    const int crossings = winding(solid->tree, 0, &(rb_bounds){p, {p.x, p.y, INFINITY}});
    return solid->fill == RB_FILL_NONZERO ? crossings != 0 : crossings % 2 != 0;
}

bool rb_interior_holds(const rb_interior *body, rb_point p)
{
    return body->solid_count > 0 && any_solid_holds(body, 0, p);
}

typedef struct posed_interiors {
    const rb_interior *robot, *world;
    rb_frame frame;
    rb_bounds reached; /* holds the robot's solids */
    rb_deadline *deadline;
} posed_interiors;

static bool robot_is_inside(const posed_interiors *posed)
{
    for (size_t i = 0; i < posed->robot->anchor_count; i++) {
        const rb_point anchor = rb_frame_apply(&posed->frame, posed->robot->anchors[i]);
        if (rb_deadline_passed(posed->deadline, ANCHOR_WORK) || any_solid_holds(posed->world, 0, anchor))
            return true;
    }
    return false;
}

static bool obstacle_is_inside(const posed_interiors *posed, size_t at)
{
    const rb_aabb_tree *index = posed->world->anchor_index;
    if (!boxes_meet(&index->boxes[at], &posed->reached))
        return false;
    const rb_aabb_node node = index->nodes[at];
    if (node.right)
        return obstacle_is_inside(posed, at + 1) || obstacle_is_inside(posed, node.right);
    const rb_point offset = rb_vec_sub(posed->world->anchors[node.triangle], posed->frame.origin);
    return rb_deadline_passed(posed->deadline, ANCHOR_WORK) ||
           any_solid_holds(posed->robot, 0, rb_basis_undo(&posed->frame.basis, offset));
}

bool rb_interiors_overlap(const rb_interior *robot, const rb_pose *pose, const rb_interior *world,
                          rb_deadline *deadline)
{
    if (robot->solid_count + world->solid_count == 0)
        return false;
    const rb_point reach = {robot->reach, robot->reach, robot->reach};
    const rb_bounds reached = {rb_vec_sub(pose->position, reach), rb_vec_add(pose->position, reach)};
    const posed_interiors posed = {robot, world, rb_pose_frame(pose), reached, deadline};
    if (world->solid_count > 0 && robot_is_inside(&posed))
        return true;
    return robot->solid_count > 0 && world->anchor_count > 0 && obstacle_is_inside(&posed, 0);
}
