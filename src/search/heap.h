/* A priority queue in a trial's memory: the least key first, and of equal keys, the lowest item. */
#ifndef RB_SEARCH_HEAP_H
#define RB_SEARCH_HEAP_H

#include "search/array.h"

typedef struct rb_heap_entry {
    double key;
    uint32_t item, tag; /* the tag rides along */
} rb_heap_entry;

typedef struct rb_heap {
    rb_array entries;
    size_t count;
} rb_heap;

rb_heap rb_heap_start(rb_trial *trial);
void rb_heap_push(rb_heap *heap, rb_heap_entry entry);
/* For both, the heap must not be empty. */
rb_heap_entry rb_heap_least(const rb_heap *heap);
rb_heap_entry rb_heap_pop(rb_heap *heap);

#endif
