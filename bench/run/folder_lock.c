#include "run/folder_lock.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text/suggest.h"
#include "results/run_record.h"
#include "support/files.h"
#include "support/notice.h"

#define LOCK_FILE ".lock"

bool folder_check_not_foreign(rb_store *store, const char *folder, rb_error *error)
{
    /* What a run leaves if it is killed before its record is in place, and what a new disk holds. */
    const char *const *harmless = RB_NAMES(LOCK_FILE, RUN_FILE PARTIAL_SUFFIX, "lost+found");
    const char *other = NULL;
    if (path_exists(folder) && !folder_first_entry(store, folder, harmless, &other))
        return rb_fail(error, "%s: %s; " OTHER_FOLDER_ADVICE, folder, strerror(errno));
    if (!other || path_exists(path_join(store, folder, RUN_FILE)))
        return true;
    return rb_fail(error, "%s holds other files, such as %s, and no " RUN_FILE "; " OTHER_FOLDER_ADVICE,
                   folder, other);
}

/* Whoever held the lock may have removed its file between our opening it and locking it. */
static bool still_in_place(const char *path, int descriptor)
{
    struct stat held, named;
    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 && held.st_ino == named.st_ino;
}

exit_status folder_lock_take(folder_lock *lock, rb_store *store, const char *folder, rb_error *error)
{
    /* This comes first, so that not even a lock file goes into somebody else's folder. */
    if (!folder_check_not_foreign(store, folder, error))
        return EXIT_BAD_INPUT;
    if (!make_folders(folder, error))
        return EXIT_FAILED;
    const char *path = path_join(store, folder, LOCK_FILE);
    /* NFS locks a file across machines only if it is open for writing. */
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        rb_fail(error, "cannot write in %s: %s", folder, strerror(errno));
        return EXIT_FAILED;
    }
    /* Not flock, which the workers' process would inherit and hold for a moment after a kill. */
    const struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    const int cause = fcntl(descriptor, F_SETLK, &whole_file) == 0 ? 0 : errno;
    if (cause == EAGAIN || cause == EACCES || !still_in_place(path, descriptor)) {
        close(descriptor);
        rb_fail(error, "another run is writing to %s; wait for it, or " OTHER_FOLDER_ADVICE, folder);
        return EXIT_BAD_INPUT;
    }
    if (cause)
        notice_warning("cannot lock %s (%s): see that no other run writes to it", folder, strerror(cause));
    *lock = (folder_lock){path, descriptor};
    return EXIT_DONE;
}

void folder_lock_release(folder_lock *lock)
{
    if (!lock->path)
        return;
    unlink(lock->path);
    close(lock->descriptor);
    lock->path = NULL;
}
