/* The kernel: forward kinematics for a vector of poses, and the exact test where spheres leave doubt. */
#include "problems/urdf_arm/scan.h"

#include "collision/solids/gap.h"

/* A gap need only be known roughly, since it is then used as a bound. */
static const double ACCURACY = 0.05;

static rb_point point_in_lane(const rb_points *p, int lane)
{
    return (rb_point){p->x[lane], p->y[lane], p->z[lane]};
}

static rb_solid solid_in_lane(const rb_scan *scan, rb_carried_solid piece, int lane)
{
    if (piece.segment == 0)
        return *piece.solid;
    const rb_frames *f = &scan->frames[piece.segment];
    rb_frame frame = {.origin = point_in_lane(&f->origin, lane)};
    for (size_t i = 0; i < 3; i++)
        frame.basis.axis[i] = point_in_lane(&f->axis[i], lane);
    return rb_solid_placed(piece.solid, &frame);
}

bool RB_KERNELS(rb_scan_pieces)(rb_scan *scan, rb_carried_solid a, rb_carried_solid b, const rb_vf *gap,
                                float shell, const rb_vf_mask *near)
{
    if (scan->checker->contacts) {
        rb_urdf_note_contact(scan->checker, a, b);
        return true;
    }
    if (rb_vf_bits(*near & (rb_vf_mask)(*gap + shell < scan->touch)) || rb_scan_is_late(scan, RB_LANES_F))
        return false;
    /* Farther off, the spheres' gap is a fair share of the true one. */
    const rb_vf_mask doubtful = *near & (rb_vf_mask)(*gap < shell / 2 + scan->touch);
    const rb_vf enough = scan->reach * scan->speed + scan->touch;
    rb_vf known = *gap;
    for (unsigned lanes = rb_vf_bits(doubtful) & scan->live; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes);
        const rb_solid one = solid_in_lane(scan, a, lane), other = solid_in_lane(scan, b, lane);
        double distance = rb_solids_gap(&one, &other, enough[lane], ACCURACY).distance;
        if (distance > 0 && distance < scan->touch)
            distance = rb_solids_gap(&one, &other, scan->touch, 0).distance;
        known[lane] = (float)rb_max(distance, known[lane]);
        if (known[lane] < scan->touch)
            return false;
    }
    for (int lane = __builtin_popcount(scan->live); lane < RB_LANES_F; lane++)
        known[lane] = INFINITY;
    return rb_scan_narrow(scan, known, *near);
}

/* The segment's axes with its joint at zero. */
RB_INLINE rb_points axis_at_zero(const rb_segment *segment, bool square, const rb_frames *parent, size_t i)
{
    const float *axis = segment->rough_origin.axis[i];
    const size_t along = segment->parent_axis[i];
    return square ? rb_points_scale(parent->axis[along], rb_vf_splat(axis[along]))
                  : rb_frames_rotate(parent, axis);
}

RB_INLINE void turn_segment(const rb_segment *segment, bool square, rb_vf angle, const rb_frames *parent,
                            rb_frames *frames)
{
    rb_vf sine, cosine;
    rb_vf_sincos(angle, &sine, &cosine);
    const rb_points x = axis_at_zero(segment, square, parent, 0),
                    y = axis_at_zero(segment, square, parent, 1);
    frames->axis[0] = rb_points_add(rb_points_scale(x, cosine), rb_points_scale(y, sine));
    frames->axis[1] = rb_points_sub(rb_points_scale(y, cosine), rb_points_scale(x, sine));
    frames->axis[2] = axis_at_zero(segment, square, parent, 2);
}

RB_INLINE void slide_segment(const rb_segment *segment, rb_vf length, const rb_frames *parent,
                             rb_frames *frames)
{
    for (size_t i = 0; i < 3; i++)
        frames->axis[i] = axis_at_zero(segment, segment->square, parent, i);
    frames->origin = rb_points_add(frames->origin, rb_points_scale(frames->axis[2], length));
}

static void place_segments(const rb_urdf_checker *c, rb_vf back)
{
    const rb_segment *segments = c->arm->rig->segments;
    const size_t count = c->arm->rig->segment_count;
    const rb_segment_motion *motions = c->motions;
    rb_frames *frames = c->lane_frames;
    for (size_t i = 1; i < count; i++) {
        const rb_segment *segment = &segments[i];
        const rb_frames *parent = &frames[segment->parent];
        const rb_vf value = motions[i].value - back * motions[i].change;
        frames[i].origin = rb_frames_apply(parent, segment->rough_origin.origin);
        /* Passing `square` as a constant keeps each case in registers. */
        if (segment->slides)
            slide_segment(segment, value, parent, &frames[i]);
        else if (segment->square)
            turn_segment(segment, true, value, parent, &frames[i]);
        else
            turn_segment(segment, false, value, parent, &frames[i]);
    }
}

RB_INLINE void place_world(rb_frames *world)
{
    const rb_vf zero = {0}, one = zero + 1;
    rb_points_store(&world->axis[0], (rb_points){one, zero, zero});
    rb_points_store(&world->axis[1], (rb_points){zero, one, zero});
    rb_points_store(&world->axis[2], (rb_points){zero, zero, one});
    rb_points_store(&world->origin, (rb_points){zero, zero, zero});
}

static bool scan_batch(rb_urdf_checker *c, rb_pose_batch *batch)
{
    rb_scan scan; /* an initialiser would clear its vectors for nothing */
    scan.checker = c;
    scan.frames = c->lane_frames;
    scan.skipped = batch->cleared;
    scan.shortening = 0;
    scan.touch = c->arm->touch;
    if (c->contacts)
        scan.touch += (float)c->within;
    scan.loose = scan.touch + c->arm->slack;
    place_world(&c->lane_frames[0]);
    for (unsigned first = 0; first < batch->count; first += RB_LANES_F) {
        const unsigned left = batch->count - first;
        scan.live = (1U << (left < RB_LANES_F ? left : RB_LANES_F)) - 1;
        scan.reach = scan.least_reach = scan.wanted = rb_vf_load(batch->reach + first);
        place_segments(c, rb_vf_load(batch->back + first));
        if (!RB_KERNELS(rb_scan_world)(&scan) || !RB_KERNELS(rb_scan_self)(&scan))
            return false;
        rb_vf_store(batch->reach + first, scan.least_reach);
    }
    batch->cleared = ~scan.shortening;
    return true;
}

const rb_urdf_scan RB_KERNELS(rb_urdf_scan_batch) = scan_batch;
