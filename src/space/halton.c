#include "space/halton.h"

#include "base/maths.h"

enum { WORD_BITS = 64 };

/* One coordinate's van der Corput sequence: the digits of the sample's number in a prime base, mirrored about
 * the point. The value is a fraction of 2^64, so that the random shift wraps by itself.
 *
 * Each digit has a field of bits, with a bias that makes its highest value fill the field, as in excess-3
 * decimal code. Adding one to the number then carries by itself, with no branch to mispredict. */
typedef struct halton_axis {
    uint64_t value;
    uint64_t number, biases;
    uint32_t base, field_bits;
    uint32_t places;            /* how many digits the number has */
    uint64_t worth;             /* what a unit of the highest digit adds to the value */
    uint64_t below;             /* what all the lower digits add when they are at their highest */
    uint64_t change[WORD_BITS]; /* of the value, when the carry stops at each digit */
} halton_axis;

struct rb_halton {
    const rb_space *space;
    halton_axis axes[];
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

static void start_axis(halton_axis *s, uint32_t base, uint64_t shift)
{
    s->value = shift;
    s->base = base;
    s->field_bits = 32 - (uint32_t)__builtin_clz(base - 1);
    s->biases = 0;
    for (uint32_t bit = 0; bit < WORD_BITS; bit += s->field_bits)
        s->biases |= ((UINT64_C(1) << s->field_bits) - base) << bit;
    s->number = s->biases;
    s->places = 1;
    s->below = 0;
    s->change[0] = s->worth = UINT64_MAX / base;
}

rb_halton *rb_halton_in(rb_arena *arena, const rb_space *space, rb_rng *rng)
{
    const size_t size = space->size;
    rb_halton *halton = rb_arena_take(arena, 1, sizeof *halton + size * sizeof(halton_axis));
    halton->space = space;
    uint32_t prime = 1;
    for (size_t i = 0; i < size; i++) {
        prime = next_prime(prime);
        start_axis(&halton->axes[i], prime, rb_rng_bits(rng));
    }
    return halton;
}

static void add_place(halton_axis *s)
{
    s->below += (s->base - 1) * s->worth;
    s->worth /= s->base;
    s->change[s->places++] = s->worth - s->below;
}

/* Adds one to the sample's number, and mirrors the changed digits into the value. */
static double next_number(halton_axis *s)
{
    const uint32_t place = (uint32_t)__builtin_ctzll(++s->number) / s->field_bits;
    s->number |= s->biases & ((UINT64_C(1) << place * s->field_bits) - 1);
    if (place == s->places)
        add_place(s);
    s->value += s->change[place];
    return (double)(s->value >> 11) * 0x1p-53;
}

/* Shoemake's map from the cube to uniform rotations. */
static void next_rotation(halton_axis *axes, double *q)
{
    const double share = next_number(&axes[0]);
    const rb_sin_cos one = rb_sincos(RB_TAU * next_number(&axes[1]));
    const rb_sin_cos other = rb_sincos(RB_TAU * next_number(&axes[2]));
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
            next_rotation(halton->axes + at, state + at);
            continue;
        }
        for (size_t i = at; i < at + part->size; i++)
            state[i] = space->lower[i] + (space->upper[i] - space->lower[i]) * next_number(&halton->axes[i]);
    }
}
