/* An indexed binary heap: each item knows its place, so its key can change. */
#include <assert.h>
#include <math.h>

#include "search/containers.h"

enum { FIRST_CAPACITY = 64, PLACES_AT_ONCE = 64 };

struct rb_heap {
    rb_arena *arena;
    rb_heap_entry *entries;
    size_t count, capacity;
    rb_array places; /* a uint32_t by item: its index in `entries` plus 1, or 0 if it is absent */
};

rb_heap *rb_heap_in(rb_arena *arena)
{
    rb_heap *heap = RB_TAKE(arena, rb_heap, 1);
    *heap = (rb_heap){.arena = arena, .places = rb_array_in(arena, sizeof(uint32_t))};
    return heap;
}

size_t rb_heap_size(const rb_heap *heap)
{
    return heap->count;
}

static bool precedes(const rb_heap_entry *a, const rb_heap_entry *b)
{
    if (a->key != b->key)
        return a->key < b->key;
    return a->tie_key != b->tie_key ? a->tie_key < b->tie_key : a->item < b->item;
}

static uint32_t *place_of(const rb_heap *heap, uint32_t item)
{
    return rb_array_at(&heap->places, item);
}

static void put(rb_heap *heap, size_t index, rb_heap_entry entry)
{
    heap->entries[index] = entry;
    *place_of(heap, entry.item) = (uint32_t)index + 1;
}

/* Fills the hole at this index with the entry, sifting up or down to restore the order. */
static void sift(rb_heap *heap, size_t hole, rb_heap_entry entry)
{
    for (; hole > 0 && precedes(&entry, &heap->entries[(hole - 1) / 2]); hole = (hole - 1) / 2)
        put(heap, hole, heap->entries[(hole - 1) / 2]);
    for (size_t child = 2 * hole + 1; child < heap->count; child = 2 * hole + 1) {
        if (child + 1 < heap->count && precedes(&heap->entries[child + 1], &heap->entries[child]))
            child++;
        if (!precedes(&heap->entries[child], &entry))
            break;
        put(heap, hole, heap->entries[child]);
        hole = child;
    }
    put(heap, hole, entry);
}

void rb_heap_set(rb_heap *heap, uint32_t item, double key, double tie_key)
{
    assert(!isnan(key) && !isnan(tie_key));
    /* Items mostly come in order, so places are made for the next few too. */
    if (item >= heap->places.count)
        rb_array_extend_to(&heap->places, item | (PLACES_AT_ONCE - 1));
    const uint32_t *place = place_of(heap, item);
    if (*place == 0 && heap->count == heap->capacity) {
        heap->capacity = heap->capacity ? 2 * heap->capacity : FIRST_CAPACITY;
        heap->entries =
            rb_arena_regrow(heap->arena, heap->entries, heap->count, heap->capacity, sizeof *heap->entries);
    }
    const size_t hole = *place ? *place - 1 : heap->count++;
    sift(heap, hole, (rb_heap_entry){.key = key, .tie_key = tie_key, .item = item});
}

bool rb_heap_remove(rb_heap *heap, uint32_t item)
{
    if (item >= heap->places.count || *place_of(heap, item) == 0)
        return false;
    const size_t hole = *place_of(heap, item) - 1;
    *place_of(heap, item) = 0;
    heap->count--;
    if (hole < heap->count)
        sift(heap, hole, heap->entries[heap->count]);
    return true;
}

rb_heap_entry rb_heap_least(const rb_heap *heap)
{
    assert(heap->count > 0);
    return heap->entries[0];
}

rb_heap_entry rb_heap_pop(rb_heap *heap)
{
    const rb_heap_entry least = rb_heap_least(heap);
    rb_heap_remove(heap, least.item);
    return least;
}
