/* Planning for an arm in open space: it hill-climbs to a shape that reaches the goal, and interpolates to
 * that shape. Declared in context.h. */
#include "planners/continuum/context.h"
#include "planners/continuum/model/hill_climb.h"

static const double CLIMB_TOLERANCE = 0.002; /* of the arm's length; steps of the tip do the rest */

typedef struct backbone_curve {
    rb_curve curve;
    rb_frenet_frames frames;
} backbone_curve;

static rb_point point_at(const rb_curve *curve, double along)
{
    return rb_frenet_point(&((const backbone_curve *)curve)->frames, along);
}

/* A state whose tip is near the goal, or NULL. */
static const double *climb_to_goal(const rb_continuum *planner, const rb_chain *chain)
{
    const double curvature = rb_chain_curvature(chain, 1), limit = planner->scene.joint_limit;
    const rb_climb_query query = {
        .length = chain->length,
        .goal = planner->scene.goal,
        .tolerance = CLIMB_TOLERANCE * chain->length,
        .max_curvature = curvature,
        .max_torsion = planner->scene.robot == RB_SCENE_SNAKE ? curvature / 2 : 0,
        /* The first joint's angle is the heading plus the curve's turn over half a link. */
        .max_heading = limit > 0 ? limit - curvature * chain->joint_spacing / 2 : INFINITY};
    rb_backbone backbone;
    if (!rb_hill_climb(planner->trial, &query, &backbone))
        return NULL;
    backbone_curve shape = {.curve = {point_at}};
    rb_backbone_integrate(&backbone, &shape.frames);
    double *state = rb_state_new(planner->trial);
    rb_chain_map(chain, &shape.curve, state);
    return state;
}

/* A joint's angle is the curvature over one link, so one edge is the paper's interpolation of curvature. */
bool rb_continuum_plan_open_space(rb_continuum *planner, const rb_chain *chain)
{
    const double *end =
        planner->scene.goal_joints ? planner->scene.goal_joints : climb_to_goal(planner, chain);
    if (!end || !rb_trajectory_begin(&planner->trajectory, rb_start(planner->trial)))
        return false;
    if (!rb_trajectory_move(&planner->trajectory, end) || !rb_trajectory_solves(&planner->trajectory))
        return false;
    planner->route.count = 0;
    rb_count(planner->trial, RB_CONTINUUM_OPEN_SPACE, 1);
    return true;
}
