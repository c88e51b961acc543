#include "space/space.h"

#include <string.h>

#include "base/maths.h"

enum { QUATERNION = 4 };

static double difference(const rb_space *space, size_t i, double from, double to)
{
    return rb_space_wraps(space, i) ? rb_wrap_angle(to - from) : to - from;
}

/* The usual case for an arm, and one whose loops the compiler can vectorise. */
static bool all_wrap(const rb_space *space, size_t first, size_t end)
{
    if (!space->wraps || !space->wraps[first])
        return false;
    return end == first + 1 || !memchr(space->wraps + first, false, end - first);
}

static double dot4(const double *a, const double *b)
{
    return (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3]);
}

size_t rb_space_dimension(const rb_space *space)
{
    size_t dimension = 0;
    for (size_t i = 0; i < space->part_count; i++)
        dimension += rb_part_dimension(&space->parts[i]);
    return dimension;
}

/* Uniform in the unit disc; gives the squared radius. */
static double sample_disc(rb_rng *rng, double *point)
{
    for (;;) {
        point[0] = rb_rng_between(rng, -1, 1);
        point[1] = rb_rng_between(rng, -1, 1);
        const double square = point[0] * point[0] + point[1] * point[1];
        if (square > 0 && square < 1)
            return square;
    }
}

/* Marsaglia's method (1972) for the 3-sphere, which needs no sines. */
static void sample_rotation(rb_rng *rng, double *q)
{
    const double first = sample_disc(rng, q);
    const double scale = sqrt((1 - first) / sample_disc(rng, q + 2));
    q[2] *= scale;
    q[3] *= scale;
}

void rb_space_sample(const rb_space *space, rb_rng *rng, double *state)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->kind == RB_PART_ROTATION) {
            sample_rotation(rng, state + at);
            continue;
        }
        /* The compiler keeps a local copy of the generator in registers. */
        rb_rng own = *rng;
        for (size_t i = at; i < at + part->size; i++)
            state[i] = rb_rng_between(&own, space->lower[i], space->upper[i]);
        *rng = own;
    }
}

static inline double squared_norm(const rb_space *space, size_t first, size_t end, const double *a,
                                  const double *b)
{
    double sum = 0;
    if (space->scales) {
        for (size_t i = first; i < end; i++) {
            const double d = space->scales[i] * difference(space, i, a[i], b[i]);
            sum += d * d;
        }
        return sum;
    }
    if (all_wrap(space, first, end)) {
        for (size_t i = first; i < end; i++) {
            const double d = rb_less_whole_turns(b[i] - a[i]);
            sum += d * d;
        }
        return sum;
    }
    for (size_t i = first; i < end; i++) {
        const double d = difference(space, i, a[i], b[i]);
        sum += d * d;
    }
    return sum;
}

/* acos|a.b|, by way of the chords, which keep their precision for nearly equal rotations. */
static double rotation_angle(const double *a, const double *b)
{
    const double apart[] = {a[0] - b[0], a[1] - b[1], a[2] - b[2], a[3] - b[3]};
    const double together[] = {a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]};
    const double one = dot4(apart, apart);
    const double other = dot4(together, together);
    return 2 * rb_atan2(sqrt(rb_min(one, other)), sqrt(rb_max(one, other)));
}

static double rotation_term(rb_metric metric, const double *a, const double *b)
{
    if (metric == RB_METRIC_SUM)
        return rotation_angle(a, b);
    const double gap = 1 - fabs(dot4(a, b));
    return gap * gap;
}

double rb_part_distance(const rb_space *space, const rb_part *part, size_t first, const double *a,
                        const double *b)
{
    if (part->kind == RB_PART_ROTATION)
        return rotation_term(space->metric, a + first, b + first);
    const double square = squared_norm(space, first, first + part->size, a, b);
    return space->metric == RB_METRIC_SUM ? sqrt(square) : square;
}

__attribute__((flatten, noinline)) static double sum_over_parts(const rb_space *space, const double *a,
                                                                const double *b)
{
    double distance = 0;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size)
        distance += part->weight * rb_part_distance(space, part, at, a, b);
    return distance;
}

