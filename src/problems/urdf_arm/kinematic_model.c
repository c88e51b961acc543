#include "problems/urdf_arm/kinematic_model.h"

/* Whether a whole turn of this joint brings every joint that mimics it back to where it was. */
static bool wraps(const rb_robot *robot, size_t link)
{
    for (const rb_link *l = robot->links; l < robot->links + robot->link_count; l++)
        if (l->joint.leader == link &&
            (l->joint.kind == RB_JOINT_PRISMATIC || l->joint.multiplier != floor(l->joint.multiplier)))
            return false;
    return robot->links[link].joint.kind == RB_JOINT_CONTINUOUS;
}

static void lay_out_state(rb_store *store, rb_kinematic_model *model)
{
    const rb_robot *robot = &model->settings.robot;
    const size_t count = robot->link_count;
    rb_joint_mapping *mappings = RB_NEW(store, rb_joint_mapping, count);
    double *lower = RB_NEW(store, double, count), *upper = RB_NEW(store, double, count);
    bool *wrapping = RB_NEW(store, bool, count);
    double *scales = model->settings.weights ? RB_NEW(store, double, count) : NULL;
    size_t size = 0;
    for (size_t i = 0; i < count; i++) {
        if (!model->settings.planned[i]) {
            mappings[i].offset = model->settings.held[i];
            continue;
        }
        lower[size] = robot->links[i].joint.lower;
        upper[size] = robot->links[i].joint.upper;
        if (scales)
            scales[size] = model->settings.weights[i];
        wrapping[size] = wraps(robot, i);
        if (wrapping[size])
            model->space.wraps = wrapping;
        mappings[i] = (rb_joint_mapping){.variable = size++, .multiplier = 1};
    }
    for (size_t i = 0; i < count; i++) {
        const rb_joint *joint = &robot->links[i].joint;
        if (joint->leader == RB_NO_LINK)
            continue;
        const rb_joint_mapping *leader = &mappings[joint->leader];
        mappings[i] = (rb_joint_mapping){leader->variable, joint->multiplier * leader->multiplier,
                                         joint->multiplier * leader->offset + joint->offset};
    }
    model->mappings = mappings;
    model->part = (rb_part){.kind = RB_PART_VECTOR, .size = size, .weight = 1};
    model->space = (rb_space){.size = size,
                              .parts = &model->part,
                              .part_count = 1,
                              .lower = lower,
                              .upper = upper,
                              .wraps = model->space.wraps,
                              .scales = scales};
}

static double largest_value(const rb_kinematic_model *model, const rb_joint_mapping *mapping)
{
    return rb_max(fabs(rb_joint_value(mapping, model->space.lower)),
                  fabs(rb_joint_value(mapping, model->space.upper)));
}

rb_float_frame rb_frame_in_floats(const rb_frame *frame)
{
    rb_float_frame in_floats;
    for (size_t k = 0; k < 3; k++) {
        in_floats.origin[k] = (float)rb_vec_coordinate(frame->origin, k);
        for (size_t i = 0; i < 3; i++)
            in_floats.axis[i][k] = (float)rb_vec_coordinate(frame->basis.axis[i], k);
    }
    return in_floats;
}

static void find_parent_axes(rb_segment *s)
{
    s->axis_aligned = true;
    for (size_t i = 0; i < 3; i++) {
        const rb_point axis = s->origin.basis.axis[i], size = {fabs(axis.x), fabs(axis.y), fabs(axis.z)};
        s->parent_axis[i] = (uint8_t)rb_vec_longest_axis(size);
        s->axis_aligned &= size.x + size.y + size.z < 1 + 1e-8;
    }
}

/* Merges the links that no planned joint parts into segments, and fills in each link's frame within its own.
 */
static void join_links(rb_store *store, rb_kinematic_model *model, rb_frame *link_frames)
{
    const rb_robot *robot = &model->settings.robot;
    rb_segment *segments = RB_NEW(store, rb_segment, robot->link_count);
    uint32_t *segment_of = RB_NEW(store, uint32_t, robot->link_count);
    model->segment_count = 1;
    link_frames[0] = robot->links[0].joint.origin;
    for (size_t i = 1; i < robot->link_count; i++) {
        const rb_link *link = &robot->links[i];
        const rb_joint_mapping *mapping = &model->mappings[i];
        const rb_frame step = rb_joint_frame(&link->joint, mapping->multiplier == 0 ? mapping->offset : 0);
        link_frames[i] = rb_frame_within(&link_frames[link->parent], &step);
        segment_of[i] = segment_of[link->parent];
        if (mapping->multiplier == 0)
            continue;
        const rb_frame turned = rb_frame_with_z(link->joint.axis);
        rb_segment *s = &segments[model->segment_count];
        *s = (rb_segment){.parent = segment_of[i],
                          .prismatic = link->joint.kind == RB_JOINT_PRISMATIC,
                          .mapping = *mapping};
        s->origin = rb_frame_within(&link_frames[i], &turned);
        s->float_origin = rb_frame_in_floats(&s->origin);
        find_parent_axes(s);
        s->max_offset = rb_vec_length(s->origin.origin) + (s->prismatic ? largest_value(model, mapping) : 0);
        s->depth = segments[s->parent].depth + s->max_offset;
        link_frames[i] = rb_frame_inverted(&turned);
        segment_of[i] = (uint32_t)model->segment_count++;
    }
    model->segments = segments;
    model->segment_of = segment_of;
}

