/* Owns memory that is made while loading or reporting, and frees it all at once. Trials use an arena. */
#ifndef RB_BASE_STORE_H
#define RB_BASE_STORE_H

#include <setjmp.h>
#include <stddef.h>

#include "base/error.h"
#include "base/pages.h"

/* All zeros is an empty store. */
typedef struct rb_store {
    struct rb_block_list *blocks;
    /* While this is set, memory comes from `pages`, which can be made read-only, and not from malloc. */
    bool in_pages;
    rb_pages *pages;
} rb_store;

/* Zeroed, and never NULL: see rb_out_of_memory. */
void *rb_store_alloc(rb_store *store, size_t count, size_t size) __attribute__((returns_nonnull));
void *rb_store_copy(rb_store *store, const void *items, size_t count, size_t size);
/* Makes room for one more item in an array of `count` that only this function has allocated (NULL when
 * empty). The array may move; the new item is zeroed. */
void *rb_store_grow(rb_store *store, void *items, size_t count, size_t size) __attribute__((returns_nonnull));
char *rb_store_text(rb_store *store, const char *text);
char *rb_store_format(rb_store *store, const char *format, ...) RB_PRINTF(2, 3);
void rb_store_free(rb_store *store);

#define RB_NEW(store, type, count) ((type *)rb_store_alloc(store, count, sizeof(type)))
/* Appends a zeroed item to an array, and gives its address. */
#define RB_APPEND(store, items, count) \
    ((items) = rb_store_grow(store, items, count, sizeof *(items)), &(items)[(count)++])
#define RB_COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Turns a lack of memory into an error, with no test after each allocation. The owner calls setjmp on
 * `on_failure`, and then rb_memory_guard_begin. */
typedef struct rb_memory_guard {
    jmp_buf on_failure;
    struct rb_block_list *stores; /* those first used since it began */
    struct rb_memory_guard *outer;
} rb_memory_guard;

void rb_memory_guard_begin(rb_memory_guard *guard);
void rb_memory_guard_end(rb_memory_guard *guard);
/* Frees every store that was first used under this thread's guard, ends the guard, and jumps to it. Those
 * stores must not be touched again. Without a guard it aborts, so each public entry point sets one. */
void rb_out_of_memory(void) __attribute__((noreturn));

#endif
