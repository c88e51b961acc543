/* MoveIt's motion plan request, put into this project's own `start` and `goal`. */
#include "formats/arm/arm_reading.h"
#include "formats/scene_reader.h"

bool rb_read_ros_numbers(const rb_yaml *node, size_t count, double *numbers, rb_error *error)
{
    static const char *const keys[] = {"x", "y", "z", "w"};
    if (!node || node->kind != RB_YAML_MAP)
        return rb_yaml_reals(node, RB_COORDINATE, count, numbers, error);
    for (size_t i = 0; i < count; i++)
        if (!rb_yaml_real(rb_yaml_need(node, keys[i], error), RB_COORDINATE, &numbers[i], error))
            return false;
    return true;
}

static rb_yaml *new_at(rb_arm_reading *r, rb_yaml_kind kind, const rb_yaml *at)
{
    return rb_yaml_place(rb_yaml_new(&r->scratch, kind), at->file, at->line);
}

static void set_copy(rb_arm_reading *r, rb_yaml *map, const char *key, const rb_yaml *value)
{
    rb_yaml_set(&r->scratch, map, key, rb_yaml_copy(&r->scratch, value));
}

/* NULL if the key is absent or its list is empty. */
static const rb_yaml *first_of(const rb_yaml *map, const char *key)
{
    const rb_yaml *list = rb_yaml_get(map, key);
    return list && list->kind == RB_YAML_LIST && list->count > 0 ? list->items[0] : NULL;
}

static bool add_joint_state(rb_arm_reading *r, const rb_yaml *robot_state)
{
    const rb_yaml *state = rb_yaml_get(robot_state, "joint_state");
    const rb_yaml *names = rb_yaml_get(state, "name"), *positions = rb_yaml_get(state, "position");
    if (names && (!positions || positions->count != names->count))
        return rb_yaml_fail(names, r->error, "joint_state needs a position for each of its %zu names",
                            names->count);
    for (size_t i = 0; names && i < names->count; i++)
        set_copy(r, r->start, names->items[i]->text, positions->items[i]);
    return true;
}

/* The request's state is laid over the scene's. */
static bool translate_start(rb_arm_reading *r)
{
    const rb_yaml *state = rb_yaml_need(r->request, "start_state", r->error);
    if (!state)
        return false;
    r->start = new_at(r, RB_YAML_MAP, state);
    r->start_is_foreign = true;
    return add_joint_state(r, rb_yaml_get(r->scene, "robot_state")) && add_joint_state(r, state);
}

static bool translate_joints(rb_arm_reading *r, const rb_yaml *list)
{
    rb_yaml *joints = rb_yaml_set(&r->scratch, r->goal, "joints", new_at(r, RB_YAML_MAP, list));
    for (size_t i = 0; i < list->count; i++) {
        const rb_yaml *position = rb_yaml_need(list->items[i], "position", r->error);
        const rb_yaml *name_node = rb_yaml_need(list->items[i], "joint_name", r->error);
        const char *name;
        if (!position || !rb_yaml_text(name_node, &name, r->error))
            return false;
        if (rb_yaml_get(joints, name))
            return rb_yaml_fail(name_node, r->error, "joint '%s' has two constraints; remove one", name);
        set_copy(r, joints, name, position);
        rb_yaml_place(rb_yaml_get(joints, name), name_node->file, name_node->line);
    }
    return true;
}

static bool set_numbers(rb_arm_reading *r, const char *key, const rb_yaml *node, size_t count)
{
    double numbers[4];
    if (!rb_read_ros_numbers(node, count, numbers, r->error))
        return false;
    rb_yaml *list = rb_yaml_set(&r->scratch, r->goal, key, new_at(r, RB_YAML_LIST, node));
    for (size_t i = 0; i < count; i++)
        rb_yaml_append(&r->scratch, list, rb_yaml_new_real(&r->scratch, numbers[i]));
    return true;
}

/* The largest ball that fits in the region, whose sizes are a radius or a box's sides. */
static bool translate_region(rb_arm_reading *r, const rb_yaml *constraint)
{
    const rb_yaml *region = rb_yaml_get(constraint, "constraint_region");
    const rb_yaml *sizes = rb_yaml_get(first_of(region, "primitives"), "dimensions");
    const rb_yaml *pose = first_of(region, "primitive_poses");
    double side[3];
    if (!sizes || !pose || (sizes->count != 1 && sizes->count != 3))
        return rb_yaml_fail(constraint, r->error,
                            "a position constraint needs a sphere or a box, with its pose");
    if (!rb_yaml_reals(sizes, RB_EXTENT, sizes->count, side, r->error))
        return false;
    const double radius = sizes->count == 1 ? side[0] : rb_min(rb_min(side[0], side[1]), side[2]) / 2;
    rb_yaml_set(&r->scratch, r->goal, "tolerance", rb_yaml_new_real(&r->scratch, radius));
    return set_numbers(r, "tip", rb_yaml_need(pose, "position", r->error), 3);
}

