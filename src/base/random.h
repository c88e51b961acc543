/* Random numbers: xoshiro256++ (Blackman and Vigna, 2019). */
#ifndef RB_BASE_RANDOM_H
#define RB_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

typedef struct rb_rng {
    uint64_t word[4];
} rb_rng;

rb_rng rb_rng_seeded(uint64_t seed);

static inline uint64_t rb_rng_bits(rb_rng *rng)
{
    uint64_t *w = rng->word;
    const uint64_t sum = w[0] + w[3];
    const uint64_t result = (sum << 23 | sum >> 41) + w[0];
    const uint64_t shifted = w[1] << 17;
    w[2] ^= w[0];
    w[3] ^= w[1];
    w[1] ^= w[2];
    w[0] ^= w[3];
    w[2] ^= shifted;
    w[3] = w[3] << 45 | w[3] >> 19;
    return result;
}

/* Uniform in [0, 1). */
static inline double rb_rng_unit(rb_rng *rng)
{
    return (double)(rb_rng_bits(rng) >> 11) * 0x1p-53;
}

static inline double rb_rng_between(rb_rng *rng, double low, double high)
{
    return low + (high - low) * rb_rng_unit(rng);
}

static inline size_t rb_rng_below(rb_rng *rng, size_t bound)
{
    return (size_t)(rb_rng_unit(rng) * (double)bound);
}

/* Mean 0, standard deviation 1. */
double rb_rng_normal(rb_rng *rng);

#endif
