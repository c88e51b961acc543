/* The goals of MoveIt's motion plan request. Any one of them will do, and all the constraints within it must
 * hold. */
#include "io/moveit/ros_message.h"
#include "problems/urdf_arm/reader/moveit_world.h"

/* Infinity and the largest double stand for no bound, and would overflow a sum. An absent one is 0. */
static bool read_bound(rb_arm_reading *r, const rb_yaml *node, rb_range range, double *tolerance)
{
    *tolerance = RB_JOINT_VALUE.max;
    if (node && rb_names_include(RB_NAMES(".inf", "+.inf", ".Inf", ".INF", "inf"), node->text))
        return true;
    const bool read = rb_ros_real(r->loader, node, range, tolerance);
    *tolerance = rb_min(*tolerance, RB_JOINT_VALUE.max);
    return read;
}

/* ---- Joints ---- */

/* Restates a constraint on a joint that mimics another as one on that other. */
static bool follow_mimic(rb_arm_reading *r, rb_joint_constraint *c)
{
    const rb_joint *joint = rb_arm_joint(r, c->link);
    const double gain = joint->multiplier;
    if (gain == 0 || !rb_joint_is_free(rb_arm_joint(r, joint->leader)))
        return rb_yaml_fail(c->at, r->error, "joint '%s' never moves; leave it out", joint->name);
    *c = (rb_joint_constraint){.link = joint->leader,
                               .value = (c->value - joint->offset) / gain,
                               .below = (gain > 0 ? c->below : c->above) / fabs(gain),
                               .above = (gain > 0 ? c->above : c->below) / fabs(gain),
                               .at = c->at};
    return true;
}

static bool read_joint(rb_arm_reading *r, const rb_yaml *message, rb_joint_constraint *c)
{
    const char *name;
    c->at = rb_yaml_need(message, "joint_name", r->error);
    if (!rb_yaml_text(c->at, &name, r->error) ||
        !rb_yaml_real(rb_yaml_need(message, "position", r->error), RB_JOINT_VALUE, &c->value, r->error) ||
        !read_bound(r, rb_yaml_given(message, "tolerance_below"), RB_NOT_NEGATIVE, &c->below) ||
        !read_bound(r, rb_yaml_given(message, "tolerance_above"), RB_NOT_NEGATIVE, &c->above))
        return false;
    c->link = rb_robot_joint(&r->rig.robot, name);
    if (c->link != RB_NO_LINK && rb_arm_joint(r, c->link)->leader != RB_NO_LINK)
        return follow_mimic(r, c);
    const size_t parts = rb_arm_find_joint(r, name, c->at, &c->link);
    if (parts > 1)
        return rb_yaml_fail(c->at, r->error, "joint '%s' has several values; constrain each, as in '%s'",
                            name, rb_arm_joint(r, c->link)->name);
    return parts == 1;
}

/* ---- Positions ---- */

static rb_point mean_corner(const rb_pile *mesh)
{
    rb_point mean = {0};
    for (size_t i = 0; i < 3 * mesh->count; i++)
        mean = rb_vec_along(mean, mesh->triangles[i / 3].corner[i % 3], 1 / (3 * (double)mesh->count));
    return mean;
}

/* Whether no corner lies beyond any face, and the centre is strictly within them all. */
static bool is_convex(rb_mesh mesh)
{
    const double slack = 1e-6 * rb_mesh_reach(mesh, (rb_point){0});
    for (const rb_triangle *face = mesh.triangles; face < mesh.triangles + mesh.count; face++) {
        const rb_point normal = rb_vec_unit(rb_triangle_normal(face));
        const double height = rb_vec_dot(normal, face->corner[0]);
        bool holds_all = height > slack;
        for (size_t i = 0; i < 3 * mesh.count; i++)
            holds_all &= rb_vec_dot(normal, mesh.triangles[i / 3].corner[i % 3]) <= height + slack;
        if (!holds_all)
            return false;
    }
    return mesh.count > 0;
}

