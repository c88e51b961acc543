/* Where an arm stands: the state in which its scene was recorded, and its start. */
#include "problems/urdf_arm/reader/arm_reading.h"

static bool read_joint_state(rb_arm_reading *r, const rb_yaml *message, rb_joint_values *into)
{
    const rb_yaml *names = rb_yaml_given(message, "name"), *positions = rb_yaml_given(message, "position");
    if (rb_ros_count(names) != rb_ros_count(positions))
        return rb_yaml_fail(message, r->error,
                            "joint_state needs a position for each of its %zu names, and has %zu",
                            rb_ros_count(names), rb_ros_count(positions));
    for (size_t i = 0; i < rb_ros_count(names); i++) {
        const char *name;
        if (!rb_yaml_text(names->items[i], &name, r->error))
            return false;
        /* Recorded states list joints that the robot lacks, or that are not free. */
        size_t first;
        if (rb_robot_joint_parts(&r->model.robot, name, &first) == 0)
            rb_ros_warn_if_misspelt(r->loader, names, i, rb_arm_free_joint_names(r));
        else if (rb_joint_is_free(rb_arm_joint(r, first)) &&
                 !rb_arm_read_value(r, name, positions->items[i], into))
            return false;
    }
    return true;
}

/* A first transform that names no joint of the robot goes to its virtual joint, or else places its root. */
static bool read_transform(rb_arm_reading *r, const rb_yaml *name, const rb_yaml *transform, bool is_first,
                           rb_robot_state *state)
{
    rb_frame motion;
    if (!rb_ros_frame(r->loader, transform, &motion))
        return false;
    size_t first = 0;
    size_t count = name ? rb_robot_joint_parts(&r->model.robot, name->text, &first) : 0;
    if (count == 0 && is_first && r->model.robot.link_count > 1 && rb_arm_joint(r, 1)->is_virtual)
        count = rb_robot_joint_parts(&r->model.robot, rb_arm_joint(r, 1)->compound, &first);
    if (count > 1) {
        rb_compound_values(r->model.robot.links + first, count, &motion, state->joints.values + first);
        for (size_t i = 0; i < count; i++)
            state->joints.at[first + i] = transform;
    } else if (count == 0 && is_first) {
        state->root = motion;
    } else {
        rb_loader_warn(r->loader, transform,
                       "ignoring this transform: the robot has no planar or floating joint '%s'",
                       name ? name->text : "");
    }
    return true;
}

static bool read_robot_state(rb_arm_reading *r, const rb_yaml *message, rb_robot_state *state)
{
    const rb_yaml *multiple = rb_yaml_given(message, "multi_dof_joint_state");
    const rb_yaml *names = rb_yaml_given(multiple, "joint_names"),
                  *transforms = rb_yaml_given(multiple, "transforms");
    if (names && rb_ros_count(names) != rb_ros_count(transforms))
        return rb_yaml_fail(multiple, r->error,
                            "multi_dof_joint_state needs a transform for each of its joint_names");
    for (size_t i = 0; i < rb_ros_count(transforms); i++)
        if (!read_transform(r, names ? names->items[i] : NULL, transforms->items[i], i == 0, state))
            return false;
    return read_joint_state(r, rb_yaml_given(message, "joint_state"), &state->joints);
}

static bool gives_a_joint(const rb_arm_reading *r, const rb_joint_values *state)
{
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        if (state->at[link] && !rb_arm_joint(r, link)->is_virtual)
            return true;
    return false;
}

static bool read_own_start(rb_arm_reading *r)
{
    r->start_is_default = !rb_yaml_get(r->map, "start");
    r->start_at = rb_yaml_default(r->store, r->map, "start", "0");
    const rb_yaml *values = rb_arm_named_state(r, r->start_at);
    if (values && values->kind == RB_YAML_MAP)
        return rb_arm_read_values(r, values, &r->start.joints);
    r->listed_start = values;
    return values != NULL;
}

