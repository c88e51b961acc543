/* Moves from a state, as plain vectors: velocities scaled by the metric's weights, so that angles and lengths
 * between them mean the same in every direction. */
#ifndef RB_PLANNERS_RETRACTION_TANGENT_H
#define RB_PLANNERS_RETRACTION_TANGENT_H

#include "rrtbench.h"

typedef struct rb_tangent {
    rb_trial *trial;
    size_t size;
    double *scales;
    double *velocity, *state; /* scratch */
} rb_tangent;

/* What a move's span is measured in. */
typedef enum rb_measure {
    RB_MEASURE_DISTANCE,     /* the metric, like a `step` that the user sets */
    RB_MEASURE_TRAVEL,       /* the problem's own, like its resolution */
    RB_MEASURE_DISPLACEMENT, /* of the robot's fastest point */
} rb_measure;

typedef struct rb_span {
    double amount;
    rb_measure measure;
} rb_span;

/* The least and the most that each of a move's numbers may be within the bounds; infinite for angles. */
typedef struct rb_room {
    double *low, *high;
} rb_room;

rb_tangent rb_tangent_start(rb_trial *trial);
double *rb_move_new(const rb_tangent *tangent);
rb_room rb_room_new(const rb_tangent *tangent);

void rb_move_between(const rb_tangent *tangent, const double *from, const double *to, double *move);
/* As space/velocity.h has it. It holds until the tangent is next used. */
const double *rb_move_velocity(const rb_tangent *tangent, const double *move);
/* Makes a share of the move. */
void rb_move_apply(const rb_tangent *tangent, const double *from, const double *move, double share,
                   double *state);
double rb_span_between(const rb_trial *trial, const double *from, const double *to, rb_measure measure);
double rb_move_span(const rb_tangent *tangent, const double *from, const double *move, rb_measure measure);
/* Of length 1, and uniform. */
void rb_move_random(const rb_tangent *tangent, double *move);

void rb_room_around(const rb_tangent *tangent, const double *state, const rb_room *room);
void rb_room_confine(const rb_tangent *tangent, const rb_room *room, double *move);
/* The share of the move that stays in the room; 1 at most. */
double rb_room_share(const rb_tangent *tangent, const rb_room *room, const double *move);

#endif
