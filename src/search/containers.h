/* Making the containers of rrtbench/containers.h in an arena. */
#ifndef RB_SEARCH_CONTAINERS_H
#define RB_SEARCH_CONTAINERS_H

#include "base/arena.h"
#include "rrtbench/containers.h"

rb_array rb_array_in(rb_arena *arena, size_t item_size);
rb_heap *rb_heap_in(rb_arena *arena);
rb_union_find *rb_union_find_in(rb_arena *arena);

#endif
