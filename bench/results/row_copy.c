#include "results/row_copy.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/store.h"

enum { BLOCK_BYTES = 1 << 16 };

/* O_TMPFILE would do, but NFS lacks it. */
static int open_nameless(const char *beside)
{
    rb_store scratch = {0};
    char *name = rb_store_format(&scratch, "%s.XXXXXX", beside);
    const int descriptor = mkostemp(name, O_CLOEXEC);
    if (descriptor >= 0)
        unlink(name);
    rb_store_free(&scratch);
    return descriptor;
}

/* The block at this offset of `total` bytes. Its size, or 0 on failure. */
static size_t read_block(int descriptor, uint64_t offset, uint64_t total, char *block)
{
    const size_t size = total - offset < BLOCK_BYTES ? total - offset : BLOCK_BYTES;
    return pread(descriptor, block, size, (off_t)offset) == (ssize_t)size ? size : 0;
}

row_copy row_copy_open(const char *path, uint64_t size)
{
    row_copy copy = {.descriptor = open_nameless(path)};
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    char block[BLOCK_BYTES];
    while (copy.descriptor >= 0 && copy.size < size) {
        const size_t taken = file >= 0 ? read_block(file, copy.size, size, block) : 0;
        if (taken == 0)
            row_copy_close(&copy);
        row_copy_append(&copy, block, taken);
    }
    if (file >= 0)
        close(file);
    return copy;
}

void row_copy_append(row_copy *copy, const char *bytes, size_t size)
{
    if (copy->descriptor < 0 || size == 0)
        return;
    if (write(copy->descriptor, bytes, size) == (ssize_t)size)
        copy->size += size;
    else
        row_copy_close(copy);
}

bool row_copy_matches(const row_copy *copy, const char *path)
{
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    char ours[BLOCK_BYTES], theirs[BLOCK_BYTES];
    bool same = lseek(file, 0, SEEK_END) == (off_t)copy->size;
    for (uint64_t at = 0; same && at < copy->size; at += BLOCK_BYTES) {
        const size_t size = read_block(copy->descriptor, at, copy->size, ours);
        same =
            size > 0 && read_block(file, at, copy->size, theirs) == size && memcmp(ours, theirs, size) == 0;
    }
    close(file);
    return same;
}

bool row_copy_write(const row_copy *copy, FILE *out)
{
    char block[BLOCK_BYTES];
    for (uint64_t at = 0; at < copy->size; at += BLOCK_BYTES) {
        const size_t size = read_block(copy->descriptor, at, copy->size, block);
        if (size == 0)
            return false;
        fwrite(block, 1, size, out);
    }
    return true;
}

void row_copy_close(row_copy *copy)
{
    if (copy->descriptor >= 0)
        close(copy->descriptor);
    copy->descriptor = -1;
}
