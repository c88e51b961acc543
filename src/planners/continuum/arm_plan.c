/* Planning for an arm in cluttered space: it retracts into a fold, rotates, and extends along a route. The
 * second half is planned as a retraction from the goal, and then reversed. Declared in context.h. */
#include "base/vec3.h"
#include "planners/continuum/context.h"
#include "planners/continuum/retraction.h"

enum { MOST_FOLDS_TRIED = 4 };

/* The regions extend at least this share of the arm's length from the base, which leaves room to fold. */
static const double FOLD_ROOM = 0.5;
/* If no fold fits, one is still tried whose reach is up to this many times the free radius. */
static const double MOST_OVERSIZE = 2;
/* A route starts within this share of the free radius, so that rounding cannot put it outside its region. */
static const double JUST_INSIDE = 0.999;
/* Where a route is one line in a slice at another height, the arm climbs to the slice over this share of it.
 */
static const double CLIMBING_SHARE = 1.0 / 3;

/* The further heights at which a snake looks for a route, as shares of its length. */
static const double SLICE_HEIGHTS[] = {0, 0.05, -0.05, 0.1, -0.1, 0.15, -0.15, 0.2, -0.2, 0.3, -0.3};

typedef struct arm_plan {
    rb_continuum *planner;
    const rb_chain *chain;
    rb_posture posture;
    rb_trajectory from_goal;
    double low, high;   /* the heights between which obstacles count: the present slice */
    double free_radius; /* of the largest disc round the base that one region contains */
} arm_plan;

/* The base is the origin, so a side's offset is its distance from the base. */
static double free_radius_at_base(const rb_regions *regions)
{
    double radius = 0;
    for (size_t i = 0; i < regions->count; i++) {
        double nearest = INFINITY;
        for (size_t side = 0; side < regions->items[i].count; side++)
            nearest = rb_min(nearest, regions->items[i].sides[side].inside.offset);
        radius = rb_max(radius, nearest);
    }
    return radius;
}

/* The route meets the two conditions of the paper's proposition 2, which bounds the mapping's error. */
static bool find_route(const arm_plan *plan, const rb_fold *fold)
{
    rb_continuum *planner = plan->planner;
    const double asked = planner->settings->max_curvature, allowed = rb_chain_curvature(plan->chain, 1);
    const rb_route_query query = {
        .regions = &planner->regions,
        .limits = {.max_curvature = asked == RB_AUTO ? allowed : rb_min(asked, allowed),
                   .shortest_segment = 2 * plan->chain->joint_spacing},
        .goal = {planner->scene.goal.x, planner->scene.goal.y, 0},
        .fold_radius = fold->side * fold->radius,
        .fold_reach = rb_min(fold->reach, JUST_INSIDE * plan->free_radius),
        .longest = plan->chain->length};
    return rb_continuum_find_route(planner, &query);
}

/* Gives the route its heights. In a thick slice it climbs evenly to the goal, and in a thin one it stays
 * level. */
static rb_track track_to_goal(const arm_plan *plan, const rb_fold *fold)
{
    const double height = plan->planner->scene.goal.z;
    const bool thick = plan->low < plan->high, detours = !thick && plan->low != height;
    rb_track track =
        rb_track_of_route(plan->planner->trial, &plan->planner->route, detours ? CLIMBING_SHARE : 1);
    if (thick)
        rb_track_climb(&track, rb_vec_length(track.pieces[0].from) - fold->reach / 2, height);
    else
        rb_track_level(&track, plan->low, height);
    return track;
}

static bool retract_from_goal(arm_plan *plan, double *mapping_error)
{
    const rb_scene *scene = &plan->planner->scene;
    if (scene->goal_joints)
        return rb_retract_from_pose(&plan->from_goal, scene->goal_joints, &plan->posture, plan->free_radius);
    rb_trajectory_clear(&plan->from_goal);
    plan->posture.track = track_to_goal(plan, &plan->posture.fold);
    return rb_retract(&plan->from_goal, &plan->posture,
                      scene->robot == RB_SCENE_SNAKE ? NULL : mapping_error);
}

