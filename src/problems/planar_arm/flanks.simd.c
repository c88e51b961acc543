/* The obstacles nearest the arm on its left and its right. */
#include "problems/planar_arm/lanes.h"

/* The best so far in each lane. A pair of a link and a wall is link * walls + wall. */
typedef struct nearest_lanes {
    rb_vd distance_squared, pair;
} nearest_lanes;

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

RB_INLINE void look_from_links(const rb_arm *arm, const rb_arm_pose *pose, size_t k, size_t first_link,
                               nearest_lanes best[2])
{
    const rb_segments links = rb_arm_links_at(pose, k);
    const rb_vd numbers = lane_numbers(k);
    const rb_vd_mask real =
        (rb_vd_mask)(numbers >= (double)first_link) & (rb_vd_mask)(numbers < (double)arm->links);
    const rb_vd never = rb_vd_splat(INFINITY);
    const double inverse = 1 / (arm->link_length * arm->link_length);
    rb_vd pair = numbers * (double)arm->walls.count;
    for (const rb_wall *wall = arm->walls.items; wall < arm->walls.items + arm->walls.count; wall++) {
        const rb_offsets to_wall =
            rb_offsets_between(rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by),
                               wall->inverse_length_squared, links, inverse);
        rb_vd distance_squared = rb_vd_select(real, to_wall.length_squared, never);
        if (wall->radius > 0) {
            const rb_vd distance = rb_vd_sqrt(distance_squared) - wall->radius;
            distance_squared = distance * distance;
        }
        const rb_vd_mask left =
            (rb_vd_mask)((links.bx - links.ax) * to_wall.y > (links.by - links.ay) * to_wall.x);
        keep_nearer(&best[RB_LEFT], rb_vd_select(left, distance_squared, never), pair);
        keep_nearer(&best[RB_RIGHT], rb_vd_select(left, never, distance_squared), pair);
        pair += 1;
    }
}

/* The point of the wall nearest the link. */
static rb_point wall_point(const rb_arm *arm, const rb_arm_pose *pose, size_t link, const rb_wall *wall)
{
    const rb_segments still = rb_segments_splat(wall->ax, wall->ay, wall->bx, wall->by);
    const rb_segments own = rb_arm_one_link(pose, link);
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

/* Ties go to the lowest pair, whatever the width. Negative if there is none. */
RB_INLINE double best_pair(nearest_lanes best)
{
    double least = INFINITY;
    for (int lane = 0; lane < RB_LANES_D; lane++)
        least = rb_min(least, best.distance_squared[lane]);
    const rb_vd pairs =
        rb_vd_select((rb_vd_mask)(best.distance_squared == least), best.pair, rb_vd_splat(INFINITY));
    double pair = INFINITY;
    for (int lane = 0; lane < RB_LANES_D; lane++)
        pair = rb_min(pair, pairs[lane]);
    return pair;
}

static rb_flanks find_flanks(const rb_arm *arm, const rb_arm_pose *pose, size_t first_link)
{
    const nearest_lanes none = {rb_vd_splat(INFINITY), rb_vd_splat(-1)};
    nearest_lanes best[2] = {none, none};
    for (size_t k = first_link / RB_LANES_D * RB_LANES_D; k < arm->links; k += RB_LANES_D)
        look_from_links(arm, pose, k, first_link, best);

    rb_flanks flanks = {0};
    for (rb_side side = RB_LEFT; side <= RB_RIGHT; side++) {
        const double pair = best_pair(best[side]);
        flanks.found[side] = pair >= 0;
        if (flanks.found[side])
            flanks.at[side] = wall_point(arm, pose, (size_t)pair / arm->walls.count,
                                         &arm->walls.items[(size_t)pair % arm->walls.count]);
    }
    return flanks;
}

const rb_arm_flanks_kernel RB_KERNELS(rb_arm_find_flanks) = find_flanks;
