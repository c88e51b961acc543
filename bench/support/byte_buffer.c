#include "support/byte_buffer.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

char *byte_buffer_extend(byte_buffer *buffer, size_t size)
{
    if (!buffer->bytes || size > buffer->capacity - buffer->size) {
        buffer->capacity = 2 * (buffer->size + size) + 1;
        char *grown = realloc(buffer->bytes, buffer->capacity);
        if (!grown)
            abort();
        buffer->bytes = grown;
    }
    buffer->size += size;
    return buffer->bytes + buffer->size - size;
}

void byte_buffer_append(byte_buffer *buffer, const void *bytes, size_t size)
{
    if (size)
        memcpy(byte_buffer_extend(buffer, size), bytes, size);
}

void byte_buffer_drop_front(byte_buffer *buffer, size_t size)
{
    assert(size <= buffer->size);
    buffer->size -= size;
    if (buffer->size)
        memmove(buffer->bytes, buffer->bytes + size, buffer->size);
}

void byte_buffer_free(byte_buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (byte_buffer){0};
}
