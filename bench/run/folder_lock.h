/* Keeping a run out of a folder that is not its own. The system drops the lock if the process dies. */
#ifndef BENCH_RUN_FOLDER_LOCK_H
#define BENCH_RUN_FOLDER_LOCK_H

#include "base/store.h"
#include "support/exit_status.h"

#define OTHER_FOLDER_ADVICE "choose another folder with -o"

/* All zeros holds nothing. */
typedef struct folder_lock {
    const char *path;
    int descriptor;
} folder_lock;

/* Makes the folder if need be, and locks it. Refuses one that is in use, or that holds other files and no
 * record of a run. Where the file system has no locks, it warns and succeeds. */
exit_status folder_lock_take(folder_lock *lock, rb_store *store, const char *folder, rb_error *error);
void folder_lock_release(folder_lock *lock);
/* Fails for a folder that holds other files and no record of a run. It takes no lock. */
bool folder_check_not_foreign(rb_store *store, const char *folder, rb_error *error);

#endif
