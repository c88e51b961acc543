/* The arm as one segment of the paper's continuous model: a backbone curve that is shaped by its curvature
 * and torsion, and placed in space by the Frenet equations. */
#ifndef RB_PLANNERS_CONTINUUM_MODEL_BACKBONE_H
#define RB_PLANNERS_CONTINUUM_MODEL_BACKBONE_H

#include "base/vec3.h"
#include "planners/continuum/model/profile.h"

enum { RB_BACKBONE_STEPS = 32 };

/* It leaves the origin level, with its binormal along z. Without torsion it stays in the plane z = 0. */
typedef struct rb_backbone {
    double length;
    double heading;       /* at the base, in radians from the x axis */
    rb_profile curvature; /* signed: positive bends toward the normal, which in the plane is to the left */
    rb_profile torsion;
} rb_backbone;

/* A backbone's Frenet frames at even steps, so that any other is one step away. A frame's x, y and z axes are
 * the tangent, normal and binormal. */
typedef struct rb_frenet_frames {
    double length;
    rb_quartic curvature, torsion;
    int steps; /* 1 for an arc or a helix, which one step gives exactly */
    rb_pose poses[RB_BACKBONE_STEPS + 1];
} rb_frenet_frames;

rb_backbone rb_backbone_straight(double length);
/* Integrates the Frenet equations from the base to the tip. */
void rb_backbone_integrate(const rb_backbone *backbone, rb_frenet_frames *frames);
rb_point rb_backbone_tip(const rb_backbone *backbone);
/* The point at an arc length from the base. Past the tip, the curve goes straight on. */
rb_point rb_frenet_point(const rb_frenet_frames *frames, double along);

#endif
