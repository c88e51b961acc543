/* An arm's goal in our own keys, and any goal in the terms of the model. */
#include "base/text/number.h"
#include "io/geometry/pose_reader.h"
#include "io/geometry/scene_reader.h"
#include "problems/urdf_arm/reader/arm_reading.h"

/* A tolerance up to this only allows for a controller's error, so planners are given the very state. */
static const double NARROW = 0.0101;
/* An interval is kept as its middle and half its width. Widening it by this keeps both its ends inside. */
static const double ROUNDING = 1e-12;

/* ---- Our own keys ---- */

static bool read_tolerance(rb_arm_reading *r, rb_yaml *map, const char *fallback, rb_range range,
                           double *value)
{
    return rb_yaml_real(rb_yaml_default(r->store, map, "tolerance", fallback), range, value, r->error);
}

static bool add_own_joint(rb_arm_reading *r, size_t link, const rb_joint_values *values,
                          const rb_yaml *tolerance, rb_goal_reading *goal)
{
    rb_joint_constraint joint = {.link = link, .value = values->values[link], .at = values->at[link]};
    if (!rb_arm_fit_limits(r, link, joint.at, &joint.value) ||
        (tolerance && !rb_yaml_real(tolerance, RB_EXTENT_OR_ZERO, &joint.above, r->error)))
        return false;
    joint.below = joint.above;
    *RB_APPEND(&r->scratch, goal->joints, goal->joint_count) = joint;
    return true;
}

static bool read_joint_goal(rb_arm_reading *r, rb_yaml *map, rb_goal_reading *goal)
{
    const rb_yaml *joints = rb_yaml_get(map, "joints"), *node = rb_arm_named_state(r, joints);
    rb_joint_values values = rb_arm_new_values(r), tolerances = rb_arm_new_values(r);
    if (!node || !rb_yaml_keys(map, RB_NAMES("joints", "tolerance", "joint_tolerance"), r->error) ||
        !rb_arm_read_values(r, node, &values) ||
        !read_tolerance(r, map, "0", RB_EXTENT_OR_ZERO, &goal->distance) ||
        !rb_arm_read_values(r, rb_yaml_default(r->store, map, "joint_tolerance", "0"), &tolerances))
        return false;
    for (size_t link = 0; link < r->model.robot.link_count; link++) {
        const rb_yaml *at = values.at[link] ? values.at[link] : tolerances.at[link];
        if (at && !r->model.planned[link] && (node == joints || !values.at[link]))
            return rb_yaml_fail(at, r->error, "joint '%s' is not planned; add it to `joints`",
                                rb_arm_joint(r, link)->name);
        if (values.at[link] && !add_own_joint(r, link, &values, tolerances.at[link], goal))
            return false;
    }
    return rb_arm_need_planned_values(r, &values, joints);
}

static bool read_orientation(rb_arm_reading *r, rb_yaml *map, rb_goal_reading *goal)
{
    const rb_yaml *node = rb_yaml_get(map, "orientation");
    const rb_yaml *tolerance = rb_yaml_default(r->store, map, "angle_tolerance", "0.05");
    const double *within = rb_read_vector(r->loader, tolerance, RB_EXTENT, 3);
    double numbers[4];
    rb_quat wanted;
    if (!within || !rb_yaml_reals(node, RB_COORDINATE, 4, numbers, r->error) ||
        !rb_read_unit_quaternion(r->loader, node, numbers, &wanted))
        return false;
    *RB_APPEND(r->store, goal->orientations, goal->orientation_count) = (rb_orientation_constraint){
        .link = r->model.tip,
        .frame = RB_NO_LINK,
        .wanted = rb_quat_basis(wanted),
        .axes = RB_FRAME_IDENTITY.basis,
        .measure = tolerance->kind == RB_YAML_LIST ? RB_TURN_EULER : RB_TURN_ANGLE,
        .tolerance = {within[0], within[1], within[2]},
    };
    return true;
}

