/* The arm against its obstacles. In the broad phase, one ball round all the poses of a link meets a block of
 * obstacles, one in each lane. In the narrow phase, the link's sphere tree meets each obstacle that is left,
 * with a pose in each lane.
 */
#include "problems/urdf_arm/query.h"

RB_INLINE rb_vec_lanes lane_splat(const float numbers[3][RB_URDF_LANES], int index)
{
    return (rb_vec_lanes){rb_vf_splat(numbers[0][index]), rb_vf_splat(numbers[1][index]),
                          rb_vf_splat(numbers[2][index])};
}

RB_INLINE rb_vec_lanes lanes_from(const float numbers[3][RB_URDF_LANES], unsigned first)
{
    return (rb_vec_lanes){rb_vf_load(numbers[0] + first), rb_vf_load(numbers[1] + first),
                          rb_vf_load(numbers[2] + first)};
}

RB_INLINE rb_vec_lanes in_local_frames(const rb_obstacle_block *block, const rb_frame_lanes *frames,
                                       rb_vec_lanes p)
{
    return block->tilted ? rb_lanes_to_local(frames, p) : rb_lanes_to_upright_local(frames, p);
}

RB_INLINE rb_vf square_to_outline(const rb_obstacle_block *block, int index, rb_vec_lanes p)
{
    if (block->kind[index] == RB_OUTLINE_SPHERE)
        return rb_lanes_square_distance(p, lane_splat(block->origin, index));
    const rb_frame_lanes frame = {{lane_splat(block->axis[0], index), lane_splat(block->axis[1], index),
                                   lane_splat(block->axis[2], index)},
                                  lane_splat(block->origin, index)};
    const rb_vec_lanes local = in_local_frames(block, &frame, p), half = lane_splat(block->half, index);
    if (block->kind[index] == RB_OUTLINE_BOX)
        return rb_lanes_square_to_box(local, half);
    return block->kind[index] == RB_OUTLINE_CYLINDER ? rb_lanes_square_to_cylinder(local, half)
                                                     : rb_lanes_square_to_cone(local, half);
}

/* A set of obstacles is a bit for each lane of their block. */
RB_INLINE unsigned obstacles_near(const rb_batch_query *query, const rb_placed_sphere *sphere,
                                  const rb_obstacle_block *block, unsigned obstacles)
{
    const float within = sphere->node->radius + query->cull_gap;
    unsigned near = 0;
    for (; obstacles; obstacles &= obstacles - 1) {
        const int i = __builtin_ctz(obstacles);
        const rb_vf square = square_to_outline(block, i, sphere->centre);
        near |= (unsigned)rb_query_any_near(query, square, within + block->radius[i]) << i;
    }
    return near;
}

RB_INLINE bool leaf_clear(rb_batch_query *query, const rb_placed_sphere *leaf, const rb_obstacle_block *block,
                          unsigned obstacles)
{
    const rb_sphere_node *node = leaf->node;
    for (; obstacles; obstacles &= obstacles - 1) {
        const int i = __builtin_ctz(obstacles);
        if (!rb_query_leaves(query, rb_query_piece_of(leaf), (rb_segment_piece){&block->objects[i].solid, 0},
                             square_to_outline(block, i, leaf->centre), node->radius + block->radius[i],
                             node->shell))
            return false;
    }
    return true;
}

RB_INLINE rb_vf least_gap(const rb_placed_sphere *ball, const rb_obstacle_block *block, unsigned obstacles)
{
    rb_vf gap = rb_vf_splat(INFINITY);
    for (; obstacles; obstacles &= obstacles - 1) {
        const int i = __builtin_ctz(obstacles);
        gap = rb_vf_min(gap, rb_vf_sqrt(square_to_outline(block, i, ball->centre)) -
                                 (ball->node->radius + block->radius[i]));
    }
    return gap;
}

static bool children_clear(rb_batch_query *query, const rb_placed_sphere *sphere,
                           const rb_obstacle_block *block, unsigned obstacles);

RB_INLINE bool subtree_clear(rb_batch_query *query, const rb_placed_sphere *sphere,
                             const rb_obstacle_block *block, unsigned obstacles)
{
    if (sphere->node->child_count == 0)
        return leaf_clear(query, sphere, block, obstacles);
    const unsigned near = obstacles_near(query, sphere, block, obstacles);
    return !near || children_clear(query, sphere, block, near);
}

