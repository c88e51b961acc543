/* The arm against itself. */
#include "problems/urdf_arm/scan.h"

/* The two spheres are near each other. The larger is opened. */
static bool covers_clear(rb_scan *scan, const rb_placed_cover *a, const rb_placed_cover *b)
{
    const bool open_a =
        a->cover->child_count > 0 && (b->cover->child_count == 0 || a->cover->radius > b->cover->radius);
    const rb_placed_cover *opened = open_a ? a : b, *other = open_a ? b : a;
    if (opened->cover->child_count == 0)
        return rb_scan_leaves(scan, rb_scan_piece_of(a), rb_scan_piece_of(b),
                              rb_points_apart(a->centre, b->centre), a->cover->radius + b->cover->radius,
                              a->cover->shell + b->cover->shell);
    const float within = other->cover->radius + scan->loose;
    const bool other_is_ball = rb_scan_is_ball(scan, other->cover);
    rb_vf gap = rb_vf_splat(INFINITY);
    for (uint32_t i = 0; i < opened->cover->child_count; i++) {
        const rb_placed_cover child = rb_scan_child(scan, opened, i);
        const rb_vf square = rb_points_apart(child.centre, other->centre);
        if (other_is_ball && rb_scan_is_ball(scan, child.cover))
            gap = rb_vf_min(gap, rb_vf_sqrt(square) - (child.cover->radius + other->cover->radius));
        else if (rb_scan_any_near(scan, square, child.cover->radius + within) &&
                 !covers_clear(scan, &child, other))
            return false;
    }
    return !other_is_ball || rb_scan_take_gap(scan, gap);
}

/* Joints that carry both hulls move neither toward the other, so their part comes off the hulls' speeds. */
RB_INLINE float closing_speed(const rb_urdf_checker *c, const rb_hull_pair *pair)
{
    const rb_segment_motion *common = &c->motions[pair->common];
    float speed = 0;
    for (size_t i = 0; i < 2; i++) {
        const float whole = c->speeds[pair->hull[i]] * (1 + 0x1p-14F); /* for the rounding of a difference */
        const float own = whole - (common->glide + common->turn * pair->span[i]);
        speed += own > 0 ? own : 0;
    }
    return speed;
}

static bool pairs_clear(rb_scan *scan, const rb_hull_pair *pairs, size_t count)
{
    const rb_urdf_checker *c = scan->checker;
    for (const rb_hull_pair *pair = pairs; pair < pairs + count; pair += 1 + pair->followers) {
        const rb_placed_cover *a = &c->lane_hulls[pair->hull[0]], *b = &c->lane_hulls[pair->hull[1]];
        const rb_vf square = rb_points_apart(a->centre, b->centre);
        /* Most pairs are far enough apart even at their whole speeds. */
        scan->speed = (c->speeds[pair->hull[0]] + c->speeds[pair->hull[1]]) * (1 + 0x1p-13F);
        if (!rb_scan_any_near(scan, square, pair->apart + scan->loose))
            continue;
        scan->speed = closing_speed(c, pair);
        const rb_vf_mask near = rb_scan_near(scan, square, pair->apart + scan->loose);
        if (!rb_vf_bits(near))
            continue;
        if (pair->followers == 0) {
            if (!covers_clear(scan, a, b))
                return false;
            continue;
        }
        /* The groups' members have other speeds, so lanes that the groups clear must not hear from them. */
        const rb_vf reach = scan->reach;
        scan->reach = rb_vf_select(near, reach, (rb_vf){0});
        if (!pairs_clear(scan, pair + 1, pair->followers))
            return false;
        scan->reach = rb_vf_select(near, scan->reach, reach);
    }
    return true;
}

bool RB_KERNELS(rb_scan_self)(rb_scan *scan)
{
    const rb_rig *rig = scan->checker->arm->rig;
    if (scan->skipped & RB_SELF_TEST)
        return true;
    const bool clear = pairs_clear(scan, rig->hull_pairs, rig->hull_pair_count);
    rb_scan_end_test(scan, RB_SELF_TEST);
    return clear;
}
