#include "collision/mesh/traversal.h"

#include <assert.h>

#include "collision/mesh/separating_axes.h"

_Static_assert((int)RB_MESH_SLOTS % (int)RB_LANES_F == 0, "a node fills whole vectors");
enum { ALL_LANES = (1 << RB_LANES_F) - 1 };

typedef struct slot {
    const rb_mesh_node *node;
    unsigned index;
} slot;

/* One mesh's slot against all the slots of the other's node. The first two fields are constants wherever this
 * is inlined, so each kind and side gets code of its own. */
typedef struct node_test {
    rb_gap_kind kind;
    bool robot_in_lanes;
    const rb_traversal *traversal;
    const rb_traversal_view *view;
    const rb_mesh_node *node;
    slot one;
} node_test;

RB_INLINE slot slot_of(const rb_mesh_node *nodes, uint32_t number)
{
    return (slot){&nodes[number / RB_MESH_SLOTS], number % RB_MESH_SLOTS};
}

RB_INLINE bool is_triangle(slot s)
{
    return s.node->triangles >> s.index & 1;
}

RB_INLINE rb_vec_lanes load(const float v[3][RB_MESH_SLOTS], unsigned first)
{
    return (rb_vec_lanes){rb_vf_load(v[0] + first), rb_vf_load(v[1] + first), rb_vf_load(v[2] + first)};
}

/* A direction from the single slot, in the node's coordinates and in every lane. */
RB_INLINE rb_vec_lanes view_direction(const node_test *n, const float v[3][RB_MESH_SLOTS])
{
    const unsigned i = n->one.index;
    const rb_vf x = rb_vf_splat(v[0][i]), y = rb_vf_splat(v[1][i]), z = rb_vf_splat(v[2][i]);
    const float(*m)[3] = n->view->axis;
    return (rb_vec_lanes){x * m[0][0] + y * m[1][0] + z * m[2][0], x * m[0][1] + y * m[1][1] + z * m[2][1],
                          x * m[0][2] + y * m[1][2] + z * m[2][2]};
}

RB_INLINE rb_vec_lanes view_point(const node_test *n, const float v[3][RB_MESH_SLOTS])
{
    return rb_lanes_add(view_direction(n, v), rb_lanes_splat(n->view->origin));
}

RB_INLINE rb_vec_lanes move_of(const node_test *n, rb_vec_lanes robot_point)
{
    if (n->kind != RB_GAP_SWEPT)
        return (rb_vec_lanes){0};
    return rb_lanes_add(rb_lanes_splat(n->view->drift),
                        rb_lanes_cross(rb_lanes_splat(n->view->spin), robot_point));
}

/* A swept box moves with its centre, and grows by as much as its corners turn about that. */
RB_INLINE rb_box_lanes grown_by_turn(const node_test *n, rb_box_lanes box)
{
    if (n->kind != RB_GAP_SWEPT)
        return box;
    const rb_vec_lanes spin = rb_lanes_splat(n->view->spin), half = {box.half[0], box.half[1], box.half[2]};
    const rb_vec_lanes turn = {rb_vf_abs(rb_lanes_dot(spin, box.axis[0])),
                               rb_vf_abs(rb_lanes_dot(spin, box.axis[1])),
                               rb_vf_abs(rb_lanes_dot(spin, box.axis[2]))};
    box.half[0] += turn.y * half.z + turn.z * half.y;
    box.half[1] += turn.z * half.x + turn.x * half.z;
    box.half[2] += turn.x * half.y + turn.y * half.x;
    return box;
}

RB_INLINE rb_gap_test gap_test_of(const node_test *n, unsigned live, unsigned first)
{
    const float limit =
        n->kind == RB_GAP_SWEPT ? n->traversal->limit + n->traversal->sag : n->traversal->limit;
    return (rb_gap_test){n->kind, live >> first & ALL_LANES, rb_vf_splat(limit)};
}

/* The slots whose boxes are within the limit. */
RB_INLINE unsigned near_boxes(const node_test *n, float gaps[RB_MESH_SLOTS])
{
    const rb_mesh_node *from = n->one.node, *node = n->node;
    const unsigned i = n->one.index;
    const rb_box_lanes one = {
        view_point(n, from->centre),
        {view_direction(n, from->axis[0]), view_direction(n, from->axis[1]),
         view_direction(n, from->axis[2])},
        {rb_vf_splat(from->half[0][i]), rb_vf_splat(from->half[1][i]), rb_vf_splat(from->half[2][i])}};
    unsigned near = 0;
    for (unsigned first = 0; first < RB_MESH_SLOTS && node->used >> first; first += RB_LANES_F) {
        const rb_vec_lanes half = load(node->half, first);
        const rb_box_lanes many = {
            load(node->centre, first),
            {load(node->axis[0], first), load(node->axis[1], first), load(node->axis[2], first)},
            {half.x, half.y, half.z}};
        const rb_box_lanes robot = grown_by_turn(n, n->robot_in_lanes ? many : one);
        const rb_gap_test test = gap_test_of(n, node->used, first);
        const rb_vf gap =
            rb_lanes_box_gap(&test, n->robot_in_lanes ? &one : &many, &robot, move_of(n, robot.centre));
        rb_vf_store(gaps + first, gap);
        near |= rb_lanes_within(&test, gap) << first;
    }
    return near;
}

