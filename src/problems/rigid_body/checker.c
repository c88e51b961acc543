/* A rigid body's checker. */
#include <string.h>

#include "collision/mesh/sweep.h"
#include "problems/rigid_body/rigid.h"
#include "trial/trial.h"

static rb_checker *begin(const rb_problem *problem, rb_trial *trial)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    rb_rigid_checker *c = RB_ALLOC(trial, rb_rigid_checker, 1);
    *c = (rb_rigid_checker){.trial = trial,
                            .rigid = rigid,
                            .scene = rb_rigid_scene(rigid, trial->spec.simd, &c->checker.deadline),
                            .keep = RB_PLANNING_MARGIN * problem->size / 2};
    return &c->checker;
}

rb_edge_poses rb_rigid_edge_poses(const rb_rigid *rigid, const double *from, const double *to)
{
    if (!rigid->settings.planar)
        return (rb_edge_poses){rb_rigid_pose(rigid, from), rb_rigid_pose(rigid, to)};
    const double turn = rb_clamp(rb_wrap_angle(to[2] - from[2]), -RB_RIGID_WIDEST_YAW, RB_RIGID_WIDEST_YAW);
    const double end[RB_SE3_SIZE] = {to[0], to[1], from[2] + turn};
    return (rb_edge_poses){rb_rigid_pose(rigid, from), rb_rigid_pose(rigid, end)};
}

/* As OMPL counts an edge's checks: the larger of its shift and its turn, where half a turn is as long as the
 * bounds' diagonal. */
static double measure_of(const rb_rigid *rigid, rb_point shift, double angle)
{
    return rb_max(rb_vec_length(shift), angle / RB_PI * rigid->diagonal);
}

static double step_measure(const rb_problem *problem, const double *from, const double *to)
{
    const rb_rigid *rigid = rb_rigid_of(problem);
    if (rigid->settings.planar)
        return measure_of(rigid, (rb_point){to[0] - from[0], to[1] - from[1], 0},
                          fabs(rb_wrap_angle(to[2] - from[2])));
    const rb_edge_poses ends = rb_rigid_edge_poses(rigid, from, to);
    const rb_rigid_motion motion = rb_rigid_motion_between(&ends.from, &ends.to);
    return measure_of(rigid, motion.shift, motion.angle);
}

static bool pose_free(rb_rigid_checker *c, const rb_pose *pose)
{
    c->checker.checks++;
    return !rb_rigid_within(c->rigid, &c->scene, pose, c->keep);
}

static bool state_free(rb_checker *checker, const double *state)
{
    const rb_pose pose = rb_rigid_pose(rb_rigid_checker_of(checker)->rigid, state);
    return pose_free(rb_rigid_checker_of(checker), &pose);
}

static bool samples_free(rb_rigid_checker *c, const rb_edge_poses *ends)
{
    if (!pose_free(c, &ends->to))
        return false;
    const rb_rigid_motion motion = rb_rigid_motion_between(&ends->from, &ends->to);
    const double measure = measure_of(c->rigid, motion.shift, motion.angle);
    rb_edge_samples samples = rb_edge_samples_of(measure, c->checker.problem->edges.resolution);
    for (double t = 0; rb_edge_samples_next(&samples, &t);) {
        const rb_pose pose = rb_rigid_motion_at(&motion, t);
        if (!pose_free(c, &pose))
            return false;
    }
    return true;
}

static bool edge_free(rb_checker *checker, const double *from, const double *to)
{
    rb_rigid_checker *c = rb_rigid_checker_of(checker);
    const rb_edge_poses ends = rb_rigid_edge_poses(c->rigid, from, to);
    if (checker->problem->edges.mode == RB_EDGES_SAMPLED)
        return samples_free(c, &ends);
    const rb_sweep_result sweep =
        rb_mesh_sweep(&c->scene, &ends.from, &ends.to, (rb_clearance_band){c->keep, 2 * c->keep});
    checker->checks += sweep.pieces;
    return sweep.clear;
}

/* The test of x alone is a shortcut, which rules out nearly every state. */
static bool at_goal(rb_checker *checker, const double *state)
{
    const rb_rigid_body_settings *settings = &rb_rigid_checker_of(checker)->rigid->settings;
    return fabs(state[0] - settings->goal[0]) <= settings->tolerance &&
           rb_space_distance(&checker->problem->space, state, settings->goal) <= settings->tolerance;
}

static bool sample_goal(rb_checker *checker, rb_rng *rng, double *state)
{
    (void)rng;
    memcpy(state, rb_rigid_checker_of(checker)->rigid->settings.goal,
           checker->problem->space.size * sizeof *state);
    return true;
}

static rb_goal_ball goal_ball(const rb_problem *problem, size_t index)
{
    (void)index;
    const rb_rigid_body_settings *settings = &rb_rigid_of(problem)->settings;
    return (rb_goal_ball){settings->goal, settings->tolerance};
}

const rb_checker_ops rb_rigid_checker_ops = {
    .begin = begin,
    .state_free = state_free,
    .edge_free = edge_free,
    .at_goal = at_goal,
    .sample_goal = sample_goal,
    .step_measure = step_measure,
    .goal_ball = goal_ball,
};
