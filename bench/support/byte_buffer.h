/* A growing array of bytes. Setting its size to 0 empties it and keeps its memory. */
#ifndef BENCH_SUPPORT_BYTE_BUFFER_H
#define BENCH_SUPPORT_BYTE_BUFFER_H

#include <stddef.h>

/* All zeros is empty. Running out of memory aborts, as it does in a store. */
typedef struct byte_buffer {
    char *bytes;
    size_t size, capacity;
} byte_buffer;

/* Adds `size` bytes for the caller to fill. */
char *byte_buffer_extend(byte_buffer *buffer, size_t size);
void byte_buffer_append(byte_buffer *buffer, const void *bytes, size_t size);
void byte_buffer_drop_front(byte_buffer *buffer, size_t size);
void byte_buffer_free(byte_buffer *buffer);

#endif