static bool try_fold(arm_plan *plan, rb_fold fold)
{
    rb_continuum *planner = plan->planner;
    rb_trajectory *trajectory = &planner->trajectory;
    if (!planner->scene.goal_joints && !find_route(plan, &fold))
        return false;
    rb_continuum_note_failure(planner, RB_CONTINUUM_BLOCKED);
    plan->posture.fold = fold;
    double error = NAN;
    if (!retract_from_goal(plan, &error) ||
        !rb_retract_from_pose(trajectory, rb_start(planner->trial), &plan->posture, plan->free_radius))
        return false;
    /* Both halves end folded, so the edge between them is the rotation. */
    if (!rb_trajectory_join_reversed(trajectory, &plan->from_goal) || !rb_trajectory_solves(trajectory))
        return false;
    double *worst = rb_continuum_counter_at(planner->trial, RB_CONTINUUM_MAPPING_ERROR);
    *worst = fmax(*worst, error);
    return true;
}

static bool try_fold_and_mirror_image(arm_plan *plan, rb_fold fold)
{
    if (try_fold(plan, fold))
        return true;
    fold.side = -1;
    return rb_trial_in_budget(plan->planner->trial) && try_fold(plan, fold);
}

/* A fold does not fill the disc that it reaches, so one that seems too large may still pass the checks. If it
 * fails, the reason is still the lack of room. */
static bool try_oversized_fold(arm_plan *plan, rb_fold fold)
{
    if (fold.reach >= MOST_OVERSIZE * plan->free_radius)
        return false;
    const rb_continuum_counter reason = plan->planner->reason;
    const bool solved = try_fold_and_mirror_image(plan, fold);
    plan->planner->reason = reason;
    return solved;
}

/* Looser folds come first, since they take fewer steps to wind. */
static bool plan_in_slice(arm_plan *plan, double low, double high)
{
    rb_continuum *planner = plan->planner;
    const rb_scene *scene = &planner->scene;
    const double growth =
        RB_MAPPING_BOUND * plan->chain->joint_spacing + scene->link_radius + scene->tip_radius;
    if (!rb_continuum_find_regions(planner, growth, low, high))
        return false;
    plan->low = low;
    plan->high = high;
    plan->free_radius = free_radius_at_base(&planner->regions);
    rb_fold fold, smallest = {.reach = INFINITY};
    size_t tried = 0;
    for (size_t level = 0; tried < MOST_FOLDS_TRIED && rb_fold_at_level(plan->chain, level, &fold); level++) {
        if (fold.reach < smallest.reach)
            smallest = fold;
        if (fold.reach >= plan->free_radius)
            continue;
        tried++;
        if (rb_trial_in_budget(planner->trial) && try_fold_and_mirror_image(plan, fold))
            return true;
    }
    return tried == 0 && try_oversized_fold(plan, smallest);
}

/* No route that the arm can cover strays farther than half its length from midway to the goal. Leaving out
 * the rest brings the centres of open overlaps, which are the turning corners, within reach. */
static void bound_regions_to_reach(rb_continuum *planner, double length)
{
    const rb_point middle = {planner->scene.goal.x / 2, planner->scene.goal.y / 2, 0},
                   diagonal = {length, length, 0};
    planner->lower = rb_vec_min(rb_vec_along(middle, diagonal, -0.5), rb_vec_scale(diagonal, -FOLD_ROOM));
    planner->upper = rb_vec_max(rb_vec_along(middle, diagonal, 0.5), rb_vec_scale(diagonal, FOLD_ROOM));
}

bool rb_continuum_plan_feeding(rb_continuum *planner, const rb_chain *chain)
{
    const rb_scene *scene = &planner->scene;
    arm_plan plan = {.planner = planner,
                     .chain = chain,
                     .posture = rb_posture_new(planner->trial, chain),
                     .from_goal = rb_trajectory_new(planner->trial)};
    if (scene->goal_joints)
        return plan_in_slice(&plan, 0, 0);
    bound_regions_to_reach(planner, chain->length);
    const double height = scene->goal.z;
    if (plan_in_slice(&plan, rb_min(0, height), rb_max(0, height)))
        return true;
    if (scene->robot != RB_SCENE_SNAKE)
        return false;
    if (height != 0 && plan_in_slice(&plan, height, height))
        return true;
    for (size_t i = 0; i < RB_COUNT_OF(SLICE_HEIGHTS) && rb_trial_in_budget(planner->trial); i++) {
        const double other = SLICE_HEIGHTS[i] * chain->length;
        if (other != height && plan_in_slice(&plan, other, other))
            return true;
    }
    return false;
}
