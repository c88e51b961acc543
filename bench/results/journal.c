#include "results/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static bool check(const journal *j, rb_error *error)
{
    return !j->failure || rb_fail(error, "cannot write %s: %s", j->path, strerror(j->failure));
}

bool journal_open(journal *j, const char *path, row_map *map, rb_error *error)
{
    *j = (journal){.path = path, .map = map, .size = row_map_end(map), .synced_size = row_map_end(map)};
    j->descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (j->descriptor >= 0 && ftruncate(j->descriptor, (off_t)j->size) == 0)
        return true;
    j->failure = errno;
    if (j->descriptor >= 0)
        close(j->descriptor);
    return check(j, error);
}

void journal_add(journal *j, size_t cell_index, uint64_t trial, const char *row, size_t size)
{
    if (j->failure)
        return;
    row_map_add(j->map,
                (row_place){(uint32_t)cell_index, (uint32_t)size, trial, j->size + j->unwritten.size});
    byte_buffer_append(&j->unwritten, row, size);
}

static void keep_whole_rows(journal *j)
{
    while (row_map_end(j->map) > j->size)
        j->map->count--;
    /* If this fails too, part of a row stays, and resuming drops it. */
    if (ftruncate(j->descriptor, (off_t)row_map_end(j->map)) == 0)
        j->size = row_map_end(j->map);
}

bool journal_flush(journal *j, rb_error *error)
{
    for (size_t done = 0; done < j->unwritten.size && !j->failure;) {
        const ssize_t written = write(j->descriptor, j->unwritten.bytes + done, j->unwritten.size - done);
        if (written > 0) {
            done += (size_t)written;
            j->size += (size_t)written;
        } else if (written == 0 || errno != EINTR) {
            j->failure = written < 0 ? errno : EIO;
            keep_whole_rows(j);
        }
    }
    j->unwritten.size = 0;
    return check(j, error);
}

bool journal_sync(journal *j, rb_error *error)
{
    journal_flush(j, error);
    /* EINVAL: this file system has no such thing. */
    if (j->size > j->synced_size && fdatasync(j->descriptor) != 0 && errno != EINVAL && !j->failure)
        j->failure = errno;
    j->synced_size = j->size;
    return check(j, error);
}

bool journal_close(journal *j, rb_error *error)
{
    journal_sync(j, error);
    if (close(j->descriptor) != 0 && !j->failure)
        j->failure = errno;
    byte_buffer_free(&j->unwritten);
    return check(j, error);
}
