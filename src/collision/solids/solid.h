/* Convex solids in space: a core, and all that lies within a radius of it. */
#ifndef RB_COLLISION_SOLIDS_SOLID_H
#define RB_COLLISION_SOLIDS_SOLID_H

#include "collision/mesh/mesh.h"

#define RB_FRAME_IDENTITY ((rb_frame){{0, 0, 0}, {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}})

typedef enum rb_core_kind {
    RB_CORE_BOX,      /* a sphere's has no size, and a capsule's only a length along z */
    RB_CORE_CYLINDER, /* along z; half.x and half.y are both its radius */
    RB_CORE_CONE,     /* within that cylinder, with its apex toward +z */
    RB_CORE_TRIANGLE,
} rb_core_kind;

typedef struct rb_solid {
    rb_core_kind kind;
    union {
        struct {
            rb_frame frame; /* of the centre */
            rb_point half;
        };
        rb_triangle triangle;
    };
    double radius;
} rb_solid;

typedef struct rb_ball {
    rb_point centre;
    double radius;
} rb_ball;

/* Each is centred on the origin. A capsule's length leaves out its caps. */
rb_solid rb_box_solid(rb_point size);
rb_solid rb_cylinder_solid(double radius, double length);
rb_solid rb_cone_solid(double radius, double length);
rb_solid rb_capsule_solid(double radius, double length);
rb_solid rb_sphere_solid(double radius);

/* Moves each face outward. The corners of boxes and cylinders stay sharp. */
rb_solid rb_solid_enlarged(const rb_solid *solid, double by);
/* Its centre lies in the core. */
rb_ball rb_solid_ball(const rb_solid *solid);

/* The smallest upright box round a box or a triangle, and one round the box that holds any other core. */
rb_bounds rb_solid_bounds(const rb_solid *solid);

rb_frame rb_frame_inverted(const rb_frame *frame);
/* One at the origin whose z is this unit vector. */
rb_frame rb_frame_with_z(rb_point z);

/* Both apply `inner`, then `outer`. */
static inline rb_basis rb_basis_within(const rb_basis *outer, const rb_basis *inner)
{
    const rb_point *axis = inner->axis;
    return (rb_basis){
        {rb_basis_apply(outer, axis[0]), rb_basis_apply(outer, axis[1]), rb_basis_apply(outer, axis[2])}};
}

static inline rb_frame rb_frame_within(const rb_frame *outer, const rb_frame *inner)
{
    return (rb_frame){rb_frame_apply(outer, inner->origin), rb_basis_within(&outer->basis, &inner->basis)};
}

static inline bool rb_solid_is_sphere(const rb_solid *solid)
{
    return solid->kind == RB_CORE_BOX && solid->half.x == 0 && solid->half.y == 0 && solid->half.z == 0;
}

static inline rb_solid rb_solid_placed(const rb_solid *solid, const rb_frame *frame)
{
    if (solid->kind == RB_CORE_TRIANGLE)
        return (rb_solid){.kind = solid->kind,
                          .triangle = rb_triangle_placed(&solid->triangle, frame),
                          .radius = solid->radius};
    return (rb_solid){.kind = solid->kind,
                      .frame = rb_frame_within(frame, &solid->frame),
                      .half = solid->half,
                      .radius = solid->radius};
}

static inline double rb_vec_coordinate(rb_point p, size_t axis)
{
    return axis == 0 ? p.x : axis == 1 ? p.y : p.z;
}

static inline size_t rb_vec_longest_axis(rb_point size)
{
    return size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
}

#endif
