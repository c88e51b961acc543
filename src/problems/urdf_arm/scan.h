/* One vector of poses on its way through the kernel, and the verdict on a pair of leaves.
 *
 * Spheres above the leaves only rule things out, with slack to spare, and leaves are met in a fixed order. So
 * what a lane learns does not depend on the lanes beside it, and every vector level gives the same answer. */
#ifndef RB_PROBLEMS_URDF_ARM_SCAN_H
#define RB_PROBLEMS_URDF_ARM_SCAN_H

#include "collision/solids/lanes.h"
#include "problems/urdf_arm/arm.h"

typedef struct rb_scan {
    /* Along the edge: how far to look from each pose, how far it is free of all that the present test has
     * met, and how far it is free in all tests before. */
    rb_vf wanted, reach, least_reach;
    rb_test_set skipped, shortening;
    rb_urdf_checker *checker;
    const rb_frames *frames;
    unsigned live;      /* the lanes that are no repeats */
    float touch, loose; /* leaves matter within the first, and the spheres above them within the second */
    float speed;        /* a bound on how fast the two things now being tested close in */
} rb_scan;

/* A sphere of a hull's cover, in each pose. */
typedef struct rb_placed_cover {
    rb_points centre;
    const rb_cover *cover;
    uint32_t segment;
} rb_placed_cover;
_Static_assert(sizeof(rb_placed_cover) <= sizeof(float[4][RB_URDF_LANES]),
               "rb_urdf_begin makes this much room");

RB_INLINE rb_placed_cover rb_scan_child(const rb_scan *scan, const rb_placed_cover *parent, uint32_t index)
{
    const rb_cover *child = &parent->cover->children[index];
    return (rb_placed_cover){rb_frames_apply(&scan->frames[parent->segment], child->centre), child,
                             parent->segment};
}

/* Each test starts from the whole reach, so that one that leaves it whole has cleared all of it. */
RB_INLINE void rb_scan_end_test(rb_scan *scan, rb_test_set test)
{
    scan->shortening |= rb_vf_bits((rb_vf_mask)(scan->reach < scan->wanted)) ? test : 0;
    scan->least_reach = rb_vf_min(scan->reach, scan->least_reach);
    scan->reach = scan->wanted;
}

/* The lanes where a squared distance may come down to `within`, inside the reach. */
RB_INLINE rb_vf_mask rb_scan_near(const rb_scan *scan, rb_vf square, float within)
{
    const rb_vf limit = scan->reach * scan->speed + within;
    return (rb_vf_mask)(square < limit * limit);
}

RB_INLINE bool rb_scan_any_near(const rb_scan *scan, rb_vf square, float within)
{
    return rb_vf_bits(rb_scan_near(scan, square, within)) != 0;
}

/* Takes in the true gaps of the near lanes. False if one is blocked. */
RB_INLINE bool rb_scan_narrow(rb_scan *scan, rb_vf gap, rb_vf_mask near)
{
    if (rb_vf_bits(near & (rb_vf_mask)(gap < scan->touch)))
        return false;
    const rb_vf reach = (gap - scan->checker->arm->keep) / scan->speed;
    scan->reach = rb_vf_select(near, rb_vf_min(reach, scan->reach), scan->reach);
    return true;
}

/* One pose among fine meshes or dense clouds can outlast a budget. */
RB_INLINE bool rb_scan_is_late(const rb_scan *scan, size_t work)
{
    return rb_deadline_passed(&scan->checker->checker.deadline, work);
}

/* Whether a leaf's gap is all there is to know, so that no piece need be measured. */
RB_INLINE bool rb_scan_is_plain(const rb_scan *scan, float shell)
{
    return shell == 0 && !scan->checker->contacts;
}

/* A leaf whose gaps can be pooled with others' and taken in at once, which saves a branch for each. */
RB_INLINE bool rb_scan_is_ball(const rb_scan *scan, const rb_cover *cover)
{
    return cover->child_count == 0 && rb_scan_is_plain(scan, cover->shell);
}

RB_INLINE bool rb_scan_take_gap(rb_scan *scan, rb_vf gap)
{
    return rb_scan_narrow(scan, gap, (rb_vf_mask)(gap < scan->reach * scan->speed + scan->touch));
}

/* `gap` is between the spheres round two pieces, and the true one is at most `shell` wider. */
bool RB_KERNELS(rb_scan_pieces)(rb_scan *scan, rb_carried_solid a, rb_carried_solid b, const rb_vf *gap,
                                float shell, const rb_vf_mask *near);

/* The verdict on two leaves. `square` is the squared distance between their spheres' cores. */
RB_INLINE bool rb_scan_leaves(rb_scan *scan, rb_carried_solid a, rb_carried_solid b, rb_vf square,
                              float radii, float shell)
{
    const rb_vf_mask near = rb_scan_near(scan, square, radii + scan->touch);
    if (!rb_vf_bits(near))
        return true;
    const rb_vf gap = rb_vf_sqrt(square) - radii;
    return rb_scan_is_plain(scan, shell) ? rb_scan_narrow(scan, gap, near)
                                         : RB_KERNELS(rb_scan_pieces)(scan, a, b, &gap, shell, &near);
}

RB_INLINE rb_carried_solid rb_scan_piece_of(const rb_placed_cover *leaf)
{
    return (rb_carried_solid){leaf->cover->piece, leaf->segment};
}

bool RB_KERNELS(rb_scan_world)(rb_scan *scan);
bool RB_KERNELS(rb_scan_pile)(rb_scan *scan, const rb_placed_cover *sphere, const rb_object *object);
bool RB_KERNELS(rb_scan_self)(rb_scan *scan);

#endif