static bool read_request_start(rb_arm_reading *r)
{
    const rb_yaml *start = rb_yaml_given(r->map, "start"),
                  *own = start ? start : rb_yaml_given(r->map, "goal");
    if (own)
        return rb_yaml_fail(own, r->error, "give either '%s' or a MoveIt request, not both", own->key);
    const rb_yaml *message = rb_yaml_given(r->moveit.request, "start_state");
    r->start_at = message ? message : r->moveit.request;
    if (!message && !gives_a_joint(r, &r->start.joints))
        return rb_yaml_fail(r->moveit.request, r->error,
                            "a request needs a 'start_state', or a scene that has a robot_state");
    return read_robot_state(r, message, &r->start);
}

/* A state may list joints that the robot lacks, but one that lists only those is a mistake. */
static void warn_if_of_another_robot(rb_arm_reading *r, const rb_yaml *state)
{
    const rb_yaml *names = rb_yaml_get(rb_yaml_get(state, "joint_state"), "name");
    size_t first;
    for (size_t i = 0; i < rb_ros_count(names); i++)
        if (rb_robot_joint_parts(&r->model.robot, names->items[i]->text, &first) > 0)
            return;
    if (rb_ros_count(names) > 0)
        rb_loader_warn(r->loader, names,
                       "this state names none of the robot's joints; is it another robot's?");
}

/* Each of the two states takes from the other the joints that it lacks. */
bool rb_arm_read_states(rb_arm_reading *r)
{
    const rb_yaml *recorded = rb_yaml_given(r->moveit.scene, "robot_state");
    r->scene_state = (rb_robot_state){rb_arm_new_values(r), RB_FRAME_IDENTITY};
    r->start = (rb_robot_state){rb_arm_new_values(r), RB_FRAME_IDENTITY};
    if (!read_robot_state(r, recorded, &r->scene_state) || !read_robot_state(r, recorded, &r->start) ||
        !(r->moveit.request ? read_request_start(r) : read_own_start(r)))
        return false;
    warn_if_of_another_robot(r, recorded);
    warn_if_of_another_robot(r, rb_yaml_get(r->moveit.request, "start_state"));
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        if (!r->scene_state.joints.at[link])
            r->scene_state.joints.values[link] = r->start.joints.values[link];
    if (rb_ros_count(rb_yaml_given(rb_yaml_given(recorded, "multi_dof_joint_state"), "transforms")) == 0)
        r->scene_state.root = r->start.root;
    rb_arm_joint(r, 0)->origin = r->start.root;
    return true;
}

static void warn_if_scene_starts_elsewhere(rb_arm_reading *r)
{
    const rb_joint_values *recorded = &r->scene_state.joints;
    bool differs = false;
    for (size_t link = 0; link < r->model.robot.link_count; link++)
        differs |= r->model.planned[link] && recorded->at[link] && recorded->values[link] != 0;
    if (differs)
        rb_loader_warn(r->loader, r->map,
                       "the planned joints start at 0, not where the scene's robot_state has them; "
                       "`start: {}` starts there");
}

bool rb_arm_read_start(rb_arm_reading *r)
{
    const size_t links = r->model.robot.link_count;
    rb_joint_values *start = &r->start.joints;
    /* A base stands at the origin unless it is told otherwise. */
    for (size_t link = 0; link < links; link++)
        if (rb_arm_joint(r, link)->compound && !start->at[link])
            start->at[link] = r->start_at;
    if (r->start_is_default)
        warn_if_scene_starts_elsewhere(r);
    if (r->listed_start && !rb_arm_read_values(r, r->listed_start, start))
        return false;
    if (!rb_arm_need_planned_values(r, start, r->start_at))
        return false;
    double *state = RB_NEW(r->store, double, links), *held = RB_NEW(&r->scratch, double, RB_ROBOT_MAX_LINKS);
    for (size_t link = 0, i = 0; link < links; link++) {
        if (start->at[link] && !rb_arm_fit_limits(r, link, start->at[link], &start->values[link]))
            return false;
        if (r->model.planned[link])
            state[i++] = start->values[link];
        else
            held[link] = start->values[link];
    }
    r->arm.start = state;
    r->model.held = held;
    return true;
}
