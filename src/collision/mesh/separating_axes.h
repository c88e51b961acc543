/* Lower bounds on the distance between boxes, and between triangles, a pair in each lane. For
 * traversal.simd.c.
 *
 * Each bound is the gap between two shadows on an axis. That holds for any axis, so it does no harm that
 * slivers and parallel edges give inaccurate ones. A function may stop early once every live lane is past
 * the limit, so only the bounds within the limit are the same at every vector width. */
#ifndef RB_COLLISION_MESH_SEPARATING_AXES_H
#define RB_COLLISION_MESH_SEPARATING_AXES_H

#include "base/simd.h"

#define RB_UNROLLED _Pragma("GCC unroll 3")

typedef struct rb_vec_lanes {
    rb_vf x, y, z;
} rb_vec_lanes;

typedef struct rb_box_lanes {
    rb_vec_lanes centre, axis[3];
    rb_vf half[3];
} rb_box_lanes;

typedef struct rb_triangle_lanes {
    rb_vec_lanes corner[3];
} rb_triangle_lanes;

typedef enum rb_gap_kind { RB_GAP_QUICK, RB_GAP_TIGHT, RB_GAP_SWEPT } rb_gap_kind;

typedef struct rb_gap_test {
    rb_gap_kind kind;
    unsigned live;
    rb_vf limit;
} rb_gap_test;

RB_INLINE rb_vec_lanes rb_lanes_add(rb_vec_lanes a, rb_vec_lanes b)
{
    return (rb_vec_lanes){a.x + b.x, a.y + b.y, a.z + b.z};
}

RB_INLINE rb_vec_lanes rb_lanes_sub(rb_vec_lanes a, rb_vec_lanes b)
{
    return (rb_vec_lanes){a.x - b.x, a.y - b.y, a.z - b.z};
}

