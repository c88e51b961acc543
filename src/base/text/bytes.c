#include "base/text/bytes.h"

#include <assert.h>
#include <errno.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static bool read_stream(rb_store *store, FILE *stream, const char *what, size_t max_megabytes,
                        rb_bytes *bytes, rb_error *error)
{
    struct stat status;
    if (fstat(fileno(stream), &status) != 0 || !S_ISREG(status.st_mode))
        return rb_fail(error, "not a regular file");
    const size_t size = (size_t)status.st_size;
    if (size > max_megabytes * RB_MEGABYTE)
        return rb_fail(error, "%s may have at most %zu MB", what, max_megabytes);
    *bytes = (rb_bytes){rb_store_alloc(store, size + 1, 1), size};
    if (fread(bytes->data, 1, size, stream) != size)
        return rb_fail(error, "cannot read the whole file");
    return true;
}

bool rb_bytes_read(rb_store *store, const char *path, const char *what, size_t max_megabytes, rb_bytes *bytes,
                   rb_error *error)
{
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return rb_fail(error, "%s: %s", path, strerror(errno));
    const bool read = read_stream(store, stream, what, max_megabytes, bytes, error);
    fclose(stream);
    return read || rb_fail_within(error, "%s", path);
}

double rb_binary_number(const char *bytes, char type, size_t size, bool big_endian)
{
    assert(size > 0 && size <= sizeof(uint64_t));
    uint64_t bits = 0;
    for (size_t i = 0; i < size; i++)
        bits = bits << 8 | (unsigned char)bytes[big_endian ? i : size - 1 - i];
    const union {
        uint64_t bits;
        double value;
    } wide = {bits};
    const union {
        uint32_t bits;
        float value;
    } narrow = {(uint32_t)bits};
    if (type == 'F')
        return size == sizeof(float) ? narrow.value : wide.value;
    const bool negative = type == 'I' && bits >> (8 * size - 1); /* in two's complement */
    return (double)bits - (negative ? ldexp(1, 8 * (int)size) : 0);
}

size_t rb_little_endian_u32(const char *bytes)
{
    return (size_t)rb_binary_number(bytes, 'U', sizeof(uint32_t), false);
}
