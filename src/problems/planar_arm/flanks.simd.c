/* The obstacles nearest the arm on its left and its right. */
#include "problems/planar_arm/lanes.h"

typedef struct flank_search {
    const rb_arm *arm;
    const rb_arm_pose *pose;
    size_t first_link;
    size_t ignored_shape; /* SIZE_MAX for none */
} flank_search;

/* The best so far in each lane. A pair of a link and a wall is link * walls + wall. */
typedef struct nearest_lanes {
    rb_vd distance_squared, pair;
} nearest_lanes;

typedef struct flank {
    double distance_squared;
    size_t link;
    const rb_wall *wall; /* NULL if the side is clear */
} flank;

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

/* A wall has a side only where the arm passes it most closely: from a link further on, round a bend, the
 * same wall would seem to lie on the other side. */
RB_INLINE void look_from_links(const flank_search *search, size_t k, nearest_lanes best[2])
{
    const rb_arm *arm = search->arm;
    const rb_segments links = rb_arm_links_at(search->pose, k);
    const rb_vd dx = links.bx - links.ax, dy = links.by - links.ay;
    const rb_vd next_dx = rb_vd_load(search->pose->x + k + 2) - links.bx,
                next_dy = rb_vd_load(search->pose->y + k + 2) - links.by;
    const rb_vd numbers = lane_numbers(k);
    const rb_vd_mask real =
        (rb_vd_mask)(numbers >= (double)search->first_link) & (rb_vd_mask)(numbers < (double)arm->links);
    const rb_vd_mask first = (rb_vd_mask)(numbers == (double)search->first_link),
                     last = (rb_vd_mask)(numbers == (double)(arm->links - 1));
    const rb_vd never = rb_vd_splat(INFINITY);
    const double inverse = 1 / (arm->link_length * arm->link_length);
    const double rounding = 1e-12 * arm->link_length * arm->problem.size;

    for (size_t w = 0; w < arm->walls.count; w++) {
        const rb_wall *wall = &arm->walls.items[w];
        if (wall->shape == search->ignored_shape)
            continue;
        const rb_offsets to_wall =
            rb_offsets_between(rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by),
                               wall->inverse_length_squared, links, inverse);
        const rb_vd ahead = dx * to_wall.x + dy * to_wall.y;
        const rb_vd ahead_of_next = next_dx * to_wall.x + next_dy * to_wall.y;
        const rb_vd_mask passes = real & (first | (rb_vd_mask)(ahead >= -rounding)) &
                                  (last | (rb_vd_mask)(rb_vd_min(ahead, ahead_of_next) <= rounding));
        rb_vd distance_squared = rb_vd_select(passes, to_wall.length_squared, never);
        if (wall->radius > 0) {
            const rb_vd distance = rb_vd_sqrt(distance_squared) - wall->radius;
            distance_squared = distance * distance;
        }
        const rb_vd_mask left = (rb_vd_mask)(dx * to_wall.y > dy * to_wall.x);
        const rb_vd pair = numbers * (double)arm->walls.count + (double)w;
        keep_nearer(&best[RB_LEFT], rb_vd_select(left, distance_squared, never), pair);
        keep_nearer(&best[RB_RIGHT], rb_vd_select(left, never, distance_squared), pair);
    }
}

/* Ties go to the lowest pair, whatever the width. */
RB_INLINE flank best_of_lanes(const rb_walls *walls, nearest_lanes best)
{
    double least = INFINITY;
    for (int lane = 0; lane < RB_LANES_D; lane++)
        least = rb_min(least, best.distance_squared[lane]);
    if (isinf(least))
        return (flank){least, 0, NULL};
    const rb_vd pairs =
        rb_vd_select((rb_vd_mask)(best.distance_squared == least), best.pair, rb_vd_splat(INFINITY));
    double pair = INFINITY;
    for (int lane = 0; lane < RB_LANES_D; lane++)
        pair = rb_min(pair, pairs[lane]);
    return (flank){least, (size_t)pair / walls->count, &walls->items[(size_t)pair % walls->count]};
}

static void look(const flank_search *search, flank found[2])
{
    const nearest_lanes none = {rb_vd_splat(INFINITY), rb_vd_splat(0)};
    nearest_lanes best[2] = {none, none};
    for (size_t k = search->first_link / RB_LANES_D * RB_LANES_D; k < search->arm->links; k += RB_LANES_D)
        look_from_links(search, k, best);
    for (rb_side side = RB_LEFT; side <= RB_RIGHT; side++)
        found[side] = best_of_lanes(&search->arm->walls, best[side]);
}

/* The point of the wall nearest the link. */
static rb_point wall_point(const rb_arm *arm, const rb_arm_pose *pose, flank f)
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

static rb_flanks find_flanks(const rb_arm *arm, const rb_arm_pose *pose, size_t first_link)
{
    flank found[2];
    look(&(flank_search){arm, pose, first_link, SIZE_MAX}, found);
    /* An obstacle that is nearest on both sides stays on the nearer one. */
    if (found[RB_LEFT].wall && found[RB_RIGHT].wall &&
        found[RB_LEFT].wall->shape == found[RB_RIGHT].wall->shape) {
        const rb_side farther =
            found[RB_LEFT].distance_squared <= found[RB_RIGHT].distance_squared ? RB_RIGHT : RB_LEFT;
        flank others[2];
        look(&(flank_search){arm, pose, first_link, found[RB_LEFT].wall->shape}, others);
        found[farther] = others[farther];
    }
    rb_flanks flanks = {0};
    for (rb_side side = RB_LEFT; side <= RB_RIGHT; side++) {
        flanks.found[side] = found[side].wall;
        if (found[side].wall)
            flanks.at[side] = wall_point(arm, pose, found[side]);
    }
    return flanks;
}

const rb_arm_flanks_kernel RB_KERNELS(rb_arm_find_flanks) = find_flanks;
