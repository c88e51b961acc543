/* An array, a priority queue and disjoint sets, which grow as needed in the trial's memory. */
#ifndef RRTBENCH_CONTAINERS_H
#define RRTBENCH_CONTAINERS_H

#include "common.h"

RB_BEGIN_API

/* ---- An array whose items never move ---- */

typedef struct rb_array {
    size_t count; /* may be lowered, to drop items from the end */
    size_t item_size;
    /* The rest is private. */
    struct rb_arena *arena;
    unsigned char **chunks;
    size_t capacity;
    unsigned shift; /* a chunk holds 2^shift items */
} rb_array;

/* An empty array of items of this many bytes, at least 1. */
rb_array rb_array_start(rb_trial *trial, size_t item_size);
/* Adds an item, which is not initialised, and gives its address. */
void *rb_array_append(rb_array *array);
/* Adds zeroed items until there is one at this index, and gives its address. */
void *rb_array_extend_to(rb_array *array, size_t index);

/* The address of an item. The index is below the count. */
static inline void *rb_array_at(const rb_array *array, size_t index)
{
    return array->chunks[index >> array->shift] +
           (index & (((size_t)1 << array->shift) - 1)) * array->item_size;
}

/* ---- A binary heap whose keys can change ----
 * Items are numbers from 0, such as nodes. It takes memory in proportion to the highest. */

typedef struct rb_heap rb_heap;

/* Ordered by key, then by tie_key, and then by item. No key is NaN. */
typedef struct rb_heap_entry {
    double key, tie_key;
    uint32_t item;
} rb_heap_entry;

/* An empty heap. */
rb_heap *rb_heap_new(rb_trial *trial);
/* How many items it holds. */
size_t rb_heap_size(const rb_heap *heap);
/* Adds the item, or changes its keys if it is there. */
void rb_heap_set(rb_heap *heap, uint32_t item, double key, double tie_key);
/* The first entry. The heap must not be empty. */
rb_heap_entry rb_heap_least(const rb_heap *heap);
/* The same, and removes it. */
rb_heap_entry rb_heap_pop(rb_heap *heap);
/* False if the item was not there. */
bool rb_heap_remove(rb_heap *heap, uint32_t item);

/* ---- Union-find, for a roadmap's connected components ----
 * Items are numbers from 0, and each starts in a set of its own. */

typedef struct rb_union_find rb_union_find;

/* With nothing joined yet. */
rb_union_find *rb_union_find_new(rb_trial *trial);
/* The item that stands for this one's set, until the next join. */
uint32_t rb_union_find_root(rb_union_find *sets, uint32_t item);
/* Makes one set of two items' sets. False if they were one already. */
bool rb_union_find_join(rb_union_find *sets, uint32_t a, uint32_t b);

RB_END_API

#endif
