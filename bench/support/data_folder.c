#include "support/data_folder.h"

#include <libgen.h>
#include <limits.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "support/build_info.h"

static char folder[PATH_MAX];

static void set_folder(const char *parent, const char *rest)
{
    if (snprintf(folder, sizeof folder, "%s%s", parent, rest) >= (int)sizeof folder)
        folder[0] = '\0';
}

static bool folder_holds(const char *name)
{
    char path[PATH_MAX];
    return snprintf(path, sizeof path, "%s/%s", folder, name) < (int)sizeof path && access(path, F_OK) == 0;
}

static bool try_folder(const char *parent, const char *rest)
{
    set_folder(parent, rest);
    return folder_holds("configs") || folder_holds("plots");
}

static void find_folder(void)
{
    char path[PATH_MAX];
    const char *chosen = getenv("RRTBENCH_DATA");
    if (chosen && *chosen) {
        set_folder(realpath(chosen, path) ? path : chosen, "");
        return;
    }
    const char *prefix = realpath("/proc/self/exe", path) ? dirname(dirname(path)) : "/usr/local";
    if (try_folder(prefix, "/share/rrtbench"))
        return;
    /* Another project may have a configs/ too, so a checkout is recognised by our header. */
    if (try_folder(prefix, "") && folder_holds("src/rrtbench.h"))
        return;
    if (!try_folder(this_build().source_folder, ""))
        set_folder(prefix, "/share/rrtbench");
}

const char *data_folder(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, find_folder);
    return folder;
}
