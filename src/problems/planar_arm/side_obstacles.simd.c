/* The obstacles nearest the arm on its left and its right. */
#include "problems/planar_arm/lanes.h"

/* How much farther than last time the first search looks, as a share of the arm's length. */
static const double GUESS_SLACK = 0.05;

typedef struct side_search {
    const rb_arm *arm;
    const rb_arm_pose *pose;
    size_t first_link;
    size_t ignored_shape; /* SIZE_MAX for none */
    double limit;         /* walls beyond this squared distance may be passed over */
} side_search;

/* The nearest so far in each lane. A pair of a link and a wall is numbered link * walls + wall. */
typedef struct nearest_lanes {
    rb_vd distance_squared, pair;
} nearest_lanes;

typedef struct nearest_wall {
    double distance_squared;
    size_t link;
    const rb_wall *wall; /* NULL if the side is clear */
} nearest_wall;

/* Pairs come in rising order within a lane, so the first of equals stays. */
RB_INLINE void keep_nearer(nearest_lanes *best, rb_vd distance_squared, rb_vd pair)
{
    best->pair = rb_vd_select((rb_vd_mask)(distance_squared < best->distance_squared), pair, best->pair);
    best->distance_squared = rb_vd_min(distance_squared, best->distance_squared);
}

RB_INLINE rb_vd lane_numbers(size_t first)
{
    static const double steps[RB_ARM_BLOCK] = {0, 1, 2, 3, 4, 5, 6, 7};
    return rb_vd_load(steps) + (double)first;
}

/* A vector of links, with what every wall's test needs of them. */
typedef struct link_lanes {
    rb_segments links;
    rb_vd dx, dy, next_dx, next_dy;
    rb_vd first_pair;
    rb_vd_mask real, first, last;
} link_lanes;

RB_INLINE link_lanes link_lanes_at(const side_search *search, size_t k)
{
    const rb_arm *arm = search->arm;
    const rb_segments links = rb_arm_links_at(search->pose, k);
    const rb_vd numbers = lane_numbers(k);
    return (link_lanes){
        .links = links,
        .dx = links.bx - links.ax,
        .dy = links.by - links.ay,
        .next_dx = rb_vd_load(search->pose->x + k + 2) - links.bx,
        .next_dy = rb_vd_load(search->pose->y + k + 2) - links.by,
        .first_pair = numbers * (double)arm->walls.count,
        .real =
            (rb_vd_mask)(numbers >= (double)search->first_link) & (rb_vd_mask)(numbers < (double)arm->links),
        .first = (rb_vd_mask)(numbers == (double)search->first_link),
        .last = (rb_vd_mask)(numbers == (double)(arm->links - 1)),
    };
}

/* A wall counts for a side only at a local minimum of its distance along the arm. From a link further on,
 * round a bend, the same wall would seem to lie on the other side. */
RB_INLINE void try_wall(const rb_arm *arm, const link_lanes *from, size_t w, nearest_lanes best[2])
{
    const rb_wall *wall = &arm->walls.items[w];
    const double rounding = 1e-12 * arm->link_length * arm->problem.size;
    const rb_offsets to_wall = rb_offsets_between(rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by),
                                                  wall->inverse_length_squared, from->links,
                                                  1 / (arm->link_length * arm->link_length));
    const rb_vd ahead = from->dx * to_wall.x + from->dy * to_wall.y;
    const rb_vd ahead_of_next = from->next_dx * to_wall.x + from->next_dy * to_wall.y;
    const rb_vd_mask passes = from->real & (from->first | (rb_vd_mask)(ahead >= -rounding)) &
                              (from->last | (rb_vd_mask)(rb_vd_min(ahead, ahead_of_next) <= rounding));
    const rb_vd never = rb_vd_splat(INFINITY);
    rb_vd distance_squared = rb_vd_select(passes, to_wall.length_squared, never);
    if (wall->radius > 0) {
        const rb_vd distance = rb_vd_sqrt(distance_squared) - wall->radius;
        distance_squared = distance * distance;
    }
    const rb_vd_mask left = (rb_vd_mask)(from->dx * to_wall.y > from->dy * to_wall.x);
    keep_nearer(&best[RB_LEFT], rb_vd_select(left, distance_squared, never), from->first_pair + (double)w);
    keep_nearer(&best[RB_RIGHT], rb_vd_select(left, never, distance_squared), from->first_pair + (double)w);
}

/* The walls from `w` on whose boxes come within the squared distance of the links' box. */
RB_INLINE unsigned walls_within(const rb_walls *walls, size_t w, const double box[4], double limit)
{
    const rb_vd zero = rb_vd_splat(0);
    const rb_vd dx = rb_vd_max(
        rb_vd_max(rb_vd_load(walls->min_x + w) - box[2], box[0] - rb_vd_load(walls->max_x + w)), zero);
    const rb_vd dy = rb_vd_max(
        rb_vd_max(rb_vd_load(walls->min_y + w) - box[3], box[1] - rb_vd_load(walls->max_y + w)), zero);
    return rb_vd_bits((rb_vd_mask)(dx * dx + dy * dy <= limit)) & rb_arm_lanes_before(w, walls->count);
}

