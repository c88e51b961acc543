/* A growing array in a trial's memory. It grows by chunks, so items never move and no room is wasted. */
#ifndef RB_SEARCH_ARRAY_H
#define RB_SEARCH_ARRAY_H

#include "rrtbench.h"

typedef struct rb_array {
    rb_trial *trial;
    unsigned char **chunks;
    size_t item_size, count;
    unsigned shift; /* a chunk holds 2^shift items */
} rb_array;

rb_array rb_array_start(rb_trial *trial, size_t item_size);
/* The new item is not initialised. */
void *rb_array_append(rb_array *pool);

static inline void *rb_array_at(const rb_array *pool, size_t index)
{
    return pool->chunks[index >> pool->shift] + (index & (((size_t)1 << pool->shift) - 1)) * pool->item_size;
}

#endif
