/* A link against a cloud, a map or a mesh: a simultaneous descent of its sphere tree and the object's BVH. */
#include "problems/urdf_arm/query.h"

typedef struct bvh_query {
    rb_frame_lanes frame; /* the object's */
    rb_batch_query *query;
    const rb_object *object;
    float radius, growth;
} bvh_query;

/* The sphere's centre is in the object's own coordinates, here and below. */
RB_INLINE rb_vf square_to_part(const bvh_query *s, size_t index, rb_vec_lanes centre)
{
    const rb_part_bvh *bvh = s->object->bvh;
    if (bvh->triangles)
        return rb_lanes_square_to_triangle(centre, &bvh->triangles[index]);
    const rb_cube *cube = &bvh->cubes[index];
    const rb_vec_lanes offset = rb_lanes_sub(centre, rb_lanes_of_point(cube->centre));
    if (cube->half == 0)
        return rb_lanes_dot(offset, offset);
    const rb_vf half = rb_vf_splat((float)cube->half + s->growth);
    return rb_lanes_square_to_box(offset, (rb_vec_lanes){half, half, half});
}

static bool parts_clear(const bvh_query *s, const rb_placed_sphere *leaf, rb_node_range range)
{
    rb_batch_query *query = s->query;
    const rb_sphere_node *node = leaf->node;
    const float radii = node->radius + s->radius;
    for (size_t i = range.first; i < range.first + range.count; i++) {
        const rb_vf square = square_to_part(s, i, leaf->centre);
        const rb_vf_mask near = rb_query_near(query, square, radii + query->blocked_gap);
        if (!rb_vf_bits(near))
            continue;
        const rb_vf gap = rb_vf_sqrt(square) - radii;
        if (rb_query_gap_is_exact(query, node->shell)) {
            if (!rb_query_limit_width(query, gap, near))
                return false;
            continue;
        }
        const rb_solid part = rb_object_part(s->object, i);
        if (!RB_KERNELS(rb_query_pieces)(query, rb_query_piece_of(leaf), (rb_segment_piece){&part, 0}, &gap,
                                         node->shell, &near))
            return false;
    }
    return true;
}

static bool range_clear(const bvh_query *s, const rb_placed_sphere *sphere, rb_node_range range)
{
    const rb_sphere_node *node = sphere->node;
    const rb_float_box *box = &s->object->bvh->boxes[range.node];
    const float half[] = {box->half[0] + s->growth, box->half[1] + s->growth, box->half[2] + s->growth};
    const rb_vf square = rb_lanes_square_to_box(rb_lanes_sub(sphere->centre, rb_lanes_splat(box->centre)),
                                                rb_lanes_splat(half));
    if (!rb_query_any_near(s->query, square, node->radius + s->radius + s->query->cull_gap))
        return true;
    const bool box_is_larger = half[0] + half[1] + half[2] > 2 * node->radius;
    if (!rb_range_is_leaf(range) && (node->child_count == 0 || box_is_larger))
        return range_clear(s, sphere, rb_range_child(range, 0)) &&
               range_clear(s, sphere, rb_range_child(range, 1));
    if (node->child_count == 0)
        return !rb_query_is_late(s->query, range.count) && parts_clear(s, sphere, range);
    for (uint32_t i = 0; i < node->child_count; i++) {
        rb_placed_sphere child = rb_query_child(s->query, sphere, i);
        child.centre = rb_lanes_to_local(&s->frame, child.centre);
        if (!range_clear(s, &child, range))
            return false;
    }
    return true;
}

bool RB_KERNELS(rb_query_bvh)(rb_batch_query *query, const rb_placed_sphere *sphere, const rb_object *object)
{
    const rb_frame *frame = &object->solid.frame;
    const rb_point *axis = frame->basis.axis;
    const bvh_query s = {
        .frame = {{rb_lanes_of_point(axis[0]), rb_lanes_of_point(axis[1]), rb_lanes_of_point(axis[2])},
                  rb_lanes_of_point(frame->origin)},
        .query = query,
        .object = object,
        .radius = (float)object->solid.radius,
        .growth = (float)object->growth,
    };
    const rb_placed_sphere local = {rb_lanes_to_local(&s.frame, sphere->centre), sphere->node,
                                    sphere->segment};
    return range_clear(&s, &local, rb_part_bvh_root(object->bvh));
}
