#include "planners/task_space/region.h"

/* Positive if b lies anticlockwise of a. */
static double turn(rb_point a, rb_point b)
{
    return a.x * b.y - a.y * b.x;
}

static rb_point joint(const rb_skeleton *arm, size_t k)
{
    return (rb_point){.x = arm->x[k], .y = arm->y[k]};
}

static bool beyond_base_line(const rb_region *region, rb_point p)
{
    return turn(rb_vec_sub(region->right, region->left), rb_vec_sub(p, region->left)) >= 0;
}

static bool in_sector(const rb_region *region, rb_point p)
{
    const bool past_right = turn(region->right, p) >= 0;
    const bool short_of_left = turn(p, region->left) >= 0;
    const bool reflex = turn(region->right, region->left) < 0;
    return (reflex ? past_right || short_of_left : past_right && short_of_left) &&
           rb_vec_dot(p, p) <= region->length * region->length;
}

/* Where the arm reaches when it bends round the obstacle: to the left for an `outward` of 1, right for -1. */
static bool in_half_disc(rb_point obstacle, double outward, double length, rb_point p)
{
    return outward * turn(obstacle, p) >= 0 &&
           rb_vec_distance(obstacle, p) <= length - rb_vec_length(obstacle);
}

bool rb_region_reaches(const rb_region *region, rb_point p)
{
    return beyond_base_line(region, p) &&
           (in_sector(region, p) || in_half_disc(region->left, 1, region->length, p) ||
            in_half_disc(region->right, -1, region->length, p));
}

bool rb_region_detours(const rb_region *region, rb_point p)
{
    const rb_point to_left = rb_vec_sub(region->left, region->tip);
    const rb_point to_right = rb_vec_sub(region->right, region->tip);
    const rb_point to_point = region->reversed ? rb_vec_sub(region->tip, p) : rb_vec_sub(p, region->tip);
    const double opening = turn(to_left, to_right) < 0 ? -1 : 1;
    return opening * turn(to_left, to_point) >= 0 && opening * turn(to_point, to_right) >= 0;
}

bool rb_region_is_productive(const rb_region *region, rb_point p)
{
    if (region->kind == RB_REGION_ANYWHERE)
        return true;
    return region->kind == RB_REGION_PROMISING ? rb_region_reaches(region, p) : rb_region_detours(region, p);
}

/* How many links cross the base line between its two ends. */
static size_t base_line_crossings(const rb_region *region, const rb_skeleton *arm)
{
    size_t crossings = 0;
    bool was_beyond = beyond_base_line(region, joint(arm, 0));
    for (size_t k = 1; k <= arm->links; k++) {
        const rb_point end = joint(arm, k);
        if (beyond_base_line(region, end) == was_beyond)
            continue;
        was_beyond = !was_beyond;
        const rb_point link = rb_vec_sub(end, joint(arm, k - 1));
        crossings += (turn(link, rb_vec_sub(region->left, end)) > 0) !=
                     (turn(link, rb_vec_sub(region->right, end)) > 0);
    }
    return crossings;
}

static bool near_last_link(const rb_skeleton *arm, rb_point p, double range)
{
    const rb_point from = joint(arm, arm->links - 1);
    const rb_point link = rb_vec_sub(joint(arm, arm->links), from);
    const double along = rb_clamp(rb_vec_dot(rb_vec_sub(p, from), link) / rb_vec_dot(link, link), 0, 1);
    const rb_point offset = rb_vec_sub(p, rb_vec_along(from, link, along));
    return rb_vec_dot(offset, offset) <= range * range;
}

rb_region rb_region_of(const rb_skeleton *arm, const rb_side_obstacles *obstacles, double range,
                       rb_point goal)
{
    rb_region region = {.kind = RB_REGION_ANYWHERE,
                        .length = arm->length,
                        .tip = joint(arm, arm->links),
                        .left = obstacles->at[RB_LEFT],
                        .right = obstacles->at[RB_RIGHT]};
    for (rb_side side = RB_LEFT; side <= RB_RIGHT; side++)
        if (!obstacles->found[side] || !near_last_link(arm, obstacles->at[side], range))
            return region;
    /* Obstacles that touch can give one point twice, to a billionth of the arm, which makes no base line. */
    const rb_point base_line = rb_vec_sub(region.right, region.left);
    if (rb_vec_dot(base_line, base_line) < 1e-18 * arm->length * arm->length)
        return region;
    region.reversed = base_line_crossings(&region, arm) % 2 == 0;
    region.kind = rb_region_reaches(&region, goal) ? RB_REGION_PROMISING : RB_REGION_DETOUR;
    return region;
}
