#include "base/store.h"

#include <assert.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct rb_store_block {
    struct rb_store_block *older, *newer;
    max_align_t data[];
} block;

/* It lives on the heap, so that a guard can free a store whose owner was on the stack. */
typedef struct rb_block_list {
    block *newest;
    struct rb_block_list *next, **link; /* in a guard's list, if `link` is set */
} block_list;

/* The library's only state outside its arguments. Scratch stores are made deep inside readers and verifiers,
 * and could not otherwise find it. */
static _Thread_local rb_memory_guard *current_guard;

static void free_blocks(block_list *list)
{
    while (list->newest) {
        block *b = list->newest;
        list->newest = b->older;
        free(b);
    }
    free(list);
}

void rb_memory_guard_begin(rb_memory_guard *guard)
{
    guard->stores = NULL;
    guard->outer = current_guard;
    current_guard = guard;
}

void rb_memory_guard_end(rb_memory_guard *guard)
{
    assert(guard == current_guard);
    for (block_list *list = guard->stores; list; list = list->next)
        list->link = NULL;
    current_guard = guard->outer;
}

void rb_out_of_memory(void)
{
    rb_memory_guard *guard = current_guard;
    if (!guard)
        abort();
    while (guard->stores) {
        block_list *list = guard->stores;
        guard->stores = list->next;
        free_blocks(list);
    }
    rb_memory_guard_end(guard);
    longjmp(guard->on_failure, 1);
}

static void *or_out_of_memory(void *memory)
{
    if (!memory)
        rb_out_of_memory();
    return memory;
}

static block_list *new_block_list(void)
{
    block_list *list = or_out_of_memory(calloc(1, sizeof *list));
    if (!current_guard)
        return list;
    list->next = current_guard->stores;
    if (list->next)
        list->next->link = &list->next;
    list->link = &current_guard->stores;
    current_guard->stores = list;
    return list;
}

static size_t block_bytes(size_t count, size_t size)
{
    if (size != 0 && count > (SIZE_MAX - sizeof(block)) / size)
        rb_out_of_memory();
    return sizeof(block) + count * size;
}

/* Points the block's neighbours at it, after it was made or moved. */
static void link_block(rb_store *store, block *b)
{
    if (b->older)
        b->older->newer = b;
    if (b->newer)
        b->newer->older = b;
    else
        store->blocks->newest = b;
}

void *rb_store_alloc(rb_store *store, size_t count, size_t size)
{
    if (store->in_pages)
        return or_out_of_memory(rb_pages_alloc(&store->pages, block_bytes(count, size) - sizeof(block)));
    if (!store->blocks)
        store->blocks = new_block_list();
    block *b = or_out_of_memory(calloc(1, block_bytes(count, size)));
    b->older = store->blocks->newest;
    link_block(store, b);
    return b->data;
}

void *rb_store_copy(rb_store *store, const void *items, size_t count, size_t size)
{
    void *copy = rb_store_alloc(store, count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

static void *doubled(rb_store *store, void *items, size_t count, size_t size)
{
    if (rb_pages_hold(store->pages, items)) {
        void *moved = memcpy(rb_store_alloc(store, 2 * count, size), items, count * size);
        rb_pages_discard(items, count * size);
        return moved;
    }
    block *b = or_out_of_memory(realloc((char *)items - offsetof(block, data), block_bytes(2 * count, size)));
    link_block(store, b);
    return b->data;
}

void *rb_store_grow(rb_store *store, void *items, size_t count, size_t size)
{
    if (count == 0)
        return rb_store_alloc(store, 1, size);
    /* The capacity is the next power of two, so it needs no field of its own. */
    if ((count & (count - 1)) == 0)
        items = doubled(store, items, count, size);
    memset((char *)items + count * size, 0, size);
    return items;
}

char *rb_store_text(rb_store *store, const char *text)
{
    return rb_store_copy(store, text, strlen(text) + 1, 1);
}

char *rb_store_format(rb_store *store, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);

    char *text = rb_store_alloc(store, size, 1);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void rb_store_free(rb_store *store)
{
    block_list *list = store->blocks;
    if (list && list->link) {
        *list->link = list->next;
        if (list->next)
            list->next->link = list->link;
    }
    if (list)
        free_blocks(list);
    store->blocks = NULL;
    rb_pages_free(store->pages);
    store->pages = NULL;
}
