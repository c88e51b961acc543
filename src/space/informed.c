#include "space/informed.h"

#include <string.h>

#include "base/maths.h"
#include "space/spheroids.h"

/* One part's factor of the region for one goal. */
typedef struct factor {
    bool is_whole; /* the part's whole range is drawn from */
    double log_volume;
    double radius;           /* of a rotation's ball round the start */
    rb_spheroids *spheroids; /* a vector's */
} factor;

typedef struct goal_region {
    rb_goal_ball goal;
    double log_volume;
    factor *factors;
} goal_region;

struct rb_informed_set {
    const rb_space *space;
    const double *start;
    goal_region *regions;
    size_t region_count;
    bool has_goals;
    double space_log_volume;
    double limit;      /* for which the regions were last fitted */
    double log_volume; /* of them all, or of the space if that is less */
    double *scratch;
};

/* Volumes are in the part's own distance, without its weight. Rotations have pi^2, as half of the 3-sphere.
 */
static double whole_log_volume(const rb_space *space, const rb_part *part, size_t first)
{
    if (part->kind == RB_PART_ROTATION)
        return rb_log(RB_PI * RB_PI);
    double sum = 0;
    for (size_t i = first; i < first + part->size; i++)
        sum += rb_log_or_none(rb_space_scale(space, i) * (space->upper[i] - space->lower[i]));
    return sum;
}

static double weighted(const rb_space *space, const rb_part *part, double log_volume)
{
    const double weight = space->metric == RB_METRIC_SUM ? part->weight : sqrt(part->weight);
    return weight > 0 ? log_volume + (double)rb_part_dimension(part) * rb_log(weight) : 0;
}

static goal_region new_region(rb_arena *arena, const rb_informed_set *set, rb_goal_ball goal)
{
    const rb_space *space = set->space;
    const goal_region region = {.goal = goal, .factors = RB_TAKE(arena, factor, space->part_count)};
    size_t at = 0;
    for (size_t p = 0; p < space->part_count; at += space->parts[p++].size)
        if (space->parts[p].kind == RB_PART_VECTOR)
            region.factors[p].spheroids =
                rb_spheroids_new(arena, space, at, space->parts[p].size, set->start, goal.centre);
    return region;
}

rb_informed_set *rb_informed_set_new(rb_arena *arena, const rb_space *space, const double *start,
                                     const rb_goal_ball *goals, size_t goal_count)
{
    rb_informed_set *set = RB_TAKE(arena, rb_informed_set, 1);
    *set = (rb_informed_set){.space = space,
                             .start = start,
                             .region_count = goal_count > 0 ? goal_count : 1,
                             .has_goals = goal_count > 0,
                             .limit = NAN,
                             .scratch = RB_TAKE(arena, double, space->size)};
    set->regions = RB_TAKE(arena, goal_region, set->region_count);
    /* With no goals the set is a ball, which is a spheroid whose foci are both the start. */
    for (size_t i = 0; i < set->region_count; i++)
        set->regions[i] = new_region(arena, set, set->has_goals ? goals[i] : (rb_goal_ball){.centre = start});
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size)
        set->space_log_volume += weighted(space, part, whole_log_volume(space, part, at));
    return set;
}

/* ---- Fitting the regions to a limit ---- */

/* `sum` is the most that the part's distances from the start and to the goal may add up to, and `direct` is
 * its distance from the start to the goal. */
static void fit_factor(factor *f, const rb_space *space, const rb_part *part, size_t first, double sum,
                       double direct)
{
    if (part->kind == RB_PART_VECTOR) {
        f->log_volume = rb_spheroids_fit(f->spheroids, sum);
    } else {
        f->radius = (sum + direct) / 2; /* by the triangle inequality */
        f->log_volume = rb_log_ball_volume(3) + 3 * rb_log_or_none(f->radius);
    }
    const double whole = whole_log_volume(space, part, first);
    f->is_whole = !(f->log_volume < whole);
    f->log_volume = rb_min(f->log_volume, whole);
}

/* A path by way of the set is longer than the direct one by less than the slack, and so is each part's. */
static void fit_region(const rb_informed_set *set, goal_region *region, double limit)
{
    const rb_space *space = set->space;
    const double sum = set->has_goals ? limit + region->goal.radius : 2 * limit;
    const double slack = sum - rb_space_metric(space, set->start, region->goal.centre);
    region->log_volume = slack > 0 ? 0 : -INFINITY;
    size_t at = 0;
    for (size_t p = 0; p < space->part_count && slack > 0; at += space->parts[p++].size) {
        const rb_part *part = &space->parts[p];
        factor *f = &region->factors[p];
        f->is_whole = true;
        if (part->weight == 0)
            continue;
        const double direct = rb_part_distance(space, part, at, set->start, region->goal.centre);
        fit_factor(f, space, part, at, direct + slack / part->weight, direct);
        region->log_volume += weighted(space, part, f->log_volume);
    }
}

