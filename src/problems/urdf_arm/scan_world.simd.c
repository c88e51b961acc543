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

RB_INLINE rb_vf square_to_outline(const rb_shelf *shelf, int index, rb_points p)
{
    if (shelf->kind[index] == RB_OUTLINE_SPHERE)
        return rb_points_apart(p, one_of(shelf->origin, index));
    const rb_frames frame = {
        {one_of(shelf->axis[0], index), one_of(shelf->axis[1], index), one_of(shelf->axis[2], index)},
        one_of(shelf->origin, index)};
    const rb_points local = rb_frames_undo(&frame, p), half = one_of(shelf->half, index);
    return shelf->kind[index] == RB_OUTLINE_CYLINDER ? rb_points_to_cylinder(local, half)
                                                     : rb_points_to_box(local, half);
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
        const float radii = cover->radius + shelf->radius[i];
        const rb_vf square = square_to_outline(shelf, i, leaf->centre);
        const rb_vf_mask near = rb_scan_near(scan, square, radii + scan->touch);
        if (!rb_vf_bits(near))
            continue;
        const rb_vf gap = rb_vf_sqrt(square) - radii;
        const bool clear =
            rb_scan_is_plain(scan, cover->shell)
                ? rb_scan_narrow(scan, gap, near)
                : RB_KERNELS(rb_scan_pieces)(scan, (rb_carried_solid){cover->piece, leaf->segment},
                                             (rb_carried_solid){&shelf->objects[i].solid, 0}, &gap,
                                             cover->shell, &near);
        if (!clear)
            return false;
    }
    return true;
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
    for (uint32_t i = 0; i < sphere->cover->child_count; i++) {
        const rb_placed_cover child = rb_scan_child(scan, sphere, i);
        if (!cover_clear(scan, &child, shelf, obstacles))
            return false;
    }
    return true;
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
        const rb_vf square = rb_points_to_box(rb_frames_undo(&frames, centre), all_from(shelf->half, first));
        const rb_vf limit = rb_vf_load(shelf->radius + first) + radius;
        near |= rb_vf_bits((rb_vf_mask)(square < limit * limit)) << first;
    }
    return near & ((1U << shelf->count) - 1);
}

RB_INLINE bool hull_clear(rb_scan *scan, const rb_placed_cover *root, float farthest_reach)
{
    /* Of a first batch, this lane is about half way along the edge. */
    const int lane = RB_LANES_F > 4 ? 4 : 2;
    const rb_points *c = &root->centre;
    const rb_points middle = rb_points_splat((float[]){c->x[lane], c->y[lane], c->z[lane]});
    const float radius = sqrtf(largest_lane(rb_points_apart(*c, middle))) + farthest_reach * scan->speed +
                         root->cover->radius + 2 * scan->loose;
    const rb_urdf_arm *arm = scan->checker->arm;
    for (const rb_shelf *shelf = arm->shelves; shelf < arm->shelves + arm->shelf_count; shelf++) {
        const unsigned near = those_within(shelf, middle, radius);
        if (near & ~shelf->piles && !cover_clear(scan, root, shelf, near & ~shelf->piles))
            return false;
        for (unsigned piles = near & shelf->piles; piles; piles &= piles - 1)
            if (!RB_KERNELS(rb_scan_pile)(scan, root, &shelf->objects[__builtin_ctz(piles)]))
                return false;
    }
    return true;
}

/* From the tip inward, since the far links are the likeliest to hit. Links that never move were found clear
 * with the start. */
bool RB_KERNELS(rb_scan_world)(rb_scan *scan)
{
    const rb_urdf_checker *c = scan->checker;
    const rb_rig *rig = c->arm->rig;
    const float farthest_reach = largest_lane(scan->reach);
    for (size_t i = rig->hull_count; i-- > 0;) {
        const rb_hull *hull = &rig->hulls[i];
        scan->speed = c->speeds[i];
        const rb_placed_cover root = {c->lane_centres[i], &hull->cover, hull->segment};
        if (hull->segment != 0 && !hull_clear(scan, &root, farthest_reach))
            return false;
    }
    return true;
}
