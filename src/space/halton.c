#include "space/halton.h"

#include "base/maths.h"
#include "trial/trial.h"

enum { WORD_BITS = 64 };

/* One coordinate's van der Corput sequence, as a fraction of 2^64, so that the shift wraps by itself.
 *
 * The sample's number is kept with each digit in a field of bits, raised so that its highest value fills the
 * field. Adding one then carries by itself, with no branch to mispredict. */
typedef struct strand {
    uint64_t value;
    uint64_t number, raises;
    uint32_t base, field_bits;
    uint32_t places;            /* that the number has reached */
    uint64_t worth, below;      /* in the value: of the highest place, and of all the others when full */
    uint64_t change[WORD_BITS]; /* of the value, when the carry stops at each place */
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

static void start_strand(strand *s, uint32_t base, uint64_t shift)
{
    s->value = shift;
    s->base = base;
    s->field_bits = 32 - (uint32_t)__builtin_clz(base - 1);
    s->raises = 0;
    for (uint32_t bit = 0; bit < WORD_BITS; bit += s->field_bits)
        s->raises |= ((UINT64_C(1) << s->field_bits) - base) << bit;
    s->number = s->raises;
    s->places = 1;
    s->below = 0;
    s->change[0] = s->worth = UINT64_MAX / base;
}

rb_halton *rb_halton_new(rb_trial *trial)
{
    const size_t size = trial->space->size;
    rb_halton *halton = rb_trial_alloc(trial, 1, sizeof *halton + size * sizeof(strand));
    halton->space = trial->space;
    uint32_t prime = 1;
    for (size_t i = 0; i < size; i++) {
        prime = next_prime(prime);
        start_strand(&halton->strands[i], prime, rb_rng_bits(&trial->rng));
    }
    return halton;
}

static void add_place(strand *s)
{
    s->below += (s->base - 1) * s->worth;
    s->worth /= s->base;
    s->change[s->places++] = s->worth - s->below;
}

/* Adds one to the sample's number, and mirrors the changed digits into the value. */
static double next_number(strand *s)
{
    const uint32_t place = (uint32_t)__builtin_ctzll(++s->number) / s->field_bits;
    s->number |= s->raises & ((UINT64_C(1) << place * s->field_bits) - 1);
    if (place == s->places)
        add_place(s);
    s->value += s->change[place];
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
