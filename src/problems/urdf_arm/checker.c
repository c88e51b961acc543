/* The arm's state and edge checks: which poses of an edge go to the kernel.
 *
 * Conservative advancement: a pose with clearance c is free for c / speed along the edge, and the kernel
 * gives that interval for each pose. A certified edge is probed until the intervals cover it. A sampled edge
 * skips the samples that they cover. */
#include <string.h>

#include "problems/urdf_arm/arm.h"

/* The sizes of rb_frame_lanes and rb_placed_sphere, which only the kernel knows, in vectors. */
enum { FRAME_VECTORS = 12, SPHERE_VECTORS = 4 };
enum { MOST_PIECES = 8, MOST_UNCHECKED = 2 * RB_URDF_LANES };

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
    const rb_kinematic_model *model = arm->model;
    const size_t size = model->space.size, vector = sizeof(float[RB_URDF_LANES]);
    rb_urdf_checker *c = RB_ALLOC(trial, rb_urdf_checker, 1);
    *c = (rb_urdf_checker){.arm = arm, .kernel = *RB_PICK_KERNELS(rb_urdf_query_batch, trial->spec.simd)};
    c->motions = RB_ALLOC(trial, rb_segment_motion, model->segment_count);
    c->speeds = RB_ALLOC(trial, float, model->body_count);
    c->lane_frames = rb_trial_alloc(trial, model->segment_count, FRAME_VECTORS * vector);
    c->lane_bodies = rb_trial_alloc(trial, model->body_count, SPHERE_VECTORS * vector);
    c->posed = RB_ALLOC(trial, double, size);
    c->frames = RB_ALLOC(trial, rb_frame, model->segment_count);
    c->jacobian = RB_ALLOC(trial, double, most_rows(&arm->settings) * size);
    c->change = RB_ALLOC(trial, double, size);
    c->motions[0] = (rb_segment_motion){0};
    c->posed[0] = NAN;
    return &c->checker;
}

/* A bound on how far any point of the arm moves. */
double rb_urdf_displacement(const rb_problem *problem, const double *from, const double *to)
{
    const rb_kinematic_model *model = rb_urdf_arm_of(problem)->model;
    double displacement = 0;
    for (size_t i = 0; i < model->space.size; i++)
        displacement += model->lipschitz[i] * fabs(rb_model_change(model, i, from, to));
    return displacement;
}

/* Bounds each segment's speeds, from the root outward. */
static void begin_edge(rb_urdf_checker *c, const double *from, const double *to)
{
    const rb_kinematic_model *model = c->arm->model;
    float angular_speed = 0, linear_speed = 0; /* of the segment before, which is most often the parent */
    for (size_t i = 1; i < model->segment_count; i++) {
        const rb_segment *s = &model->segments[i];
        if (s->parent != i - 1) {
            angular_speed = c->motions[s->parent].angular_speed;
            linear_speed = c->motions[s->parent].linear_speed;
        }
        const float change =
            (float)(s->mapping.multiplier * rb_model_change(model, s->mapping.variable, from, to));
        const float parent_angular_speed = angular_speed;
        linear_speed += parent_angular_speed * (float)s->max_offset;
        if (s->prismatic)
            linear_speed += fabsf(change);
        else
            angular_speed += fabsf(change);
        c->motions[i] = (rb_segment_motion){(float)rb_joint_value(&s->mapping, to), change, angular_speed,
                                            linear_speed, parent_angular_speed};
    }
}

/* Cheaper than an initialiser, which would clear the lanes. */
static void begin_batch(rb_pose_batch *batch, rb_test_set cleared)
{
    batch->count = 0;
    batch->cleared = cleared;
}

static void add_pose(rb_pose_batch *batch, double back, double half_width)
{
    batch->back[batch->count] = (float)back;
    batch->half_width[batch->count++] = (float)half_width;
}

static bool batch_free(rb_urdf_checker *c, rb_pose_batch *batch)
{
    for (unsigned i = batch->count; i < RB_URDF_LANES; i++) {
        batch->back[i] = batch->back[0];
        batch->half_width[i] = batch->half_width[0];
    }
    c->checker.checks += batch->count;
    return !rb_deadline_passed(&c->checker.deadline, 4 * c->arm->model->body_count) && c->kernel(c, batch);
}

bool rb_urdf_state_free(rb_checker *checker, const double *state)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    begin_edge(c, state, state);
    return batch_free(c, &(rb_pose_batch){.count = 1}) && !rb_urdf_inside_obstacle(c, state);
}

/* ---- Certified edges ---- */

/* A part of the edge that is not yet known to be free. `half_width` is that of the free interval beside it,
 * and suggests how finely to probe it. */
typedef struct unchecked_interval {
    float from, to, half_width;
} unchecked_interval;

static bool unchecked_free(rb_urdf_checker *c, const unchecked_interval *unchecked, size_t count,
                           rb_test_set cleared);

/* Checks the poses, and then what their free intervals leave of the asked ones, with only the tests that
 * limited them.
 */
static bool intervals_free(rb_urdf_checker *c, rb_pose_batch *batch)
{
    const rb_pose_batch asked = *batch;
    if (!batch_free(c, batch))
        return false;
    unchecked_interval unchecked[MOST_UNCHECKED];
    size_t count = 0;
    for (unsigned i = 0; i < asked.count; i++) {
        const float at = asked.back[i], wanted = asked.half_width[i], half_width = batch->half_width[i];
        if (half_width >= wanted)
            continue;
        /* Floats cannot tell poses this close apart. */
        if (wanted < 0x1p-24F)
            return false;
        if (at > 0)
            unchecked[count++] = (unchecked_interval){at - wanted, at - half_width, half_width};
        unchecked[count++] = (unchecked_interval){at + half_width, at + wanted, half_width};
    }
    return count == 0 || unchecked_free(c, unchecked, count, batch->cleared);
}

