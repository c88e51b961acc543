#include "trial/post_process.h"

#include <string.h>

/* A corner's curve has this many edges. If it is blocked it is halved, and after so many attempts the corner
 * is kept. */
enum { CURVE_EDGES = 8, CURVE_ATTEMPTS = 5 };

const rb_param rb_post_params[] = {
    {"shortcut", RB_PARAM_BOOL, offsetof(rb_post_settings, shortcut), "false", 0, 0,
     "drop the states between two random ones wherever the edge that joins them is free", NULL},
    {"shortcut_attempts", RB_PARAM_INTEGER, offsetof(rb_post_settings, shortcut_attempts), "200", 1, 1e9,
     "pairs of states that `shortcut` tries", NULL},
    {"smooth", RB_PARAM_BOOL, offsetof(rb_post_settings, smooth), "false", 0, 0,
     "round each corner with a Bezier curve wherever one is free", NULL},
    {0},
};

/* States that lie elsewhere in the trial's memory. */
typedef struct route {
    const double **states;
    size_t count;
} route;

/* Adds a copy of the leg to the raw path, which ends where the leg begins, and gives the copy. */
static const double *keep_raw(rb_trial *trial, const rb_path *leg)
{
    rb_path *raw = &trial->post.raw_path;
    const size_t kept = raw->count ? raw->count - 1 : 0, width = leg->width;
    double *rows = RB_ALLOC(trial, double, (kept + leg->count) * width);
    if (kept)
        memcpy(rows, raw->rows, kept * width * sizeof *rows);
    *raw = (rb_path){rows, kept + leg->count, width};
    trial->post.raw_length += rb_path_length(trial->spec.problem, leg);
    return memcpy(rows + kept * width, leg->rows, leg->count * width * sizeof *rows);
}

static route route_to_present_goal(rb_trial *trial)
{
    const rb_path path = rb_trial_path(trial);
    const size_t first = trial->solution.settled ? trial->solution.settled - 1 : 0;
    route r = {.count = path.count - first};
    const double *copy = keep_raw(trial, &(rb_path){rb_path_row(&path, first), r.count, path.width});
    r.states = RB_ALLOC(trial, const double *, r.count);
    for (size_t i = 0; i < r.count; i++)
        r.states[i] = copy + i * path.width;
    return r;
}

/* Straight edges that cut a corner are never the longer way. Curves may be, by whole loops for a car, and a
 * problem's own cost may make any edge the dearer. */
static bool cutting_may_cost(const rb_trial *trial)
{
    return trial->spec.problem->cost || rb_space_of(trial)->curves;
}

static bool is_no_dearer(const rb_trial *trial, const route *r, size_t from, size_t to)
{
    if (!cutting_may_cost(trial))
        return true;
    double cost = 0;
    for (size_t i = from; i < to; i++)
        cost += rb_cost(trial, r->states[i], r->states[i + 1]);
    return rb_cost(trial, r->states[from], r->states[to]) <= cost;
}

/* Each attempt draws two different edges, and joins the start of the earlier to the end of the later. */
static void shortcut(rb_trial *trial, route *r)
{
    for (int64_t left = trial->spec.post.shortcut_attempts;
         left > 0 && r->count > 2 && rb_trial_has_time(trial); left--) {
        const size_t one = rb_random_below(trial, r->count - 1);
        const size_t drawn = rb_random_below(trial, r->count - 2);
        const size_t other = drawn + (drawn >= one);
        const size_t from = one < other ? one : other;
        const size_t to = (one < other ? other : one) + 1;
        if (!is_no_dearer(trial, r, from, to) || !rb_edge_certified(trial, r->states[from], r->states[to]))
            continue;
        memmove(r->states + from + 1, r->states + to, (r->count - to) * sizeof *r->states);
        r->count -= to - from - 1;
    }
}

/* A quadratic curve by de Casteljau's rule, from `share` of the way back to `share` of the way on. `curve`
 * has room for its states and two more. */