RB_INLINE void try_near_walls(const side_search *search, size_t k, nearest_lanes best[2])
{
    const rb_walls *walls = &search->arm->walls;
    const link_lanes from = link_lanes_at(search, k);
    const rb_segments *s = &from.links;
    const double box[] = {rb_vd_least(rb_vd_min(s->ax, s->bx)), rb_vd_least(rb_vd_min(s->ay, s->by)),
                          -rb_vd_least(-rb_vd_max(s->ax, s->bx)), -rb_vd_least(-rb_vd_max(s->ay, s->by))};
    for (size_t first = 0; first < walls->count; first += RB_LANES_D) {
        for (unsigned near = walls_within(walls, first, box, search->limit); near; near &= near - 1) {
            const size_t w = first + (size_t)__builtin_ctz(near);
            if (walls->items[w].shape != search->ignored_shape)
                try_wall(search->arm, &from, w, best);
        }
    }
}

/* Ties go to the lowest pair, whatever the width. */
RB_INLINE nearest_wall best_of_lanes(const rb_walls *walls, nearest_lanes best)
{
    const double least = rb_vd_least(best.distance_squared);
    if (isinf(least))
        return (nearest_wall){least, 0, NULL};
    const rb_vd pairs =
        rb_vd_select((rb_vd_mask)(best.distance_squared == least), best.pair, rb_vd_splat(INFINITY));
    const size_t pair = (size_t)rb_vd_least(pairs);
    return (nearest_wall){least, pair / walls->count, &walls->items[pair % walls->count]};
}

static void search_sides(const side_search *search, nearest_wall found[2])
{
    const nearest_lanes none = {rb_vd_splat(INFINITY), rb_vd_splat(0)};
    nearest_lanes best[2] = {none, none};
    for (size_t k = search->first_link / RB_LANES_D * RB_LANES_D; k < search->arm->links; k += RB_LANES_D)
        try_near_walls(search, k, best);
    for (rb_side side = RB_LEFT; side <= RB_RIGHT; side++)
        found[side] = best_of_lanes(&search->arm->walls, best[side]);
}

/* The point of the wall nearest the link. */
static rb_point wall_point(const rb_arm *arm, const rb_arm_pose *pose, nearest_wall f)
{
    const rb_wall *wall = f.wall;
    const rb_segments still = rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by);
    const rb_segments own = rb_arm_one_link(pose, f.link);
    const double inverse = 1 / (arm->link_length * arm->link_length);
    const rb_offsets from_ends[] = {
        rb_offsets_to_point(still, wall->inverse_length_squared, own.ax, own.ay, -1),
        rb_offsets_to_point(still, wall->inverse_length_squared, own.bx, own.by, -1),
        rb_offsets_to_point(own, inverse, still.ax, still.ay, 1),
        rb_offsets_to_point(own, inverse, still.bx, still.by, 1)};
    const rb_point points[] = {{own.ax[0] + from_ends[0].x[0], own.ay[0] + from_ends[0].y[0], 0},
                               {own.bx[0] + from_ends[1].x[0], own.by[0] + from_ends[1].y[0], 0},
                               {wall->ax, wall->ay, 0},
                               {wall->bx, wall->by, 0}};
    size_t best = 0;
    for (size_t i = 1; i < RB_COUNT_OF(points); i++)
        best = from_ends[i].length_squared[0] < from_ends[best].length_squared[0] ? i : best;
    const double back = wall->radius > 0 ? wall->radius / sqrt(from_ends[best].length_squared[0]) : 0;
    return (rb_point){points[best].x - back * from_ends[best].x[0],
                      points[best].y - back * from_ends[best].y[0], 0};
}

/* Searches first about as far as last time, which rules out most walls, and again only if that was too short.
 * The factors of 1e-9 allow for rounding. */
static void search_from_guess(rb_arm_checker *checker, side_search search, nearest_wall found[2])
{
    const double guess = checker->side_distance + GUESS_SLACK * search.arm->problem.size;
    search.limit = guess * guess;
    search_sides(&search, found);
    const double farther = rb_max(found[RB_LEFT].distance_squared, found[RB_RIGHT].distance_squared);
    if (farther > search.limit * (1 - 1e-9)) {
        search.limit = farther * (1 + 1e-9);
        search_sides(&search, found);
    }
    checker->side_distance = sqrt(rb_max(found[RB_LEFT].distance_squared, found[RB_RIGHT].distance_squared));
}

rb_side_obstacles RB_KERNELS(rb_arm_side_obstacles)(rb_arm_checker *checker, const rb_arm_pose *pose,
                                                    size_t first_link)
{
    const rb_arm *arm = checker->arm;
    side_search search = {.arm = arm, .pose = pose, .first_link = first_link, .ignored_shape = SIZE_MAX};
    nearest_wall found[2];
    search_from_guess(checker, search, found);
    /* An obstacle that is nearest on both sides stays on the nearer one. */
    if (found[RB_LEFT].wall && found[RB_RIGHT].wall &&
        found[RB_LEFT].wall->shape == found[RB_RIGHT].wall->shape) {
        const rb_side farther =
            found[RB_LEFT].distance_squared <= found[RB_RIGHT].distance_squared ? RB_RIGHT : RB_LEFT;
        nearest_wall others[2];
        search.ignored_shape = found[RB_LEFT].wall->shape;
        search.limit = INFINITY;
        search_sides(&search, others);
        found[farther] = others[farther];
    }
    rb_side_obstacles sides = {0};
    for (rb_side side = RB_LEFT; side <= RB_RIGHT; side++) {
        sides.found[side] = found[side].wall;
        if (found[side].wall)
            sides.at[side] = wall_point(arm, pose, found[side]);
    }
    return sides;
}
