/* The arm's checker. A certified edge is swept whole, and halved wherever the sweep proves nothing. */
#include <assert.h>
#include <string.h>

#include "base/maths.h"
#include "problems/planar_arm/batch.h"

static double *new_numbers(const rb_arm_checker *c)
{
    const size_t count = c->arm->padded + 2; /* kernels look up to two points ahead */
    return memset(RB_ALLOC(c->trial, double, count), 0, count * sizeof(double));
}

static rb_arm_pose new_pose(const rb_arm_checker *c)
{
    return (rb_arm_pose){.heading = new_numbers(c), .x = new_numbers(c), .y = new_numbers(c)};
}

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    const rb_arm *arm = rb_arm_of(problem);
    rb_arm_checker *c = RB_ALLOC(trial, rb_arm_checker, 1);
    *c = (rb_arm_checker){
        .arm = arm, .trial = trial, .kernels = RB_PICK_KERNELS(rb_arm_kernels, trial->spec.simd)};
    for (size_t i = 0; i < RB_COUNT_OF(c->recent); i++) {
        c->recent[i] = new_pose(c);
        c->recent[i].state = new_numbers(c);
        c->recent[i].state[0] = NAN; /* matches no state */
    }
    c->turn = new_numbers(c);
    c->change = new_numbers(c);
    if (arm->settings.self_collision) {
        c->sags = new_numbers(c);
        c->ranges = RB_ALLOC(trial, rb_arm_range_bounds, 2 * arm->padded / RB_ARM_BLOCK);
    }
    return &c->checker;
}

static bool is_pose_of(const rb_arm_pose *pose, const double *state, size_t links)
{
    return pose->state[0] == state[0] && memcmp(pose->state, state, links * sizeof *state) == 0;
}

const rb_arm_pose *rb_arm_pose_of(rb_arm_checker *checker, const double *state)
{
    const size_t links = checker->arm->links;
    if (is_pose_of(&checker->recent[checker->newest], state, links))
        return &checker->recent[checker->newest];
    checker->newest ^= 1;
    const rb_arm_pose *pose = &checker->recent[checker->newest];
    if (is_pose_of(pose, state, links))
        return pose;

    memcpy(pose->state, state, links * sizeof *state);
    double heading = 0;
    for (size_t k = 0; k < links; k++)
        pose->heading[k] = heading += state[k];
    checker->kernels->place(checker->arm, pose);
    return pose;
}

static rb_arm_status test_sweep(rb_arm_checker *c, const rb_arm_sweep *sweep)
{
    const rb_arm_status walls = c->kernels->against_walls(c->arm, sweep, &c->checker.deadline);
    if (walls == RB_ARM_BLOCKED || !c->arm->settings.self_collision)
        return walls;
    return rb_arm_worse(c->kernels->against_self(c, sweep), walls);
}

static bool pose_free(rb_arm_checker *c, const rb_arm_pose *pose)
{
    c->checker.checks++;
    return test_sweep(c, &(rb_arm_sweep){.from = pose, .to = pose}) == RB_ARM_FREE;
}

/* A link that folds onto its neighbour puts an end of one on a third link, which the kernels see. An arm of
 * two links has no third, so its elbow is kept from a half turn here. */
static bool elbow_folds(const rb_arm *arm, const double *from, const double *to)
{
    if (arm->links != 2 || !arm->settings.self_collision)
        return false;
    const double start = rb_wrap_angle(from[1]);
    const double end = start + rb_arm_joint_change(rb_arm_wraps(arm), from[1], to[1]);
    return (RB_PI - rb_max(fabs(start), fabs(end))) * arm->link_length <= arm->margin;
}

bool rb_arm_state_free(rb_checker *checker, const double *state)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    return !elbow_folds(c->arm, state, state) && pose_free(c, rb_arm_pose_of(c, state));
}

