/* For an arm in cluttered space: retract, rotate and extend. Declared in job.h. */
#include "base/vec3.h"
#include "planners/continuum/job.h"
#include "planners/continuum/retraction.h"

enum { MOST_FOLDS_TRIED = 4 };

static const double FOLD_ROOM = 0.5;  /* that the bounds leave round the base, as a share of the length */
static const double MOST_CRAMPED = 2; /* a fold's reach over the room for it */

/* The further heights at which a snake looks for a route, as shares of its length. */
static const double SLICE_HEIGHTS[] = {0, 0.05, -0.05, 0.1, -0.1, 0.15, -0.15, 0.2, -0.2, 0.3, -0.3};

/* The obstacles between two heights. A route through a thick slice climbs evenly to the goal. */
typedef struct slice {
    double low, high;
} slice;

typedef struct feeding {
    rb_continuum_job *job;
    const rb_chain *chain;
    rb_posture posture;
    rb_motion from_goal;
    slice slice;
    double room; /* the radius of the largest disc round the base that one region holds */
} feeding;

static double room_at_base(const rb_regions *regions)
{
    double room = 0;
    for (size_t i = 0; i < regions->count; i++) {
        double least = INFINITY;
        for (size_t side = 0; side < regions->items[i].count; side++)
            least = rb_min(least, regions->items[i].sides[side].inside.offset);
        room = rb_max(room, least);
    }
    return room;
}

/* Under the paper's two conditions on curvature and on the length of a segment. */
static bool find_route(const feeding *f, const rb_fold *fold)
{
    const double asked = f->job->settings->max_curvature, allowed = rb_chain_curvature(f->chain, 1);
    const rb_route_query query = {
        .regions = &f->job->regions,
        .limits = {asked == RB_AUTO ? allowed : rb_min(asked, allowed), 2 * f->chain->span},
        .goal = {f->job->scene.goal.x, f->job->scene.goal.y, 0},
        .fold_radius = fold->side * fold->radius,
        .fold_reach = rb_min(fold->reach, 0.999 * f->room),
        .longest = f->chain->length};
    return rb_job_find_route(f->job, &query);
}

static rb_track track_to_goal(const feeding *f, const rb_fold *fold)
{
    const rb_route *route = &f->job->route;
    const double height = f->job->scene.goal.z;
    const bool climbs = f->slice.low < f->slice.high;
    const bool detours = !climbs && f->slice.low != height;
    rb_track track = rb_track_of_route(f->job->trial, route, detours ? 1.0 / 3 : 1);
    if (climbs)
        rb_track_climb(&track, rb_vec_length(track.pieces[0].from) - fold->reach / 2, height);
    else
        rb_track_level(&track, f->slice.low, height);
    return track;
}

static bool retract_from_goal(feeding *f, double *mapping_error)
{
    const rb_scene *scene = &f->job->scene;
    f->from_goal.count = 0;
    if (scene->goal_joints)
        return rb_motion_move(&f->from_goal, scene->goal_joints) &&
               rb_retract_from_pose(&f->from_goal, &f->posture, f->room);
    const rb_track track = track_to_goal(f, f->posture.fold);
    f->posture.track = &track;
    const bool folded =
        rb_retract(&f->from_goal, &f->posture, scene->robot == RB_SCENE_SNAKE ? NULL : mapping_error);
    f->posture.track = NULL;
    return folded;
}

static bool feed_through(feeding *f, const rb_fold *fold)
{
    rb_continuum_job *job = f->job;
    if (!job->scene.goal_joints && !find_route(f, fold))
        return false;
    rb_job_fails(job, RB_CONTINUUM_BLOCKED);
    double error = NAN;
    f->posture.fold = fold;
    const bool solved = retract_from_goal(f, &error) && rb_job_restart(job) &&
                        rb_retract_from_pose(&job->motion, &f->posture, f->room) &&
                        rb_motion_join_reversed(&job->motion, &f->from_goal) &&
                        rb_motion_solves(&job->motion);
    f->posture.fold = NULL;
    double *worst = &job->trial->counters[RB_CONTINUUM_MAPPING_ERROR];
    if (solved)
        *worst = fmax(*worst, error);
    return solved;
}

static bool feed_either_way(feeding *f, rb_fold fold)
{
    if (feed_through(f, &fold))
        return true;
    fold.side = -1;
    return rb_trial_in_budget(f->job->trial) && feed_through(f, &fold);
}

/* A fold does not fill the disc that it reaches, so one that seems too large may still pass the checks. */
static bool feed_cramped(feeding *f, rb_fold smallest)
{
    const rb_continuum_counter reason = f->job->reason;
    const bool solved =
        f->room > 0 && smallest.reach < MOST_CRAMPED * f->room && feed_either_way(f, smallest);
    f->job->reason = reason;
    return solved;
}

/* Looser folds come first, since they take fewer steps to wind. */
static bool feed_in_slice(feeding *f, slice where)
{
    rb_continuum_job *job = f->job;
    const double growth = RB_MAPPING_BOUND * f->chain->span + job->scene.link_radius + job->scene.tip_radius;
    if (!rb_job_find_regions(job, growth, where.low, where.high))
        return false;
    f->slice = where;
    f->room = room_at_base(&job->regions);
    rb_fold fold, smallest = {.reach = INFINITY};
    size_t tried = 0;
    for (size_t level = 0; tried < MOST_FOLDS_TRIED && rb_fold_at_level(f->chain, level, &fold); level++) {
        smallest = fold.reach < smallest.reach ? fold : smallest;
        if (fold.reach >= f->room)
            continue;
        tried++;
        if (rb_trial_in_budget(job->trial) && feed_either_way(f, fold))
            return true;
    }
    return tried == 0 && feed_cramped(f, smallest);
}

/* No route that the arm can cover strays farther than half its length from midway to the goal. Leaving out
 * the rest brings the centres of open overlaps, which are the turning corners, within reach. */
static rb_workspace within_reach(const rb_chain *chain)
{
    const rb_point middle = rb_vec_scale(chain->scene.goal, 0.5),
                   diagonal = {chain->length, chain->length, 0};
    return (rb_workspace){
        2, rb_vec_min(rb_vec_along(middle, diagonal, -0.5), rb_vec_scale(diagonal, -FOLD_ROOM)),
        rb_vec_max(rb_vec_along(middle, diagonal, 0.5), rb_vec_scale(diagonal, FOLD_ROOM))};
}

bool rb_job_plan_feeding(rb_continuum_job *job, const rb_chain *chain)
{
    if (!job->scene.goal_joints)
        job->bounds = within_reach(chain);
    feeding f = {.job = job,
                 .chain = chain,
                 .posture = rb_posture_new(job->trial, chain),
                 .from_goal = rb_motion_new(job->trial)};
    const double height = job->scene.goal_joints ? 0 : job->scene.goal.z;
    if (feed_in_slice(&f, (slice){rb_min(0, height), rb_max(0, height)}))
        return true;
    if (job->scene.robot != RB_SCENE_SNAKE || job->scene.goal_joints)
        return false;
    if (height != 0 && feed_in_slice(&f, (slice){height, height}))
        return true;
    for (size_t i = 0; i < RB_COUNT_OF(SLICE_HEIGHTS) && rb_trial_in_budget(job->trial); i++) {
        const double other = SLICE_HEIGHTS[i] * chain->length;
        if (other != height && feed_in_slice(&f, (slice){other, other}))
            return true;
    }
    return false;
}
