/* The arm's state and edge checks: which poses of an edge go to the kernel.
 *
 * The kernel tells how far along the edge each free pose is sure to stay free. A certified edge is probed
 * until those stretches cover it. A sampled edge skips the samples that they cover. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

enum { MOST_PIECES = 8, MOST_DOUBTS = 2 * RB_URDF_LANES };

/* On an edge that moves the arm less than this share of its reach, half a batch is enough to begin with. */
static const double SHORT_EDGE = 0.1;

static size_t most_rows(const rb_urdf_arm_settings *settings)
{
    size_t most = 1;
    for (const rb_urdf_goal *goal = settings->goals; goal < settings->goals + settings->goal_count; goal++)
        if (goal->position_count + goal->orientation_count > most)
            most = goal->position_count + goal->orientation_count;
    return 3 * most;
}

rb_checker *rb_urdf_begin(const rb_problem *problem, rb_trial *trial)
{
    const rb_urdf_arm *arm = rb_urdf_arm_of(problem);
    const rb_rig *rig = arm->rig;
    const size_t size = rig->space.size, vector = sizeof(float[RB_URDF_LANES]);
    rb_urdf_checker *c = RB_ALLOC(trial, rb_urdf_checker, 1);
    *c = (rb_urdf_checker){.arm = arm, .scan = *RB_PICK_KERNELS(rb_urdf_scan_batch, trial->spec.simd)};
    c->motions = RB_ALLOC(trial, rb_segment_motion, rig->segment_count);
    c->speeds = RB_ALLOC(trial, float, rig->hull_count);
    c->lane_frames = rb_trial_alloc(trial, rig->segment_count, 12 * vector);
    c->lane_hulls = rb_trial_alloc(trial, rig->hull_count, 4 * vector);
    c->posed = RB_ALLOC(trial, double, size);
    c->frames = RB_ALLOC(trial, rb_frame, rig->segment_count);
    c->jacobian = RB_ALLOC(trial, double, most_rows(&arm->settings) * size);
    c->change = RB_ALLOC(trial, double, size);
    c->motions[0] = (rb_segment_motion){0};
    c->posed[0] = NAN;
    return &c->checker;
}

/* No point of the arm moves farther than this. */
double rb_urdf_travel(const rb_problem *problem, const double *from, const double *to)
{
    const rb_rig *rig = rb_urdf_arm_of(problem)->rig;
    double travel = 0;
    for (size_t i = 0; i < rig->space.size; i++)
        travel += rig->levers[i] * fabs(rb_rig_change(rig, i, from, to));
    return travel;
}

static void begin_edge(rb_urdf_checker *c, const double *from, const double *to)
{
    const rb_rig *rig = c->arm->rig;
    float turn = 0, glide = 0; /* of the segment before, which is most often the parent */
    for (size_t i = 1; i < rig->segment_count; i++) {
        const rb_segment *s = &rig->segments[i];
        if (s->parent != i - 1) {
            turn = c->motions[s->parent].turn;
            glide = c->motions[s->parent].glide;
        }
        const float change = (float)(s->drive.multiplier * rb_rig_change(rig, s->drive.variable, from, to));
        const float carried = turn;
        glide += carried * (float)s->stride;
        if (s->slides)
            glide += fabsf(change);
        else
            turn += fabsf(change);
        c->motions[i] =
            (rb_segment_motion){(float)rb_drive_value(&s->drive, to), change, turn, glide, carried};
    }
}

/* Cheaper than an initialiser, which would clear the lanes. */
static void begin_batch(rb_pose_batch *batch, rb_test_set cleared)
{
    batch->count = 0;
    batch->cleared = cleared;
}

static void add_pose(rb_pose_batch *batch, double back, double reach)
{
    batch->back[batch->count] = (float)back;
    batch->reach[batch->count++] = (float)reach;
}

static bool batch_free(rb_urdf_checker *c, rb_pose_batch *batch)
{
    for (unsigned i = batch->count; i < RB_URDF_LANES; i++) {
        batch->back[i] = batch->back[0];
        batch->reach[i] = batch->reach[0];
    }
    c->checker.checks += batch->count;
    return !rb_deadline_passed(&c->checker.deadline, 4 * c->arm->rig->hull_count) && c->scan(c, batch);
}

bool rb_urdf_state_free(rb_checker *checker, const double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    begin_edge(c, state, state);
    return batch_free(c, &(rb_pose_batch){.count = 1}) && !rb_urdf_is_buried(c, state);
}

/* ---- Certified edges ---- */

/* A stretch of the edge that is not yet known to be free, and how far a pose beside it could vouch. */
typedef struct doubt {
    float from, to, reach;
} doubt;

static bool doubts_free(rb_urdf_checker *c, const doubt *doubts, size_t count, rb_test_set cleared);

/* Judges the poses, and then all within their reach that they cannot vouch for, by the tests that fell short.
 */
static bool stretches_free(rb_urdf_checker *c, rb_pose_batch *batch)
{
    const rb_pose_batch asked = *batch;
    if (!batch_free(c, batch))
        return false;
    doubt doubts[MOST_DOUBTS];
    size_t count = 0;
    for (unsigned i = 0; i < asked.count; i++) {
        const float at = asked.back[i], wanted = asked.reach[i], reach = batch->reach[i];
        if (reach >= wanted)
            continue;
        /* Floats cannot tell poses this close apart. */
        if (wanted < 0x1p-24F)
            return false;
        if (at > 0)
            doubts[count++] = (doubt){at - wanted, at - reach, reach};
        doubts[count++] = (doubt){at + reach, at + wanted, reach};
    }
    return count == 0 || doubts_free(c, doubts, count, batch->cleared);
}

