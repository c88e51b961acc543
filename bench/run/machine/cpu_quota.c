#include "run/machine/cpu_quota.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/files.h"

/* The first two numbers in the file; 0 for one that is missing, or is a word such as `max`. */
static void read_numbers(const char *path, double numbers[2])
{
    char line[64] = "";
    FILE *file = fopen(path, "re");
    if (file) {
        if (!fgets(line, sizeof line, file))
            line[0] = '\0';
        fclose(file);
    }
    char *rest = NULL;
    numbers[0] = strtod(line, &rest);
    numbers[1] = strtod(rest, NULL);
}

static double quota_of_group(rb_store *store, const char *folder)
{
    double limit[2];
    read_numbers(path_join(store, folder, "cpu.max"), limit);
    if (limit[0] <= 0) { /* version 1 keeps the two in separate files */
        double period[2];
        read_numbers(path_join(store, folder, "cpu.cfs_quota_us"), limit);
        read_numbers(path_join(store, folder, "cpu.cfs_period_us"), period);
        limit[1] = period[0];
    }
    return limit[0] > 0 && limit[1] > 0 ? limit[0] / limit[1] : 0;
}

static double tighter(double a, double b)
{
    return a > 0 && (b <= 0 || a < b) ? a : b;
}

/* A line is ID:CONTROLLERS:GROUP, with no controllers in version 2. */
static double quota_of_line(rb_store *store, const char *root, char *line)
{
    line[strcspn(line, "\n")] = '\0';
    char *group = line;
    strsep(&group, ":");
    const char *controllers = strsep(&group, ":");
    if (!group || (*controllers && !strstr(rb_store_format(store, ",%s,", controllers), ",cpu,")))
        return 0;
    /* Going up also finds a container's own group, which is mounted at the top whatever its name. */
    double quota = 0;
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        *end = '\0';
        const char *folder =
            rb_store_format(store, "%s/sys/fs/cgroup%s%s", root, *controllers ? "/cpu" : "", group);
        quota = tighter(quota, quota_of_group(store, folder));
    }
    return quota;
}

double cpu_quota(const char *root)
{
    rb_store store = {0};
    double quota = 0;
    FILE *groups = fopen(rb_store_format(&store, "%s/proc/self/cgroup", root), "re");
    if (groups) {
        char line[PATH_MAX];
        while (fgets(line, sizeof line, groups))
            quota = tighter(quota, quota_of_line(&store, root, line));
        fclose(groups);
    }
    rb_store_free(&store);
    return quota;
}
