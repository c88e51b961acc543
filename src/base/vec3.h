/* Vectors, rotations and poses in three dimensions, in doubles and with the same bits on every machine. */
#ifndef RB_BASE_VEC3_H
#define RB_BASE_VEC3_H

#include "base/maths.h"

typedef struct rb_quat {
    double x, y, z, w;
} rb_quat;

/* Rotates, then translates. The quaternion has length 1. */
typedef struct rb_pose {
    rb_point position;
    rb_quat rotation;
} rb_pose;

#define RB_QUAT_IDENTITY ((rb_quat){0, 0, 0, 1})
#define RB_POSE_IDENTITY ((rb_pose){{0, 0, 0}, {0, 0, 0, 1}})

/* ---- Vectors, beyond those of rrtbench/maths.h ---- */

static inline bool rb_vec_equal(rb_point a, rb_point b)
{
    return a.x == b.x && a.y == b.y && a.z == b.z;
}

static inline rb_point rb_vec_add(rb_point a, rb_point b)
{
    return (rb_point){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline rb_point rb_vec_scale(rb_point a, double factor)
{
    return (rb_point){a.x * factor, a.y * factor, a.z * factor};
}

/* Zero stays zero. */
static inline rb_point rb_vec_unit(rb_point a)
{
    const double length = rb_vec_length(a);
    return length > 0 ? rb_vec_scale(a, 1 / length) : a;
}

static inline rb_point rb_vec_min(rb_point a, rb_point b)
{
    return (rb_point){rb_min(a.x, b.x), rb_min(a.y, b.y), rb_min(a.z, b.z)};
}

static inline rb_point rb_vec_max(rb_point a, rb_point b)
{
    return (rb_point){rb_max(a.x, b.x), rb_max(a.y, b.y), rb_max(a.z, b.z)};
}

/* ---- Quaternions ---- */

/* Rotates by b, then by a. */
static inline rb_quat rb_quat_multiply(rb_quat a, rb_quat b)
{
    return (rb_quat){
        a.w * b.x + a.x * b.w + a.y * b.z - a.z * b.y, a.w * b.y - a.x * b.z + a.y * b.w + a.z * b.x,
        a.w * b.z + a.x * b.y - a.y * b.x + a.z * b.w, a.w * b.w - a.x * b.x - a.y * b.y - a.z * b.z};
}

static inline rb_quat rb_quat_inverse(rb_quat q)
{
    return (rb_quat){-q.x, -q.y, -q.z, q.w};
}

/* The quaternion must not be zero. */
static inline rb_quat rb_quat_unit(rb_quat q)
{
    const double length = sqrt(q.x * q.x + q.y * q.y + q.z * q.z + q.w * q.w);
    return (rb_quat){q.x / length, q.y / length, q.z / length, q.w / length};
}

/* The axis has length 1. */
static inline rb_quat rb_quat_about(rb_point axis, double angle)
{
    const rb_sin_cos half = rb_sincos(angle / 2);
    return (rb_quat){axis.x * half.sin, axis.y * half.sin, axis.z * half.sin, half.cos};
}

/* The short way from one rotation to another, as a world axis times an angle in [0, pi]. */
static inline rb_point rb_quat_turn_between(rb_quat from, rb_quat to)
{
    const rb_quat turn = rb_quat_multiply(to, rb_quat_inverse(from));
    const rb_point sine = {turn.x, turn.y, turn.z};
    const double angle = 2 * rb_atan2(rb_vec_length(sine), fabs(turn.w));
    return rb_vec_scale(rb_vec_unit(sine), turn.w < 0 ? -angle : angle);
}

static inline rb_point rb_quat_rotate(rb_quat q, rb_point p)
{
    const rb_point sine = {q.x, q.y, q.z};
    const rb_point twice = rb_vec_scale(rb_vec_cross(sine, p), 2);
    return rb_vec_add(rb_vec_along(p, twice, q.w), rb_vec_cross(sine, twice));
}

static inline rb_basis rb_quat_basis(rb_quat q)
{
    const double x = q.x, y = q.y, z = q.z, w = q.w;
    return (rb_basis){{{1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)},
                       {2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)},
                       {2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)}}};
}

/* ---- Matrices and poses ---- */

static inline rb_point rb_basis_apply(const rb_basis *basis, rb_point p)
{
    const rb_point x = rb_vec_scale(basis->axis[0], p.x);
    return rb_vec_along(rb_vec_along(x, basis->axis[1], p.y), basis->axis[2], p.z);
}

/* The inverse of rb_basis_apply. */
static inline rb_point rb_basis_undo(const rb_basis *basis, rb_point p)
{
    return (rb_point){rb_vec_dot(basis->axis[0], p), rb_vec_dot(basis->axis[1], p),
                      rb_vec_dot(basis->axis[2], p)};
}

static inline rb_point rb_pose_apply(const rb_pose *pose, rb_point p)
{
    return rb_vec_add(rb_quat_rotate(pose->rotation, p), pose->position);
}

/* Applies `inner`, then `outer`. */
static inline rb_pose rb_pose_compose(const rb_pose *outer, const rb_pose *inner)
{
    return (rb_pose){rb_pose_apply(outer, inner->position),
                     rb_quat_multiply(outer->rotation, inner->rotation)};
}

static inline rb_frame rb_pose_frame(const rb_pose *pose)
{
    return (rb_frame){pose->position, rb_quat_basis(pose->rotation)};
}

static inline rb_point rb_frame_apply(const rb_frame *frame, rb_point p)
{
    return rb_vec_add(rb_basis_apply(&frame->basis, p), frame->origin);
}

#endif