static bool doubts_free(rb_urdf_checker *c, const doubt *doubts, size_t count, rb_test_set cleared)
{
    rb_pose_batch batch;
    begin_batch(&batch, cleared);
    for (const doubt *d = doubts; d < doubts + count; d++) {
        const double length = d->to - d->from;
        const unsigned pieces = (unsigned)rb_min(1 + length / (2 * d->reach), MOST_PIECES);
        const double half = length / (2 * pieces);
        for (unsigned i = 0; i < pieces; i++) {
            if (batch.count == RB_URDF_LANES) {
                if (!stretches_free(c, &batch))
                    return false;
                begin_batch(&batch, cleared);
            }
            add_pose(&batch, d->from + (2 * i + 1) * half, half);
        }
    }
    return stretches_free(c, &batch);
}

/* Even steps, then odd ones, so that a narrow vector's first lanes span the whole edge. */
static const uint8_t SPREAD[RB_URDF_LANES] = {0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15};

static bool edge_is_short(const rb_urdf_checker *c)
{
    const rb_rig *rig = c->arm->rig;
    for (size_t i = rig->hull_count; i-- > 0;)
        if (rb_urdf_hull_speed(c->motions, &rig->hulls[i]) >= SHORT_EDGE * rig->reach)
            return false;
    return true;
}

static bool certified_free(rb_urdf_checker *c)
{
    const bool few = edge_is_short(c);
    const float step = few ? 1 / 15.0F : 1 / 15.5F;
    rb_pose_batch batch;
    batch.cleared = 0;
    batch.count = few ? RB_URDF_LANES / 2 : RB_URDF_LANES;
    for (unsigned i = 0; i < RB_URDF_LANES; i++) {
        batch.back[i] = (float)SPREAD[i] * step;
        batch.reach[i] = few ? step : step / 2;
    }
    return stretches_free(c, &batch);
}

/* ---- Sampled edges ---- */

/* Sample k lies k spacings back from the far end. The first batch takes every stride-th. */
typedef struct sampling {
    size_t count, stride;
    double spacing;
    float reach[RB_URDF_LANES + 1]; /* of the first batch's poses, in order along the edge */
    rb_test_set cleared;            /* for all the other samples */
} sampling;

static bool first_samples_free(rb_urdf_checker *c, sampling *s)
{
    /* A little over, so that rounding does not leave the sample midway between two in doubt. */
    const size_t midway = s->stride / 2;
    const double wanted = 1.001 * (double)midway * s->spacing;
    rb_pose_batch first;
    uint8_t places[RB_URDF_LANES];
    unsigned count = 0;
    for (size_t i = 0; i < RB_URDF_LANES; i++) {
        const int64_t sample = SPREAD[i] * (int64_t)s->stride;
        places[count] = SPREAD[i];
        first.back[count] = (float)((double)sample * s->spacing);
        first.reach[i] = (float)wanted;
        count += sample < (int64_t)s->count;
    }
    first.count = count;
    first.cleared = 0;
    if (!batch_free(c, &first))
        return false;
    for (size_t i = 0; i < count; i++)
        s->reach[places[i]] = first.reach[i];
    const bool last_is_in_reach = (s->count - 1) % s->stride <= midway;
    s->cleared = last_is_in_reach ? first.cleared : 0;
    return true;
}

static bool other_samples_free(rb_urdf_checker *c, const sampling *s)
{
    rb_pose_batch batch;
    begin_batch(&batch, s->cleared);
    for (size_t past = 1; past < s->stride; past++) {
        const double behind = (double)past * s->spacing, ahead = (double)(s->stride - past) * s->spacing;
        for (size_t place = 0, k = past; k < s->count; place++, k += s->stride) {
            if (behind <= s->reach[place] || ahead <= s->reach[place + 1])
                continue;
            add_pose(&batch, (double)k * s->spacing, 0);
            if (batch.count < RB_URDF_LANES)
                continue;
            if (!batch_free(c, &batch))
                return false;
            begin_batch(&batch, s->cleared);
        }
    }
    return batch.count == 0 || batch_free(c, &batch);
}

static bool samples_free(rb_urdf_checker *c, const double *from, const double *to)
{
    const rb_problem *problem = &c->arm->problem;
    const double in_joints = c->arm->settings.joint_resolution;
    const double steps = in_joints > 0 ? rb_space_distance(&problem->space, from, to) / in_joints
                                       : rb_urdf_travel(problem, from, to) / problem->edges.resolution;
    /* An edge of exactly one step must not gain a sample by rounding. */
    sampling s = {.count = (size_t)rb_min(steps * (1 - 1e-12), 0x1p40) + 1};
    s.stride = (s.count + RB_URDF_LANES - 1) / RB_URDF_LANES;
    s.spacing = 1 / (double)s.count;
    /* Samples may step over a surface, but must not end inside it. */
    return first_samples_free(c, &s) && other_samples_free(c, &s) && !rb_urdf_is_buried(c, to);
}

bool rb_urdf_edge_free(rb_checker *checker, const double *from, const double *to)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    begin_edge(c, from, to);
    return checker->problem->edges.mode == RB_EDGES_SAMPLED ? samples_free(c, from, to) : certified_free(c);
}
