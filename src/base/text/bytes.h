/* Reading a file that may be binary. Text files go through base/text/text.h. */
#ifndef RB_BASE_TEXT_BYTES_H
#define RB_BASE_TEXT_BYTES_H

#include "base/error.h"
#include "base/store.h"

#define RB_MEGABYTE ((size_t)1 << 20)

/* A NUL follows the last byte. */
typedef struct rb_bytes {
    char *data;
    size_t size;
} rb_bytes;

/* Reads the whole of a regular file. `what` names its kind in messages, as in "a mesh file". Errors start
 * with the path. */
bool rb_bytes_read(rb_store *store, const char *path, const char *what, size_t max_megabytes, rb_bytes *bytes,
                   rb_error *error);

/* The type is F for floating point, I for a signed integer or U for an unsigned one, as in a PCD file. */
double rb_binary_number(const char *bytes, char type, size_t size, bool big_endian);
size_t rb_little_endian_u32(const char *bytes);

#endif