static bool curve_holds(rb_trial *trial, const double *const around[3], double share, double *curve)
{
    const size_t size = rb_state_size(trial);
    double *last = curve + CURVE_EDGES * size;
    double *inward = last + size;
    double *outward = inward + size;
    if (rb_space_of(trial)->asymmetric)
        rb_interpolate(trial, around[0], around[1], 1 - share, curve);
    else
        rb_interpolate(trial, around[1], around[0], share, curve);
    rb_interpolate(trial, around[1], around[2], share, last);
    for (size_t i = 1; i <= CURVE_EDGES; i++) {
        const double t = (double)i / CURVE_EDGES;
        rb_interpolate(trial, curve, around[1], t, inward);
        rb_interpolate(trial, around[1], last, t, outward);
        if (i < CURVE_EDGES)
            rb_interpolate(trial, inward, outward, t, curve + i * size);
        if (!rb_edge_certified(trial, curve + (i - 1) * size, curve + i * size))
            return false;
    }
    return true;
}

/* A curve joins the path by parts of edges that were free. Those are free too, unless the edges were only
 * sampled at other points, or a part of a curved edge is not the edge between its own ends. */
static bool joins_hold(rb_trial *trial, const double *before, const double *curve, const double *after)
{
    const rb_problem *problem = trial->spec.problem;
    if (!problem->checker_ops->certify_edge && !problem->space.curves)
        return true;
    const double *last = curve + CURVE_EDGES * rb_state_size(trial);
    return rb_edge_certified(trial, before, curve) && rb_edge_certified(trial, last, after);
}

static bool curve_is_no_dearer(const rb_trial *trial, const double *before, const double *const around[3],
                               const double *curve)
{
    if (!cutting_may_cost(trial))
        return true;
    const size_t size = rb_state_size(trial);
    double cost = rb_cost(trial, before, curve) + rb_cost(trial, curve + CURVE_EDGES * size, around[2]);
    for (size_t i = 0; i < CURVE_EDGES; i++)
        cost += rb_cost(trial, curve + i * size, curve + (i + 1) * size);
    return cost <= rb_cost(trial, before, around[1]) + rb_cost(trial, around[1], around[2]);
}

static void round_corner(rb_trial *trial, const double *const around[3], route *smoothed)
{
    const size_t size = rb_state_size(trial);
    double *curve = RB_ALLOC(trial, double, (CURVE_EDGES + 3) * size);
    const double *before = smoothed->states[smoothed->count - 1];

    for (int attempt = 0; attempt < CURVE_ATTEMPTS && rb_trial_has_time(trial); attempt++) {
        /* Just under a half at first, so that neighbouring curves leave an edge between them. */
        const double share = 0.49 / (1 << attempt);
        if (!curve_holds(trial, around, share, curve) || !curve_is_no_dearer(trial, before, around, curve) ||
            !joins_hold(trial, before, curve, around[2]))
            continue;
        for (size_t i = 0; i <= CURVE_EDGES; i++)
            smoothed->states[smoothed->count++] = curve + i * size;
        return;
    }
    smoothed->states[smoothed->count++] = around[1];
}

static route smooth(rb_trial *trial, route r)
{
    route smoothed = {RB_ALLOC(trial, const double *, r.count *(CURVE_EDGES + 1)), 1};
    smoothed.states[0] = r.states[0];
    for (size_t i = 1; i + 1 < r.count; i++)
        round_corner(trial, r.states + i - 1, &smoothed);
    smoothed.states[smoothed.count++] = r.states[r.count - 1];
    return smoothed;
}

void rb_post_process(rb_trial *trial)
{
    const double began = rb_trial_seconds(trial);
    const size_t size = rb_state_size(trial);
    route r = route_to_present_goal(trial);
    if (trial->spec.post.shortcut)
        shortcut(trial, &r);
    if (trial->spec.post.smooth && r.count > 2)
        r = smooth(trial, r);
    double *rows = rb_trial_path_rows(trial, r.count);
    for (size_t i = 0; i < r.count; i++)
        memcpy(rows + i * size, r.states[i], size * sizeof *rows);
    trial->post.seconds += rb_trial_seconds(trial) - began;
}
