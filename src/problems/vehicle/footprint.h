/* A body that is a box or a disc in the plane, among solid planar shapes. */
#ifndef RB_PROBLEMS_VEHICLE_FOOTPRINT_H
#define RB_PROBLEMS_VEHICLE_FOOTPRINT_H

#include "collision/shapes/shape.h"
#include "problems/vehicle/body.h"

/* Centred on the pose, with its length along the heading. A box has no radius, and a disc no sides. */
typedef struct rb_footprint {
    double half_length, half_width, radius;
} rb_footprint;

enum { RB_WALL_BLOCK = 8 };

/* Walls by columns: a middle, a unit direction, half a length and a radius. Spare places repeat a wall. */
typedef struct rb_wall_block {
    double x[RB_WALL_BLOCK], y[RB_WALL_BLOCK], along_x[RB_WALL_BLOCK], along_y[RB_WALL_BLOCK];
    double half[RB_WALL_BLOCK], radius[RB_WALL_BLOCK];
} rb_wall_block;

typedef struct rb_footprint_body {
    rb_vehicle_body body;
    rb_footprint footprint;
    rb_shapes obstacles;
    const rb_wall_block *blocks;
    size_t wall_count;
} rb_footprint_body;

const rb_vehicle_body *rb_footprint_body_create(rb_store *store, rb_footprint footprint,
                                                const rb_shapes *obstacles);

typedef struct rb_footprint_kernels {
    /* From the footprint to the nearest obstacle's outline. Zero or less where they meet. */
    double (*clearance)(const rb_footprint_body *body, const double *pose);
} rb_footprint_kernels;

RB_DECLARE_KERNELS(rb_footprint_kernels, rb_footprint_kernels);

/* These are in footprint_verifier.c. */
bool rb_footprint_pose_clear(const rb_vehicle_body *body, const double *pose, double clearance,
                             rb_error *why);
bool rb_footprint_step_clear(const rb_vehicle_body *body, const double *from, const double *to,
                             double tolerance, rb_error *why);
void rb_footprint_draw(const rb_vehicle_body *body, const double *pose, rb_canvas *canvas);

#endif
