/* The arm's sampled edges. */
#include <string.h>

#include "base/maths.h"
#include "problems/planar_arm/arm.h"
#include "problems/planar_arm/batch.h"

/* How far each link turns along the edge. Gives how far the tip could travel. */
static double find_turns(const rb_arm *arm, const double *from, const double *to, float *turns)
{
    double turn = 0, travel = 0;
    for (size_t k = 0; k < arm->links; k++) {
        turn += rb_arm_wraps(arm) ? rb_less_whole_turns(to[k] - from[k]) : to[k] - from[k];
        travel += fabs(turn);
        turns[k] = (float)turn;
    }
    return travel * arm->link_length;
}

/* The poses between the ends. Each batch is spread over the whole edge, so a blocked one mostly fails in the
 * first. */
static bool batches_free(rb_arm_checker *c, const rb_arm_batch_kernels *kernels, const float *headings,
                         const float *turns, size_t pieces)
{
    const size_t poses = pieces - 1, batches = (poses + RB_ARM_BATCH - 1) / RB_ARM_BATCH;
    const float piece = 1 / (float)pieces;
    for (size_t batch = 0; batch < batches; batch++) {
        float shares[RB_ARM_BATCH];
        for (int lane = 0; lane < RB_ARM_BATCH; lane++) {
            const float point = (float)(1 + batch) + (float)lane * (float)batches;
            shares[lane] = point < (float)pieces ? point * piece : 0;
        }
        c->checker.checks += (poses - batch + batches - 1) / batches;
        if (!kernels->batch_free(c->arm->fences, headings, turns, shares) ||
            rb_deadline_passed(&c->checker.deadline, c->arm->links * (2 + c->arm->walls.count / 4)))
            return false;
    }
    return true;
}

static bool middle_crosses(rb_arm_checker *c, const rb_arm_batch_kernels *kernels, const float *headings,
                           const float *turns, size_t pieces)
{
    float middle[RB_ARM_SHORT];
    const size_t links = c->arm->links, point = pieces / 2;
    const float share = (float)point / (float)pieces;
    memset(middle + (links - 1) / RB_ARM_BATCH * RB_ARM_BATCH, 0, RB_ARM_BATCH * sizeof *middle);
    for (size_t k = 0; k < links; k++)
        middle[k] = headings[k] - turns[k] * share;
    const bool crosses = kernels->pose_crosses(c->arm->fences, middle);
    c->checker.checks += crosses;
    return crosses;
}

/* Most edges that collide do so at their far end, which is far cheaper to see. A look at one pose counts as a
 * check only if it refuses the edge, so a free edge counts each of its samples once. */
static bool floats_free(rb_arm_checker *c, const double *from, const double *to)
{
    const rb_arm *arm = c->arm;
    const rb_arm_batch_kernels *kernels = RB_PICK_KERNELS(rb_arm_batch_kernels, c->trial->spec.simd);
    float headings[RB_ARM_SHORT], turns[RB_ARM_SHORT];
    memset(headings + (arm->links - 1) / RB_ARM_BATCH * RB_ARM_BATCH, 0, RB_ARM_BATCH * sizeof *headings);
    double heading = 0;
    for (size_t k = 0; k < arm->links; k++) {
        heading += to[k];
        headings[k] = (float)rb_less_whole_turns(heading);
    }
    if (kernels->pose_crosses(arm->fences, headings)) {
        c->checker.checks++;
        return false;
    }
    const size_t pieces = rb_edge_pieces(find_turns(arm, from, to, turns), arm->problem.edges.resolution);
    return !middle_crosses(c, kernels, headings, turns, pieces) &&
           batches_free(c, kernels, headings, turns, pieces);
}

bool rb_arm_samples_free(rb_arm_checker *c, const double *from, const double *to)
{
    /* Floats keep no margin, and a node must. */
    if (c->arm->fences)
        return floats_free(c, from, to) && rb_arm_state_free(&c->checker, to);
    return rb_arm_poses_free(c, from, to);
}
