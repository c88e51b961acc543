#include "experiment/report_settings.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* ---- Formats ---- */

static bool add_format(const char *name, report_settings *settings, rb_error *error)
{
    static const char *const names[] = {"svg", "pdf", "png", "none", NULL}; /* in the order of their bits */
    size_t bit = 0;
    while (names[bit] && strcasecmp(names[bit], name) != 0)
        bit++;
    if (!names[bit])
        return rb_fail(error, "unknown figure format '%s': choose from svg, pdf, png and none", name);
    settings->formats |= 1U << bit;
    if ((settings->formats & REPORT_NO_FIGURES) && settings->formats != REPORT_NO_FIGURES)
        return rb_fail(error, "the figure format 'none' cannot go with another");
    return true;
}

bool report_settings_parse_formats(const char *text, report_settings *settings, rb_error *error)
{
    static const char separators[] = ", ";
    do {
        char name[40];
        const size_t length = strcspn(text, separators);
        snprintf(name, sizeof name, "%.*s", (int)length, text);
        if (!add_format(name, settings, error))
            return false;
        text += length + strspn(text + length, separators);
    } while (*text);
    return true;
}

static bool read_formats(const rb_yaml *figures, report_settings *settings, rb_error *error)
{
    if (!report_name_at(figures, 0))
        settings->formats = REPORT_NO_FIGURES;
    for (size_t i = 0; report_name_at(figures, i); i++) {
        const char *text = NULL;
        if (!rb_yaml_text(report_name_at(figures, i), &text, error))
            return false;
        if (!report_settings_parse_formats(text, settings, error))
            return rb_yaml_fail_at(report_name_at(figures, i), error);
    }
    return true;
}

/* ---- Curves ---- */

static bool parse_curve_estimator(const char *name, curve_request *curve, rb_error *error)
{
    static const estimator drawn[] = {ESTIMATOR_MEDIAN, ESTIMATOR_MEAN_SOLVED, ESTIMATOR_MEAN_ALL,
                                      ESTIMATOR_MEAN_RESTRICTED};
    const char *names[RB_COUNT_OF(drawn) + 1] = {NULL};
    for (size_t i = 0; i < RB_COUNT_OF(drawn); i++) {
        curve->estimator = drawn[i];
        names[i] = estimator_names[drawn[i]];
        if (strcmp(names[i], name) == 0)
            return estimator_suits(drawn[i], curve->metric, error);
    }
    return rb_fail_unknown(error, "estimator for a curve", name, names);
}

bool report_settings_parse_curve(rb_store *store, const char *text, report_settings *settings,
                                 rb_error *error)
{
    const char *colon = strchr(text, ':');
    if (!colon || colon == text || !colon[1])
        return rb_fail(error, "a curve is METRIC:KEY, such as nodes:links, not '%s'", text);
    char *rest = rb_store_text(store, text);
    curve_request *added = RB_APPEND(store, settings->curves, settings->curve_count);
    added->metric = strsep(&rest, ":");
    added->against = strsep(&rest, ":");
    return !rest || parse_curve_estimator(rest, added, error);
}

static bool read_curves(rb_store *store, const rb_yaml *list, report_settings *settings, rb_error *error)
{
    if (!rb_yaml_expect(list, RB_YAML_LIST, error))
        return false;
    for (size_t i = 0; i < list->count; i++) {
        const rb_yaml *item = list->items[i];
        curve_request *added = RB_APPEND(store, settings->curves, settings->curve_count);
        if (!rb_yaml_keys(item, RB_NAMES("metric", "against", "estimator"), error) ||
            !rb_yaml_text(rb_yaml_need(item, "metric", error), &added->metric, error) ||
            !rb_yaml_text(rb_yaml_need(item, "against", error), &added->against, error))
            return false;
        const rb_yaml *named = rb_yaml_given(item, "estimator");
        if (named && !parse_curve_estimator(named->text, added, error))
            return rb_yaml_fail_at(named, error);
    }
    return true;
}

/* ---- The whole section ---- */

const rb_yaml *report_name_at(const rb_yaml *names, size_t index)
{
    if (names && names->kind == RB_YAML_LIST)
        return index < names->count ? names->items[index] : NULL;
    return index == 0 ? names : NULL;
}

static bool read_names(rb_store *store, const rb_yaml *given, const char *const **names, rb_error *error)
{
    if (!report_name_at(given, 0))
        return true;
    const char **texts = RB_NEW(store, const char *, given->count + 2); /* a lone name, and NULL */
    *names = texts;
    for (size_t i = 0; report_name_at(given, i); i++)
        if (!rb_yaml_text(report_name_at(given, i), &texts[i], error))
            return false;
    return true;
}

bool report_settings_read(rb_store *store, const rb_yaml *section, report_settings *settings, rb_error *error)
{
    *settings = (report_settings){0};
    if (!section || section->kind == RB_YAML_NULL)
        return true;
    const rb_yaml *figures = rb_yaml_given(section, "figures");
    const rb_yaml *curves = rb_yaml_given(section, "curves");
    return rb_yaml_keys(section, RB_NAMES("figures", "curves", "pool", "per_trial"), error) &&
           read_names(store, rb_yaml_given(section, "pool"), &settings->pool, error) &&
           read_names(store, rb_yaml_given(section, "per_trial"), &settings->per_trial, error) &&
           (!figures || read_formats(figures, settings, error)) &&
           (!curves || read_curves(store, curves, settings, error));
}
