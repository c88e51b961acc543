#include "run/machine/cpu_usage.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* The kernel counts whole ticks, so this much may be rounding. */
#define ROUNDING_SECONDS 0.02

typedef enum stat_field { USER, NICE, SYSTEM, IDLE, IOWAIT, IRQ, SOFTIRQ, STEAL, FIELD_COUNT } stat_field;

static double seconds_used(int who)
{
    struct rusage used;
    if (getrusage(who, &used) != 0)
        return 0;
    return (double)(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
           1e-6 * (double)(used.ru_utime.tv_usec + used.ru_stime.tv_usec);
}

cpu_usage cpu_usage_now(void)
{
    cpu_usage usage = {.own = seconds_used(RUSAGE_SELF) + seconds_used(RUSAGE_CHILDREN)};
    FILE *file = fopen("/proc/stat", "re");
    if (!file)
        return usage;
    char line[512];
    if (fgets(line, sizeof line, file)) {
        char *rest = line + strcspn(line, " ");
        for (stat_field field = USER; field < FIELD_COUNT; field++) {
            const double seconds = (double)strtoull(rest, &rest, 10) / (double)sysconf(_SC_CLK_TCK);
            if (field == IDLE || field == IOWAIT)
                usage.idle += seconds;
            else
                usage.busy += seconds;
        }
    }
    fclose(file);
    return usage;
}

double cpu_share_of_others(cpu_usage before, cpu_usage after)
{
    const double busy = after.busy - before.busy;
    const double others = busy - (after.own - before.own) - ROUNDING_SECONDS;
    return others > 0 ? others / (busy + fmax(0, after.idle - before.idle)) : 0;
}
