#include "report/metrics.h"

#include <string.h>

#include "experiment/columns.h"

static bool ends_with(const char *text, const char *end)
{
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

unit unit_of_metric(const char *name)
{
    if (strcmp(name, SUCCESS_METRIC) == 0)
        return UNIT_SHARE;
    if (strcmp(name, "seconds") == 0 || ends_with(name, "_seconds"))
        return UNIT_SECONDS;
    if (ends_with(name, "_bytes"))
        return UNIT_BYTES;
    return metric_is_length(name) ? UNIT_PLAIN : UNIT_COUNT;
}

const char *metric_title(const char *name)
{
    static const char *const titles[][2] = {{"seconds", "time"},
                                            {FIRST_PATH_SECONDS, "time to a first path"},
                                            {"cpu_seconds", "CPU time"},
                                            {"memory_bytes", "memory"},
                                            {"path_length", "path length"}};
    for (size_t i = 0; i < RB_COUNT_OF(titles); i++)
        if (strcmp(name, titles[i][0]) == 0)
            return titles[i][1];
    return name;
}

const char *estimate_title(rb_store *store, estimator e, const char *metric)
{
    static const char *const words[ESTIMATOR_COUNT][2] = {
        [ESTIMATOR_MEDIAN] = {"median", ""},
        [ESTIMATOR_MEAN_SOLVED] = {"mean", " of solved trials"},
        [ESTIMATOR_MEAN_ALL] = {"mean", " of all trials"},
        [ESTIMATOR_SD_SOLVED] = {"standard deviation of", " in solved trials"},
        [ESTIMATOR_MEAN_RESTRICTED] = {"restricted mean", ""},
        [ESTIMATOR_MEDIAN_SOLVED] = {"median", " of solved trials"},
        [ESTIMATOR_MAX] = {"largest", ""},
        [ESTIMATOR_MAX_SOLVED] = {"largest", " of solved trials"}};
    if (e == ESTIMATOR_SUCCESS_RATE)
        return "success rate";
    return rb_store_format(store, "%s %s%s", words[e][0], metric_title(metric), words[e][1]);
}
