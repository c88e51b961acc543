/* Keeping a second run out of a results folder. The system drops the lock if the process dies. */
#ifndef BENCH_RUN_FOLDER_LOCK_H
#define BENCH_RUN_FOLDER_LOCK_H

#include "base/store.h"

#define LOCK_FILE ".lock"

/* All zeros holds nothing. */
typedef struct folder_lock {
    const char *path;
    int descriptor;
} folder_lock;

typedef enum lock_result {
    LOCK_TAKEN,
    LOCK_UNSUPPORTED, /* the file system has no locks */
    LOCK_BUSY,
    LOCK_FAILED,
} lock_result;

/* The error explains every result but the first. */
lock_result folder_lock_take(folder_lock *lock, rb_store *store, const char *folder, rb_error *error);
void folder_lock_release(folder_lock *lock);

#endif
