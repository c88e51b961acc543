/* The separating-axis test for oriented boxes and for triangles, with one pair in each vector lane.
 *
 * The gap between two shapes' projections on an axis is a lower bound on their distance. That holds for any
 * axis, so it does no harm that slivers and parallel edges give inaccurate axes. A function may stop early
 * once every live lane is past the limit, so only the gaps within the limit are the same at every vector
 * width. */
#ifndef RB_COLLISION_MESH_SEPARATING_AXES_H
#define RB_COLLISION_MESH_SEPARATING_AXES_H

#include "collision/vec_lanes.h"

#define RB_UNROLLED _Pragma("GCC unroll 3")
/* Added to a squared length that will be divided by, in case it is zero or underflows. */
#define RB_TINY_SQUARE 1e-30F

typedef struct rb_box_lanes {
    rb_vec_lanes centre, axis[3];
    rb_vf half[3];
} rb_box_lanes;

typedef struct rb_triangle_lanes {
    rb_vec_lanes corner[3];
} rb_triangle_lanes;

/* A quick gap serves a collision test, a tight one a distance query, and a swept one covers a motion. */
typedef enum rb_gap_kind { RB_GAP_QUICK, RB_GAP_TIGHT, RB_GAP_SWEPT } rb_gap_kind;

typedef struct rb_gap_test {
    rb_gap_kind kind;
    unsigned live; /* a bit for each lane that holds a pair */
    rb_vf limit;
} rb_gap_test;

/* The live lanes that are still within the limit. */
RB_INLINE unsigned rb_lanes_within(const rb_gap_test *test, rb_vf gap)
{
    return test->live & ~rb_vf_bits(gap > test->limit);
}

/* ---- Boxes ---- */

/* Box b in the frame of box a. In a sweep, b moves by up to +-move. */
typedef struct rb_box_pair_lanes {
    rb_vf cosine[3][3], abs_cosine[3][3]; /* between a's axis i and b's axis j */
    rb_vf offset[3], move[3];             /* along a's axes */
} rb_box_pair_lanes;

/* Combines the gaps along a box's three face normals. They are perpendicular, so Pythagoras applies. */
RB_INLINE rb_vf rb_lanes_face_gap(rb_gap_kind kind, const rb_vf gap[3])
{
    if (kind != RB_GAP_TIGHT)
        return rb_vf_max(rb_vf_max(gap[0], gap[1]), gap[2]);
    const rb_vf zero = {0};
    const rb_vec_lanes apart = {rb_vf_max(gap[0], zero), rb_vf_max(gap[1], zero), rb_vf_max(gap[2], zero)};
    return rb_vf_sqrt(rb_lanes_dot(apart, apart));
}

/* Tries the nine cross products of an edge of each box. They are at most 1 long, so leaving them unnormalised
 * can only understate a gap. */
RB_INLINE rb_vf rb_lanes_box_edge_gap(rb_gap_kind kind, const rb_box_lanes *a, const rb_box_lanes *b,
                                      const rb_box_pair_lanes *p, rb_vf best)
{
    RB_UNROLLED
    for (int i = 0; i < 3; i++) {
        RB_UNROLLED
        for (int j = 0; j < 3; j++) {
            const int i1 = (i + 1) % 3, i2 = (i + 2) % 3, j1 = (j + 1) % 3, j2 = (j + 2) % 3;
            rb_vf gap = rb_vf_abs(p->offset[i2] * p->cosine[i1][j] - p->offset[i1] * p->cosine[i2][j]) -
                        ((a->half[i1] * p->abs_cosine[i2][j] + a->half[i2] * p->abs_cosine[i1][j]) +
                         (b->half[j1] * p->abs_cosine[i][j2] + b->half[j2] * p->abs_cosine[i][j1]));
            if (kind == RB_GAP_SWEPT)
                gap -= rb_vf_abs(p->move[i2] * p->cosine[i1][j] - p->move[i1] * p->cosine[i2][j]);
            best = rb_vf_max(gap, best);
        }
    }
    return best;
}

