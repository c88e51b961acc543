#include "planners/continuum/route.h"

#include "base/vec3.h"
#include "planners/continuum/doors.h"
#include "rrtbench/containers.h"
#include "trial/trial.h"

static const uint32_t NO_LINE = UINT32_MAX;
static const uint32_t GOAL_LINE = 0;
/* The most by which the lines to the corners are taken to be longer than the smooth path. */
static const double CORNER_CUTTING = 1.3;

/* A node of the graph: a straight line within one region, to a door or to the goal. */
typedef struct line {
    double cost; /* to its end */
    rb_point from;
    uint32_t previous, region;
    bool expanded;
} line;

/* The graph has a node for each pair of doors of a region, which is too many to search at once. So each
 * door keeps only its cheapest line from each of a few directions, and a failed pass tries more. */
typedef struct pass {
    size_t directions;
    bool subdivide;
} pass;

static const pass PASSES[] = {{1, false}, {1, true}, {16, true}};

typedef struct search {
    rb_trial *trial;
    const rb_route_query *query;
    size_t directions;
    rb_doors doors;
    rb_array lines; /* the goal's, then `directions` for each door */
    rb_heap *open;
} search;

static line *line_at(const search *s, uint32_t index)
{
    return rb_array_at(&s->lines, index);
}

static const rb_door *door_of(const search *s, uint32_t index)
{
    return rb_array_at(&s->doors.all, (index - 1) / s->directions);
}

static rb_point end_of(const search *s, uint32_t index)
{
    return index == GOAL_LINE ? s->query->goal : door_of(s, index)->corner;
}

static rb_turn turn_between(const search *s, uint32_t in, uint32_t out)
{
    const line *first = line_at(s, in);
    return (rb_turn){first->from,
                     door_of(s, in)->corner,
                     end_of(s, out),
                     door_of(s, in)->overlap,
                     first->previous == NO_LINE ? 1 : 0.5,
                     out == GOAL_LINE ? 1 : 0.5};
}

/* Where a path to this point leaves the start. False if it cannot within the region. */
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
    return rb_convex_holds_point(&query->regions->items[region], *from, query->regions->slack);
}

static size_t direction_of(const search *s, rb_point along)
{
    if (s->directions == 1)
        return 0;
    return (size_t)((rb_atan2(along.y, along.x) / RB_TAU + 0.5) * (double)s->directions) % s->directions;
}

/* `first` is the goal's line, or the first of a door's. */
static void offer_line(search *s, uint32_t previous, size_t region, uint32_t first)
{
    const rb_point to = end_of(s, first);
    line offered = {.previous = previous, .region = (uint32_t)region};
    if (previous != NO_LINE) {
        offered.from = end_of(s, previous);
        offered.cost = line_at(s, previous)->cost;
    } else if (!departure(s->query, region, to, &offered.from)) {
        return;
    }
    offered.cost += rb_vec_distance(offered.from, to);
    if (s->query->longest > 0 &&
        offered.cost + rb_vec_distance(to, s->query->goal) > CORNER_CUTTING * s->query->longest)
        return;
    const uint32_t index =
        first == GOAL_LINE ? first : first + (uint32_t)direction_of(s, rb_vec_sub(to, offered.from));
    line *kept = line_at(s, index);
    if (kept->expanded || offered.cost >= kept->cost - s->query->regions->slack)
        return;
    if (previous != NO_LINE) {
        const rb_turn turn = turn_between(s, previous, index);
        if (rb_turn_setback(&turn, &s->query->limits) < 0)
            return;
    }
    *kept = offered;
    rb_heap_set(s->open, index, offered.cost + rb_vec_distance(to, s->query->goal), 0);
}

static void offer_lines_in(search *s, uint32_t previous, size_t region)
{
    const rb_regions *regions = s->query->regions;
    const rb_door_range range = rb_doors_out_of(&s->doors, region);
    while (s->lines.count < 1 + s->doors.all.count * s->directions)
        *(line *)rb_array_append(&s->lines) = (line){.cost = INFINITY};
    if (rb_convex_holds_point(&regions->items[region], s->query->goal, regions->slack))
        offer_line(s, previous, region, GOAL_LINE);
    for (size_t door = range.first; door < range.end; door++)
        offer_line(s, previous, region, (uint32_t)(1 + door * s->directions));
}

