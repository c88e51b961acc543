/* A worker's memory for trials: one reservation, handed out in order and reset between trials. */
#ifndef RB_BASE_ARENA_H
#define RB_BASE_ARENA_H

#include <setjmp.h>
#include <stddef.h>

#include "base/error.h"

typedef struct rb_arena {
    unsigned char *base;
    size_t capacity;
    size_t limit; /* this trial's share of the capacity */
    size_t used;
    /* Under a memory checker, forbidden red zones part the allocations. They do not count as used, so a trial
     * has the same `memory_bytes` and runs out at the same point. */
    bool checked;
    size_t red_bytes;
    size_t high_water;      /* the end of all that the checker was told of */
    jmp_buf *out_of_memory; /* where rb_arena_take jumps */
} rb_arena;

/* Reserves addresses only. Pages come when first touched, so call it on the thread that will use them,
 * after that thread is bound. */
bool rb_arena_open(rb_arena *arena, size_t capacity, rb_error *error);
void rb_arena_close(rb_arena *arena);
void rb_arena_reset(rb_arena *arena, size_t limit);
/* Aligned for any vector, and not zeroed. NULL past the limit. */
void *rb_arena_alloc(rb_arena *arena, size_t count, size_t size);
/* The same, but past the limit it jumps to `out_of_memory`. */
void *rb_arena_take(rb_arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
/* A new allocation of `room` items that starts with a copy of the first `count` of these. */
void *rb_arena_regrow(rb_arena *arena, const void *items, size_t count, size_t room, size_t size);

#define RB_TAKE(arena, type, count) ((type *)rb_arena_take(arena, count, sizeof(type)))

#endif
