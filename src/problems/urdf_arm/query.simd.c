/* The kernel: forward kinematics for a vector of poses, and GJK where the spheres cannot decide. */
#include "problems/urdf_arm/query.h"

#include "collision/solids/gjk.h"

/* A gap need only be known roughly, since only its lower bound is used. */
static const double ACCURACY = 0.05;

static rb_point point_in_lane(const rb_vec_lanes *p, int lane)
{
    return (rb_point){p->x[lane], p->y[lane], p->z[lane]};
}

static rb_solid solid_in_lane(const rb_batch_query *query, rb_segment_piece piece, int lane)
{
    if (piece.segment == 0)
        return *piece.solid;
    const rb_frame_lanes *f = &query->frames[piece.segment];
    rb_frame frame = {.origin = point_in_lane(&f->origin, lane)};
    for (size_t i = 0; i < 3; i++)
        frame.basis.axis[i] = point_in_lane(&f->axis[i], lane);
    return rb_solid_placed(piece.solid, &frame);
}

bool RB_KERNELS(rb_query_pieces)(rb_batch_query *query, rb_segment_piece a, rb_segment_piece b,
                                 const rb_vf *gap, float shell, const rb_vf_mask *near)
{
    if (query->checker->contacts) {
        rb_urdf_add_contact(query->checker, a, b);
        return true;
    }
    if (rb_vf_bits(*near & (rb_vf_mask)(*gap + shell < query->blocked_gap)) ||
        rb_query_is_late(query, RB_LANES_F))
        return false;
    /* Beyond this, the spheres' gap is at least a third of the true one, which is good enough. */
    const rb_vf_mask close = *near & (rb_vf_mask)(*gap < shell / 2 + query->blocked_gap);
    const rb_vf enough = query->free_width * query->speed + query->blocked_gap;
    rb_vf known = *gap;
    for (unsigned lanes = rb_vf_bits(close) & query->live; lanes; lanes &= lanes - 1) {
        const int lane = __builtin_ctz(lanes);
        const rb_solid one = solid_in_lane(query, a, lane), other = solid_in_lane(query, b, lane);
        double distance = rb_gjk_distance(&one, &other, enough[lane], ACCURACY).distance;
        if (distance > 0 && distance < query->blocked_gap)
            distance = rb_gjk_distance(&one, &other, query->blocked_gap, 0).distance;
        known[lane] = (float)rb_max(distance, known[lane]);
        if (known[lane] < query->blocked_gap)
            return false;
    }
    for (int lane = __builtin_popcount(query->live); lane < RB_LANES_F; lane++)
        known[lane] = INFINITY;
    return rb_query_limit_width(query, known, *near);
}

/* The segment's axes with its joint at zero. */
RB_INLINE rb_vec_lanes axis_at_zero(const rb_segment *segment, bool axis_aligned,
                                    const rb_frame_lanes *parent, size_t i)
{
    const float *axis = segment->float_origin.axis[i];
    const size_t along = segment->parent_axis[i];
    return axis_aligned ? rb_lanes_scale(parent->axis[along], rb_vf_splat(axis[along]))
                        : rb_lanes_rotate(parent, axis);
}

RB_INLINE void turn_segment(const rb_segment *segment, bool axis_aligned, rb_vf angle,
                            const rb_frame_lanes *parent, rb_frame_lanes *frames)
{
    rb_vf sine, cosine;
    rb_vf_sincos(angle, &sine, &cosine);
    const rb_vec_lanes x = axis_at_zero(segment, axis_aligned, parent, 0),
                       y = axis_at_zero(segment, axis_aligned, parent, 1);
    frames->axis[0] = rb_lanes_add(rb_lanes_scale(x, cosine), rb_lanes_scale(y, sine));
    frames->axis[1] = rb_lanes_sub(rb_lanes_scale(y, cosine), rb_lanes_scale(x, sine));
    frames->axis[2] = axis_at_zero(segment, axis_aligned, parent, 2);
}

RB_INLINE void slide_segment(const rb_segment *segment, rb_vf length, const rb_frame_lanes *parent,
                             rb_frame_lanes *frames)
{
    for (size_t i = 0; i < 3; i++)
        frames->axis[i] = axis_at_zero(segment, segment->axis_aligned, parent, i);
    frames->origin = rb_lanes_add(frames->origin, rb_lanes_scale(frames->axis[2], length));
}

static void place_segments(const rb_urdf_checker *c, rb_vf back)
{
    const rb_segment *segments = c->arm->model->segments;
    const size_t count = c->arm->model->segment_count;
    const rb_segment_motion *motions = c->motions;
    rb_frame_lanes *frames = c->lane_frames;
    for (size_t i = 1; i < count; i++) {
        const rb_segment *segment = &segments[i];
        const rb_frame_lanes *parent = &frames[segment->parent];
        const rb_vf value = motions[i].value - back * motions[i].change;
        frames[i].origin = rb_lanes_transform(parent, segment->float_origin.origin);
        /* Passing `axis_aligned` as a constant keeps each case in registers. */
        if (segment->prismatic)
            slide_segment(segment, value, parent, &frames[i]);
        else if (segment->axis_aligned)
            turn_segment(segment, true, value, parent, &frames[i]);
        else
            turn_segment(segment, false, value, parent, &frames[i]);
    }
}

RB_INLINE void place_world(rb_frame_lanes *world)
{
    const rb_vf zero = {0}, one = zero + 1;
    rb_lanes_store(&world->axis[0], (rb_vec_lanes){one, zero, zero});
    rb_lanes_store(&world->axis[1], (rb_vec_lanes){zero, one, zero});
    rb_lanes_store(&world->axis[2], (rb_vec_lanes){zero, zero, one});
    rb_lanes_store(&world->origin, (rb_vec_lanes){zero, zero, zero});
}

static bool query_batch(rb_urdf_checker *c, rb_pose_batch *batch)
{
    rb_batch_query query; /* an initialiser would clear its vectors for nothing */
    query.checker = c;
    query.frames = c->lane_frames;
    query.skipped = batch->cleared;
    query.limiting = 0;
    query.blocked_gap = c->arm->blocked_gap;
    if (c->contacts)
        query.blocked_gap += (float)c->within;
    query.cull_gap = query.blocked_gap + c->arm->slack;
    place_world(&c->lane_frames[0]);
    for (unsigned first = 0; first < batch->count; first += RB_LANES_F) {
        const unsigned left = batch->count - first;
        query.live = (1U << (left < RB_LANES_F ? left : RB_LANES_F)) - 1;
        query.free_width = query.least_free_width = query.wanted_width =
            rb_vf_load(batch->half_width + first);
        place_segments(c, rb_vf_load(batch->back + first));
        if (!RB_KERNELS(rb_query_world)(&query) || !RB_KERNELS(rb_query_self)(&query))
            return false;
        rb_vf_store(batch->half_width + first, query.least_free_width);
    }
    batch->cleared = ~query.limiting;
    return true;
}

const rb_urdf_kernel RB_KERNELS(rb_urdf_query_batch) = query_batch;
