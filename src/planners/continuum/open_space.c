/* For an arm in open space: hill-climb to a shape that reaches the goal, and interpolate to it. Declared in
 * job.h. */
#include "planners/continuum/job.h"
#include "planners/continuum/model/climb.h"
#include "planners/continuum/model/frenet.h"

static const double CLIMB_TOLERANCE = 0.002; /* of the arm's length; steps of the tip do the rest */

typedef struct traced_curve {
    rb_curve curve;
    rb_trace trace;
} traced_curve;

static rb_point point_at(const rb_curve *curve, double along)
{
    return rb_trace_point(&((const traced_curve *)curve)->trace, along);
}

static bool climb_to_goal(rb_continuum_job *job, const rb_chain *chain, double *state)
{
    const double curvature = rb_chain_curvature(chain, 1), limit = job->scene.joint_limit;
    const rb_climb_goal goal = {.position = job->scene.goal, .tolerance = CLIMB_TOLERANCE * chain->length};
    /* The first link turns with the curve too. */
    const rb_climb_limits limits = {curvature, job->scene.robot == RB_SCENE_SNAKE ? curvature / 2 : 0,
                                    limit > 0 ? limit - curvature * chain->span / 2 : INFINITY};
    rb_backbone backbone = rb_backbone_straight(job->trial, 1, (rb_point){0}, 0, chain->length);
    if (rb_climb_from_best_type(job->trial, &backbone, &goal, &limits) != RB_CLIMB_REACHED)
        return false;
    traced_curve traced = {{point_at}, rb_trace_new(job->trial, 1)};
    rb_trace_backbone(&traced.trace, &backbone);
    rb_chain_lay(chain, &traced.curve, state);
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
