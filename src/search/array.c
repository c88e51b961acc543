/* An array that grows by chunks, so that items never move and no room is wasted. */
#include <assert.h>
#include <string.h>

#include "search/containers.h"

/* A chunk holds the fewest items, a power of two, that take at least 2^CHUNK_BITS bytes. */
enum { CHUNK_BITS = 11 };

rb_array rb_array_in(rb_arena *arena, size_t item_size)
{
    assert(item_size > 0);
    const unsigned item_bits = 63U - (unsigned)__builtin_clzll(item_size);
    return (rb_array){
        .arena = arena, .item_size = item_size, .shift = item_bits < CHUNK_BITS ? CHUNK_BITS - item_bits : 0};
}

/* Out of line, so that the usual append saves no registers. */
__attribute__((noinline)) static void add_chunk(rb_array *array)
{
    const size_t chunk = array->capacity >> array->shift;
    /* The table of chunks doubles whenever their number reaches a power of two. */
    if ((chunk & (chunk - 1)) == 0)
        array->chunks =
            rb_arena_regrow(array->arena, array->chunks, chunk, chunk ? 2 * chunk : 1, sizeof *array->chunks);
    array->chunks[chunk] = RB_TAKE(array->arena, unsigned char, array->item_size << array->shift);
    array->capacity += (size_t)1 << array->shift;
}

void *rb_array_append(rb_array *array)
{
    assert(array->count <= array->capacity);
    if (array->count == array->capacity)
        add_chunk(array);
    return rb_array_at(array, array->count++);
}

void *rb_array_extend_to(rb_array *array, size_t index)
{
    while (array->count <= index) {
        unsigned char *first = rb_array_append(array);
        const size_t chunk_end = ((array->count - 1) | (((size_t)1 << array->shift) - 1)) + 1;
        const size_t end = index < chunk_end ? index + 1 : chunk_end;
        memset(first, 0, (end - array->count + 1) * array->item_size);
        array->count = end;
    }
    return rb_array_at(array, index);
}