/* On a closed surface, the faces' normals cancel out. */
static bool is_closed(rb_mesh mesh)
{
    rb_point sum = {0};
    double area = 0;
    for (size_t i = 0; i < mesh.count; i++) {
        sum = rb_vec_add(sum, rb_triangle_normal(&mesh.triangles[i]));
        area += rb_vec_length(rb_triangle_normal(&mesh.triangles[i]));
    }
    return rb_vec_length(sum) <= 1e-6 * area;
}

/* Centres the mesh on its frame's origin, and turns each face outward. */
static bool make_convex_region(rb_arm_reading *r, const rb_yaml *at, rb_object *region)
{
    enum { MOST_FACES = 5000 };
    const rb_pile *pile = region->pile;
    rb_frame shift = RB_FRAME_IDENTITY;
    shift.origin = rb_vec_scale(mean_corner(pile), -1);
    rb_triangle *faces = RB_NEW(&r->scratch, rb_triangle, pile->count);
    size_t count = 0;
    for (size_t i = 0; i < pile->count; i++) {
        const rb_triangle t = rb_triangle_placed(&pile->triangles[i], &shift);
        const rb_point normal = rb_triangle_normal(&t), *c = t.corner;
        if (rb_vec_length(normal) > 0)
            faces[count++] = rb_vec_dot(normal, c[0]) > 0 ? t : (rb_triangle){{c[0], c[2], c[1]}};
    }
    const rb_mesh mesh = {faces, count};
    if (count > MOST_FACES || !is_convex(mesh) || !is_closed(mesh))
        return rb_yaml_fail(at, r->error,
                            "a mesh that is a goal's region must be closed and convex, with at most %d faces",
                            MOST_FACES);
    region->pile = rb_pile_of_mesh(r->store, mesh);
    region->solid.frame.origin = rb_frame_apply(&region->solid.frame, rb_vec_scale(shift.origin, -1));
    return true;
}

static bool has_volume(const rb_solid *solid)
{
    return solid->radius > 0 || (solid->half.x > 0 && solid->half.y > 0 && solid->half.z > 0);
}

static bool read_regions(rb_arm_reading *r, const rb_yaml *message, const rb_frame *frame,
                         rb_objects *regions)
{
    const rb_yaml *volume = rb_yaml_need(message, "constraint_region", r->error);
    rb_posed_shapes shapes = {0};
    if (!volume || !rb_read_posed_shapes(r, volume, &shapes))
        return false;
    if (shapes.count == 0)
        return rb_yaml_fail(volume, r->error,
                            "a position constraint needs a region: a primitive or a mesh, with its pose");
    if (rb_ros_count(rb_yaml_get(volume, "primitive_poses")) +
            rb_ros_count(rb_yaml_get(volume, "mesh_poses")) <
        shapes.count)
        return rb_yaml_fail(volume, r->error,
                            "each of a goal's regions needs its pose, in primitive_poses or mesh_poses");
    *regions = (rb_objects){RB_NEW(r->store, rb_object, shapes.count), shapes.count};
    for (size_t i = 0; i < shapes.count; i++) {
        rb_object *region = &regions->items[i];
        *region = rb_posed_shape_placed(&shapes.items[i], frame);
        if (region->pile && !make_convex_region(r, volume, region))
            return false;
        if (!region->pile && !has_volume(&region->solid))
            return rb_yaml_fail(volume, r->error,
                                "a goal's region needs a volume, so none of its sizes can be zero");
    }
    return true;
}

static bool read_position(rb_arm_reading *r, const rb_yaml *message, rb_position_constraint *c)
{
    rb_frame frame;
    rb_world_find_frame(r, message, &c->frame, &frame);
    return rb_arm_find_link(r, rb_yaml_need(message, "link_name", r->error), false, &c->link) &&
           rb_ros_point(r->loader, rb_yaml_given(message, "target_point_offset"), &c->offset) &&
           read_regions(r, message, &frame, &c->regions);
}

/* ---- Orientations ---- */

static bool read_tolerance(rb_arm_reading *r, const rb_yaml *message, char axis, double *tolerance)
{
    const char *key = rb_store_format(&r->scratch, "absolute_%c_axis_tolerance", axis);
    const rb_yaml *node = rb_yaml_need(message, key, r->error);
    return node && read_bound(r, node, RB_POSITIVE, tolerance);
}

