/* The arm's sampled edges. */
#include "core/maths.h"
#include "problems/planar_arm/arm.h"

enum { BATCH = 16 };

/* Only the part near the base is kept, so that floats hold it however long the wall is. */
static rb_arm_fence fence_of(const rb_arm *arm, const rb_wall *wall)
{
    const double size = arm->settings.length;
    const double inverse = sqrt(wall->inverse_length_squared);
    const double ux = (wall->bx - wall->ax) * inverse, uy = (wall->by - wall->ay) * inverse;
    const double start = ux * wall->ax + uy * wall->ay, end = ux * wall->bx + uy * wall->by;
    const double a = rb_clamp(-size, start, end) - start, b = rb_clamp(size, start, end) - start;
    const double nearest = rb_clamp(0, start, end) - start;
    const double x = wall->ax + nearest * ux, y = wall->ay + nearest * uy;
    const double links_away = (sqrt(x * x + y * y) - wall->radius) / arm->link_length;
    return (rb_arm_fence){
        .ax = (float)((wall->ax + a * ux) / size),
        .ay = (float)((wall->ay + a * uy) / size),
        .bx = (float)((wall->ax + b * ux) / size),
        .by = (float)((wall->ay + b * uy) / size),
        .normal_x = (float)-uy,
        .normal_y = (float)ux,
        .offset = (float)((ux * wall->ay - uy * wall->ax) / size),
        .radius = (float)(wall->radius / size),
        .first_link = (uint32_t)rb_clamp(links_away, 0, (double)arm->links),
    };
}

const rb_arm_fence *rb_arm_fences(rb_store *store, const rb_arm *arm)
{
    if (arm->links > RB_ARM_SHORT || arm->settings.tip_radius > 0)
        return NULL;
    rb_arm_fence *fences = RB_NEW(store, rb_arm_fence, arm->walls.count + 1);
    size_t count = 0;
    for (uint32_t link = 0; link < arm->links; link++) {
        for (size_t w = 0; w < arm->walls.count; w++) {
            const rb_arm_fence fence = fence_of(arm, &arm->walls.items[w]);
            if (fence.first_link == link)
                fences[count++] = fence;
        }
    }
    fences[count].first_link = UINT32_MAX;
    return fences;
}

/* Each batch is spread over the whole edge. The far end is in the first. */
static bool batches_free(rb_arm_checker *c, const double *from, const double *to)
{
    const rb_arm *arm = c->arm;
    float headings[RB_ARM_SHORT], turns[RB_ARM_SHORT];
    double heading = 0, turn = 0, travel = 0;
    for (size_t k = 0; k < arm->links; k++) {
        turn += rb_arm_wraps(arm) ? rb_wrap_angle(to[k] - from[k]) : to[k] - from[k];
        heading += from[k];
        travel += fabs(turn);
        headings[k] = (float)rb_wrap_angle(heading);
        turns[k] = (float)turn;
    }
    const size_t pieces = rb_edge_pieces(travel * arm->link_length, arm->problem.edges.resolution);
    const size_t batches = (pieces + BATCH - 1) / BATCH;
    const rb_arm_batch_kernel batch_free = *RB_PICK_KERNELS(rb_arm_batch_free, c->trial->spec.simd);
    const float piece = 1 / (float)pieces;
    for (size_t batch = 0; batch < batches; batch++) {
        float shares[BATCH];
        for (int lane = 0; lane < BATCH; lane++) {
            const float point = (float)(pieces - batch) - (float)lane * (float)batches;
            shares[lane] = (point >= 1 ? point : (float)pieces) * piece;
        }
        c->checker.checks += (pieces - batch + batches - 1) / batches;
        if (!batch_free(arm, headings, turns, shares))
            return false;
    }
    return true;
}

bool rb_arm_samples_free(rb_arm_checker *c, const double *from, const double *to)
{
    /* Batches keep no margin, and a node must. */
    if (c->arm->fences)
        return batches_free(c, from, to) && rb_arm_state_free(&c->checker, to);
    return rb_arm_poses_free(c, from, to);
}
