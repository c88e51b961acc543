#include "results/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"

static bool check(const journal *j, rb_error *error)
{
    if (j->lost)
        return rb_fail(
            error, "another program changed %s during the run, and there was no room for a copy of its rows",
            j->path);
    return !j->failure || rb_fail(error, "cannot write %s: %s", j->path, strerror(j->failure));
}

bool journal_open(journal *j, const char *path, row_map *map, rb_error *error)
{
    *j = (journal){.path = path, .map = map, .size = row_map_end(map), .synced_size = row_map_end(map)};
    if (!row_map_check_stamp(map, path, error))
        return false;
    j->descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (j->descriptor >= 0 && ftruncate(j->descriptor, (off_t)j->size) == 0) {
        j->copy = row_copy_open(path, j->size);
        return true;
    }
    j->failure = errno;
    if (j->descriptor >= 0)
        close(j->descriptor);
    return check(j, error);
}

void journal_add(journal *j, size_t cell_index, uint64_t trial, const char *row, size_t size)
{
    if (j->failure)
        return;
    const uint64_t start = j->size + j->unwritten.size;
    row_map_add(
        j->map,
        (row_place){.cell = (uint32_t)cell_index, .size = (uint32_t)size, .trial = trial, .start = start});
    byte_buffer_append(&j->unwritten, row, size);
}

/* ---- Another program's changes ---- */

/* Cheap enough for every flush. It misses an edit in place that keeps the length, which closing finds. */
static bool is_in_place(const journal *j)
{
    struct stat held, named;
    return fstat(j->descriptor, &held) == 0 && stat(j->path, &named) == 0 && held.st_ino == named.st_ino &&
           (uint64_t)held.st_size == j->size;
}

/* Keeps the other program's version under a new name, by a hard link if possible. NULL if there is none. */
static const char *set_aside(const journal *j)
{
    if (!path_exists(j->path))
        return NULL;
    for (unsigned number = 1;; number++) {
        const char *name = rb_store_format(j->map->store, "%s.edited-%u", j->path, number);
        if (!path_exists(name))
            return link(j->path, name) == 0 || rename(j->path, name) == 0 ? name : NULL;
    }
}

/* Returns an errno, or 0. The copy is opened before it is renamed, since it may be replaced again at once. */
static int replace_with_copy(journal *j, const char **aside)
{
    atomic_file file;
    rb_error error;
    if (!atomic_file_open(&file, j->path, &error))
        return errno;
    file.durable = true;
    close(j->descriptor);
    j->descriptor = open(file.partial, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (j->descriptor < 0 || !row_copy_write(&j->copy, file.stream)) {
        atomic_file_abandon(&file);
        return EIO;
    }
    *aside = set_aside(j);
    if (atomic_file_commit(&file, &error))
        return 0;
    return errno ? errno : EIO;
}

static void put_back(journal *j)
{
    const char *aside = NULL;
    j->lost = j->copy.descriptor < 0;
    j->failure = j->lost ? EIO : replace_with_copy(j, &aside);
    if (j->failure)
        return;
    j->warning = rb_store_format(j->map->store,
                                 "another program %s %s during the run; every row has been put back%s%s",
                                 aside ? "changed" : "removed", j->path,
                                 aside ? ", and that program's version is kept as " : "", aside ? aside : "");
}

/* ---- Writing ---- */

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
    if (!j->failure && !is_in_place(j))
        put_back(j);
    for (size_t done = 0; done < j->unwritten.size && !j->failure;) {
        const ssize_t written = write(j->descriptor, j->unwritten.bytes + done, j->unwritten.size - done);
        if (written > 0) {
            row_copy_append(&j->copy, j->unwritten.bytes + done, (size_t)written);
            done += (size_t)written;
            j->size += (size_t)written;
        } else if (written < 0 && (errno == ENOSPC || errno == EDQUOT) && j->copy.descriptor >= 0) {
            row_copy_close(&j->copy); /* the rows themselves need its room */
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
    /* EINVAL only means that the file system cannot sync. */
    if (j->size > j->synced_size && fdatasync(j->descriptor) != 0 && errno != EINVAL && !j->failure)
        j->failure = errno;
    j->synced_size = j->size;
    return check(j, error);
}

bool journal_close(journal *j, rb_error *error)
{
    journal_sync(j, error);
    if (!j->failure && j->copy.descriptor >= 0 && !row_copy_matches(&j->copy, j->path))
        put_back(j);
    if (j->descriptor >= 0 && close(j->descriptor) != 0 && !j->failure)
        j->failure = errno;
    row_map_stamp(j->map, j->path);
    row_copy_close(&j->copy);
    byte_buffer_free(&j->unwritten);
    return check(j, error);
}