static bool translate_orientation(rb_arm_reading *r, const rb_yaml *constraint)
{
    static const char *const keys[] = {"absolute_x_axis_tolerance", "absolute_y_axis_tolerance",
                                       "absolute_z_axis_tolerance"};
    const rb_yaml *link = rb_yaml_get(constraint, "link_name");
    if (link && !rb_yaml_is(rb_yaml_get(r->goal, "link"), link->text))
        return rb_yaml_fail(link, r->error, "the position and the orientation must be of one link");
    double least = INFINITY;
    for (size_t i = 0; i < RB_COUNT_OF(keys); i++) {
        double tolerance;
        if (!rb_yaml_real(rb_yaml_need(constraint, keys[i], r->error), RB_EXTENT, &tolerance, r->error))
            return false;
        least = rb_min(least, tolerance);
    }
    rb_yaml_set(&r->scratch, r->goal, "angle_tolerance", rb_yaml_new_real(&r->scratch, least));
    return set_numbers(r, "orientation", rb_yaml_need(constraint, "orientation", r->error), 4);
}

static bool translate_pose(rb_arm_reading *r, const rb_yaml *goal, const rb_yaml *position)
{
    const rb_yaml *link = rb_yaml_need(position, "link_name", r->error);
    const rb_yaml *offset = rb_yaml_given(position, "target_point_offset");
    const rb_yaml *orientation = first_of(goal, "orientation_constraints");
    double shift[3] = {0};
    if (!link || (offset && !rb_read_ros_numbers(offset, 3, shift, r->error)))
        return false;
    if (shift[0] != 0 || shift[1] != 0 || shift[2] != 0)
        return rb_yaml_fail(offset, r->error,
                            "an offset is not supported; give the URDF a link there, and name it");
    set_copy(r, r->goal, "link", link);
    return translate_region(r, position) && (!orientation || translate_orientation(r, orientation));
}

static void warn_of_what_is_ignored(rb_arm_reading *r, const rb_yaml *goals)
{
    const rb_yaml *path = rb_yaml_get(r->request, "path_constraints");
    if (goals->count > 1)
        rb_loader_warn(r->loader, goals, "only the first of these %zu goals is planned for", goals->count);
    for (size_t i = 0; path && i < path->count; i++)
        if (path->items[i]->count > 0)
            rb_loader_warn(r->loader, path, "path constraints are ignored");
}

static bool translate_goal(rb_arm_reading *r)
{
    const rb_yaml *goal = first_of(r->request, "goal_constraints");
    const rb_yaml *position = first_of(goal, "position_constraints");
    const bool in_joints = first_of(goal, "joint_constraints") != NULL;
    if (in_joints == (position != NULL))
        return rb_yaml_fail(
            goal ? goal : r->request, r->error,
            "a request needs goal_constraints, with either joint_constraints or position_constraints");
    warn_of_what_is_ignored(r, rb_yaml_get(r->request, "goal_constraints"));
    r->goal = new_at(r, RB_YAML_MAP, goal);
    return in_joints ? translate_joints(r, rb_yaml_get(goal, "joint_constraints"))
                     : translate_pose(r, goal, position);
}

static bool load(rb_arm_reading *r, const char *key, const rb_yaml **root)
{
    rb_yaml *node = rb_yaml_given(r->map, key);
    if (!node)
        return true;
    *root = rb_loader_path(r->loader, node) ? rb_loader_yaml(r->loader, node->text) : NULL;
    return *root && rb_yaml_expect(*root, RB_YAML_MAP, r->error);
}

bool rb_arm_read_moveit(rb_arm_reading *r)
{
    if (!load(r, "moveit_scene", &r->scene) || !load(r, "moveit_request", &r->request))
        return false;
    if (r->scene && !rb_yaml_get(r->scene, "world") && !rb_yaml_get(r->scene, "robot_state"))
        return rb_yaml_fail(r->scene, r->error, "this is no MoveIt scene: it has no 'world'");
    if (!r->request) {
        r->start = rb_yaml_default(r->store, r->map, "start", "0");
        r->goal = rb_yaml_need(r->map, "goal", r->error);
        return r->goal != NULL;
    }
    const rb_yaml *start = rb_yaml_given(r->map, "start"),
                  *own = start ? start : rb_yaml_given(r->map, "goal");
    if (own)
        return rb_yaml_fail(own, r->error, "give either '%s' or a MoveIt request, not both", own->key);
    return translate_start(r) && translate_goal(r);
}