RB_INLINE rb_vf rb_lanes_dot(rb_vec_lanes a, rb_vec_lanes b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

RB_INLINE rb_vec_lanes rb_lanes_cross(rb_vec_lanes a, rb_vec_lanes b)
{
    return (rb_vec_lanes){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* The live lanes that are still within the limit. */
RB_INLINE unsigned rb_lanes_within(const rb_gap_test *test, rb_vf gap)
{
    return test->live & ~rb_vf_bits(gap > test->limit);
}

/* ---- Boxes ---- */

/* Two boxes as each sees the other. In a sweep, one moves by up to +-move. */
typedef struct rb_box_pair_lanes {
    rb_vf cosine[3][3], size[3][3]; /* between a's axis i and b's axis j, and its magnitude */
    rb_vf offset[3], move[3];       /* along a's axes */
} rb_box_pair_lanes;

/* Gaps along three perpendicular axes add up as the sides of a box do. */
RB_INLINE rb_vf rb_lanes_joint_gap(rb_gap_kind kind, const rb_vf gap[3])
{
    if (kind != RB_GAP_TIGHT)
        return rb_vf_max(rb_vf_max(gap[0], gap[1]), gap[2]);
    const rb_vf zero = {0};
    const rb_vec_lanes apart = {rb_vf_max(gap[0], zero), rb_vf_max(gap[1], zero), rb_vf_max(gap[2], zero)};
    return rb_vf_sqrt(rb_lanes_dot(apart, apart));
}

/* Across an edge of each box. These axes are at most 1 long, which can only understate a gap. */
RB_INLINE rb_vf rb_lanes_box_edge_gap(rb_gap_kind kind, const rb_box_lanes *a, const rb_box_lanes *b,
                                      const rb_box_pair_lanes *p, rb_vf best)
{
    RB_UNROLLED
    for (int i = 0; i < 3; i++) {
        RB_UNROLLED
        for (int j = 0; j < 3; j++) {
            const int i1 = (i + 1) % 3, i2 = (i + 2) % 3, j1 = (j + 1) % 3, j2 = (j + 2) % 3;
            rb_vf gap = rb_vf_abs(p->offset[i2] * p->cosine[i1][j] - p->offset[i1] * p->cosine[i2][j]) -
                        ((a->half[i1] * p->size[i2][j] + a->half[i2] * p->size[i1][j]) +
                         (b->half[j1] * p->size[i][j2] + b->half[j2] * p->size[i][j1]));
            if (kind == RB_GAP_SWEPT)
                gap -= rb_vf_abs(p->move[i2] * p->cosine[i1][j] - p->move[i1] * p->cosine[i2][j]);
            best = rb_vf_max(gap, best);
        }
    }
    return best;
}

/* Across an edge of box a and the move: what parts a box from a long sweep that passes it by. */
RB_INLINE rb_vf rb_lanes_box_flank_gap(const rb_box_lanes *a, const rb_box_lanes *b,
                                       const rb_box_pair_lanes *p, rb_vf best)
{
    RB_UNROLLED
    for (int i = 0; i < 3; i++) {
        const int i1 = (i + 1) % 3, i2 = (i + 2) % 3;
        const rb_vf u = p->move[i1], v = p->move[i2];
        rb_vf gap = rb_vf_abs(p->offset[i2] * u - p->offset[i1] * v) -
                    (a->half[i1] * rb_vf_abs(v) + a->half[i2] * rb_vf_abs(u));
        RB_UNROLLED
        for (int j = 0; j < 3; j++)
            gap -= b->half[j] * rb_vf_abs(p->cosine[i2][j] * u - p->cosine[i1][j] * v);
        best = rb_vf_max(gap / rb_vf_sqrt(u * u + v * v + 1e-30F), best);
    }
    return best;
}

RB_INLINE rb_vf rb_lanes_box_gap(const rb_gap_test *test, const rb_box_lanes *a, const rb_box_lanes *b,
                                 rb_vec_lanes move)
{
    const bool swept = test->kind == RB_GAP_SWEPT;
    const rb_vec_lanes offset = rb_lanes_sub(b->centre, a->centre);
    rb_box_pair_lanes p;
    rb_vf on_a[3], on_b[3];
    RB_UNROLLED
    for (int i = 0; i < 3; i++) {
        RB_UNROLLED
        for (int j = 0; j < 3; j++) {
            p.cosine[i][j] = rb_lanes_dot(a->axis[i], b->axis[j]);
            p.size[i][j] = rb_vf_abs(p.cosine[i][j]);
        }
        p.offset[i] = rb_lanes_dot(a->axis[i], offset);
        p.move[i] = swept ? rb_lanes_dot(a->axis[i], move) : (rb_vf){0};
        on_a[i] = (rb_vf_abs(p.offset[i]) - (swept ? a->half[i] + rb_vf_abs(p.move[i]) : a->half[i])) -
                  (b->half[0] * p.size[i][0] + b->half[1] * p.size[i][1] + b->half[2] * p.size[i][2]);
    }
    RB_UNROLLED
    for (int j = 0; j < 3; j++) {
        const rb_vf half = swept ? b->half[j] + rb_vf_abs(rb_lanes_dot(b->axis[j], move)) : b->half[j];
        on_b[j] = (rb_vf_abs(rb_lanes_dot(b->axis[j], offset)) - half) -
                  (a->half[0] * p.size[0][j] + a->half[1] * p.size[1][j] + a->half[2] * p.size[2][j]);
    }
    const rb_vf faces = rb_vf_max(rb_lanes_joint_gap(test->kind, on_a), rb_lanes_joint_gap(test->kind, on_b));
    if (!rb_lanes_within(test, faces))
        return faces;
    const rb_vf edges = rb_lanes_box_edge_gap(test->kind, a, b, &p, faces);
    return swept ? rb_lanes_box_flank_gap(a, b, &p, edges) : edges;
}

/* ---- Triangles ---- */

/* In a sweep, each of the robot's corners moves by up to +- its move. */
typedef struct rb_triangle_pair_lanes {
    rb_triangle_lanes robot, world;
    rb_vec_lanes move[3];
    rb_vec_lanes bend; /* along the axis of the turn, and as long as the limit's allowance for curved paths */
} rb_triangle_pair_lanes;

/* The larger of `best` and the gap along this axis, which may have any length. */
RB_INLINE rb_vf rb_lanes_axis_gap(rb_gap_kind kind, const rb_triangle_pair_lanes *p, rb_vec_lanes axis,
                                  rb_vf best)
{
    rb_vf low[3], high[3], world[3];
    RB_UNROLLED
    for (int k = 0; k < 3; k++) {
        low[k] = high[k] = rb_lanes_dot(axis, p->robot.corner[k]);
        world[k] = rb_lanes_dot(axis, p->world.corner[k]);
        if (kind == RB_GAP_SWEPT) {
            const rb_vf move = rb_vf_abs(rb_lanes_dot(axis, p->move[k]));
            low[k] -= move;
            high[k] += move;
        }
    }
    const rb_vf above =
        rb_vf_min(rb_vf_min(low[0], low[1]), low[2]) - rb_vf_max(rb_vf_max(world[0], world[1]), world[2]);
    const rb_vf below =
        rb_vf_min(rb_vf_min(world[0], world[1]), world[2]) - rb_vf_max(rb_vf_max(high[0], high[1]), high[2]);
    /* The addend guards against underflow. An overflow makes the gap 0 or NaN, which rules nothing out. */
    const rb_vf length = rb_vf_sqrt(rb_lanes_dot(axis, axis) + 1e-30F);
    return rb_vf_max(rb_vf_max(above, below) / length, best);
}

/* Paths curve only across the axis of the turn, so a robot that spins flat on a wall needs no allowance. */
RB_INLINE rb_vf rb_lanes_unneeded_bend(const rb_triangle_pair_lanes *p, rb_vec_lanes axis)
{
    const rb_vec_lanes across = rb_lanes_cross(axis, p->bend);
    const rb_vf needed = rb_vf_sqrt((rb_lanes_dot(across, across) + 1e-36F) / rb_lanes_dot(axis, axis));
    return rb_vf_sqrt(rb_lanes_dot(p->bend, p->bend)) - needed;
}

/* Across one direction and each of three edges. */
RB_INLINE rb_vf rb_lanes_fan_gap(rb_gap_kind kind, const rb_triangle_pair_lanes *p, rb_vec_lanes direction,
                                 const rb_vec_lanes edge[3], rb_vf best)
{
    RB_UNROLLED
    for (int k = 0; k < 3; k++)
        best = rb_lanes_axis_gap(kind, p, rb_lanes_cross(direction, edge[k]), best);
    return best;
}

/* Tries the normals, edge against edge, then the sides of each triangle, which part coplanar ones. */
RB_INLINE rb_vf rb_lanes_triangle_gap(const rb_gap_test *test, const rb_triangle_pair_lanes *p, rb_vf best)
{
    rb_vec_lanes robot[3], world[3];
    RB_UNROLLED
    for (int k = 0; k < 3; k++) {
        robot[k] = rb_lanes_sub(p->robot.corner[(k + 1) % 3], p->robot.corner[k]);
        world[k] = rb_lanes_sub(p->world.corner[(k + 1) % 3], p->world.corner[k]);
    }
    const rb_vec_lanes normal[2] = {rb_lanes_cross(world[0], world[1]), rb_lanes_cross(robot[0], robot[1])};
    const rb_vf face = rb_lanes_axis_gap(test->kind, p, normal[0], rb_vf_splat(-INFINITY));
    best = rb_vf_max(face, best);
    if (test->kind == RB_GAP_SWEPT)
        best = rb_vf_max(face + rb_lanes_unneeded_bend(p, normal[0]), best);
    best = rb_lanes_axis_gap(test->kind, p, normal[1], best);
    for (int k = 0; k < 3 && rb_lanes_within(test, best); k++)
        best = rb_lanes_fan_gap(test->kind, p, robot[k], world, best);
    for (int k = 0; k < 2 && rb_lanes_within(test, best); k++)
        best = rb_lanes_fan_gap(test->kind, p, normal[k], k ? robot : world, best);
    for (int k = 0; test->kind == RB_GAP_SWEPT && k < 2 && rb_lanes_within(test, best); k++)
        best = rb_lanes_fan_gap(test->kind, p, p->move[0], k ? robot : world, best);
    return best;
}

#endif
