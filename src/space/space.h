/* Sampling, measuring and interpolating in an rb_space. */
#ifndef RB_SPACE_SPACE_H
#define RB_SPACE_SPACE_H

#include "base/random.h"
#include "rrtbench/contacts.h"
#include "rrtbench/space.h"

/* Edges that are not straight. Both functions get `data` first, and never two equal states. */
typedef struct rb_curves {
    double (*length)(const void *data, const double *from, const double *to);
    void (*interpolate)(const void *data, const double *from, const double *to, double t, double *state);
    const void *data;
} rb_curves;

static inline double rb_space_scale(const rb_space *space, size_t i)
{
    return space->scales ? space->scales[i] : 1;
}

static inline bool rb_space_wraps(const rb_space *space, size_t i)
{
    return space->wraps && space->wraps[i];
}

/* A quaternion has one number more than its rotation has dimensions. */
static inline size_t rb_part_dimension(const rb_part *part)
{
    return part->kind == RB_PART_ROTATION ? part->size - 1 : part->size;
}

size_t rb_space_dimension(const rb_space *space);
/* Uniform, rotations included. */
void rb_space_sample(const rb_space *space, rb_rng *rng, double *state);
/* True if every number is equal. */
bool rb_space_same_state(const rb_space *space, const double *a, const double *b);
/* Of a space that has curves. */
double rb_space_curve_length(const rb_space *space, const double *from, const double *to);
/* The metric of the parts, which is the distance unless the space has curves. */
double rb_space_metric(const rb_space *space, const double *a, const double *b);
/* The term of that metric for the part that starts at number `first`, without its weight. */
double rb_part_distance(const rb_space *space, const rb_part *part, size_t first, const double *a,
                        const double *b);

static inline double rb_space_distance(const rb_space *space, const double *from, const double *to)
{
    return space->curves ? rb_space_curve_length(space, from, to) : rb_space_metric(space, from, to);
}

/* The same, but never a square. */
double rb_space_edge_length(const rb_space *space, const double *from, const double *to);
/* Along the curve; or straight, the short way round for angles, and along the great arc for rotations. */
void rb_space_interpolate(const rb_space *space, const double *from, const double *to, double t,
                          double *state);
/* Wraps angles and scales quaternions to length 1, as a typed state needs. False if a quaternion is zero. */
bool rb_space_normalise(const rb_space *space, double *state);
/* The first number that is outside its bounds by more than rounding, or `size` if none is. */
size_t rb_space_first_outside(const rb_space *space, const double *state);

#endif
