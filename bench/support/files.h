/* Paths, folders, and atomic writing: a reader never sees half of a file, and no failure is missed. */
#ifndef BENCH_SUPPORT_FILES_H
#define BENCH_SUPPORT_FILES_H

#include <limits.h>
#include <stdint.h>
#include <stdio.h>

#include "base/store.h"

bool path_exists(const char *path);
bool is_folder(const char *path);
const char *path_join(rb_store *store, const char *folder, const char *name);
/* Makes the folder and those above it. One that is already there is no failure. */
bool make_folders(const char *path, rb_error *error);
/* Finds an entry whose name is not in the list, or else gives NULL. False, with errno, if it cannot look. */
bool folder_first_entry(rb_store *store, const char *folder, const char *const *except, const char **name);
/* A new folder in $TMPDIR or /tmp, whose name starts with the prefix. NULL on failure. */
const char *make_temporary_folder(rb_store *store, const char *prefix, rb_error *error);
/* Removes a folder and all that it holds, following no symbolic link. */
void remove_folder(const char *path);

/* Copies bytes `start` to `end`, which is UINT64_MAX for the file's end. False, with errno, on failure. */
bool copy_file_part(const char *path, uint64_t start, uint64_t end, FILE *to);

/* A file has this suffix until it is committed. */
#define PARTIAL_SUFFIX ".partial"

/* Write to `stream` without checking each call: the commit finds any failure. */
typedef struct atomic_file {
    FILE *stream;
    bool durable; /* set it to have the commit wait until the bytes are on the disk */
    char path[PATH_MAX], partial[PATH_MAX];
} atomic_file;

bool atomic_file_open(atomic_file *file, const char *path, rb_error *error);
/* Closes the stream and puts the file in place. On failure, what was at the path stays. */
bool atomic_file_commit(atomic_file *file, rb_error *error);
void atomic_file_abandon(atomic_file *file);
bool write_whole_file(const char *path, const char *bytes, size_t size, rb_error *error);

/* A name of at most 100 letters, digits, `-`, `_` and `.` that stands for this label alone, even where case
 * is ignored. A label such as `ts-rrt` is its own name; others end in a dot and a hash. */
const char *safe_file_name(rb_store *store, const char *label);

#endif
