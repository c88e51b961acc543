/* A ring buffer of bytes with one producer and one consumer, which may be in another process. It takes no
 * lock and makes no system call, so the producer may die at any moment. */
#ifndef BENCH_RUN_TEAM_RING_H
#define BENCH_RUN_TEAM_RING_H

#include <stdalign.h>
#include <stdatomic.h>

#include "support/byte_buffer.h"

/* CACHE_LINE spans two lines of 64 bytes, since CPUs prefetch them in pairs. */
enum { CACHE_LINE = 128, RING_BYTES = 256 << 10 };

/* All zeros is empty. */
typedef struct ring {
    alignas(CACHE_LINE) atomic_size_t written;
    alignas(CACHE_LINE) atomic_size_t read;
    alignas(CACHE_LINE) char bytes[RING_BYTES];
} ring;

size_t ring_used(const ring *r);
/* Writes as many of the bytes as fit, and says how many. */
size_t ring_write(ring *r, const char *bytes, size_t size);
/* Moves all that is there to the end of the buffer. */
void ring_read(ring *r, byte_buffer *into);

#endif
