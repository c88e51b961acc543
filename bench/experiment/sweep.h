/* Writing out a problem's or planner's `sweep`, and labelling what comes of it. */
#ifndef BENCH_EXPERIMENT_SWEEP_H
#define BENCH_EXPERIMENT_SWEEP_H

#include "experiment/types.h"
#include "io/loader.h"

enum { MAX_VARIANTS = 10000, MAX_SWEPT_KEYS = 16, MAX_LABEL_BYTES = 1000 };

/* One combination. Its mapping has the values in place, and `swept`, which only labels, in place of `sweep`.
 */
typedef struct variant {
    rb_yaml *map;
    label label;
    uint64_t label_hash;
    bool one_of_many; /* that a problem's entry was split into */
} variant;

typedef struct variant_list {
    variant *items;
    size_t count;
} variant_list;

typedef struct sweep_size {
    size_t combinations, values;
} sweep_size;

/* What sweep_expand would add to a list that has `listed` variants. */
bool sweep_measure(rb_loader *loader, const rb_yaml *entry, size_t listed, sweep_size *size);
/* Adds a variant for each combination, the last key changing fastest. The entry must have a `name`.
 * Refuses a label that the list already has. */
bool sweep_expand(rb_loader *loader, const rb_yaml *entry, variant_list *list);

/* Adds one mapping as it stands, with the same refusal. */
bool variant_add(rb_loader *loader, rb_yaml *map, variant_list *list);

#endif