static void measure_extents(const rb_sphere_node *root, rb_link_body *body)
{
    for (size_t i = 0; i < root->child_count; i++)
        measure_extents(&root->children[i], body);
    if (root->child_count > 0)
        return;
    const float *c = root->centre, across = c[0] * c[0] + c[1] * c[1];
    body->extent = fmaxf(body->extent, sqrtf(across + c[2] * c[2]) + root->radius);
    body->radial_extent = fmaxf(body->radial_extent, sqrtf(across) + root->radius);
}

static void build_sphere_trees(rb_store *store, rb_kinematic_model *model, const rb_frame *link_frames)
{
    const rb_robot *robot = &model->settings.robot;
    rb_link_body *bodies = RB_NEW(store, rb_link_body, robot->link_count);
    for (size_t i = 0; i < robot->link_count; i++) {
        if (robot->links[i].shapes.count == 0)
            continue;
        rb_link_body *body = &bodies[model->body_count++];
        body->root = rb_sphere_tree_build(store, robot->links[i].shapes, &link_frames[i]);
        body->segment = model->segment_of[i];
        body->link = (uint32_t)i;
        measure_extents(&body->root, body);
    }
    model->bodies = bodies;
}

/* How far each segment, with all that it carries, can reach from its origin. */
static double *reaches_of(rb_store *store, const rb_kinematic_model *model)
{
    double *reaches = RB_NEW(store, double, model->segment_count);
    reaches[model->segment_of[model->settings.tip]] = rb_vec_length(model->tip.origin);
    for (const rb_link_body *body = model->bodies; body < model->bodies + model->body_count; body++)
        reaches[body->segment] = rb_max(reaches[body->segment], body->extent);
    for (size_t i = model->segment_count - 1; i > 0; i--) {
        const rb_segment *s = &model->segments[i];
        reaches[s->parent] = rb_max(reaches[s->parent], s->max_offset + reaches[i]);
    }
    return reaches;
}

static void add_to_workspace(rb_kinematic_model *model, const rb_segment *base, double reach)
{
    reach += base->prismatic ? largest_value(model, &base->mapping) : 0;
    const rb_point centre = base->origin.origin, corner = {reach, reach, reach};
    model->workspace =
        rb_bounds_join(model->workspace, (rb_bounds){rb_vec_sub(centre, corner), rb_vec_add(centre, corner)});
    model->reach = rb_max(model->reach, reach);
}

static void measure_reach(rb_store *store, rb_kinematic_model *model)
{
    const double *reaches = reaches_of(store, model);
    double *lipschitz = RB_NEW(store, double, model->space.size);
    model->workspace = RB_BOUNDS_EMPTY;
    /* Rounding, in units of a float's last place: from the sums that place a point, and from each joint's
     * angle and product. */
    double ulps = 4 * reaches[0];
    for (size_t i = 1; i < model->segment_count; i++) {
        const rb_segment *s = &model->segments[i];
        const double lever = s->prismatic ? 1 : reaches[i];
        lipschitz[s->mapping.variable] += fabs(s->mapping.multiplier) * lever;
        ulps += lever * (!s->prismatic + largest_value(model, &s->mapping));
        if (s->parent == 0)
            add_to_workspace(model, s, reaches[i]);
    }
    model->lipschitz = lipschitz;
    model->rounding = 0x1p-23 * ulps;
}

const rb_kinematic_model *rb_model_create(rb_store *store, const rb_model_settings *settings)
{
    rb_kinematic_model *model = RB_NEW(store, rb_kinematic_model, 1);
    model->settings = *settings;
    rb_frame *link_frames = RB_NEW(store, rb_frame, settings->robot.link_count);
    lay_out_state(store, model);
    join_links(store, model, link_frames);
    build_sphere_trees(store, model, link_frames);
    model->link_frames = link_frames;
    model->tip = link_frames[settings->tip];
    model->tip.origin = rb_frame_apply(&model->tip, settings->tip_offset);
    measure_reach(store, model);
    rb_model_find_self_pairs(store, model);
    return model;
}
