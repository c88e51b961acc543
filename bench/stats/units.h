/* Amounts as people read them: three digits, in a unit that suits their size. */
#ifndef BENCH_STATS_UNITS_H
#define BENCH_STATS_UNITS_H

#include "base/store.h"
#include "stats/bracket.h"

typedef enum unit {
    UNIT_PLAIN,
    UNIT_COUNT,
    UNIT_SECONDS,
    UNIT_BYTES,
    UNIT_SHARE, /* from 0 to 1, shown in percent */
} unit;

/* "1 trial", "2 trials". */
const char *counted(rb_store *store, size_t count, const char *noun);

/* "1.25 ms", "> 20.0k" for a bound, "never" for infinity ("inf" if plain), "-" for none. */
const char *format_amount(rb_store *store, amount a, unit u);
/* "[1.10, 1.45]", in the unit that the estimate itself is shown in if that suits both ends. */
const char *format_interval(rb_store *store, estimate e, unit u);

enum { USUAL_DIGITS = 3 };

/* The digits that show on which side of the limit each end lies: 5 for [1.0004, 1.01] and a limit of 1. */
int digits_to_separate(bracket b, double limit, unit u);
const char *format_number(rb_store *store, double value, unit u, int digits);
/* "0.41", "> 2.50", "< 0.012", "0.30 to 0.45", "unknown" if it may be anything, "-" for none. */
const char *format_bracket(rb_store *store, bracket b, unit u, int digits);
/* "[0.35, 0.48]", or "[2.10, inf]" if it is open above. Empty if it is open on both sides. */
const char *format_bracket_interval(rb_store *store, bracket b, unit u, int digits);
/* A round number on an axis, without trailing zeros: "2 ms". */
const char *format_tick(rb_store *store, double value, unit u);

#endif