/* Those of the live slots whose triangles are within the limit of the single slot's. */
RB_INLINE unsigned near_triangles(const node_test *n, unsigned live, float gaps[RB_MESH_SLOTS])
{
    const rb_mesh_node *from = n->one.node, *node = n->node;
    const rb_triangle_lanes one = {
        {view_point(n, from->corner[0]), view_point(n, from->corner[1]), view_point(n, from->corner[2])}};
    float refined[RB_MESH_SLOTS];
    unsigned near = 0;
    for (unsigned first = 0; first < RB_MESH_SLOTS; first += RB_LANES_F) {
        const rb_gap_test test = gap_test_of(n, live, first);
        if (!test.live)
            continue;
        const rb_triangle_lanes many = {
            {load(node->corner[0], first), load(node->corner[1], first), load(node->corner[2], first)}};
        const rb_triangle_lanes robot = n->robot_in_lanes ? many : one;
        rb_triangle_pair_lanes pair = {
            .robot = robot,
            .world = n->robot_in_lanes ? one : many,
            .move = {move_of(n, robot.corner[0]), move_of(n, robot.corner[1]), move_of(n, robot.corner[2])}};
        if (n->kind == RB_GAP_SWEPT)
            pair.sag = rb_lanes_splat(n->view->sag);
        const rb_vf gap = rb_lanes_triangle_gap(&test, &pair, rb_vf_load(gaps + first));
        rb_vf_store(refined + first, gap);
        near |= rb_lanes_within(&test, gap) << first;
    }
    for (unsigned rest = near; rest; rest &= rest - 1)
        gaps[__builtin_ctz(rest)] = refined[__builtin_ctz(rest)];
    return near;
}

/* Replaces one slot of a pair by those of its children that are near the other slot. An insertion sort leaves
 * the nearest on top of the stack. */
RB_INLINE void open_slot(rb_traversal *t, rb_gap_kind kind, bool robot_in_lanes, rb_mesh_pair pair)
{
    const slot robot = slot_of(t->robot, pair.robot), world = slot_of(t->world, pair.world);
    const slot parent = robot_in_lanes ? robot : world;
    const uint32_t child = parent.node->child[parent.index];
    const node_test n = {.kind = kind,
                         .robot_in_lanes = robot_in_lanes,
                         .traversal = t,
                         .view = robot_in_lanes ? &t->from_robot : &t->from_world,
                         .node = &(robot_in_lanes ? t->robot : t->world)[child],
                         .one = robot_in_lanes ? world : robot};
    float gaps[RB_MESH_SLOTS] = {0};
    unsigned near = near_boxes(&n, gaps);
    const unsigned triangles = is_triangle(n.one) ? near & n.node->triangles : 0;
    if (triangles)
        near = (near & ~triangles) | near_triangles(&n, triangles, gaps);

    rb_mesh_pair *const bottom = t->stack + t->height;
    rb_mesh_pair *top = bottom;
    for (; near; near &= near - 1) {
        const unsigned index = (unsigned)__builtin_ctz(near);
        if (robot_in_lanes)
            pair.robot = child * RB_MESH_SLOTS + index;
        else
            pair.world = child * RB_MESH_SLOTS + index;
        pair.gap = gaps[index];
        assert(top < t->stack + RB_COUNT_OF(t->stack));
        rb_mesh_pair *place = top++;
        for (; place > bottom && place[-1].gap < pair.gap; place--)
            *place = place[-1];
        *place = pair;
    }
    t->height = (size_t)(top - t->stack);
}

RB_INLINE bool next_pair(rb_traversal *t, rb_gap_kind kind, rb_mesh_pair *found)
{
    while (t->height) {
        const rb_mesh_pair pair = t->stack[--t->height];
        if (kind == RB_GAP_TIGHT && pair.gap > t->limit)
            continue;
        const slot robot = slot_of(t->robot, pair.robot), world = slot_of(t->world, pair.world);
        if (is_triangle(robot) && is_triangle(world)) {
            *found = (rb_mesh_pair){robot.node->child[robot.index], world.node->child[world.index], pair.gap};
            return true;
        }
        if (rb_mesh_out_of_time(t->deadline)) {
            t->abandoned = true;
            return false;
        }
        const bool robot_is_larger = robot.node->radius[robot.index] > world.node->radius[world.index];
        if (is_triangle(world) || (robot_is_larger && !is_triangle(robot)))
            open_slot(t, kind, true, pair);
        else
            open_slot(t, kind, false, pair);
    }
    return false;
}

static bool next(rb_traversal *t, rb_mesh_pair *pair)
{
    return next_pair(t, RB_GAP_QUICK, pair);
}

static bool next_nearest(rb_traversal *t, rb_mesh_pair *pair)
{
    return next_pair(t, RB_GAP_TIGHT, pair);
}

static bool next_swept(rb_traversal *t, rb_mesh_pair *pair)
{
    return next_pair(t, RB_GAP_SWEPT, pair);
}

const rb_traversal_kernels RB_KERNELS(rb_traversal_kernels) = {next, next_nearest, next_swept};
