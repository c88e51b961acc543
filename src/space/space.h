/* A state space as plain data, so that one sampler and one nearest-neighbour search serve every robot. */
#ifndef RB_SPACE_SPACE_H
#define RB_SPACE_SPACE_H

#include <stdbool.h>
#include <stddef.h>

#include "base/random.h"

typedef enum rb_part_kind {
    RB_PART_VECTOR,   /* Euclidean */
    RB_PART_ROTATION, /* a unit quaternion x y z w */
} rb_part_kind;

/* A run of a state's numbers. The parts follow one another and cover the state. */
typedef struct rb_part {
    rb_part_kind kind;
    size_t size;
    double weight;
} rb_part;

typedef enum rb_metric {
    RB_METRIC_SUM,     /* sum of weight * |a - b|; for a rotation, weight * acos|a.b| */
    RB_METRIC_SQUARES, /* sum of weight * |a - b|^2; for a rotation, weight * (1 - |a.b|)^2 */
} rb_metric;

typedef struct rb_space {
    size_t size; /* numbers in a state */
    const rb_part *parts;
    size_t part_count;
    rb_metric metric;
    const double *lower, *upper; /* -pi and pi where a number wraps; -1 and 1 in a rotation */
    const bool *wraps;           /* which numbers are angles in [-pi, pi]; NULL for none */
    const double *scales;        /* by number: what its change counts for within a vector; NULL for all 1 */
} rb_space;

static inline double rb_space_scale(const rb_space *space, size_t i)
{
    return space->scales ? space->scales[i] : 1;
}

/* Uniform, rotations included. */
void rb_space_sample(const rb_space *space, rb_rng *rng, double *state);
double rb_space_distance(const rb_space *space, const double *a, const double *b);
/* Straight, the short way round for angles, and along the great arc for rotations. */
void rb_space_interpolate(const rb_space *space, const double *from, const double *to, double t,
                          double *state);
/* Moves each number toward its target by at most `limit`. True if that reaches them all. */
bool rb_space_crop(const rb_space *space, const double *from, const double *to, double limit, double *state);
/* Wraps angles and scales quaternions to length 1, as a typed state needs. False if a quaternion is zero. */
bool rb_space_normalise(const rb_space *space, double *state);
/* The first number that is outside its bounds by more than rounding, or `size` if none is. */
size_t rb_space_first_outside(const rb_space *space, const double *state);

#endif
