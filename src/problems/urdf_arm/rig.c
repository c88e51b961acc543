#include "problems/urdf_arm/rig.h"

/* Whether a whole turn of this joint brings every joint that mimics it back to where it was. */
static bool wraps(const rb_robot *robot, size_t link)
{
    for (const rb_link *l = robot->links; l < robot->links + robot->link_count; l++)
        if (l->joint.leader == link &&
            (l->joint.kind == RB_JOINT_PRISMATIC || l->joint.multiplier != floor(l->joint.multiplier)))
            return false;
    return robot->links[link].joint.kind == RB_JOINT_CONTINUOUS;
}

static void lay_out_state(rb_store *store, rb_rig *rig)
{
    const rb_robot *robot = &rig->settings.robot;
    const size_t count = robot->link_count;
    rb_drive *drives = RB_NEW(store, rb_drive, count);
    double *lower = RB_NEW(store, double, count), *upper = RB_NEW(store, double, count);
    bool *wrapping = RB_NEW(store, bool, count);
    double *scales = rig->settings.weights ? RB_NEW(store, double, count) : NULL;
    size_t size = 0;
    for (size_t i = 0; i < count; i++) {
        if (!rig->settings.planned[i]) {
            drives[i].offset = rig->settings.held[i];
            continue;
        }
        lower[size] = robot->links[i].joint.lower;
        upper[size] = robot->links[i].joint.upper;
        if (scales)
            scales[size] = rig->settings.weights[i];
        wrapping[size] = wraps(robot, i);
        if (wrapping[size])
            rig->space.wraps = wrapping;
        drives[i] = (rb_drive){.variable = size++, .multiplier = 1};
    }
    for (size_t i = 0; i < count; i++) {
        const rb_joint *joint = &robot->links[i].joint;
        if (joint->leader == RB_NO_LINK)
            continue;
        const rb_drive *leader = &drives[joint->leader];
        drives[i] = (rb_drive){leader->variable, joint->multiplier * leader->multiplier,
                               joint->multiplier * leader->offset + joint->offset};
    }
    rig->drives = drives;
    rig->part = (rb_part){.kind = RB_PART_VECTOR, .size = size, .weight = 1};
    rig->space = (rb_space){.size = size,
                            .parts = &rig->part,
                            .part_count = 1,
                            .lower = lower,
                            .upper = upper,
                            .wraps = rig->space.wraps,
                            .scales = scales};
}

static double largest_value(const rb_rig *rig, const rb_drive *drive)
{
    return rb_max(fabs(rb_drive_value(drive, rig->space.lower)),
                  fabs(rb_drive_value(drive, rig->space.upper)));
}

rb_float_frame rb_frame_in_floats(const rb_frame *frame)
{
    rb_float_frame rough;
    for (size_t k = 0; k < 3; k++) {
        rough.origin[k] = (float)rb_vec_coordinate(frame->origin, k);
        for (size_t i = 0; i < 3; i++)
            rough.axis[i][k] = (float)rb_vec_coordinate(frame->basis.axis[i], k);
    }
    return rough;
}

static void find_parent_axes(rb_segment *s)
{
    s->square = true;
    for (size_t i = 0; i < 3; i++) {
        const rb_point axis = s->origin.basis.axis[i], size = {fabs(axis.x), fabs(axis.y), fabs(axis.z)};
        s->parent_axis[i] = (uint8_t)rb_vec_longest_axis(size);
        s->square &= size.x + size.y + size.z < 1 + 1e-8;
    }
}

/* Fills in each link's frame within its segment. */
static void join_links(rb_store *store, rb_rig *rig, rb_frame *places)
{
    const rb_robot *robot = &rig->settings.robot;
    rb_segment *segments = RB_NEW(store, rb_segment, robot->link_count);
    uint32_t *segment_of = RB_NEW(store, uint32_t, robot->link_count);
    rig->segment_count = 1;
    places[0] = robot->links[0].joint.origin;
    for (size_t i = 1; i < robot->link_count; i++) {
        const rb_link *link = &robot->links[i];
        const rb_drive *drive = &rig->drives[i];
        const rb_frame step = rb_joint_frame(&link->joint, drive->multiplier == 0 ? drive->offset : 0);
        places[i] = rb_frame_within(&places[link->parent], &step);
        segment_of[i] = segment_of[link->parent];
        if (drive->multiplier == 0)
            continue;
        const rb_frame turned = rb_frame_with_z(link->joint.axis);
        rb_segment *s = &segments[rig->segment_count];
        *s = (rb_segment){
            .parent = segment_of[i], .slides = link->joint.kind == RB_JOINT_PRISMATIC, .drive = *drive};
        s->origin = rb_frame_within(&places[i], &turned);
        s->rough_origin = rb_frame_in_floats(&s->origin);
        find_parent_axes(s);
        s->stride = rb_vec_length(s->origin.origin) + (s->slides ? largest_value(rig, drive) : 0);
        s->depth = segments[s->parent].depth + s->stride;
        places[i] = rb_frame_inverted(&turned);
        segment_of[i] = (uint32_t)rig->segment_count++;
    }
    rig->segments = segments;
    rig->segment_of = segment_of;
}

