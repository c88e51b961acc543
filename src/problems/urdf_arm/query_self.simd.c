/* The arm against itself. */
#include "problems/urdf_arm/query.h"

/* The two spheres are near each other. It descends into the larger. */
static bool subtrees_clear(rb_batch_query *query, const rb_placed_sphere *a, const rb_placed_sphere *b)
{
    const bool open_a =
        a->node->child_count > 0 && (b->node->child_count == 0 || a->node->radius > b->node->radius);
    const rb_placed_sphere *opened = open_a ? a : b, *other = open_a ? b : a;
    if (opened->node->child_count == 0)
        return rb_query_leaves(query, rb_query_piece_of(a), rb_query_piece_of(b),
                               rb_lanes_square_distance(a->centre, b->centre),
                               a->node->radius + b->node->radius, a->node->shell + b->node->shell);
    const float within = other->node->radius + query->cull_gap;
    const bool other_is_ball = rb_query_is_exact_leaf(query, other->node);
    rb_vf gap = rb_vf_splat(INFINITY);
    for (uint32_t i = 0; i < opened->node->child_count; i++) {
        const rb_placed_sphere child = rb_query_child(query, opened, i);
        const rb_vf square = rb_lanes_square_distance(child.centre, other->centre);
        if (other_is_ball && rb_query_is_exact_leaf(query, child.node))
            gap = rb_vf_min(gap, rb_vf_sqrt(square) - (child.node->radius + other->node->radius));
        else if (rb_query_any_near(query, square, child.node->radius + within) &&
                 !subtrees_clear(query, &child, other))
            return false;
    }
    return !other_is_ball || rb_query_take_gap(query, gap);
}

/* Joints that carry both bodies move neither toward the other, so their part comes off the bodies' speeds. */
RB_INLINE float closing_speed(const rb_urdf_checker *c, const rb_body_pair *pair)
{
    const rb_segment_motion *common = &c->motions[pair->common];
    float speed = 0;
    for (size_t i = 0; i < 2; i++) {
        const float whole = c->speeds[pair->body[i]] * (1 + 0x1p-14F); /* for the rounding of a difference */
        const float own = whole - (common->linear_speed + common->angular_speed * pair->span[i]);
        speed += own > 0 ? own : 0;
    }
    return speed;
}

static bool pairs_clear(rb_batch_query *query, const rb_body_pair *pairs, size_t count)
{
    const rb_urdf_checker *c = query->checker;
    for (const rb_body_pair *pair = pairs; pair < pairs + count; pair += 1 + pair->member_pairs) {
        const rb_placed_sphere *a = &c->lane_bodies[pair->body[0]], *b = &c->lane_bodies[pair->body[1]];
        const rb_vf square = rb_lanes_square_distance(a->centre, b->centre);
        /* Most pairs are far enough apart even at their whole speeds. */
        query->speed = (c->speeds[pair->body[0]] + c->speeds[pair->body[1]]) * (1 + 0x1p-13F);
        if (!rb_query_any_near(query, square, pair->apart + query->cull_gap))
            continue;
        query->speed = closing_speed(c, pair);
        const rb_vf_mask near = rb_query_near(query, square, pair->apart + query->cull_gap);
        if (!rb_vf_bits(near))
            continue;
        if (pair->member_pairs == 0) {
            if (!subtrees_clear(query, a, b))
                return false;
            continue;
        }
        /* The members' speeds are other than the groups', so they must not narrow the lanes that the groups
         * clear. */
        const rb_vf free_width = query->free_width;
        query->free_width = rb_vf_select(near, free_width, (rb_vf){0});
        if (!pairs_clear(query, pair + 1, pair->member_pairs))
            return false;
        query->free_width = rb_vf_select(near, query->free_width, free_width);
    }
    return true;
}

bool RB_KERNELS(rb_query_self)(rb_batch_query *query)
{
    const rb_kinematic_model *model = query->checker->arm->model;
    if (query->skipped & RB_SELF_TEST)
        return true;
    const bool clear = pairs_clear(query, model->body_pairs, model->body_pair_count);
    rb_query_end_test(query, RB_SELF_TEST);
    return clear;
}
