#include "planners/continuum/route.h"

#include <assert.h>

#include "base/vec3.h"
#include "planners/continuum/corners.h"

static const uint32_t NO_LINE = UINT32_MAX;
static const uint32_t GOAL_LINE = 0;
/* Spirals cut corners, so the search prunes only lines that exceed the greatest length by this factor. */
static const double CORNER_CUTTING = 1.3;
/* An overlap wider than this share of the least turning radius is large: moving the corner within it can
 * decide whether a turn fits. */
static const double LARGE_OVERLAP = 0.5;

/* A node of the connectivity graph: a straight line within one region, to a turning corner or to the goal. */
typedef struct graph_line {
    double cost; /* from the start to its end */
    rb_point from;
    uint32_t previous, region;
    bool expanded;
} graph_line;

/* The graph has a node for each pair of corners of a region, which is too many to search at once. So each
 * corner keeps only its cheapest line from each of a few directions, and a failed pass tries more. */
typedef struct search_pass {
    size_t directions;
    bool subdivide;
} search_pass;

static const search_pass PASSES[] = {
    {.directions = 1}, {.directions = 1, .subdivide = true}, {.directions = 16, .subdivide = true}};

typedef struct route_search {
    rb_trial *trial;
    const rb_route_query *query;
    size_t directions;
    rb_turning_corners corners;
    rb_array lines; /* the goal's, then `directions` for each corner */
    rb_heap *open;
} route_search;

static graph_line *line_at(const route_search *s, uint32_t index)
{
    return rb_array_at(&s->lines, index);
}

static const rb_turning_corner *corner_of(const route_search *s, uint32_t index)
{
    assert(index != GOAL_LINE && index != NO_LINE);
    return rb_array_at(&s->corners.all, (index - 1) / s->directions);
}

static rb_point end_of(const route_search *s, uint32_t index)
{
    return index == GOAL_LINE ? s->query->goal : corner_of(s, index)->position;
}

/* The paper's local fit: a turn may use half of each line, or all of the route's first or last. */
static rb_turn turn_between(const route_search *s, uint32_t in, uint32_t out)
{
    const graph_line *first = line_at(s, in);
    return (rb_turn){.before = first->from,
                     .corner = corner_of(s, in)->position,
                     .after = end_of(s, out),
                     .overlap = corner_of(s, in)->overlap,
                     .share_in = first->previous == NO_LINE ? 1 : 0.5,
                     .share_out = out == GOAL_LINE ? 1 : 0.5};
}

/* Where a first line to this point begins: on the tangent from the fold's circle, at the rim of the fold's
 * reach. False if the point is within either, or the beginning is outside the region. */
static bool departure(const rb_route_query *query, size_t region, rb_point to, rb_point *from)
{
    const double radius = query->fold_radius;
    const rb_point out = rb_vec_sub(to, query->start);
    const double square = rb_vec_dot(out, out);
    *from = query->start;
    if (radius != 0) {
        if (square <= radius * radius)
            return false;
        const rb_point right = {out.y, -out.x, 0};
        *from = rb_vec_along(rb_vec_along(*from, out, radius * radius / square), right,
                             radius * sqrt(square - radius * radius) / square);
    }
    if (query->fold_reach > fabs(radius)) {
        if (square <= query->fold_reach * query->fold_reach)
            return false;
        *from = rb_vec_along(*from, rb_vec_unit(rb_vec_sub(to, *from)),
                             sqrt(query->fold_reach * query->fold_reach - radius * radius));
    }
    return rb_convex_contains_point(&query->regions->items[region], *from, query->regions->tolerance);
}

/* Which of the equal sectors of the circle holds this direction. */
static size_t direction_of(const route_search *s, rb_point along)
{
    if (s->directions == 1)
        return 0;
    return (size_t)((rb_atan2(along.y, along.x) / RB_TAU + 0.5) * (double)s->directions) % s->directions;
}

/* Keeps the line from the end of `previous` if it is the cheapest from its direction, and a smooth turn leads
 * on to it. `first` is the goal's line, or the first of a corner's. */
static void relax_line(route_search *s, uint32_t previous, size_t region, uint32_t first)
{
    const rb_point to = end_of(s, first);
    graph_line candidate = {.previous = previous, .region = (uint32_t)region};
    if (previous != NO_LINE) {
        candidate.from = end_of(s, previous);
        candidate.cost = line_at(s, previous)->cost;
    } else if (!departure(s->query, region, to, &candidate.from)) {
        return;
    }
    candidate.cost += rb_vec_distance(candidate.from, to);
    if (s->query->longest > 0 &&
        candidate.cost + rb_vec_distance(to, s->query->goal) > CORNER_CUTTING * s->query->longest)
        return;
    const uint32_t index =
        first == GOAL_LINE ? first : first + (uint32_t)direction_of(s, rb_vec_sub(to, candidate.from));
    graph_line *kept = line_at(s, index);
    if (kept->expanded || candidate.cost >= kept->cost - s->query->regions->tolerance)
        return;
    if (previous != NO_LINE) {
        const rb_turn turn = turn_between(s, previous, index);
        if (rb_turn_setback(&turn, &s->query->limits) < 0)
            return;
    }
    *kept = candidate;
    rb_heap_set(s->open, index, candidate.cost + rb_vec_distance(to, s->query->goal), 0);
}

