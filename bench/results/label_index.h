/* Numbers pairs of labels in the order in which they are first met, and finds them again quickly. */
#ifndef BENCH_RESULTS_LABEL_INDEX_H
#define BENCH_RESULTS_LABEL_INDEX_H

#include <stdint.h>

#include "core/store.h"

#define LABEL_ABSENT SIZE_MAX

typedef struct label_pair {
    const char *first, *second;
} label_pair;

/* Start from {.store = ...}. */
typedef struct label_index {
    rb_store *store;
    label_pair *pairs; /* copies, by number */
    size_t count;
    size_t *slots; /* a pair's number plus 1, or 0 */
    size_t slot_count;
} label_index;

/* The pair's number, or LABEL_ABSENT. */
size_t label_index_find(const label_index *index, const char *first, const char *second);
/* The pair's number, which is the old count if the pair is new. */
size_t label_index_add(label_index *index, const char *first, const char *second);

#endif
