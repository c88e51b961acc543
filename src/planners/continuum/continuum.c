/* The continuous-manipulator planner: Hayashi and Kuipers, AAAI 1991. It covers free space with convex
 * regions, finds a smooth route through them, and feeds the arm along that route. See
 * docs/studies/continuum.md. */
#include <math.h>

#include "planners/continuum/context.h"

static bool plan_arm(rb_continuum *planner)
{
    const rb_chain chain = rb_chain_of(planner->trial, &planner->scene);
    if (!planner->settings->open_space)
        return rb_continuum_plan_feeding(planner, &chain);
    /* Interpolation goes first where it costs one edge, or nothing is in its way. */
    if (planner->scene.goal_joints || rb_scene_slice(planner->trial, -INFINITY, INFINITY).count == 0)
        return rb_continuum_plan_open_space(planner, &chain) || rb_continuum_plan_feeding(planner, &chain);
    if (rb_continuum_plan_feeding(planner, &chain))
        return true;
    return rb_trial_in_budget(planner->trial) && rb_continuum_plan_open_space(planner, &chain);
}

static rb_status solve(rb_trial *trial, const void *settings)
{
    const rb_workspace *workspace = rb_workspace_of(trial);
    rb_continuum planner = {.trial = trial,
                            .settings = settings,
                            .scene = rb_scene_of(trial),
                            .lower = {workspace->lower.x, workspace->lower.y, 0},
                            .upper = {workspace->upper.x, workspace->upper.y, 0},
                            .trajectory = rb_trajectory_new(trial),
                            .reason = RB_CONTINUUM_NO_ROOM};
    /* The column stays empty unless some goal measures the error. */
    if (rb_continuum_first_call(trial))
        rb_count(trial, RB_CONTINUUM_MAPPING_ERROR, NAN);

    /* All the time that is not the search's is the trajectory's. */
    const double began = rb_part_begin(trial);
    const bool solved =
        planner.scene.robot == RB_SCENE_POINT ? rb_continuum_plan_point(&planner) : plan_arm(&planner);
    rb_part_end(trial, RB_CONTINUUM_TRAJECTORY_SECONDS, began + planner.search_seconds);
    rb_route_draw(rb_trial_canvas(trial), &planner.regions, &planner.route);

    if (!solved) {
        if (rb_trial_stop_reason(trial) == RB_NO_PATH)
            rb_count(trial, planner.reason, 1);
        return rb_trial_stop_reason(trial);
    }
    if (planner.route.count > 0) {
        rb_count(trial, RB_CONTINUUM_TURNS, (double)(planner.route.line_count - 1));
        rb_count(trial, RB_CONTINUUM_ROUTE_LENGTH, planner.route.length);
    }
    return RB_SOLVED;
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
