#include "search/heap.h"

rb_heap rb_heap_start(rb_trial *trial)
{
    return (rb_heap){.entries = rb_array_start(trial, sizeof(rb_heap_entry))};
}

static rb_heap_entry *slot(const rb_heap *heap, size_t index)
{
    return rb_array_at(&heap->entries, index);
}

static bool precedes(const rb_heap_entry *a, const rb_heap_entry *b)
{
    return a->key < b->key || (a->key == b->key && a->item < b->item);
}

void rb_heap_push(rb_heap *heap, rb_heap_entry entry)
{
    if (heap->count == heap->entries.count)
        rb_array_append(&heap->entries);
    size_t at = heap->count++;
    for (; at > 0 && precedes(&entry, slot(heap, (at - 1) / 2)); at = (at - 1) / 2)
        *slot(heap, at) = *slot(heap, (at - 1) / 2);
    *slot(heap, at) = entry;
}

rb_heap_entry rb_heap_least(const rb_heap *heap)
{
    return *slot(heap, 0);
}

rb_heap_entry rb_heap_pop(rb_heap *heap)
{
    const rb_heap_entry least = *slot(heap, 0);
    const rb_heap_entry last = *slot(heap, --heap->count);
    size_t at = 0;
    for (size_t child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        child += child + 1 < heap->count && precedes(slot(heap, child + 1), slot(heap, child));
        if (!precedes(slot(heap, child), &last))
            break;
        *slot(heap, at) = *slot(heap, child);
    }
    *slot(heap, at) = last;
    return least;
}
