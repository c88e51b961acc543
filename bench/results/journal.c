#include "results/journal.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

static bool check(const journal *j, int failure, rb_error *error)
{
    return !failure || rb_fail(error, "cannot write %s: %s", j->path, strerror(failure));
}

bool journal_open(journal *j, const char *path, uint64_t size, rb_error *error)
{
    *j = (journal){.path = path, .lock = PTHREAD_MUTEX_INITIALIZER, .size = size};
    j->descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (j->descriptor >= 0 && ftruncate(j->descriptor, (off_t)size) == 0)
        return true;
    const int failure = errno;
    if (j->descriptor >= 0)
        close(j->descriptor);
    return check(j, failure, error);
}

/* An errno, or 0. */
static int write_all(int descriptor, const char *bytes, size_t size)
{
    while (size > 0) {
        const ssize_t written = write(descriptor, bytes, size);
        if (written < 0 && errno == EINTR)
            continue;
        if (written <= 0)
            return written < 0 ? errno : EIO;
        bytes += written;
        size -= (size_t)written;
    }
    return 0;
}

static void append_locked(journal *j, const char *row, size_t size)
{
    j->failure = write_all(j->descriptor, row, size);
    if (!j->failure) {
        j->size += size;
        j->rows_added++;
    } else if (ftruncate(j->descriptor, (off_t)j->size) != 0) {
        return; /* the part of a row stays, and resuming drops it */
    }
}

bool journal_append(journal *j, const char *row, size_t size, rb_error *error)
{
    pthread_mutex_lock(&j->lock);
    if (!j->failure)
        append_locked(j, row, size);
    const int failure = j->failure;
    pthread_mutex_unlock(&j->lock);
    return check(j, failure, error);
}

void journal_sync(journal *j)
{
    /* EINVAL: this file system has no such thing. */
    const int failure = fdatasync(j->descriptor) == 0 || errno == EINVAL ? 0 : errno;
    pthread_mutex_lock(&j->lock);
    if (!j->failure)
        j->failure = failure;
    pthread_mutex_unlock(&j->lock);
}

bool journal_close(journal *j, rb_error *error)
{
    journal_sync(j);
    if (close(j->descriptor) != 0 && !j->failure)
        j->failure = errno;
    pthread_mutex_destroy(&j->lock);
    return check(j, j->failure, error);
}
