/* How a problem or planner is known in results: its name, and the values that a sweep gave it. */
#ifndef BENCH_EXPERIMENT_LABEL_H
#define BENCH_EXPERIMENT_LABEL_H

#include "base/store.h"

/* In place of a swept key: every problem, whatever it sweeps. */
#define ALL_PROBLEMS "problems"

/* One key of a sweep, with the value that this problem or planner got. */
typedef struct swept_value {
    const char *key;
    const char *value;
} swept_value;

typedef struct label {
    const char *text; /* reach[links=20] */
    const char *name; /* reach */
    const swept_value *swept;
    size_t swept_count;
} label;

/* Neither the name nor the values are copied. Seeds follow a problem's text, so its form must not change. */
label label_of(rb_store *store, const char *name, const swept_value *swept, size_t count);
/* Takes `name[key=value,key=value]` apart. Other text is all name, as is one whose values hold commas. */
label label_parse(rb_store *store, const char *text);
/* The label that it would have if these keys were not swept. ALL_PROBLEMS stands for every key. */
label label_without(rb_store *store, const label *l, const char *const *keys);

/* The value of a swept key, or NULL. */
const char *label_value(const label *l, const char *key);
/* NaN if the label lacks the key, or its value is no number. */
double label_number(const label *l, const char *key);

#endif
