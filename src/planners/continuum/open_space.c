/* For an arm in open space: hill-climb to a shape that reaches the goal, and interpolate to it. Declared in
 * job.h. */
#include "planners/continuum/job.h"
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

static bool climb_to_goal(rb_continuum_job *job, const rb_chain *chain, double *state)
{
    const double curvature = rb_chain_curvature(chain, 1), limit = job->scene.joint_limit;
    const rb_climb_query query = {
        .length = chain->length,
        .goal = job->scene.goal,
        .tolerance = CLIMB_TOLERANCE * chain->length,
        .max_curvature = curvature,
        .max_torsion = job->scene.robot == RB_SCENE_SNAKE ? curvature / 2 : 0,
        /* The first joint's angle is the heading plus the curve's turn over half a link. */
        .max_heading = limit > 0 ? limit - curvature * chain->span / 2 : INFINITY};
    rb_backbone backbone;
    if (!rb_hill_climb(job->trial, &query, &backbone))
        return false;
    backbone_curve shape = {.curve = {point_at}};
    rb_backbone_integrate(&backbone, &shape.frames);
    rb_chain_lay(chain, &shape.curve, state);
    return true;
}

/* Joint angles are curvature by the link, so one edge interpolates between the two profiles. */
bool rb_job_plan_open_space(rb_continuum_job *job, const rb_chain *chain)
{
    double *climbed = rb_state_new(job->trial);
    const double *end = job->scene.goal_joints ? job->scene.goal_joints : climbed;
    if (!job->scene.goal_joints && !climb_to_goal(job, chain, climbed))
        return false;
    if (!rb_job_restart(job) || !rb_motion_move(&job->motion, end) || !rb_motion_solves(&job->motion))
        return false;
    job->route.count = 0;
    rb_count(job->trial, RB_CONTINUUM_OPEN_SPACE, 1);
    return true;
}
