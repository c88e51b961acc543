/* Sampled edges of short arms, 16 poses at a time in floats. Here the lanes run along the edge, so a blocked
 * edge mostly fails in its first batch, at an inner link. Lengths are in units of the arm's. */
#include "core/simd.h"
#include "problems/planar_arm/arm.h"

enum { VECTORS = RB_BLOCK_F / RB_LANES_F };

typedef struct points {
    rb_vf x, y;
} points;

/* Negative where the segments cross. `doubt` keeps rounding from making collinear links cross. */
RB_INLINE rb_vf crossing(rb_vf p_one, rb_vf p_other, rb_vf q_one, rb_vf q_other, float doubt)
{
    return rb_vf_max(p_one * p_other, q_one * q_other) + doubt;
}

RB_INLINE rb_vf side_of(points from, points along, rb_vf x, rb_vf y)
{
    return along.x * (y - from.y) - along.y * (x - from.x);
}

RB_INLINE rb_vf against_line(const rb_arm_fence *fence, points from, points along)
{
    const rb_vf height = fence->normal_x * from.x + fence->normal_y * from.y - fence->offset;
    const rb_vf rise = fence->normal_x * along.x + fence->normal_y * along.y;
    return crossing(height, height + rise,
                    side_of(from, along, rb_vf_splat(fence->ax), rb_vf_splat(fence->ay)),
                    side_of(from, along, rb_vf_splat(fence->bx), rb_vf_splat(fence->by)), 0);
}

RB_INLINE rb_vf against_circle(const rb_arm_fence *fence, points from, points along,
                               float inverse_length_squared)
{
    const rb_vf x = fence->ax - from.x, y = fence->ay - from.y;
    const rb_vf t = rb_vf_min(rb_vf_max((x * along.x + y * along.y) * inverse_length_squared, rb_vf_splat(0)),
                              rb_vf_splat(1));
    return (x - t * along.x) * (x - t * along.x) + (y - t * along.y) * (y - t * along.y) -
           fence->radius * fence->radius;
}

RB_INLINE rb_vf against_fences(const rb_arm *arm, size_t link, points from, points along)
{
    const float links = (float)arm->links;
    rb_vf least = rb_vf_splat(1);
    for (const rb_arm_fence *fence = arm->fences; fence->first_link <= link; fence++)
        least = rb_vf_min(least, fence->radius > 0 ? against_circle(fence, from, along, links * links)
                                                   : against_line(fence, from, along));
    return least;
}

/* The newest link runs from joint `link`. */
RB_INLINE rb_vf against_inner_links(const points *joints, const points *links, size_t link, float doubt)
{
    const points from = joints[link], to = joints[link + 1];
    rb_vf least = rb_vf_splat(1);
    rb_vf inner_side = side_of(from, links[link], joints[0].x, joints[0].y);
    for (size_t k = 0; k + 1 < link; k++) {
        const rb_vf outer_side = side_of(from, links[link], joints[k + 1].x, joints[k + 1].y);
        least =
            rb_vf_min(least, crossing(inner_side, outer_side, side_of(joints[k], links[k], from.x, from.y),
                                      side_of(joints[k], links[k], to.x, to.y), doubt));
        inner_side = outer_side;
    }
    return least;
}

static bool batch_free(const rb_arm *arm, const float *headings, const float *turns, const float *shares)
{
    const float length = 1 / (float)arm->links;
    const float doubt = 1e-12F * length * length;
    points joints[VECTORS][RB_ARM_SHORT + 1], links[VECTORS][RB_ARM_SHORT];
    for (size_t v = 0; v < VECTORS; v++)
        joints[v][0] = (points){rb_vf_splat(0), rb_vf_splat(0)};

    for (size_t k = 0; k < arm->links; k++) {
        for (size_t v = 0; v < VECTORS; v++) {
            rb_vf sine, cosine;
            rb_vf_sincos(headings[k] + turns[k] * rb_vf_load(shares + v * RB_LANES_F), &sine, &cosine);
            const points from = joints[v][k];
            const points along = links[v][k] = (points){length * cosine, length * sine};
            joints[v][k + 1] = (points){from.x + along.x, from.y + along.y};
            rb_vf least = against_fences(arm, k, from, along);
            if (arm->settings.self_collision)
                least = rb_vf_min(least, against_inner_links(joints[v], links[v], k, doubt));
            if (rb_vf_bits((rb_vf_mask)(least < 0)))
                return false;
        }
    }
    return true;
}

const rb_arm_batch_kernel RB_KERNELS(rb_arm_batch_free) = batch_free;
