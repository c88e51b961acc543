#include "base/random.h"

#include "base/hash.h"
#include "base/maths.h"

rb_rng rb_rng_seeded(uint64_t seed)
{
    rb_rng rng;
    for (uint64_t i = 0; i < 4; i++)
        rng.word[i] = rb_hash_word(seed, i);
    return rng;
}

/* Marsaglia's polar method. */
double rb_rng_normal(rb_rng *rng)
{
    for (;;) {
        const double u = rb_rng_between(rng, -1, 1);
        const double v = rb_rng_between(rng, -1, 1);
        const double square = u * u + v * v;
        if (square > 0 && square < 1)
            return u * sqrt(-2 * rb_log(square) / square);
    }
}
