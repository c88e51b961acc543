#include "run/folder_lock.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "support/files.h"

/* Whoever held the lock may have removed its file between our opening it and locking it. */
static bool still_in_place(const char *path, int descriptor)
{
    struct stat held;
    struct stat named;
    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 && held.st_ino == named.st_ino;
}

lock_result folder_lock_take(folder_lock *lock, rb_store *store, const char *folder, rb_error *error)
{
    const char *path = path_join(store, folder, LOCK_FILE);
    /* A file opened for writing, since NFS locks nothing else across machines. */
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0) {
        rb_fail(error, "cannot write in %s: %s", folder, strerror(errno));
        return LOCK_FAILED;
    }
    /* Not flock, which the workers' process would inherit and hold for a moment after a kill. */
    const struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    const int cause = fcntl(descriptor, F_SETLK, &whole_file) == 0 ? 0 : errno;
    if (cause == EAGAIN || cause == EACCES || !still_in_place(path, descriptor)) {
        close(descriptor);
        rb_fail(error, "another run is writing to %s; wait for it, or choose another folder with -o", folder);
        return LOCK_BUSY;
    }
    *lock = (folder_lock){path, descriptor};
    if (!cause)
        return LOCK_TAKEN;
    rb_fail(error, "cannot lock %s (%s): see that no other run writes to it", folder, strerror(cause));
    return LOCK_UNSUPPORTED;
}

void folder_lock_release(folder_lock *lock)
{
    if (!lock->path)
        return;
    unlink(lock->path);
    close(lock->descriptor);
    lock->path = NULL;
}
