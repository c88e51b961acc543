#include "compare/callgrind.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "support/files.h"
#include "support/strings.h"

#define TRIAL_FUNCTION "rb_run_trial"
#define TRIAL_TRIGGER "desc: Trigger: --dump-after=" TRIAL_FUNCTION "\n"
#define END_TRIGGER "desc: Trigger: Program termination\n"
#define RANGE_KEY "desc: Timerange: Basic block "
#define TOTAL_KEY "totals: "
#define PROFILE_PREFIX "callgrind.out."

/* A process that ends inside a trial writes that trial's profile too, as its very last act. After a trial
 * that returned, writing the row alone takes thousands of basic blocks. */
enum { FEWEST_BLOCKS_AFTER_RETURN = 100 };

/* valgrind expands % in a file's name. */
static const char *percents_doubled(rb_store *store, const char *path)
{
    char *doubled = RB_NEW(store, char, 2 * strlen(path) + 1);
    for (char *out = doubled; *path; path++) {
        *out++ = *path;
        if (*path == '%')
            *out++ = '%';
    }
    return doubled;
}

const char *const *callgrind_launcher(rb_store *store, const char *folder)
{
    const char *const words[] = {"valgrind",
                                 "--command-line-only=yes", /* a .valgrindrc could change what is counted */
                                 "--quiet",
                                 "--vgdb=no",
                                 "--trace-children=yes", /* a build may be a script that starts the program */
                                 "--tool=callgrind",
                                 "--collect-atstart=no",
                                 ("--toggle-collect=" TRIAL_FUNCTION),
                                 ("--dump-after=" TRIAL_FUNCTION),
                                 "--combine-dumps=yes",
                                 rb_store_format(store, "--callgrind-out-file=%s/" PROFILE_PREFIX "%%p",
                                                 percents_doubled(store, folder)),
                                 NULL};
    return rb_store_copy(store, words, RB_COUNT_OF(words), sizeof *words);
}

/* Each process writes a profile of its own, and a crash starts a new process. */
typedef struct profile {
    const char *path;
    struct timespec written;
} profile;

/* Sorts by time, since process IDs wrap around. The ID in the name only breaks ties. */
static int in_running_order(const void *left, const void *right)
{
    const profile *a = left, *b = right;
    if (a->written.tv_sec != b->written.tv_sec)
        return a->written.tv_sec < b->written.tv_sec ? -1 : 1;
    if (a->written.tv_nsec != b->written.tv_nsec)
        return a->written.tv_nsec < b->written.tv_nsec ? -1 : 1;
    return strverscmp(a->path, b->path);
}

/* From "FIRST - LAST". */
static uint64_t blocks_in(const char *range)
{
    char *rest = NULL;
    const uint64_t first = strtoull(range, &rest, 10);
    return strtoull(rest + strspn(rest, " -"), NULL, 10) - first;
}

static bool read_profile(rb_store *store, const char *path, number_list *counts, rb_error *error)
{
    FILE *file = fopen(path, "re");
    if (!file)
        return rb_fail(error, "%s: %m", path);
    char *line = NULL;
    size_t room = 0;
    const size_t earlier = counts->count;
    uint64_t blocks = 0;
    for (bool in_trial = false; getline(&line, &room, file) >= 0;) {
        if (starts_with(line, RANGE_KEY))
            blocks = blocks_in(line + strlen(RANGE_KEY));
        if (strcmp(line, END_TRIGGER) == 0 && blocks < FEWEST_BLOCKS_AFTER_RETURN && counts->count > earlier)
            counts->count--;
        in_trial |= strcmp(line, TRIAL_TRIGGER) == 0;
        if (in_trial && starts_with(line, TOTAL_KEY)) {
            number_list_add(store, counts, (double)strtoull(line + strlen(TOTAL_KEY), NULL, 10));
            in_trial = false;
        }
    }
    free(line);
    const bool failed = ferror(file);
    fclose(file);
    return !failed || rb_fail(error, "%s: cannot read it", path);
}

bool callgrind_read(rb_store *store, const char *folder, number_list *counts, rb_error *error)
{
    DIR *listing = opendir(folder);
    if (!listing)
        return rb_fail(error, "%s: %m", folder);
    profile *profiles = NULL;
    size_t count = 0;
    for (const struct dirent *entry; (entry = readdir(listing));) {
        const char *path = path_join(store, folder, entry->d_name);
        struct stat status;
        if (starts_with(entry->d_name, PROFILE_PREFIX) && stat(path, &status) == 0)
            *RB_APPEND(store, profiles, count) = (profile){path, status.st_mtim};
    }
    closedir(listing);
    if (count > 1)
        qsort(profiles, count, sizeof *profiles, in_running_order);
    *counts = (number_list){0};
    for (size_t i = 0; i < count; i++)
        if (!read_profile(store, profiles[i].path, counts, error))
            return false;
    return true;
}