static void relax_lines_in(route_search *s, uint32_t previous, size_t region)
{
    const rb_regions *regions = s->query->regions;
    const rb_corner_range range = rb_corners_out_of(&s->corners, region);
    while (s->lines.count < 1 + s->corners.all.count * s->directions)
        *(graph_line *)rb_array_append(&s->lines) = (graph_line){.cost = INFINITY};
    if (rb_convex_contains_point(&regions->items[region], s->query->goal, regions->tolerance))
        relax_line(s, previous, region, GOAL_LINE);
    for (size_t corner = range.first; corner < range.end; corner++)
        relax_line(s, previous, region, (uint32_t)(1 + corner * s->directions));
}

/* The paper's base regions, which contain the start and any fold round it. */
static bool may_start_in(const rb_route_query *query, size_t region)
{
    const double margin = query->fold_reach > 0 ? -query->fold_reach : query->regions->tolerance;
    return rb_convex_contains_point(&query->regions->items[region], query->start, margin);
}

static rb_route_status a_star(route_search *s)
{
    for (size_t region = 0; region < s->query->regions->count && rb_trial_in_budget(s->trial); region++)
        if (may_start_in(s->query, region))
            relax_lines_in(s, NO_LINE, region);
    while (rb_heap_size(s->open) > 0) {
        const uint32_t index = rb_heap_pop(s->open).item;
        if (index == GOAL_LINE)
            return RB_ROUTE_FOUND;
        if (!rb_trial_next_iteration(s->trial))
            break;
        line_at(s, index)->expanded = true;
        relax_lines_in(s, index, corner_of(s, index)->next_region);
    }
    return rb_trial_stop_reason(s->trial) == RB_NO_PATH ? RB_ROUTE_NONE : RB_ROUTE_STOPPED;
}

static rb_piece trimmed_line(rb_point from, rb_point to, double cut_first, double cut_last)
{
    rb_piece line = rb_line_piece(from, to);
    line.from = rb_vec_along(from, rb_vec_unit(rb_vec_sub(to, from)), cut_first);
    line.length = rb_max(0, line.length - cut_first - cut_last);
    return line;
}

/* Follows the lines back from the goal, and puts a spiral between each two. */
static void trace_route(const route_search *s, rb_route *route)
{
    size_t count = 0;
    for (uint32_t index = GOAL_LINE; index != NO_LINE; index = line_at(s, index)->previous)
        count++;
    rb_piece *pieces = RB_ALLOC(s->trial, rb_piece, 2 * count - 1);
    rb_point *corners = RB_ALLOC(s->trial, rb_point, count + 1);
    size_t *regions = RB_ALLOC(s->trial, size_t, count);
    *route = (rb_route){.pieces = pieces,
                        .count = 2 * count - 1,
                        .corners = corners,
                        .regions = regions,
                        .line_count = count,
                        .candidate_corners = s->corners.all.count};
    corners[count] = s->query->goal;

    double setback_after = 0;
    for (uint32_t index = GOAL_LINE; count-- > 0; index = line_at(s, index)->previous) {
        const graph_line *l = line_at(s, index);
        double setback = 0;
        if (count > 0) {
            const rb_turn turn = turn_between(s, l->previous, index);
            setback = rb_turn_setback(&turn, &s->query->limits);
            pieces[2 * count - 1] = rb_turn_spiral(&turn, setback);
        }
        corners[count] = l->from;
        regions[count] = l->region;
        pieces[2 * count] = trimmed_line(l->from, corners[count + 1], setback, setback_after);
        setback_after = setback;
    }
    for (size_t i = 0; i < route->count; i++)
        route->length += pieces[i].length;
}

static bool in_some_region(const rb_regions *regions, rb_point p)
{
    for (size_t i = 0; i < regions->count; i++)
        if (rb_convex_contains_point(&regions->items[i], p, regions->tolerance))
            return true;
    return false;
}

static rb_route_status run_pass(rb_trial *trial, const rb_route_query *query, search_pass pass,
                                rb_route *route)
{
    const double large = pass.subdivide ? LARGE_OVERLAP / query->limits.max_curvature : INFINITY;
    route_search s = {.trial = trial,
                      .query = query,
                      .directions = pass.directions,
                      .corners = rb_corners_start(trial, query->regions, large),
                      .lines = rb_array_start(trial, sizeof(graph_line)),
                      .open = rb_heap_new(trial)};
    const rb_route_status status = a_star(&s);
    *route = (rb_route){.candidate_corners = s.corners.all.count};
    if (status != RB_ROUTE_FOUND)
        return status;
    trace_route(&s, route);
    if (query->longest > 0 && query->fold_reach + route->length > query->longest) {
        route->count = 0;
        return RB_ROUTE_NONE;
    }
    return RB_ROUTE_FOUND;
}

rb_route_status rb_route_find(rb_trial *trial, const rb_route_query *query, rb_route *route)
{
    assert(query->limits.max_curvature > 0 && query->start.z == 0 && query->goal.z == 0);
    *route = (rb_route){0};
    if (!in_some_region(query->regions, query->start) || !in_some_region(query->regions, query->goal))
        return RB_ROUTE_END_COVERED;
    rb_route_status status = RB_ROUTE_NONE;
    for (size_t i = 0; i < RB_COUNT_OF(PASSES) && status == RB_ROUTE_NONE; i++)
        status = run_pass(trial, query, PASSES[i], route);
    return status;
}
