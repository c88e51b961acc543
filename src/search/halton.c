#include "search/halton.h"

#include "core/maths.h"
#include "core/trial.h"

/* One coordinate's van der Corput sequence, as an exact fraction. */
typedef struct strand {
    double base, offset;
    double numerator, denominator;
    double top_digit; /* denominator / base */
} strand;

struct rb_halton {
    const rb_space *space;
    strand strands[];
};

static uint32_t next_prime(uint32_t after)
{
    for (uint32_t n = after + 1;; n++) {
        uint32_t divisor = 2;
        while (divisor * divisor <= n && n % divisor != 0)
            divisor++;
        if (divisor * divisor > n)
            return n;
    }
}

rb_halton *rb_halton_new(rb_trial *trial)
{
    const size_t size = trial->space->size;
    rb_halton *halton = rb_trial_alloc(trial, 1, sizeof *halton + size * sizeof(strand));
    halton->space = trial->space;
    uint32_t prime = 1;
    for (size_t i = 0; i < size; i++) {
        prime = next_prime(prime);
        halton->strands[i] = (strand){.base = prime, .offset = rb_random(trial), .denominator = 1};
    }
    return halton;
}

/* Adds one to a number whose digits are written in reverse. */
static double next_number(strand *s)
{
    const double rest = s->denominator - s->numerator;
    if (rest == 1) {
        s->numerator = 1;
        s->top_digit = s->denominator;
        s->denominator *= s->base;
    } else {
        double digit = s->top_digit;
        while (rest <= digit)
            digit /= s->base;
        s->numerator = (s->base + 1) * digit - rest;
    }
    const double shifted = s->numerator / s->denominator + s->offset;
    return shifted - (shifted >= 1);
}

/* Shoemake's map from the cube to uniform rotations. */
static void next_rotation(strand *strands, double *q)
{
    const double share = next_number(&strands[0]);
    const rb_sin_cos one = rb_sincos(RB_TAU * next_number(&strands[1]));
    const rb_sin_cos other = rb_sincos(RB_TAU * next_number(&strands[2]));
    q[0] = sqrt(1 - share) * one.sin;
    q[1] = sqrt(1 - share) * one.cos;
    q[2] = sqrt(share) * other.sin;
    q[3] = sqrt(share) * other.cos;
}

void rb_halton_sample(rb_halton *halton, double *state)
{
    const rb_space *space = halton->space;
    size_t at = 0;
    for (const rb_part *part = space->parts; at < space->size; at += part++->size) {
        if (part->kind == RB_PART_ROTATION) {
            next_rotation(halton->strands + at, state + at);
            continue;
        }
        for (size_t i = at; i < at + part->size; i++)
            state[i] =
                space->lower[i] + (space->upper[i] - space->lower[i]) * next_number(&halton->strands[i]);
    }
}