/* Tries the cross products of the move with a's edges, which separate a box from a long sweep past it. */
RB_INLINE rb_vf rb_lanes_box_move_gap(const rb_box_lanes *a, const rb_box_lanes *b,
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
        best = rb_vf_max(gap / rb_vf_sqrt(u * u + v * v + RB_TINY_SQUARE), best);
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
            p.abs_cosine[i][j] = rb_vf_abs(p.cosine[i][j]);
        }
        p.offset[i] = rb_lanes_dot(a->axis[i], offset);
        p.move[i] = swept ? rb_lanes_dot(a->axis[i], move) : (rb_vf){0};
        on_a[i] = (rb_vf_abs(p.offset[i]) - (swept ? a->half[i] + rb_vf_abs(p.move[i]) : a->half[i])) -
                  (b->half[0] * p.abs_cosine[i][0] + b->half[1] * p.abs_cosine[i][1] +
                   b->half[2] * p.abs_cosine[i][2]);
    }
    RB_UNROLLED
    for (int j = 0; j < 3; j++) {
        const rb_vf half = swept ? b->half[j] + rb_vf_abs(rb_lanes_dot(b->axis[j], move)) : b->half[j];
        on_b[j] = (rb_vf_abs(rb_lanes_dot(b->axis[j], offset)) - half) -
                  (a->half[0] * p.abs_cosine[0][j] + a->half[1] * p.abs_cosine[1][j] +
                   a->half[2] * p.abs_cosine[2][j]);
    }
    const rb_vf faces = rb_vf_max(rb_lanes_face_gap(test->kind, on_a), rb_lanes_face_gap(test->kind, on_b));
    if (!rb_lanes_within(test, faces))
        return faces;
    const rb_vf edges = rb_lanes_box_edge_gap(test->kind, a, b, &p, faces);
    return swept ? rb_lanes_box_move_gap(a, b, &p, edges) : edges;
}

/* ---- Triangles ---- */

/* In a sweep, each of the robot's corners moves by up to +- its move. */
typedef struct rb_triangle_pair_lanes {
    rb_triangle_lanes robot, world;
    rb_vec_lanes move[3];
    rb_vec_lanes sag; /* the axis of the turn, scaled to the sag that the limit allows for */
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
    /* An overflow makes the gap 0 or NaN, which rules nothing out. */
    const rb_vf length = rb_vf_sqrt(rb_lanes_dot(axis, axis) + RB_TINY_SQUARE);
    return rb_vf_max(rb_vf_max(above, below) / length, best);
}

/* The part of the sag that cannot lie along this axis. Paths curve only at right angles to the axis of the
 * turn, so a robot that spins flat on a wall needs no allowance. The addend guards against underflow. */
RB_INLINE rb_vf rb_lanes_unneeded_sag(const rb_triangle_pair_lanes *p, rb_vec_lanes axis)
{
    const rb_vec_lanes across = rb_lanes_cross(axis, p->sag);
    const rb_vf needed = rb_vf_sqrt((rb_lanes_dot(across, across) + 1e-36F) / rb_lanes_dot(axis, axis));
    return rb_vf_sqrt(rb_lanes_dot(p->sag, p->sag)) - needed;
}

/* Tries the cross products of one direction with each of three edges. */
RB_INLINE rb_vf rb_lanes_cross_gap(rb_gap_kind kind, const rb_triangle_pair_lanes *p, rb_vec_lanes direction,
                                   const rb_vec_lanes edge[3], rb_vf best)
{
    RB_UNROLLED
    for (int k = 0; k < 3; k++)
        best = rb_lanes_axis_gap(kind, p, rb_lanes_cross(direction, edge[k]), best);
    return best;
}

/* Tries the two normals, the cross products of edges, and then the edges' in-plane normals, which separate
 * coplanar triangles. A sweep also crosses its move with the edges. */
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
        best = rb_vf_max(face + rb_lanes_unneeded_sag(p, normal[0]), best);
    best = rb_lanes_axis_gap(test->kind, p, normal[1], best);
    for (int k = 0; k < 3 && rb_lanes_within(test, best); k++)
        best = rb_lanes_cross_gap(test->kind, p, robot[k], world, best);
    for (int k = 0; k < 2 && rb_lanes_within(test, best); k++)
        best = rb_lanes_cross_gap(test->kind, p, normal[k], k ? robot : world, best);
    for (int k = 0; test->kind == RB_GAP_SWEPT && k < 2 && rb_lanes_within(test, best); k++)
        best = rb_lanes_cross_gap(test->kind, p, p->move[0], k ? robot : world, best);
    return best;
}

#endif
