/* The arm against its obstacles. One sphere round all the poses of a link is first tried against a shelf of
 * obstacles across the lanes. The link's cover then goes down with those that are left, poses across the
 * lanes.
 */
#include "problems/urdf_arm/scan.h"

RB_INLINE rb_points one_of(const float numbers[3][RB_URDF_LANES], int index)
{
    return (rb_points){rb_vf_splat(numbers[0][index]), rb_vf_splat(numbers[1][index]),
                       rb_vf_splat(numbers[2][index])};
}

RB_INLINE rb_points all_from(const float numbers[3][RB_URDF_LANES], unsigned first)
{
    return (rb_points){rb_vf_load(numbers[0] + first), rb_vf_load(numbers[1] + first),
                       rb_vf_load(numbers[2] + first)};
}

RB_INLINE rb_points seen_from(const rb_shelf *shelf, const rb_frames *frames, rb_points p)
{
    return shelf->tilted ? rb_frames_undo(frames, p) : rb_frames_undo_upright(frames, p);
}

RB_INLINE rb_vf square_to_outline(const rb_shelf *shelf, int index, rb_points p)
{
    if (shelf->kind[index] == RB_OUTLINE_SPHERE)
        return rb_points_apart(p, one_of(shelf->origin, index));
    const rb_frames frame = {
        {one_of(shelf->axis[0], index), one_of(shelf->axis[1], index), one_of(shelf->axis[2], index)},
        one_of(shelf->origin, index)};
    const rb_points local = seen_from(shelf, &frame, p), half = one_of(shelf->half, index);
    if (shelf->kind[index] == RB_OUTLINE_BOX)
        return rb_points_to_box(local, half);
    return shelf->kind[index] == RB_OUTLINE_CYLINDER ? rb_points_to_cylinder(local, half)
                                                     : rb_points_to_cone(local, half);
}

/* Obstacles go by their bits in a shelf. */
RB_INLINE unsigned those_near(const rb_scan *scan, const rb_placed_cover *sphere, const rb_shelf *shelf,
                              unsigned obstacles)
{
    const float within = sphere->cover->radius + scan->loose;
    unsigned near = 0;
    for (; obstacles; obstacles &= obstacles - 1) {
        const int i = __builtin_ctz(obstacles);
        const rb_vf square = square_to_outline(shelf, i, sphere->centre);
        near |= (unsigned)rb_scan_any_near(scan, square, within + shelf->radius[i]) << i;
    }
    return near;
}

RB_INLINE bool leaf_clear(rb_scan *scan, const rb_placed_cover *leaf, const rb_shelf *shelf,
                          unsigned obstacles)
{
    const rb_cover *cover = leaf->cover;
    for (; obstacles; obstacles &= obstacles - 1) {
        const int i = __builtin_ctz(obstacles);
        if (!rb_scan_leaves(scan, rb_scan_piece_of(leaf), (rb_carried_solid){&shelf->objects[i].solid, 0},
                            square_to_outline(shelf, i, leaf->centre), cover->radius + shelf->radius[i],
                            cover->shell))
            return false;
    }
    return true;
}

RB_INLINE rb_vf least_gap(const rb_placed_cover *ball, const rb_shelf *shelf, unsigned obstacles)
{
    rb_vf gap = rb_vf_splat(INFINITY);
    for (; obstacles; obstacles &= obstacles - 1) {
        const int i = __builtin_ctz(obstacles);
        gap = rb_vf_min(gap, rb_vf_sqrt(square_to_outline(shelf, i, ball->centre)) -
                                 (ball->cover->radius + shelf->radius[i]));
    }
    return gap;
}

static bool children_clear(rb_scan *scan, const rb_placed_cover *sphere, const rb_shelf *shelf,
                           unsigned obstacles);

RB_INLINE bool cover_clear(rb_scan *scan, const rb_placed_cover *sphere, const rb_shelf *shelf,
                           unsigned obstacles)
{
    if (sphere->cover->child_count == 0)
        return leaf_clear(scan, sphere, shelf, obstacles);
    const unsigned near = those_near(scan, sphere, shelf, obstacles);
    return !near || children_clear(scan, sphere, shelf, near);
}

static bool children_clear(rb_scan *scan, const rb_placed_cover *sphere, const rb_shelf *shelf,
                           unsigned obstacles)
{
    rb_vf gap = rb_vf_splat(INFINITY);
    for (uint32_t i = 0; i < sphere->cover->child_count; i++) {
        const rb_placed_cover child = rb_scan_child(scan, sphere, i);
        if (rb_scan_is_ball(scan, child.cover))
            gap = rb_vf_min(gap, least_gap(&child, shelf, obstacles));
        else if (!cover_clear(scan, &child, shelf, obstacles))
            return false;
    }
    return rb_scan_take_gap(scan, gap);
}

