#include "problems/vehicle/footprint.h"
#include "base/simd.h"

/* Walls in the footprint's frame. */
typedef struct wall_lanes {
    rb_vd x, y, along_x, along_y, half;
} wall_lanes;

RB_INLINE rb_vd positive_part(rb_vd v)
{
    return rb_vd_max(v, rb_vd_splat(0));
}

RB_INLINE rb_vd squared_to_box(const rb_footprint *box, rb_vd x, rb_vd y)
{
    const rb_vd dx = positive_part(rb_vd_abs(x) - box->half_length);
    const rb_vd dy = positive_part(rb_vd_abs(y) - box->half_width);
    return dx * dx + dy * dy;
}

/* A box and a segment that are apart are nearest at an end of the segment, or at the corner that faces it.
 * Separating axes, the segment's normal and the box's two, tell whether they are apart. */
RB_INLINE rb_vd squared_gaps(const rb_footprint *box, wall_lanes w)
{
    const rb_vd reach_x = w.half * w.along_x, reach_y = w.half * w.along_y;
    const rb_vd ends = rb_vd_min(squared_to_box(box, w.x + reach_x, w.y + reach_y),
                                 squared_to_box(box, w.x - reach_x, w.y - reach_y));

    const rb_vd offset = w.y * w.along_x - w.x * w.along_y;
    const rb_vd length = rb_vd_splat(box->half_length), width = rb_vd_splat(box->half_width);
    const rb_vd corner_x = rb_vd_select(offset * w.along_y < 0, length, -length);
    const rb_vd corner_y = rb_vd_select(offset * w.along_x > 0, width, -width);
    const rb_vd across = rb_vd_abs(offset) - (length * rb_vd_abs(w.along_y) + width * rb_vd_abs(w.along_x));
    const rb_vd beyond = rb_vd_abs((corner_x - w.x) * w.along_x + (corner_y - w.y) * w.along_y) - w.half;
    const rb_vd corner = across * across + positive_part(beyond) * positive_part(beyond);

    const rb_vd_mask apart = (across > 0) | (rb_vd_abs(w.x) - rb_vd_abs(reach_x) > length) |
                             (rb_vd_abs(w.y) - rb_vd_abs(reach_y) > width);
    return rb_vd_select(apart, rb_vd_min(ends, corner), rb_vd_splat(0));
}

static double clearance(const rb_footprint_body *body, const double *pose)
{
    rb_vd sine, cosine;
    rb_vd_sincos(rb_vd_splat(pose[2]), &sine, &cosine);
    rb_vd least = rb_vd_splat(INFINITY);
    for (size_t first = 0; first < body->wall_count; first += RB_LANES_D) {
        const rb_wall_block *block = &body->blocks[first / RB_WALL_BLOCK];
        const size_t at = first % RB_WALL_BLOCK;
        const rb_vd x = rb_vd_load(block->x + at) - pose[0], y = rb_vd_load(block->y + at) - pose[1];
        const rb_vd along_x = rb_vd_load(block->along_x + at), along_y = rb_vd_load(block->along_y + at);
        const wall_lanes seen = {cosine * x + sine * y, cosine * y - sine * x,
                                 cosine * along_x + sine * along_y, cosine * along_y - sine * along_x,
                                 rb_vd_load(block->half + at)};
        least = rb_vd_min(least,
                          rb_vd_sqrt(squared_gaps(&body->footprint, seen)) - rb_vd_load(block->radius + at));
    }
    return rb_vd_least(least) - body->footprint.radius;
}

const rb_footprint_kernels RB_KERNELS(rb_footprint_kernels) = {.clearance = clearance};
