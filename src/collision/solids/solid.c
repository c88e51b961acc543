#include "collision/solids/solid.h"

rb_solid rb_box_solid(rb_point size)
{
    return (rb_solid){.kind = RB_CORE_BOX, .frame = RB_FRAME_IDENTITY, .half = rb_vec_scale(size, 0.5)};
}

rb_solid rb_cylinder_solid(double radius, double length)
{
    return (rb_solid){
        .kind = RB_CORE_CYLINDER, .frame = RB_FRAME_IDENTITY, .half = {radius, radius, length / 2}};
}

rb_solid rb_cone_solid(double radius, double length)
{
    return (rb_solid){.kind = RB_CORE_CONE, .frame = RB_FRAME_IDENTITY, .half = {radius, radius, length / 2}};
}

rb_solid rb_capsule_solid(double radius, double length)
{
    return (rb_solid){
        .kind = RB_CORE_BOX, .frame = RB_FRAME_IDENTITY, .half = {0, 0, length / 2}, .radius = radius};
}

rb_solid rb_sphere_solid(double radius)
{
    return rb_capsule_solid(radius, 0);
}

rb_solid rb_solid_enlarged(const rb_solid *solid, double by)
{
    rb_solid grown = *solid;
    if (solid->kind == RB_CORE_TRIANGLE || solid->kind == RB_CORE_CONE || solid->radius > 0)
        grown.radius += by;
    else
        grown.half = rb_vec_add(solid->half, (rb_point){by, by, by});
    return grown;
}

static rb_ball ball_at(rb_point centre, const rb_triangle *triangle)
{
    return (rb_ball){centre, rb_mesh_reach((rb_mesh){triangle, 1}, centre)};
}

/* The best of the centroid and the middles of the sides. */
static rb_ball triangle_ball(const rb_triangle *triangle)
{
    const rb_point *c = triangle->corner;
    rb_ball best = ball_at(rb_vec_scale(rb_vec_add(rb_vec_add(c[0], c[1]), c[2]), 1.0 / 3), triangle);
    for (size_t i = 0; i < 3; i++) {
        const rb_ball ball = ball_at(rb_vec_scale(rb_vec_add(c[i], c[(i + 1) % 3]), 0.5), triangle);
        if (ball.radius < best.radius)
            best = ball;
    }
    return best;
}

rb_ball rb_solid_ball(const rb_solid *solid)
{
    if (solid->kind == RB_CORE_TRIANGLE) {
        const rb_ball core = triangle_ball(&solid->triangle);
        return (rb_ball){core.centre, core.radius + solid->radius};
    }
    const rb_point corner = {solid->half.x, solid->kind == RB_CORE_BOX ? solid->half.y : 0, solid->half.z};
    return (rb_ball){solid->frame.origin, rb_vec_length(corner) + solid->radius};
}

rb_bounds rb_solid_bounds(const rb_solid *solid)
{
    rb_point half = {solid->radius, solid->radius, solid->radius};
    if (solid->kind == RB_CORE_TRIANGLE) {
        const rb_bounds core = rb_mesh_bounds((rb_mesh){&solid->triangle, 1});
        return (rb_bounds){rb_vec_sub(core.lower, half), rb_vec_add(core.upper, half)};
    }
    for (size_t i = 0; i < 3; i++) {
        const rb_point axis = solid->frame.basis.axis[i];
        half = rb_vec_along(half, (rb_point){fabs(axis.x), fabs(axis.y), fabs(axis.z)},
                            rb_vec_coordinate(solid->half, i));
    }
    return (rb_bounds){rb_vec_sub(solid->frame.origin, half), rb_vec_add(solid->frame.origin, half)};
}

rb_frame rb_frame_inverted(const rb_frame *frame)
{
    rb_frame inverse = RB_FRAME_IDENTITY;
    for (size_t i = 0; i < 3; i++)
        inverse.basis.axis[i] = rb_basis_undo(&frame->basis, inverse.basis.axis[i]);
    inverse.origin = rb_vec_scale(rb_basis_undo(&frame->basis, frame->origin), -1);
    return inverse;
}

rb_frame rb_frame_with_z(rb_point z)
{
    const rb_point x =
        rb_vec_unit(rb_vec_cross(fabs(z.y) < 0.9 ? (rb_point){0, 1, 0} : (rb_point){1, 0, 0}, z));
    return (rb_frame){.basis = {{x, rb_vec_cross(z, x), z}}};
}
