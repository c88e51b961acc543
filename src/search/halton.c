#include "search/halton.h"

#include "core/maths.h"
#include "core/trial.h"

enum { MOST_DIGITS = 40 };

/* One coordinate's van der Corput sequence, as a fraction of 2^64, so that the shift wraps by itself. */
typedef struct strand {
    uint64_t value;
    uint32_t base, digit_count;
    uint32_t digits[MOST_DIGITS]; /* of the sample's number, lowest first */
    uint64_t worth[MOST_DIGITS];  /* of each digit in the value */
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
        strand *s = &halton->strands[i];
        s->value = rb_rng_bits(&trial->rng);
        s->base = prime;
        s->digit_count = 1;
        s->digits[0] = 0;
        s->worth[0] = UINT64_MAX / prime;
    }
    return halton;
}

/* Adds one to the sample's number, and mirrors each changed digit into the value. */
static double next_number(strand *s)
{
    size_t place = 0;
    for (; s->digits[place] == s->base - 1 && place + 1 < MOST_DIGITS; place++) {
        s->digits[place] = 0;
        s->value -= (s->base - 1) * s->worth[place];
        if (place + 1 == s->digit_count) {
            s->digits[s->digit_count] = 0;
            s->worth[s->digit_count++] = s->worth[place] / s->base;
        }
    }
    s->digits[place]++;
    s->value += s->worth[place];
    return (double)(s->value >> 11) * 0x1p-53;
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