static bool read_tip_goal(rb_arm_reading *r, rb_yaml *map, rb_goal_reading *goal)
{
    const rb_number_text usual = rb_format_real(r->arm.snake ? r->arm.snake->length / 100 : 0.01);
    double centre[3], radius;
    if (!rb_yaml_keys(map, RB_NAMES("tip", "tolerance", "orientation", "angle_tolerance"), r->error) ||
        !rb_yaml_reals(rb_yaml_get(map, "tip"), RB_COORDINATE, 3, centre, r->error) ||
        !read_tolerance(r, map, usual.text, RB_EXTENT, &radius))
        return false;
    rb_object *ball = RB_NEW(r->store, rb_object, 1);
    ball->solid = rb_sphere_solid(radius);
    ball->solid.frame.origin = (rb_point){centre[0], centre[1], centre[2]};
    *RB_APPEND(r->store, goal->positions, goal->position_count) =
        (rb_position_constraint){.link = r->model.tip, .frame = RB_NO_LINK, .regions = {ball, 1}};
    if (rb_yaml_given(map, "orientation"))
        return read_orientation(r, map, goal);
    return !rb_yaml_get(map, "angle_tolerance") ||
           rb_yaml_fail(map, r->error, "`angle_tolerance` needs an `orientation`: [x, y, z, w]");
}

bool rb_arm_read_own_goal(rb_arm_reading *r)
{
    if (r->moveit.request)
        return true;
    const char *const *keys =
        RB_NAMES("joints", "tip", "tolerance", "joint_tolerance", "orientation", "angle_tolerance");
    rb_yaml *map = rb_yaml_need(r->map, "goal", r->error);
    if (!rb_yaml_keys(map, keys, r->error))
        return false;
    const rb_yaml *tip = rb_yaml_given(map, "tip"), *joints = rb_yaml_given(map, "joints");
    if (!tip == !joints)
        return rb_yaml_fail(map, r->error, "a goal needs either 'tip' or 'joints'%s",
                            tip ? ", not both" : "");
    rb_goal_reading *goal = RB_APPEND(&r->scratch, r->goals, r->goal_count);
    goal->at = map;
    return joints ? read_joint_goal(r, map, goal) : read_tip_goal(r, map, goal);
}

/* ---- In the model's terms ---- */

/* For each variable: the interval that the constraints so far allow, and the last value that they named. */
typedef struct joint_bounds {
    double *lower, *upper, *named;
} joint_bounds;

static bool fail_unmet(rb_arm_reading *r, const rb_joint_constraint *c, const char *why)
{
    r->loader->skippable = true;
    return rb_yaml_fail(c->at, r->error, "the goal cannot be reached: joint '%s' %s",
                        rb_arm_joint(r, c->link)->name, why);
}

static bool check_held(rb_arm_reading *r, const rb_joint_constraint *c)
{
    const double held = r->model.held[c->link], apart = held - c->value;
    const double error = rb_arm_joint(r, c->link)->kind == RB_JOINT_CONTINUOUS ? rb_wrap_angle(apart) : apart;
    if (error > c->above + RB_VERIFY_TOLERANCE || -error > c->below + RB_VERIFY_TOLERANCE)
        return fail_unmet(r, c, rb_store_format(&r->scratch, "is not planned, and stays at %g", held));
    return true;
}

static bool narrow_bounds(rb_arm_reading *r, const rb_joint_constraint *c, const joint_bounds *b)
{
    const rb_space *space = &r->arm.model->space;
    const size_t k = r->arm.model->mappings[c->link].variable;
    const bool wraps = space->wraps && space->wraps[k];
    double value = c->value;
    if (wraps && !isnan(b->named[k]))
        value = b->named[k] + rb_wrap_angle(value - b->named[k]);
    double lower = value - c->below, upper = value + c->above;
    if (!wraps) {
        /* Take the allowed value that is nearest to the joint's limits. It must lie within them. */
        value = rb_clamp(rb_clamp(value, space->lower[k], space->upper[k]), lower, upper);
        if (!rb_arm_fit_limits(r, c->link, c->at, &value))
            return false;
        lower = rb_clamp(lower, space->lower[k], space->upper[k]);
        upper = rb_clamp(upper, space->lower[k], space->upper[k]);
    }
    b->lower[k] = rb_max(b->lower[k], lower);
    b->upper[k] = rb_min(b->upper[k], upper);
    b->named[k] = rb_clamp(value, b->lower[k], b->upper[k]);
    return b->lower[k] <= b->upper[k] || fail_unmet(r, c, "has constraints that no one value meets");
}

