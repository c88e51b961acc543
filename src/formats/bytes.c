#include "formats/bytes.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "formats/text.h"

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
    return fread(bytes->data, 1, size, stream) == size || rb_fail(error, "cannot read the whole file");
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

size_t rb_little_endian_word(const char *bytes)
{
    const unsigned char *b = (const unsigned char *)bytes;
    return b[0] | (size_t)b[1] << 8 | (size_t)b[2] << 16 | (size_t)b[3] << 24;
}
