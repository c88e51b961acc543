#include "search/array.h"

#include <string.h>

#include "trial/trial.h"

enum { CHUNK_BYTES = 2048 };

rb_array rb_array_start(rb_trial *trial, size_t item_size)
{
    rb_array pool = {.trial = trial, .item_size = item_size};
    while (item_size << pool.shift < CHUNK_BYTES)
        pool.shift++;
    return pool;
}

static void add_chunk(rb_array *pool)
{
    const size_t chunk = pool->count >> pool->shift;
    /* The table of chunks doubles whenever their number reaches a power of two. */
    if ((chunk & (chunk - 1)) == 0) {
        unsigned char **table = RB_ALLOC(pool->trial, unsigned char *, chunk ? 2 * chunk : 1);
        if (chunk)
            memcpy(table, pool->chunks, chunk * sizeof *table);
        pool->chunks = table;
    }
    pool->chunks[chunk] = RB_ALLOC(pool->trial, unsigned char, pool->item_size << pool->shift);
}

void *rb_array_append(rb_array *pool)
{
    if ((pool->count & (((size_t)1 << pool->shift) - 1)) == 0)
        add_chunk(pool);
    return rb_array_at(pool, pool->count++);
}
