#include "space/local_sampling.h"

#include <assert.h>
#include <string.h>

#include "base/maths.h"

static double exponential(rb_rng *rng)
{
    return -rb_log(1 - rb_rng_unit(rng));
}

/* Gives the sum of their squares. */
static double draw_gaussians(rb_rng *rng, size_t count, double *numbers)
{
    double square = 0;
    for (size_t i = 0; i < count; i++) {
        numbers[i] = rb_rng_normal(rng);
        square += numbers[i] * numbers[i];
    }
    return square;
}

static void multiply(double *numbers, size_t count, double factor)
{
    for (size_t i = 0; i < count; i++)
        numbers[i] *= factor;
}

/* The method of Barthe, Guedon, Mendelson and Naor (2005), which rejects nothing in any dimension. */
void rb_sample_unit_ball(rb_rng *rng, size_t dimension, double *point)
{
    const double square = draw_gaussians(rng, dimension, point);
    multiply(point, dimension, 1 / sqrt(square + 2 * exponential(rng)));
}

/* The same method where the length is the sum of the parts': each part has a uniform direction and a
 * gamma-distributed length, and their sum is scaled to below 1. */
static void sample_unit_ball_of_parts(const rb_space *space, rb_rng *rng, double *move)
{
    double sum = exponential(rng);
    double *next = move;
    for (const rb_part *part = space->parts; part < space->parts + space->part_count; part++) {
        const size_t dimension = rb_part_dimension(part);
        const double square = draw_gaussians(rng, dimension, next);
        double length = 0;
        for (size_t i = 0; i < dimension && part->weight > 0; i++)
            length += exponential(rng);
        multiply(next, dimension, square > 0 ? length / sqrt(square) : 0);
        sum += length;
        next += dimension;
    }
    multiply(move, (size_t)(next - move), 1 / sum);
}

/* Mirrors in either bound as often as it takes, since clamping would heap samples up on them. fmod is exact,
 * so it is the same on every machine. */
static double mirrored(double x, double lower, double upper)
{
    if (x >= lower && x <= upper)
        return x;
    const double period = 2 * (upper - lower), along = fmod(fabs(x - lower), period);
    return rb_clamp(lower + rb_min(along, period - along), lower, upper);
}

/* Makes `length` times the move in the first half of `scratch`, whose numbers are lengths in the metric. */
static void make_move(const rb_space *space, rb_rng *rng, const double *centre, double length,
                      double *scratch, double *state)
{
    assert(length >= 0);
    double *move = scratch, *spare = scratch + space->size;
    const size_t dimension = rb_space_dimension(space);
    rb_velocity_scales(space, spare);
    for (size_t i = 0; i < dimension; i++)
        move[i] = spare[i] > 0 ? move[i] / spare[i] : 0;
    rb_velocity_step(space, centre, move, length, state);

    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->weight == 0) {
            rb_space_sample(space, rng, spare);
            memcpy(state + at, spare + at, part->size * sizeof *state);
        }
    }
    for (size_t i = 0; i < space->size; i++)
        state[i] = mirrored(state[i], space->lower[i], space->upper[i]);
}

void rb_space_sample_near(const rb_space *space, rb_rng *rng, const double *centre, double radius,
                          double *scratch, double *state)
{
    if (space->metric == RB_METRIC_SUM && space->part_count > 1)
        sample_unit_ball_of_parts(space, rng, scratch);
    else
        rb_sample_unit_ball(rng, rb_space_dimension(space), scratch);
    make_move(space, rng, centre, radius, scratch, state);
}

void rb_space_sample_gaussian(const rb_space *space, rb_rng *rng, const double *centre, double deviation,
                              double *scratch, double *state)
{
    draw_gaussians(rng, rb_space_dimension(space), scratch);
    make_move(space, rng, centre, deviation, scratch, state);
}
