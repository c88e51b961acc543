/* The arm's state and edge checks. */
#include <string.h>

#include "base/maths.h"
#include "problems/planar_arm/arm.h"

static double *new_numbers(const rb_arm_checker *c)
{
    const size_t count = c->arm->padded + 2; /* kernels look up to two points ahead */
    return memset(RB_ALLOC(c->trial, double, count), 0, count * sizeof(double));
}

static rb_arm_pose new_pose(const rb_arm_checker *c)
{
    rb_arm_pose pose = {.heading = new_numbers(c)};
    pose.x = new_numbers(c);
    pose.y = new_numbers(c);
    return pose;
}

rb_checker *rb_arm_begin(const rb_problem *problem, rb_trial *trial)
{
    const rb_arm *arm = rb_arm_of(problem);
    rb_arm_checker *c = RB_ALLOC(trial, rb_arm_checker, 1);
    *c = (rb_arm_checker){
        .arm = arm,
        .trial = trial,
        .kernels = RB_PICK_KERNELS(rb_arm_kernels, trial->spec.simd),
        .against_self = *RB_PICK_KERNELS(rb_arm_against_self, trial->spec.simd),
    };
    for (size_t i = 0; i < RB_COUNT_OF(c->recent); i++) {
        c->recent[i] = new_pose(c);
        c->recent[i].state = new_numbers(c);
        c->recent[i].state[0] = NAN;
    }
    c->turn = new_numbers(c);
    c->change = new_numbers(c);
    if (arm->settings.self_collision) {
        c->bulges = new_numbers(c);
        c->runs = RB_ALLOC(trial, rb_arm_run, 2 * arm->padded / RB_ARM_BLOCK);
    }
    return &c->checker;
}

static bool holds(const rb_arm_pose *pose, const double *state, size_t links)
{
    return pose->state[0] == state[0] && memcmp(pose->state, state, links * sizeof *state) == 0;
}

const rb_arm_pose *rb_arm_pose_of(rb_arm_checker *checker, const double *state)
{
    const size_t links = checker->arm->links;
    if (holds(&checker->recent[checker->newest], state, links))
        return &checker->recent[checker->newest];
    checker->newest ^= 1;
    const rb_arm_pose *pose = &checker->recent[checker->newest];
    if (holds(pose, state, links))
        return pose;

    memcpy(pose->state, state, links * sizeof *state);
    double heading = 0;
    for (size_t k = 0; k < links; k++)
        pose->heading[k] = heading += state[k];
    checker->kernels->place(checker->arm, pose);
    return pose;
}

static rb_arm_verdict judge(rb_arm_checker *c, const rb_arm_sweep *sweep)
{
    const rb_arm_verdict walls = c->kernels->against_walls(c->arm, sweep, &c->checker.deadline);
    if (walls == RB_ARM_BLOCKED || !c->arm->settings.self_collision)
        return walls;
    const rb_arm_verdict self = c->against_self(c, sweep);
    return self > walls ? self : walls;
}

static bool pose_free(rb_arm_checker *c, const rb_arm_pose *pose)
{
    c->checker.checks++;
    return judge(c, &(rb_arm_sweep){.from = pose, .to = pose}) == RB_ARM_CLEAR;
}

static double joint_change(bool wraps, double from, double to)
{
    return wraps ? rb_wrap_angle(to - from) : to - from;
}

/* A link that folds onto its neighbour puts an end of one on a third link, which the kernels see. An arm of
 * two links has no third, so its elbow is kept from a half turn here. */
static bool elbow_folds(const rb_arm *arm, const double *from, const double *to)
{
    if (arm->links != 2 || !arm->settings.self_collision)
        return false;
    const double start = rb_wrap_angle(from[1]),
                 end = start + joint_change(rb_arm_wraps(arm), from[1], to[1]);
    return (RB_PI - rb_max(fabs(start), fabs(end))) * arm->link_length <= arm->margin;
}

bool rb_arm_state_free(rb_checker *checker, const double *state)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    return !elbow_folds(c->arm, state, state) && pose_free(c, rb_arm_pose_of(c, state));
}

/* The pose that lies a share of the present edge on from another. */
static const rb_arm_pose *pose_along(rb_arm_checker *c, size_t slot, const rb_arm_pose *from, double share)
{
    rb_arm_pose *pose = &c->between[slot];
    if (!pose->y)
        *pose = new_pose(c);
    for (size_t k = 0; k < c->arm->links; k++)
        pose->heading[k] = from->heading[k] + share * c->turn[k];
    c->kernels->place(c->arm, pose);
    return pose;
}

static bool sweep_free(rb_arm_checker *c, const rb_arm_sweep *sweep, size_t halvings)
{
    const rb_arm_verdict verdict = judge(c, sweep);
    if (verdict != RB_ARM_IN_DOUBT || halvings == RB_ARM_MAX_HALVINGS)
        return verdict == RB_ARM_CLEAR;

    c->checker.checks++;
    const rb_arm_pose *middle = pose_along(c, halvings, sweep->from, sweep->share / 2);
    const rb_arm_sweep first = {sweep->from, middle, sweep->turn, sweep->share / 2, sweep->bulge / 4};
    const rb_arm_sweep second = {middle, sweep->to, sweep->turn, sweep->share / 2, sweep->bulge / 4};
    return sweep_free(c, &first, halvings + 1) && sweep_free(c, &second, halvings + 1);
}

/* No point of the arm moves farther than this. */
double rb_arm_travel(const rb_problem *problem, const double *from, const double *to)
{
    const rb_arm *arm = rb_arm_of(problem);
    const bool wraps = rb_arm_wraps(arm);
    double turn = 0;
    double sum = 0;
    for (size_t k = 0; k < arm->links; k++) {
        turn += joint_change(wraps, from[k], to[k]);
        sum += fabs(turn);
    }
    return sum * arm->link_length;
}

/* Fills in each link's turn, and gives the bulge: an eighth of a bound on any point's acceleration. */
static double measure_turns(const rb_arm_checker *c, const double *from, const double *to)
{
    const bool wraps = rb_arm_wraps(c->arm);
    const size_t links = c->arm->links;
    double *restrict turns = c->turn;
    double turn = 0;
    double squares = 0;
    for (size_t k = 0; k < links; k++) {
        turns[k] = turn += joint_change(wraps, from[k], to[k]);
        squares += turn * turn;
    }
    return squares * c->arm->link_length / 8;
}

bool rb_arm_poses_free(rb_arm_checker *c, const double *from, const double *to)
{
    const rb_problem *problem = &c->arm->problem;
    const rb_arm_pose *start = rb_arm_pose_of(c, from);
    if (!pose_free(c, rb_arm_pose_of(c, to)))
        return false;
    measure_turns(c, from, to);
    rb_edge_samples samples = rb_edge_samples_of(rb_arm_travel(problem, from, to), problem->edges.resolution);
    for (double t = 0; rb_edge_samples_next(&samples, &t);)
        if (!pose_free(c, pose_along(c, 0, start, t)))
            return false;
    return true;
}

bool rb_arm_edge_free(rb_checker *checker, const double *from, const double *to)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    if (elbow_folds(c->arm, from, to))
        return false;
    if (checker->problem->edges.mode == RB_EDGES_SAMPLED)
        return rb_arm_samples_free(c, from, to);
    rb_arm_sweep sweep = {.from = rb_arm_pose_of(c, from), .turn = c->turn, .share = 1};
    sweep.to = rb_arm_pose_of(c, to);
    sweep.bulge = measure_turns(c, from, to);
    checker->checks++;
    return sweep_free(c, &sweep, 0);
}