static void take_bounds(rb_arm_reading *r, const joint_bounds *b, rb_urdf_goal *goal)
{
    const size_t size = r->arm.model->space.size;
    double *middle = RB_NEW(r->store, double, size), *half = RB_NEW(r->store, double, size);
    bool all_named = true, all_narrow = true;
    for (size_t k = 0; k < size; k++) {
        const double width = b->upper[k] - b->lower[k];
        middle[k] = isnan(b->named[k]) ? 0 : b->lower[k] + width / 2;
        half[k] = width > 0 ? width / 2 + ROUNDING : 0;
        all_named &= !isnan(b->named[k]);
        all_narrow &= half[k] <= NARROW;
    }
    goal->middle = middle;
    goal->half = half;
    if (all_named && !rb_urdf_goal_has_poses(goal))
        goal->state = rb_store_copy(r->store, b->named, size, sizeof *b->named);
    goal->is_one_state = goal->state && (all_narrow || !r->moveit.request);
}

static bool finish_joints(rb_arm_reading *r, const rb_goal_reading *read, rb_urdf_goal *goal)
{
    const size_t size = r->arm.model->space.size;
    const joint_bounds b = {.lower = RB_NEW(&r->scratch, double, size),
                            .upper = RB_NEW(&r->scratch, double, size),
                            .named = RB_NEW(&r->scratch, double, size)};
    for (size_t k = 0; k < size; k++) {
        b.lower[k] = -INFINITY;
        b.upper[k] = INFINITY;
        b.named[k] = NAN;
    }
    for (size_t i = 0; i < read->joint_count; i++) {
        const rb_joint_constraint *c = &read->joints[i];
        if (!(r->model.planned[c->link] ? narrow_bounds(r, c, &b) : check_held(r, c)))
            return false;
    }
    take_bounds(r, &b, goal);
    return true;
}

/* A link that no planned joint moves is part of the world. For such a link, this sets `link` to RB_NO_LINK
 * and gives its frame in the world. For any other it gives NULL. */
static const rb_frame *static_frame(const rb_kinematic_model *model, size_t *link)
{
    if (*link == RB_NO_LINK || model->segment_of[*link] != 0)
        return NULL;
    const rb_frame *place = &model->link_frames[*link];
    *link = RB_NO_LINK;
    return place;
}

static void fold_static_frames(const rb_kinematic_model *model, const rb_goal_reading *read)
{
    for (size_t i = 0; i < read->position_count; i++) {
        rb_position_constraint *p = &read->positions[i];
        const rb_frame *place = static_frame(model, &p->frame);
        for (size_t k = 0; place && k < p->regions.count; k++)
            p->regions.items[k] = rb_object_placed(&p->regions.items[k], place);
    }
    for (size_t i = 0; i < read->orientation_count; i++) {
        rb_orientation_constraint *o = &read->orientations[i];
        const rb_frame *place = static_frame(model, &o->frame);
        if (place) {
            o->wanted = rb_basis_within(&place->basis, &o->wanted);
            o->axes = rb_basis_within(&place->basis, &o->axes);
        }
    }
}

/* Task-space planners aim at the first region, so none may be kept that is surely out of reach. */
static bool keep_regions_in_reach(rb_arm_reading *r, const rb_yaml *at, rb_position_constraint *position)
{
    rb_objects *regions = &position->regions;
    rb_error why = {""};
    size_t kept = 0;
    for (size_t i = 0; i < regions->count; i++)
        if (rb_model_may_reach(r->arm.model, position, &regions->items[i], &why))
            regions->items[kept++] = regions->items[i];
    regions->count = kept;
    r->loader->skippable = kept == 0;
    return kept > 0 || rb_yaml_fail(at, r->error, "the goal cannot be reached: %s", why.message);
}

bool rb_arm_finish_goal(rb_arm_reading *r, const rb_goal_reading *read, rb_urdf_goal *goal)
{
    fold_static_frames(r->arm.model, read);
    *goal = (rb_urdf_goal){.distance = read->distance,
                           .positions = read->positions,
                           .orientations = read->orientations,
                           .position_count = read->position_count,
                           .orientation_count = read->orientation_count};
    for (size_t i = 0; i < read->position_count; i++)
        if (!keep_regions_in_reach(r, read->at, &read->positions[i]))
            return false;
    return read->joint_count == 0 || finish_joints(r, read, goal);
}
