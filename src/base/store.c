#include "base/store.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct rb_store_block {
    struct rb_store_block *older, *newer;
    max_align_t data[];
} block;

static size_t block_bytes(size_t count, size_t size)
{
    if (size != 0 && count > (SIZE_MAX - sizeof(block)) / size)
        abort();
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
        store->newest = b;
}

static void *alloc_in_pages(rb_store *store, size_t count, size_t size)
{
    void *items = rb_pages_alloc(&store->pages, block_bytes(count, size) - sizeof(block));
    if (!items)
        abort();
    return items;
}

void *rb_store_alloc(rb_store *store, size_t count, size_t size)
{
    if (store->in_pages)
        return alloc_in_pages(store, count, size);
    block *b = calloc(1, block_bytes(count, size));
    if (!b)
        abort();
    b->older = store->newest;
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
    block *b = realloc((char *)items - offsetof(block, data), block_bytes(2 * count, size));
    if (!b)
        abort();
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
    while (store->newest) {
        block *b = store->newest;
        store->newest = b->older;
        free(b);
    }
    rb_pages_free(store->pages);
    store->pages = NULL;
}
