/* A hash table that numbers pairs of labels in the order in which they are added. */
#ifndef BENCH_RESULTS_LABEL_INDEX_H
#define BENCH_RESULTS_LABEL_INDEX_H

#include <stdint.h>

#include "base/store.h"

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

/* The labels met so far, to recognise other spellings of them (support/spelling.h). */
typedef struct label_spellings {
    label_index exact, plain;
    const char **firsts; /* by number in `plain` */
} label_spellings;

label_spellings label_spellings_in(rb_store *store);
/* Makes this a label in its own right, even if it reads like another. */
void label_spellings_add(label_spellings *known, const char *text);
/* The known label that this is, or reads like. A new one is added. */
const char *label_spelling(label_spellings *known, const char *text);

#endif
