/* Planning for a point, whose path is the smooth route itself. Declared in context.h. */
#include "planners/continuum/context.h"

/* A spiral is followed in this many edges, and in more where one is blocked. */
enum { SPIRAL_STEPS = 32, MOST_SPIRAL_STEPS = 4096 };

static const double AUTO_RADIUS = 0.01; /* of the tightest turn, as a share of the bounds' diagonal */

typedef struct piece_curve {
    rb_state_curve curve;
    const rb_piece *piece;
} piece_curve;

static bool state_at(rb_state_curve *curve, double share, double *state)
{
    const rb_piece *piece = ((piece_curve *)curve)->piece;
    const rb_point point = rb_piece_point(piece, share * piece->length);
    state[0] = point.x;
    state[1] = point.y;
    return true;
}

static bool follow_route(rb_continuum *planner)
{
    if (!rb_trajectory_begin(&planner->trajectory, rb_start(planner->trial)))
        return false;
    /* The last line is one move to the goal itself, since its computed end carries rounding. */
    for (size_t i = 0; i + 1 < planner->route.count; i++) {
        const rb_piece *piece = &planner->route.pieces[i];
        piece_curve along = {.curve = {.state_at = state_at,
                                       .longest_step = piece->deflection == 0 ? 1 : 1.0 / SPIRAL_STEPS,
                                       .shortest_step = 1.0 / MOST_SPIRAL_STEPS},
                             .piece = piece};
        if (piece->length > planner->regions.tolerance &&
            !rb_trajectory_follow(&planner->trajectory, &along.curve, 0, 1))
            return false;
    }
    return rb_trajectory_move(&planner->trajectory,
                              (const double[]){planner->scene.goal.x, planner->scene.goal.y});
}

bool rb_continuum_plan_point(rb_continuum *planner)
{
    const double *start = rb_start(planner->trial);
    const double asked = planner->settings->max_curvature;
    const rb_route_query query = {
        .regions = &planner->regions,
        .limits = {.max_curvature =
                       asked == RB_AUTO ? 1 / (AUTO_RADIUS * rb_problem_size(planner->trial)) : asked},
        .start = {start[0], start[1], 0},
        .goal = planner->scene.goal};
    if (!rb_continuum_find_regions(planner, 0, 0, 0) || !rb_continuum_find_route(planner, &query))
        return false;
    rb_continuum_note_failure(planner, RB_CONTINUUM_BLOCKED);
    return follow_route(planner) && rb_trajectory_solves(&planner->trajectory);
}