double rb_informed_log_volume(rb_informed_set *set, double limit)
{
    if (isinf(limit) || set->space->metric != RB_METRIC_SUM)
        return set->space_log_volume;
    if (limit == set->limit)
        return set->log_volume;
    double total = -INFINITY;
    for (goal_region *region = set->regions; region < set->regions + set->region_count; region++) {
        fit_region(set, region, limit);
        total = rb_log_of_sum(total, region->log_volume);
    }
    set->limit = limit;
    set->log_volume = rb_min(total, set->space_log_volume);
    return set->log_volume;
}

/* ---- Drawing ---- */

/* Gives the region whose goal is nearest, and a length that may be negative inside it. */
static const goal_region *nearest_goal(const rb_informed_set *set, const double *state, double *length)
{
    const goal_region *nearest = set->regions;
    *length = set->has_goals ? INFINITY : 0;
    for (const goal_region *r = set->regions; set->has_goals && r < set->regions + set->region_count; r++) {
        const double to_goal = rb_space_metric(set->space, state, r->goal.centre) - r->goal.radius;
        if (to_goal < *length) {
            *length = to_goal;
            nearest = r;
        }
    }
    return nearest;
}

double rb_informed_length_to_goal(const rb_informed_set *set, const double *state)
{
    double length = 0;
    nearest_goal(set, state, &length);
    return rb_max(length, 0);
}

/* In proportion to their volumes. */
static const goal_region *choose_region(const rb_informed_set *set, rb_rng *rng)
{
    const goal_region *chosen = NULL;
    double left = rb_rng_unit(rng);
    for (const goal_region *r = set->regions; r < set->regions + set->region_count && left >= 0; r++) {
        if (r->log_volume > -INFINITY) {
            chosen = r;
            left -= rb_exp(r->log_volume - set->log_volume);
        }
    }
    return chosen;
}

/* A uniform vector of the tangent space, thinned by the volume element of the 3-sphere, (sin x / x)^2. */
static bool draw_rotation(rb_rng *rng, const double *centre, double radius, double *rotation)
{
    static const rb_part part = {.kind = RB_PART_ROTATION, .size = 4};
    static const rb_space rotations = {.size = 4, .parts = &part, .part_count = 1};
    double turn[3];
    rb_sample_unit_ball(rng, 3, turn);
    const double angle = radius * sqrt(turn[0] * turn[0] + turn[1] * turn[1] + turn[2] * turn[2]);
    const double sine = rb_sincos(angle).sin;
    rb_velocity_step(&rotations, centre, turn, 2 * radius, rotation);
    return rb_rng_unit(rng) * angle * angle <= sine * sine;
}

static bool draw_in_region(const rb_informed_set *set, const goal_region *region, rb_rng *rng, double *state)
{
    const rb_space *space = set->space;
    size_t at = 0;
    for (size_t p = 0; p < space->part_count; at += space->parts[p++].size) {
        const factor *f = &region->factors[p];
        bool drawn = true;
        if (f->is_whole) {
            rb_space_sample(space, rng, set->scratch);
            memcpy(state + at, set->scratch + at, space->parts[p].size * sizeof *state);
        } else if (space->parts[p].kind == RB_PART_ROTATION) {
            drawn = draw_rotation(rng, set->start + at, f->radius, state + at);
        } else {
            drawn = rb_spheroids_draw(f->spheroids, rng, state + at);
        }
        if (!drawn)
            return false;
    }
    return true;
}

bool rb_informed_draw(rb_informed_set *set, rb_rng *rng, double limit, double *state)
{
    const double log_volume = rb_informed_log_volume(set, limit);
    const goal_region *region = NULL;
    if (log_volume < set->space_log_volume) {
        region = choose_region(set, rng);
        if (!region || !draw_in_region(set, region, rng, state))
            return false;
    } else {
        rb_space_sample(set->space, rng, state);
    }
    if (isinf(limit))
        return true;
    /* Regions may overlap, so a state counts only in that of its nearest goal. */
    double to_goal = 0;
    const goal_region *nearest = nearest_goal(set, state, &to_goal);
    if (region && region != nearest)
        return false;
    return rb_space_metric(set->space, set->start, state) + rb_max(to_goal, 0) < limit;
}
