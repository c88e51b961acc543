#include "planners/continuum/job.h"

void rb_job_fails(rb_continuum_job *job, rb_continuum_counter reason)
{
    job->reason = reason > job->reason ? reason : job->reason;
}

/* A search's cheap steps teach the trial to read its clock seldom, and a long arm's steps are dear. */
static void end_search(rb_trial *trial, double began)
{
    rb_part_end(trial, RB_CONTINUUM_ROUTE_SECONDS, began);
    trial->stopwatch.stride = trial->stopwatch.countdown = 1;
}

bool rb_job_find_regions(rb_continuum_job *job, double growth, double low, double high)
{
    rb_trial *trial = job->trial;
    const rb_problem *problem = trial->spec.problem;
    const double began = rb_part_begin(trial);
    growth += job->settings->clearance + 2 * RB_PLANNING_MARGIN * problem->size;
    const rb_point lower = job->bounds.lower, upper = job->bounds.upper;
    const rb_planar_scene scene = {problem->scene->slice(problem, trial, low - growth, high + growth),
                                   {lower.x, lower.y, 0},
                                   {upper.x, upper.y, 0},
                                   growth};
    job->route.count = 0;
    const bool found = rb_regions_find(trial, &scene, &job->regions);
    rb_count(trial, RB_CONTINUUM_REGIONS, (double)job->regions.count);
    end_search(trial, began);
    return found;
}

bool rb_job_find_route(rb_continuum_job *job, const rb_route_query *query)
{
    const double began = rb_part_begin(job->trial);
    const rb_route_status status = rb_route_find(job->trial, query, &job->route);
    rb_count(job->trial, RB_CONTINUUM_CORNERS, (double)job->route.candidate_corners);
    end_search(job->trial, began);
    if (status != RB_ROUTE_FOUND)
        rb_job_fails(job, status == RB_ROUTE_NONE ? RB_CONTINUUM_NO_ROUTE : RB_CONTINUUM_END_COVERED);
    return status == RB_ROUTE_FOUND;
}

bool rb_job_restart(rb_continuum_job *job)
{
    job->motion.count = 0;
    return rb_motion_move(&job->motion, rb_start(job->trial));
}
