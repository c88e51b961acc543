/* For a point, the smooth path itself. Declared in job.h. */
#include "planners/continuum/job.h"

enum { SPIRAL_STEPS = 32, MOST_SPIRAL_STEPS = 4096 };

static const double AUTO_RADIUS = 0.01; /* of the tightest turn, as a share of the bounds' diagonal */

typedef struct piece_family {
    rb_family family;
    const rb_piece *piece;
} piece_family;

static bool state_at(rb_family *family, double share, double *state)
{
    const rb_piece *piece = ((piece_family *)family)->piece;
    const rb_point point = rb_piece_point(piece, share * piece->length);
    state[0] = point.x;
    state[1] = point.y;
    return true;
}

static bool follow_route(rb_continuum_job *job)
{
    /* The last line is left to end on the goal exactly. */
    for (size_t i = 0; i + 1 < job->route.count; i++) {
        const rb_piece *piece = &job->route.pieces[i];
        piece_family f = {
            {state_at, NULL, piece->deflection == 0 ? 1 : 1.0 / SPIRAL_STEPS, 1.0 / MOST_SPIRAL_STEPS},
            piece};
        if (piece->length > job->regions.slack && !rb_motion_follow(&job->motion, &f.family, 0, 1))
            return false;
    }
    return rb_motion_move(&job->motion, (const double[]){job->scene.goal.x, job->scene.goal.y});
}

bool rb_job_plan_point(rb_continuum_job *job)
{
    const double *start = rb_start(job->trial);
    const double asked = job->settings->max_curvature;
    const rb_route_query query = {
        .regions = &job->regions,
        .limits = {asked == RB_AUTO ? 1 / (AUTO_RADIUS * job->trial->spec.problem->size) : asked, 0},
        .start = {start[0], start[1], 0},
        .goal = job->scene.goal};
    if (!rb_job_find_regions(job, 0, 0, 0) || !rb_job_find_route(job, &query))
        return false;
    rb_job_fails(job, RB_CONTINUUM_BLOCKED);
    return rb_job_restart(job) && follow_route(job) && rb_motion_solves(&job->motion);
}
