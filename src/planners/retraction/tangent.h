/* Moves from a state, as plain vectors: velocities scaled by the metric's weights, so that angles and lengths
 * between them mean the same in every direction. */
#ifndef RB_PLANNERS_RETRACTION_TANGENT_H
#define RB_PLANNERS_RETRACTION_TANGENT_H

#include "rrtbench.h"

typedef struct rb_tangent {
    rb_trial *trial;
    const rb_space *space;
    size_t size;
    double *scales;
    double *velocity, *state; /* scratch */
} rb_tangent;

/* What a move's size is measured in. */
typedef enum rb_measure {
    RB_MEASURE_DISTANCE,     /* the metric, like a `step` that the user sets */
    RB_MEASURE_STEP,         /* rb_step_measure, like the resolution */
    RB_MEASURE_DISPLACEMENT, /* of the robot's fastest point */
} rb_measure;

typedef struct rb_measured {
    double amount;
    rb_measure measure;
} rb_measured;

/* The least and the most that each of a move's numbers may be within the bounds; infinite for angles. */
typedef struct rb_move_limits {
    double *low, *high;
} rb_move_limits;

rb_tangent rb_tangent_start(rb_trial *trial);
double *rb_move_new(const rb_tangent *tangent);
rb_move_limits rb_move_limits_new(const rb_tangent *tangent);

void rb_move_between(const rb_tangent *tangent, const double *from, const double *to, double *move);
/* The move as a velocity. It holds until the tangent is next used. */
const double *rb_move_velocity(const rb_tangent *tangent, const double *move);
/* Makes a share of the move. */
void rb_move_apply(const rb_tangent *tangent, const double *from, const double *move, double share,
                   double *state);
double rb_measure_edge(const rb_trial *trial, const double *from, const double *to, rb_measure measure);
double rb_measure_move(const rb_tangent *tangent, const double *from, const double *move, rb_measure measure);
/* Of length 1, and uniform. */
void rb_move_random(const rb_tangent *tangent, double *move);

void rb_move_limits_at(const rb_tangent *tangent, const double *state, const rb_move_limits *limits);
/* Clamps each of the move's numbers to the limits. */
void rb_move_clamp(const rb_tangent *tangent, const rb_move_limits *limits, double *move);
/* The share of the move that stays in the limits; 1 at most. */
double rb_move_share_within(const rb_tangent *tangent, const rb_move_limits *limits, const double *move);

#endif