static void measure_cover(const rb_cover *cover, rb_hull *hull)
{
    for (size_t i = 0; i < cover->child_count; i++)
        measure_cover(&cover->children[i], hull);
    if (cover->child_count > 0)
        return;
    const float *c = cover->centre, across = c[0] * c[0] + c[1] * c[1];
    hull->extent = fmaxf(hull->extent, sqrtf(across + c[2] * c[2]) + cover->radius);
    hull->swing = fmaxf(hull->swing, sqrtf(across) + cover->radius);
}

static void cover_links(rb_store *store, rb_rig *rig, const rb_frame *places)
{
    const rb_robot *robot = &rig->settings.robot;
    rb_hull *hulls = RB_NEW(store, rb_hull, robot->link_count);
    for (size_t i = 0; i < robot->link_count; i++) {
        if (robot->links[i].shapes.count == 0)
            continue;
        rb_hull *hull = &hulls[rig->hull_count++];
        hull->cover = rb_cover_of(store, robot->links[i].shapes, &places[i]);
        hull->segment = rig->segment_of[i];
        hull->link = (uint32_t)i;
        measure_cover(&hull->cover, hull);
    }
    rig->hulls = hulls;
}

/* How far each segment, with all that it carries, can reach from its origin. */
static double *reaches_of(rb_store *store, const rb_rig *rig)
{
    double *reaches = RB_NEW(store, double, rig->segment_count);
    reaches[rig->segment_of[rig->settings.tip]] = rb_vec_length(rig->tip.origin);
    for (const rb_hull *hull = rig->hulls; hull < rig->hulls + rig->hull_count; hull++)
        reaches[hull->segment] = rb_max(reaches[hull->segment], hull->extent);
    for (size_t i = rig->segment_count - 1; i > 0; i--) {
        const rb_segment *s = &rig->segments[i];
        reaches[s->parent] = rb_max(reaches[s->parent], s->stride + reaches[i]);
    }
    return reaches;
}

static void add_to_workspace(rb_rig *rig, const rb_segment *base, double reach)
{
    reach += base->slides ? largest_value(rig, &base->drive) : 0;
    const rb_point centre = base->origin.origin, corner = {reach, reach, reach};
    rig->workspace =
        rb_bounds_join(rig->workspace, (rb_bounds){rb_vec_sub(centre, corner), rb_vec_add(centre, corner)});
    rig->reach = rb_max(rig->reach, reach);
}

static void measure_reach(rb_store *store, rb_rig *rig)
{
    const double *reaches = reaches_of(store, rig);
    double *levers = RB_NEW(store, double, rig->space.size);
    rig->workspace = RB_BOUNDS_EMPTY;
    /* In units of a float's last place: each joint's angle and product, then the sums that place a point. */
    double places = 4 * reaches[0];
    for (size_t i = 1; i < rig->segment_count; i++) {
        const rb_segment *s = &rig->segments[i];
        const double lever = s->slides ? 1 : reaches[i];
        levers[s->drive.variable] += fabs(s->drive.multiplier) * lever;
        places += lever * (!s->slides + largest_value(rig, &s->drive));
        if (s->parent == 0)
            add_to_workspace(rig, s, reaches[i]);
    }
    rig->levers = levers;
    rig->rounding = 0x1p-23 * places;
}

const rb_rig *rb_rig_create(rb_store *store, const rb_rig_settings *settings)
{
    rb_rig *rig = RB_NEW(store, rb_rig, 1);
    rig->settings = *settings;
    rb_frame *places = RB_NEW(store, rb_frame, settings->robot.link_count);
    lay_out_state(store, rig);
    join_links(store, rig, places);
    cover_links(store, rig, places);
    rig->places = places;
    rig->tip = places[settings->tip];
    rig->tip.origin = rb_frame_apply(&rig->tip, settings->tip_offset);
    measure_reach(store, rig);
    rb_rig_pair_up(store, rig);
    return rig;
}
