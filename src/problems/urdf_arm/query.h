/* The state of the kernel for one vector of poses, and its test of a pair of leaves.
 *
 * Inner spheres only cull, with slack to spare, and leaves are visited in a fixed order. So a lane's result
 * does not depend on the other lanes, and every vector level gives the same answer. */
#ifndef RB_PROBLEMS_URDF_ARM_QUERY_H
#define RB_PROBLEMS_URDF_ARM_QUERY_H

#include "collision/solids/distance_lanes.h"
#include "problems/urdf_arm/arm.h"

typedef struct rb_batch_query {
    /* Half-widths of intervals round each pose, as shares of the edge: the one asked for, the free one in the
     * present test so far, and the free one in all earlier tests. */
    rb_vf wanted_width, free_width, least_free_width;
    rb_test_set skipped, limiting; /* the second have narrowed an interval */
    rb_urdf_checker *checker;
    const rb_frame_lanes *frames;
    unsigned live;               /* the lanes that are no repeats */
    float blocked_gap, cull_gap; /* for leaves, and for inner spheres */
    float speed;                 /* a bound on how fast the two things now being tested approach */
} rb_batch_query;

/* A node of a body's sphere tree, in each pose. */
typedef struct rb_placed_sphere {
    rb_vec_lanes centre;
    const rb_sphere_node *node;
    uint32_t segment;
} rb_placed_sphere;
_Static_assert(sizeof(rb_placed_sphere) <= sizeof(float[4][RB_URDF_LANES]),
               "rb_urdf_begin makes this much room");

RB_INLINE rb_placed_sphere rb_query_child(const rb_batch_query *query, const rb_placed_sphere *parent,
                                          uint32_t index)
{
    const rb_sphere_node *child = &parent->node->children[index];
    return (rb_placed_sphere){rb_lanes_transform(&query->frames[parent->segment], child->centre), child,
                              parent->segment};
}

/* Each test starts from the whole interval, so that one which does not narrow it can be skipped inside it. */
RB_INLINE void rb_query_end_test(rb_batch_query *query, rb_test_set test)
{
    query->limiting |= rb_vf_bits((rb_vf_mask)(query->free_width < query->wanted_width)) ? test : 0;
    query->least_free_width = rb_vf_min(query->free_width, query->least_free_width);
    query->free_width = query->wanted_width;
}

/* The lanes where a squared distance may fall below `within` inside the free interval. */
RB_INLINE rb_vf_mask rb_query_near(const rb_batch_query *query, rb_vf square, float within)
{
    const rb_vf limit = query->free_width * query->speed + within;
    return (rb_vf_mask)(square < limit * limit);
}

RB_INLINE bool rb_query_any_near(const rb_batch_query *query, rb_vf square, float within)
{
    return rb_vf_bits(rb_query_near(query, square, within)) != 0;
}

/* Narrows the free intervals of the near lanes to what these gaps allow. False if one is blocked. */
RB_INLINE bool rb_query_limit_width(rb_batch_query *query, rb_vf gap, rb_vf_mask near)
{
    if (rb_vf_bits(near & (rb_vf_mask)(gap < query->blocked_gap)))
        return false;
    const rb_vf free_width = (gap - query->checker->arm->edge_gap) / query->speed;
    query->free_width = rb_vf_select(near, rb_vf_min(free_width, query->free_width), query->free_width);
    return true;
}

/* One pose among fine meshes or dense clouds can outlast a budget. */
RB_INLINE bool rb_query_is_late(const rb_batch_query *query, size_t work)
{
    return rb_deadline_passed(&query->checker->checker.deadline, work);
}

/* Whether the leaves are spheres, so that no piece need be measured. */
RB_INLINE bool rb_query_gap_is_exact(const rb_batch_query *query, float shell)
{
    return shell == 0 && !query->checker->contacts;
}

/* Such a leaf's gaps can be merged with others' by a minimum, which saves a branch for each. */
RB_INLINE bool rb_query_is_exact_leaf(const rb_batch_query *query, const rb_sphere_node *node)
{
    return node->child_count == 0 && rb_query_gap_is_exact(query, node->shell);
}

RB_INLINE bool rb_query_take_gap(rb_batch_query *query, rb_vf gap)
{
    return rb_query_limit_width(query, gap,
                                (rb_vf_mask)(gap < query->free_width * query->speed + query->blocked_gap));
}

/* `gap` is between the spheres round two pieces, and the true one is at most `shell` wider. */
bool RB_KERNELS(rb_query_pieces)(rb_batch_query *query, rb_segment_piece a, rb_segment_piece b,
                                 const rb_vf *gap, float shell, const rb_vf_mask *near);

/* False if two leaves touch. `square` is the squared distance between their spheres' cores. */
RB_INLINE bool rb_query_leaves(rb_batch_query *query, rb_segment_piece a, rb_segment_piece b, rb_vf square,
                               float radii, float shell)
{
    const rb_vf_mask near = rb_query_near(query, square, radii + query->blocked_gap);
    if (!rb_vf_bits(near))
        return true;
    const rb_vf gap = rb_vf_sqrt(square) - radii;
    return rb_query_gap_is_exact(query, shell) ? rb_query_limit_width(query, gap, near)
                                               : RB_KERNELS(rb_query_pieces)(query, a, b, &gap, shell, &near);
}

RB_INLINE rb_segment_piece rb_query_piece_of(const rb_placed_sphere *leaf)
{
    return (rb_segment_piece){leaf->node->piece, leaf->segment};
}

bool RB_KERNELS(rb_query_world)(rb_batch_query *query);
bool RB_KERNELS(rb_query_bvh)(rb_batch_query *query, const rb_placed_sphere *sphere, const rb_object *object);
bool RB_KERNELS(rb_query_self)(rb_batch_query *query);

#endif
