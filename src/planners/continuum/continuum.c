/* The continuous-manipulator planner: Hayashi and Kuipers, AAAI 1991. */
#include <math.h>

#include "planners/continuum/job.h"

static bool plan_arm(rb_continuum_job *job)
{
    const rb_problem *problem = job->trial->spec.problem;
    const rb_chain chain = rb_chain_of(job->trial, &job->scene);
    const bool allowed = job->settings->open_space;
    /* Interpolation goes first where it costs one edge, or nothing is in its way. */
    const bool first =
        allowed && (job->scene.goal_joints ||
                    problem->scene->slice(problem, job->trial, -INFINITY, INFINITY).count == 0);
    return (first && rb_job_plan_open_space(job, &chain)) || rb_job_plan_feeding(job, &chain) ||
           (allowed && !first && rb_trial_in_budget(job->trial) && rb_job_plan_open_space(job, &chain));
}

static bool plan(rb_continuum_job *job)
{
    rb_trial *trial = job->trial;
    if (rb_at_goal(trial, rb_start(trial)))
        return rb_job_restart(job) && rb_motion_solves(&job->motion);
    return job->scene.robot == RB_SCENE_POINT ? rb_job_plan_point(job) : plan_arm(job);
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const rb_problem *problem = trial->spec.problem;
    rb_continuum_job job = {.trial = trial,
                            .settings = settings,
                            .scene = problem->scene->describe(problem, trial->checker->goal),
                            .bounds = problem->workspace,
                            .motion = rb_motion_new(trial),
                            .reason = RB_CONTINUUM_NO_ROOM};
    if (trial->checker->goal == 0)
        trial->counters[RB_CONTINUUM_MAPPING_ERROR] = NAN;

    /* All that is not the search goes to the trajectory. */
    const double *route_seconds = &trial->counters[RB_CONTINUUM_ROUTE_SECONDS];
    const double began = rb_part_begin(trial) - *route_seconds;
    const bool solved = plan(&job);
    rb_part_end(trial, RB_CONTINUUM_TRAJECTORY_SECONDS, began + *route_seconds);
    rb_route_draw(trial, &job.regions, &job.route);

    if (solved && job.route.count > 0) {
        rb_count(trial, RB_CONTINUUM_TURNS, (double)(job.route.line_count - 1));
        rb_count(trial, RB_CONTINUUM_ROUTE_LENGTH, job.route.length);
    }
    if (solved)
        return RB_SOLVED;
    if (trial->stopped)
        return rb_trial_stop_reason(trial);
    rb_count(trial, job.reason, 1);
    return RB_NO_PATH;
}

static const rb_param params[] = {
    {"max_curvature", RB_PARAM_REAL, offsetof(rb_continuum_settings, max_curvature), "auto", 1e-9, 1e12,
     "of the route: for a point, 100 over the bounds' diagonal; for an arm, never above one over a link",
     NULL},
    {"clearance", RB_PARAM_REAL, offsetof(rb_continuum_settings, clearance), "0", 0, 1e9,
     "how much obstacles are grown, beyond what the robot needs", NULL},
    {"open_space", RB_PARAM_BOOL, offsetof(rb_continuum_settings, open_space), "true", 0, 0,
     "whether an arm may also hill-climb and interpolate to the goal, with no route", NULL},
    {0},
};

static const rb_counter counters[] = {
    [RB_CONTINUUM_REGIONS] = {"regions", "convex regions of free space, over all slices"},
    [RB_CONTINUUM_CORNERS] = {"corners", "candidate turning corners, over all searches"},
    [RB_CONTINUUM_TURNS] = {"turns", "spirals on the route"},
    [RB_CONTINUUM_ROUTE_LENGTH] = {"route_length",
                                   "of the smooth route, outside the fold and seen from above"},
    [RB_CONTINUUM_MAPPING_ERROR] = {"mapping_error",
                                    "the farthest that a planar arm was measured from its route, in links"},
    [RB_CONTINUUM_OPEN_SPACE] = {"open_space_goals", "goals reached by interpolation, with no route"},
    [RB_CONTINUUM_ROUTE_SECONDS] = {"route_seconds", "finding regions and searching them"},
    [RB_CONTINUUM_TRAJECTORY_SECONDS] = {"trajectory_seconds", "writing and checking the trajectory"},
    [RB_CONTINUUM_NO_ROOM] = {"no_room_to_fold", "1 if no-path because no fold fits beside the base"},
    [RB_CONTINUUM_END_COVERED] = {"end_covered",
                                  "1 if no-path because a grown obstacle covers the start or goal"},
    [RB_CONTINUUM_NO_ROUTE] = {"no_smooth_path", "1 if no-path because no route was gentle and short enough"},
    [RB_CONTINUUM_BLOCKED] = {"motion_blocked", "1 if no-path because every trajectory failed its checks"},
    {0},
};

const rb_planner rb_planner_continuum = {
    .name = "continuum",
    .summary = "Finds a smooth route through convex regions, and feeds the arm along it",
    .citation = "A. Hayashi and B. Kuipers, Path planning for highly redundant manipulators using a "
                "continuous model, AAAI 1991",
    .needs = RB_EDGES | RB_SCENE,
    .settings_size = sizeof(rb_continuum_settings),
    .params = params,
    .counters = counters,
    .solve = solve,
};