/* Floats that are not negative are ordered as their bits are, and compilers vectorise a maximum of integers.
 */
RB_INLINE float largest_lane(rb_vf v)
{
    int32_t bits[RB_LANES_F], largest = 0;
    memcpy(bits, &v, sizeof bits);
#pragma omp simd reduction(max : largest)
    for (int i = 0; i < RB_LANES_F; i++)
        largest = bits[i] > largest ? bits[i] : largest;
    float value;
    memcpy(&value, &largest, sizeof value);
    return value;
}

RB_INLINE unsigned those_within(const rb_shelf *shelf, rb_points centre, float radius)
{
    unsigned near = 0;
    for (unsigned first = 0; first < shelf->count; first += RB_LANES_F) {
        const rb_frames frames = {{all_from(shelf->axis[0], first), all_from(shelf->axis[1], first),
                                   all_from(shelf->axis[2], first)},
                                  all_from(shelf->origin, first)};
        const rb_vf square =
            rb_points_to_box(seen_from(shelf, &frames, centre), all_from(shelf->half, first));
        const rb_vf limit = rb_vf_load(shelf->radius + first) + radius;
        near |= rb_vf_bits((rb_vf_mask)(square < limit * limit)) << first;
    }
    return near & ((1U << shelf->count) - 1);
}

enum { MOST_SWEEPS = 8 };

typedef struct sweep {
    float centre[3], radius;
} sweep;

/* Places a hull, and gives a sphere round all that it could touch from any of the poses. */
RB_INLINE sweep place_hull(const rb_scan *scan, size_t index, float farthest_reach)
{
    const rb_urdf_checker *c = scan->checker;
    const rb_hull *hull = &c->arm->rig->hulls[index];
    const rb_points p = rb_frames_apply(&scan->frames[hull->segment], hull->cover.centre);
    const float speed = rb_urdf_hull_speed(c->motions, hull);
    rb_placed_cover *root = &c->lane_hulls[index];
    rb_points_store(&root->centre, p);
    root->cover = &hull->cover;
    root->segment = hull->segment;
    c->speeds[index] = speed;
    /* Of a first batch, this lane is about half way along the edge. */
    const int lane = RB_LANES_F > 4 ? 4 : 2;
    sweep s = {.centre = {p.x[lane], p.y[lane], p.z[lane]}};
    s.radius = sqrtf(largest_lane(rb_points_apart(p, rb_points_splat(s.centre)))) + farthest_reach * speed +
               hull->cover.radius + 2 * scan->loose;
    return s;
}

RB_INLINE bool hull_clear(rb_scan *scan, size_t hull, const sweep *s)
{
    const rb_urdf_arm *arm = scan->checker->arm;
    const rb_placed_cover *root = &scan->checker->lane_hulls[hull];
    const uint16_t *may_touch = arm->may_touch ? arm->may_touch + hull * arm->shelf_count : NULL;
    for (const rb_shelf *shelf = arm->shelves; shelf < arm->shelves + arm->shelf_count; shelf++) {
        unsigned near = those_within(shelf, rb_points_splat(s->centre), s->radius);
        if (may_touch)
            near &= ~(unsigned)may_touch[shelf - arm->shelves];
        if (near & ~shelf->piles && !cover_clear(scan, root, shelf, near & ~shelf->piles))
            return false;
        for (unsigned piles = near & shelf->piles; piles; piles &= piles - 1)
            if (!RB_KERNELS(rb_scan_pile)(scan, root, &shelf->objects[__builtin_ctz(piles)]))
                return false;
    }
    return true;
}

/* From the tip inward, since the far links are the likeliest to hit, and a hit spares placing the others.
 * Ever longer runs of them are placed together, so that their arithmetic overlaps. Links that never move may
 * rest on the world, as in MoveIt. */
bool RB_KERNELS(rb_scan_world)(rb_scan *scan)
{
    const rb_urdf_checker *c = scan->checker;
    const rb_rig *rig = c->arm->rig;
    const float farthest_reach = largest_lane(scan->reach);
    size_t left = rig->hull_count;
    for (size_t run = 1; left > 0; run = run == 1 ? 2 : MOST_SWEEPS) {
        sweep sweeps[MOST_SWEEPS];
        const size_t count = run < left ? run : left;
        for (size_t i = 0; i < count; i++)
            sweeps[i] = place_hull(scan, left - 1 - i, farthest_reach);
        for (size_t i = 0; i < count; i++) {
            const rb_placed_cover *root = &c->lane_hulls[--left];
            if (root->segment == 0 || scan->skipped & RB_HULL_TEST(left))
                continue;
            scan->speed = c->speeds[left];
            if (!hull_clear(scan, left, &sweeps[i]))
                return false;
            rb_scan_end_test(scan, RB_HULL_TEST(left));
        }
    }
    return true;
}