static bool unchecked_free(rb_urdf_checker *c, const unchecked_interval *unchecked, size_t count,
                           rb_test_set cleared)
{
    rb_pose_batch batch;
    begin_batch(&batch, cleared);
    for (const unchecked_interval *d = unchecked; d < unchecked + count; d++) {
        const double length = d->to - d->from;
        const unsigned pieces = (unsigned)rb_min(1 + length / (2 * d->half_width), MOST_PIECES);
        const double half = length / (2 * pieces);
        for (unsigned i = 0; i < pieces; i++) {
            if (batch.count == RB_URDF_LANES) {
                if (!intervals_free(c, &batch))
                    return false;
                begin_batch(&batch, cleared);
            }
            add_pose(&batch, d->from + (2 * i + 1) * half, half);
        }
    }
    return intervals_free(c, &batch);
}

/* Even steps, then odd ones, so that a narrow vector's first lanes span the whole edge. */
static const uint8_t SPREAD[RB_URDF_LANES] = {0, 2, 4, 6, 8, 10, 12, 14, 1, 3, 5, 7, 9, 11, 13, 15};

static bool edge_is_short(const rb_urdf_checker *c)
{
    const rb_kinematic_model *model = c->arm->model;
    for (size_t i = model->body_count; i-- > 0;)
        if (rb_urdf_body_speed(c->motions, &model->bodies[i]) >= SHORT_EDGE * model->reach)
            return false;
    return true;
}

static bool certified_free(rb_urdf_checker *c)
{
    const bool is_short = edge_is_short(c);
    /* The first pose is the far end, and the last interval ends at the near one. A short edge takes the even
     * steps. */
    const float step = is_short ? 1 / 15.0F : 1 / 15.5F;
    rb_pose_batch batch;
    batch.cleared = 0;
    batch.count = is_short ? RB_URDF_LANES / 2 : RB_URDF_LANES;
    for (unsigned i = 0; i < RB_URDF_LANES; i++) {
        batch.back[i] = (float)SPREAD[i] * step;
        batch.half_width[i] = is_short ? step : step / 2;
    }
    return intervals_free(c, &batch);
}

/* ---- Sampled edges ---- */

/* Sample k lies k spacings back from the far end. The first batch takes every stride-th. */
typedef struct edge_sampling {
    size_t count, stride;
    double spacing;
    float half_width[RB_URDF_LANES + 1]; /* of the first batch's poses, in order along the edge */
    rb_test_set cleared;                 /* for all the other samples */
} edge_sampling;

static bool first_samples_free(rb_urdf_checker *c, edge_sampling *s)
{
    /* A little over, so that rounding does not leave the sample midway between two unchecked. */
    const size_t midway = s->stride / 2;
    const double wanted = 1.001 * (double)midway * s->spacing;
    rb_pose_batch first;
    uint8_t places[RB_URDF_LANES];
    unsigned count = 0;
    for (size_t i = 0; i < RB_URDF_LANES; i++) {
        const int64_t sample = SPREAD[i] * (int64_t)s->stride;
        places[count] = SPREAD[i];
        first.back[count] = (float)((double)sample * s->spacing);
        first.half_width[i] = (float)wanted;
        count += sample < (int64_t)s->count;
    }
    first.count = count;
    first.cleared = 0;
    if (!batch_free(c, &first))
        return false;
    for (size_t i = 0; i < count; i++)
        s->half_width[places[i]] = first.half_width[i];
    const bool last_is_in_reach = (s->count - 1) % s->stride <= midway;
    s->cleared = last_is_in_reach ? first.cleared : 0;
    return true;
}

static bool other_samples_free(rb_urdf_checker *c, const edge_sampling *s)
{
    rb_pose_batch batch;
    begin_batch(&batch, s->cleared);
    for (size_t past = 1; past < s->stride; past++) {
        const double behind = (double)past * s->spacing, ahead = (double)(s->stride - past) * s->spacing;
        for (size_t place = 0, k = past; k < s->count; place++, k += s->stride) {
            if (behind <= s->half_width[place] || ahead <= s->half_width[place + 1])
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
                                       : rb_urdf_displacement(problem, from, to) / problem->edges.resolution;
    /* An edge of exactly one step must not gain a sample by rounding. */
    edge_sampling s = {.count = (size_t)rb_min(steps * (1 - 1e-12), 0x1p40) + 1};
    s.stride = (s.count + RB_URDF_LANES - 1) / RB_URDF_LANES;
    s.spacing = 1 / (double)s.count;
    /* Samples may step over a surface, but must not end inside it. */
    return first_samples_free(c, &s) && other_samples_free(c, &s) && !rb_urdf_inside_obstacle(c, to);
}

bool rb_urdf_edge_free(rb_checker *checker, const double *from, const double *to)
{
    rb_urdf_checker *c = rb_urdf_checker_of(checker);
    begin_edge(c, from, to);
    return checker->problem->edges.mode == RB_EDGES_SAMPLED ? samples_free(c, from, to) : certified_free(c);
}