/* Every nearest-neighbour search ends here, so a Euclidean space takes a path that saves no registers. */
double rb_space_metric(const rb_space *space, const double *a, const double *b)
{
    if (space->wraps || space->scales || space->part_count != 1 || space->parts->kind != RB_PART_VECTOR)
        return sum_over_parts(space, a, b);
    const double square = squared_norm(space, 0, space->size, a, b);
    return space->parts->weight * (space->metric == RB_METRIC_SUM ? sqrt(square) : square);
}

bool rb_space_same_state(const rb_space *space, const double *a, const double *b)
{
    for (size_t i = 0; i < space->size; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

double rb_space_curve_length(const rb_space *space, const double *from, const double *to)
{
    /* Rounding can make the curve from a state to itself a whole loop. */
    return rb_space_same_state(space, from, to) ? 0 : space->curves->length(space->curves->data, from, to);
}

double rb_space_edge_length(const rb_space *space, const double *from, const double *to)
{
    const double distance = rb_space_distance(space, from, to);
    return space->metric == RB_METRIC_SQUARES ? sqrt(distance) : distance;
}

static bool normalise_rotation(double *q)
{
    const double length = sqrt(dot4(q, q));
    if (!(length > 0))
        return false;
    for (size_t i = 0; i < QUATERNION; i++)
        q[i] /= length;
    return true;
}

/* Spherical linear interpolation, to the nearer of the two quaternions of `to`. */
static void slerp(const double *from, const double *to, double t, double *q)
{
    const double angle = rotation_angle(from, to);
    const bool tiny = angle < 1e-9; /* then sin x = x to the last bit, and 0 / 0 is avoided */
    const double of_from = tiny ? 1 - t : rb_sincos((1 - t) * angle).sin;
    const double of_to = (tiny ? t : rb_sincos(t * angle).sin) * (dot4(from, to) < 0 ? -1 : 1);
    for (size_t i = 0; i < QUATERNION; i++)
        q[i] = of_from * from[i] + of_to * to[i];
    normalise_rotation(q);
}

static void blend(const rb_space *space, size_t first, size_t end, const double *from, const double *to,
                  double t, double *state)
{
    if (all_wrap(space, first, end)) {
        for (size_t i = first; i < end; i++)
            state[i] = rb_wrap_angle(from[i] + t * rb_less_whole_turns(to[i] - from[i]));
        return;
    }
    for (size_t i = first; i < end; i++) {
        const double moved = from[i] + t * difference(space, i, from[i], to[i]);
        state[i] = rb_space_wraps(space, i) ? rb_wrap_angle(moved) : moved;
    }
}

void rb_space_interpolate(const rb_space *space, const double *from, const double *to, double t,
                          double *state)
{
    if (space->curves && !rb_space_same_state(space, from, to)) {
        space->curves->interpolate(space->curves->data, from, to, t, state);
        rb_space_normalise(space, state);
        return;
    }
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->kind == RB_PART_ROTATION) {
            slerp(from + at, to + at, t, state + at);
            continue;
        }
        blend(space, at, at + part->size, from, to, t, state);
    }
}

bool rb_space_normalise(const rb_space *space, double *state)
{
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size)
        if (part->kind == RB_PART_ROTATION && !normalise_rotation(state + at))
            return false;
    /* Wrapping would turn NaN into -pi, which no check of bounds could then find. */
    for (size_t i = 0; space->wraps && i < space->size; i++)
        if (space->wraps[i] && isfinite(state[i]))
            state[i] = rb_wrap_angle(state[i]);
    return true;
}

size_t rb_space_first_outside(const rb_space *space, const double *state)
{
    for (size_t i = 0; i < space->size; i++) {
        const double rounding = 1e-9 * (space->upper[i] - space->lower[i]);
        if (!(state[i] >= space->lower[i] - rounding && state[i] <= space->upper[i] + rounding))
            return i;
    }
    return space->size;
}
