/* The arm against itself. */
#include "problems/urdf_arm/scan.h"

RB_INLINE bool leaves_clear(rb_scan *scan, const rb_placed_cover *a, const rb_placed_cover *b, rb_vf square)
{
    const float radii = a->cover->radius + b->cover->radius, shell = a->cover->shell + b->cover->shell;
    const rb_vf_mask near = rb_scan_near(scan, square, radii + scan->touch);
    const rb_vf gap = rb_vf_sqrt(square) - radii;
    if (rb_scan_is_plain(scan, shell))
        return rb_scan_narrow(scan, gap, near);
    return !rb_vf_bits(near) ||
           RB_KERNELS(rb_scan_pieces)(scan, (rb_carried_solid){a->cover->piece, a->segment},
                                      (rb_carried_solid){b->cover->piece, b->segment}, &gap, shell, &near);
}

/* The two spheres are near each other. The larger is opened. */
static bool covers_clear(rb_scan *scan, const rb_placed_cover *a, const rb_placed_cover *b)
{
    const bool open_a =
        a->cover->child_count > 0 && (b->cover->child_count == 0 || a->cover->radius > b->cover->radius);
    const rb_placed_cover *opened = open_a ? a : b, *other = open_a ? b : a;
    if (opened->cover->child_count == 0)
        return leaves_clear(scan, a, b, rb_points_apart(a->centre, b->centre));
    const float within = other->cover->radius + scan->loose;
    for (uint32_t i = 0; i < opened->cover->child_count; i++) {
        const rb_placed_cover child = rb_scan_child(scan, opened, i);
        if (rb_scan_any_near(scan, rb_points_apart(child.centre, other->centre),
                             child.cover->radius + within) &&
            !covers_clear(scan, &child, other))
            return false;
    }
    return true;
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

static bool hulls_clear(rb_scan *scan, const rb_hull_pair *pair)
{
    const rb_urdf_checker *c = scan->checker;
    const rb_hull *a = &c->arm->rig->hulls[pair->hull[0]], *b = &c->arm->rig->hulls[pair->hull[1]];
    return covers_clear(scan, &(rb_placed_cover){c->lane_centres[pair->hull[0]], &a->cover, a->segment},
                        &(rb_placed_cover){c->lane_centres[pair->hull[1]], &b->cover, b->segment});
}

static bool pairs_clear(rb_scan *scan, const rb_hull_pair *pairs, size_t count)
{
    const rb_urdf_checker *c = scan->checker;
    for (const rb_hull_pair *pair = pairs; pair < pairs + count; pair += 1 + pair->followers) {
        scan->speed = closing_speed(c, pair);
        const rb_vf square = rb_points_apart(c->lane_centres[pair->hull[0]], c->lane_centres[pair->hull[1]]);
        const rb_vf_mask near = rb_scan_near(scan, square, pair->apart + scan->loose);
        if (!rb_vf_bits(near))
            continue;
        if (pair->followers == 0) {
            if (!hulls_clear(scan, pair))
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
    return pairs_clear(scan, rig->hull_pairs, rig->hull_pair_count);
}