/* The pose a share of the present edge beyond `from`. It is stored in one of the `between` slots. */
static const rb_arm_pose *pose_along(rb_arm_checker *c, size_t slot, const rb_arm_pose *from, double share)
{
    assert(slot < RB_COUNT_OF(c->between));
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
    const rb_arm_status status = test_sweep(c, sweep);
    if (status != RB_ARM_UNPROVEN || halvings == RB_ARM_MAX_HALVINGS)
        return status == RB_ARM_FREE;

    c->checker.checks++;
    const rb_arm_pose *middle = pose_along(c, halvings, sweep->from, sweep->share / 2);
    const rb_arm_sweep first = {sweep->from, middle, sweep->turn, sweep->share / 2, sweep->sag / 4};
    const rb_arm_sweep second = {middle, sweep->to, sweep->turn, sweep->share / 2, sweep->sag / 4};
    return sweep_free(c, &first, halvings + 1) && sweep_free(c, &second, halvings + 1);
}

/* The displacement bound: no point of the arm moves farther than this along the edge. */
static double displacement(const rb_problem *problem, const double *from, const double *to)
{
    const rb_arm *arm = rb_arm_of(problem);
    const bool wraps = rb_arm_wraps(arm);
    double turn = 0, sum = 0;
    for (size_t k = 0; k < arm->links; k++) {
        turn += rb_arm_joint_change(wraps, from[k], to[k]);
        sum += fabs(turn);
    }
    return sum * arm->link_length;
}

/* Fills in each link's turn, and gives the sag: an eighth of a bound on any point's acceleration. */
static double measure_turns(const rb_arm_checker *c, const double *from, const double *to)
{
    const bool wraps = rb_arm_wraps(c->arm);
    const size_t links = c->arm->links;
    double *restrict turns = c->turn;
    double turn = 0, squares = 0;
    for (size_t k = 0; k < links; k++) {
        turn += rb_arm_joint_change(wraps, from[k], to[k]);
        turns[k] = turn;
        squares += turn * turn;
    }
    return squares * c->arm->link_length / 8;
}

/* Its loop takes more instructions if it is inlined into edge_free. */
__attribute__((noinline)) static bool samples_free(rb_arm_checker *c, const double *from, const double *to)
{
    /* The batches keep no margin, and a node must. */
    if (c->arm->batch_scene)
        return rb_arm_batches_free(c, from, to) && rb_arm_state_free(&c->checker, to);

    const rb_problem *problem = &c->arm->problem;
    const rb_arm_pose *start = rb_arm_pose_of(c, from);
    if (!pose_free(c, rb_arm_pose_of(c, to)))
        return false;
    measure_turns(c, from, to);
    rb_edge_samples samples = rb_edge_samples_of(displacement(problem, from, to), problem->edges.resolution);
    for (double t = 0; rb_edge_samples_next(&samples, &t);)
        if (!pose_free(c, pose_along(c, 0, start, t)))
            return false;
    return true;
}

static bool edge_free(rb_checker *checker, const double *from, const double *to)
{
    rb_arm_checker *c = rb_arm_checker_of(checker);
    if (elbow_folds(c->arm, from, to))
        return false;
    if (checker->problem->edges.mode == RB_EDGES_SAMPLED)
        return samples_free(c, from, to);
    rb_arm_sweep sweep = {.from = rb_arm_pose_of(c, from), .turn = c->turn, .share = 1};
    sweep.to = rb_arm_pose_of(c, to);
    sweep.sag = measure_turns(c, from, to);
    checker->checks++;
    return sweep_free(c, &sweep, 0);
}

static rb_goal_ball goal_ball(const rb_problem *problem, size_t index)
{
    const rb_arm_goal *goal = &rb_arm_of(problem)->settings.goals[index];
    return (rb_goal_ball){goal->joints, goal->tolerance};
}

const rb_checker_ops rb_arm_checker_ops = {.begin = begin,
                                           .state_free = rb_arm_state_free,
                                           .edge_free = edge_free,
                                           .at_goal = rb_arm_at_goal,
                                           .sample_goal = rb_arm_sample_goal,
                                           .step_measure = displacement,
                                           .goal_ball = goal_ball};