/* Whether a path can start in the region, or at least no side of it rules that out. */
static bool may_start_in(const rb_route_query *query, size_t region)
{
    if (query->fold_reach > 0)
        return rb_convex_holds_point(&query->regions->items[region], query->start, -query->fold_reach);
    return rb_convex_holds_point(&query->regions->items[region], query->start,
                                 fabs(query->fold_radius) + query->regions->slack);
}

static rb_route_status run_search(search *s)
{
    for (size_t region = 0; region < s->query->regions->count && rb_trial_in_budget(s->trial); region++)
        if (may_start_in(s->query, region))
            offer_lines_in(s, NO_LINE, region);
    while (rb_heap_size(s->open) > 0) {
        const uint32_t index = rb_heap_pop(s->open).item;
        if (index == GOAL_LINE)
            return RB_ROUTE_FOUND;
        if (!rb_trial_next_iteration(s->trial))
            break;
        line_at(s, index)->expanded = true;
        offer_lines_in(s, index, door_of(s, index)->into);
    }
    return s->trial->stopped ? RB_ROUTE_STOPPED : RB_ROUTE_NONE;
}

static rb_piece line_between(rb_point from, rb_point corner, double skipped_first, double skipped_last)
{
    const rb_point along = rb_vec_sub(corner, from);
    return (rb_piece){.from = rb_vec_along(from, rb_vec_unit(along), skipped_first),
                      .heading = rb_atan2(along.y, along.x),
                      .length = rb_max(0, rb_vec_length(along) - skipped_first - skipped_last)};
}

static void trace_route(const search *s, rb_route *route)
{
    size_t count = 0;
    for (uint32_t index = GOAL_LINE; index != NO_LINE; index = line_at(s, index)->previous)
        count++;
    rb_piece *pieces = RB_ALLOC(s->trial, rb_piece, 2 * count - 1);
    rb_point *corners = RB_ALLOC(s->trial, rb_point, count + 1);
    size_t *regions = RB_ALLOC(s->trial, size_t, count);
    *route = (rb_route){pieces, 2 * count - 1, 0, corners, regions, count, route->candidate_corners};
    corners[count] = s->query->goal;

    double setback_after = 0;
    for (uint32_t index = GOAL_LINE; count-- > 0; index = line_at(s, index)->previous) {
        const line *l = line_at(s, index);
        double setback = 0;
        if (count > 0) {
            const rb_turn turn = turn_between(s, l->previous, index);
            setback = rb_turn_setback(&turn, &s->query->limits);
            pieces[2 * count - 1] = rb_turn_spiral(&turn, setback);
        }
        corners[count] = l->from;
        regions[count] = l->region;
        pieces[2 * count] = line_between(l->from, corners[count + 1], setback, setback_after);
        setback_after = setback;
    }
    for (size_t i = 0; i < route->count; i++)
        route->length += pieces[i].length;
}

static bool in_some_region(const rb_regions *regions, rb_point p)
{
    for (size_t i = 0; i < regions->count; i++)
        if (rb_convex_holds_point(&regions->items[i], p, regions->slack))
            return true;
    return false;
}

rb_route_status rb_route_find(rb_trial *trial, const rb_route_query *query, rb_route *route)
{
    *route = (rb_route){0};
    if (!in_some_region(query->regions, query->start))
        return RB_ROUTE_START_COVERED;
    if (!in_some_region(query->regions, query->goal))
        return RB_ROUTE_GOAL_COVERED;

    rb_route_status status = RB_ROUTE_NONE;
    for (size_t i = 0; i < RB_COUNT_OF(PASSES) && status == RB_ROUTE_NONE; i++) {
        /* An overlap is large if moving the corner within it can matter to a turn. */
        const double large = PASSES[i].subdivide ? 0.5 / query->limits.max_curvature : INFINITY;
        search s = {trial,
                    query,
                    PASSES[i].directions,
                    rb_doors_start(trial, query->regions, large),
                    rb_array_start(trial, sizeof(line)),
                    rb_heap_new(trial)};
        status = run_search(&s);
        route->candidate_corners = s.doors.all.count;
        if (status == RB_ROUTE_FOUND)
            trace_route(&s, route);
        if (status == RB_ROUTE_FOUND && query->longest > 0 &&
            query->fold_reach + route->length > query->longest) {
            route->count = 0;
            status = RB_ROUTE_NONE;
        }
    }
    return status;
}
