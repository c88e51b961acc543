#include "speed/support/side_by_side.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/random.h"

enum { MAX_ROUNDS = 1000000 };

size_t round_count(size_t usual)
{
    const char *text = getenv("ROUNDS");
    if (!text || !*text)
        return usual;
    char *end = NULL;
    const long rounds = strtol(text, &end, 10);
    if (*end || rounds < 1 || rounds > MAX_ROUNDS)
        give_up("ROUNDS must be a whole number from 1 to %d, not '%s'", MAX_ROUNDS, text);
    return (size_t)rounds;
}

/* Fills in a random permutation, by the inside-out Fisher-Yates shuffle. */
static void shuffle(size_t order[], size_t count, rb_rng *rng)
{
    for (size_t i = 0; i < count; i++) {
        const size_t place = rb_rng_below(rng, i + 1);
        order[i] = order[place];
        order[place] = i;
    }
}

const samples *measure_sides(rb_store *store, const speed_side sides[], size_t side_count, size_t rounds)
{
    double *seconds = rb_store_alloc(store, side_count * rounds, sizeof *seconds);
    size_t *order = RB_NEW(store, size_t, side_count);
    rb_rng rng = rb_rng_seeded(1);
    for (size_t round = 0; round < rounds; round++) {
        shuffle(order, side_count, &rng);
        for (size_t turn = 0; turn < side_count; turn++) {
            const speed_side *next = &sides[order[turn]];
            seconds[order[turn] * rounds + round] = next->measure(next->context, round);
        }
    }
    samples *of_side = RB_NEW(store, samples, side_count);
    for (size_t i = 0; i < side_count; i++)
        of_side[i] = (samples){seconds + i * rounds, rounds};
    return of_side;
}

void give_up(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s: ", program_invocation_short_name);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}