/* One that names no link is for that of the goal's position. */
static bool read_oriented_link(rb_arm_reading *r, const rb_yaml *message, const rb_goal_reading *goal,
                               size_t *link)
{
    if (rb_yaml_get(message, "link_name") || goal->position_count != 1)
        return rb_arm_find_link(r, rb_yaml_need(message, "link_name", r->error), false, link);
    *link = goal->positions->link;
    return true;
}

static bool read_orientation(rb_arm_reading *r, const rb_yaml *message, const rb_goal_reading *goal,
                             rb_orientation_constraint *c)
{
    const rb_yaml *orientation = rb_yaml_need(message, "orientation", r->error);
    rb_quat wanted;
    size_t as_vector;
    if (!orientation || !rb_ros_rotation(r->loader, orientation, &wanted) ||
        !read_oriented_link(r, message, goal, &c->link) ||
        !read_tolerance(r, message, 'x', &c->tolerance.x) ||
        !read_tolerance(r, message, 'y', &c->tolerance.y) ||
        !read_tolerance(r, message, 'z', &c->tolerance.z) ||
        !rb_ros_constant(r->loader, rb_yaml_given(message, "parameterization"),
                         RB_NAMES("xyz_euler_angles", "rotation_vector"), 0, &as_vector))
        return false;
    rb_frame frame;
    rb_world_find_frame(r, message, &c->frame, &frame);
    const rb_basis within = rb_quat_basis(wanted);
    c->axes = frame.basis;
    c->wanted = rb_basis_within(&frame.basis, &within);
    c->measure = as_vector ? RB_TURN_VECTOR : RB_TURN_EULER;
    return true;
}

/* ---- Goals ---- */

static bool read_goal(rb_arm_reading *r, const rb_yaml *message, rb_goal_reading *goal)
{
    const rb_yaml *joints = rb_yaml_get(message, "joint_constraints");
    const rb_yaml *positions = rb_yaml_get(message, "position_constraints");
    const rb_yaml *orientations = rb_yaml_get(message, "orientation_constraints");
    const size_t poses = rb_ros_count(positions) + rb_ros_count(orientations);
    goal->at = message;
    if (poses > RB_MOST_POSE_CONSTRAINTS)
        return rb_yaml_fail(message, r->error,
                            "a goal may have at most %d position and orientation constraints",
                            RB_MOST_POSE_CONSTRAINTS);
    for (size_t i = 0; i < rb_ros_count(joints); i++)
        if (!read_joint(r, joints->items[i], RB_APPEND(&r->scratch, goal->joints, goal->joint_count)))
            return false;
    for (size_t i = 0; i < rb_ros_count(positions); i++)
        if (!read_position(r, positions->items[i],
                           RB_APPEND(r->store, goal->positions, goal->position_count)))
            return false;
    for (size_t i = 0; i < rb_ros_count(orientations); i++)
        if (!read_orientation(r, orientations->items[i], goal,
                              RB_APPEND(r->store, goal->orientations, goal->orientation_count)))
            return false;
    return true;
}

bool rb_arm_read_moveit_goals(rb_arm_reading *r)
{
    const rb_yaml *list = rb_yaml_get(r->request, "goal_constraints");
    if (r->request && rb_ros_count(list) == 0)
        return rb_yaml_fail(r->request, r->error, "a request needs goal_constraints");
    for (size_t i = 0; i < rb_ros_count(list); i++) {
        const char *const empty = "this goal has no joint, position or orientation constraint";
        rb_goal_reading goal = {0};
        if (!read_goal(r, list->items[i], &goal))
            return false;
        if (goal.joint_count + goal.position_count + goal.orientation_count > 0)
            *RB_APPEND(&r->scratch, r->goals, r->goal_count) = goal;
        else if (r->goal_count == 0 && i + 1 == list->count)
            return rb_yaml_fail(goal.at, r->error, "%s", empty);
        else
            rb_loader_warn(r->loader, goal.at, "%s, so it is left out", empty);
    }
    return true;
}
