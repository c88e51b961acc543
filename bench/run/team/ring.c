#include "run/team/ring.h"

#include <string.h>

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Never more than the ring holds, whatever a faulty planner has written over the counts. */
size_t ring_used(const ring *r)
{
    return least(atomic_load_explicit(&r->written, memory_order_acquire) -
                     atomic_load_explicit(&r->read, memory_order_acquire),
                 RING_BYTES);
}

size_t ring_write(ring *r, const char *bytes, size_t size)
{
    const size_t start = atomic_load_explicit(&r->written, memory_order_relaxed);
    const size_t count = least(size, RING_BYTES - ring_used(r));
    const size_t before_wrap = least(count, RING_BYTES - start % RING_BYTES);
    memcpy(r->bytes + start % RING_BYTES, bytes, before_wrap);
    memcpy(r->bytes, bytes + before_wrap, count - before_wrap);
    atomic_store_explicit(&r->written, start + count, memory_order_release);
    return count;
}

void ring_read(ring *r, byte_buffer *into)
{
    const size_t start = atomic_load_explicit(&r->read, memory_order_relaxed);
    const size_t count = ring_used(r);
    const size_t before_wrap = least(count, RING_BYTES - start % RING_BYTES);
    byte_buffer_append(into, r->bytes + start % RING_BYTES, before_wrap);
    byte_buffer_append(into, r->bytes, count - before_wrap);
    atomic_store_explicit(&r->read, start + count, memory_order_release);
}