static bool children_clear(rb_batch_query *query, const rb_placed_sphere *sphere,
                           const rb_obstacle_block *block, unsigned obstacles)
{
    rb_vf gap = rb_vf_splat(INFINITY);
    for (uint32_t i = 0; i < sphere->node->child_count; i++) {
        const rb_placed_sphere child = rb_query_child(query, sphere, i);
        if (rb_query_is_exact_leaf(query, child.node))
            gap = rb_vf_min(gap, least_gap(&child, block, obstacles));
        else if (!subtree_clear(query, &child, block, obstacles))
            return false;
    }
    return rb_query_take_gap(query, gap);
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

RB_INLINE unsigned obstacles_within(const rb_obstacle_block *block, rb_vec_lanes centre, float radius)
{
    unsigned near = 0;
    for (unsigned first = 0; first < block->count; first += RB_LANES_F) {
        const rb_frame_lanes frames = {{lanes_from(block->axis[0], first), lanes_from(block->axis[1], first),
                                        lanes_from(block->axis[2], first)},
                                       lanes_from(block->origin, first)};
        const rb_vf square =
            rb_lanes_square_to_box(in_local_frames(block, &frames, centre), lanes_from(block->half, first));
        const rb_vf limit = rb_vf_load(block->radius + first) + radius;
        near |= rb_vf_bits((rb_vf_mask)(square < limit * limit)) << first;
    }
    return near & ((1U << block->count) - 1);
}

enum { MOST_AT_ONCE = 8 };

typedef struct swept_ball {
    float centre[3], radius;
} swept_ball;

/* Places a body, and gives a sphere round all that it could touch from any of the poses. */
RB_INLINE swept_ball place_body(const rb_batch_query *query, size_t index, float widest)
{
    const rb_urdf_checker *c = query->checker;
    const rb_link_body *body = &c->arm->model->bodies[index];
    const rb_vec_lanes p = rb_lanes_transform(&query->frames[body->segment], body->root.centre);
    const float speed = rb_urdf_body_speed(c->motions, body);
    rb_placed_sphere *root = &c->lane_bodies[index];
    rb_lanes_store(&root->centre, p);
    root->node = &body->root;
    root->segment = body->segment;
    c->speeds[index] = speed;
    /* Of a first batch, this lane is about half way along the edge. */
    const int lane = RB_LANES_F > 4 ? 4 : 2;
    swept_ball s = {.centre = {p.x[lane], p.y[lane], p.z[lane]}};
    s.radius = sqrtf(largest_lane(rb_lanes_square_distance(p, rb_lanes_splat(s.centre)))) + widest * speed +
               body->root.radius + 2 * query->cull_gap;
    return s;
}

RB_INLINE bool body_clear(rb_batch_query *query, size_t body, const swept_ball *s)
{
    const rb_urdf_arm *arm = query->checker->arm;
    const rb_placed_sphere *root = &query->checker->lane_bodies[body];
    const uint16_t *may_touch = arm->may_touch ? arm->may_touch + body * arm->block_count : NULL;
    for (const rb_obstacle_block *block = arm->blocks; block < arm->blocks + arm->block_count; block++) {
        unsigned near = obstacles_within(block, rb_lanes_splat(s->centre), s->radius);
        if (may_touch)
            near &= ~(unsigned)may_touch[block - arm->blocks];
        if (near & ~block->bvhs && !subtree_clear(query, root, block, near & ~block->bvhs))
            return false;
        for (unsigned bvhs = near & block->bvhs; bvhs; bvhs &= bvhs - 1)
            if (!RB_KERNELS(rb_query_bvh)(query, root, &block->objects[__builtin_ctz(bvhs)]))
                return false;
    }
    return true;
}

/* From the tip inward, since the far links are the likeliest to hit, and a hit spares placing the others.
 * Ever more of them are placed together, so that their arithmetic overlaps. Links that never move may
 * rest on the world, as in MoveIt. */
bool RB_KERNELS(rb_query_world)(rb_batch_query *query)
{
    const rb_urdf_checker *c = query->checker;
    const rb_kinematic_model *model = c->arm->model;
    const float widest = largest_lane(query->free_width);
    size_t left = model->body_count;
    for (size_t at_once = 1; left > 0; at_once = at_once == 1 ? 2 : MOST_AT_ONCE) {
        swept_ball swept[MOST_AT_ONCE];
        const size_t count = at_once < left ? at_once : left;
        for (size_t i = 0; i < count; i++)
            swept[i] = place_body(query, left - 1 - i, widest);
        for (size_t i = 0; i < count; i++) {
            const rb_placed_sphere *root = &c->lane_bodies[--left];
            if (root->segment == 0 || query->skipped & RB_BODY_TEST(left))
                continue;
            query->speed = c->speeds[left];
            if (!body_clear(query, left, &swept[i]))
                return false;
            rb_query_end_test(query, RB_BODY_TEST(left));
        }
    }
    return true;
}
