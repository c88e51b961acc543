#include "experiment/report_check.h"

#include <string.h>

#include "experiment/columns.h"
#include "experiment/report_settings.h"

static void add_name(rb_store *store, rb_name_list *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++)
        if (strcmp(names->names[i], name) == 0)
            return;
    rb_name_list_add(store, names, name);
}

static void add_numeric_keys(rb_store *store, rb_name_list *names, const label *l)
{
    for (size_t i = 0; i < l->swept_count; i++)
        if (!isnan(label_number(l, l->swept[i].key)))
            add_name(store, names, l->swept[i].key);
}

static const char *const *key_names(rb_store *store, const cell *cells, size_t cell_count)
{
    rb_name_list names = {0};
    add_name(store, &names, DOF_KEY);
    for (size_t i = 0; i < cell_count; i++) {
        add_numeric_keys(store, &names, &cells[i].problem_label);
        add_numeric_keys(store, &names, &cells[i].planner_label);
    }
    return rb_name_list_end(store, &names);
}

static const char *const *pool_names(rb_store *store, const cell *cells, size_t cell_count)
{
    rb_name_list names = {0};
    for (const cell *c = cells; c < cells + cell_count; c++)
        for (size_t i = 0; i < c->problem_label.swept_count; i++)
            add_name(store, &names, c->problem_label.swept[i].key);
    add_name(store, &names, ALL_PROBLEMS);
    add_name(store, &names, NO_POOLING);
    return rb_name_list_end(store, &names);
}

static bool check_name(const rb_yaml *node, const char *what, const char *const *known, rb_error *error)
{
    if (rb_names_include(known, node->text))
        return true;
    rb_fail_unknown(error, what, node->text, known);
    return rb_yaml_fail_at(node, error);
}

static bool check_names(const rb_yaml *given, const char *what, const char *const *known, rb_error *error)
{
    for (size_t i = 0; report_name_at(given, i); i++)
        if (!check_name(report_name_at(given, i), what, known, error))
            return false;
    return true;
}

bool report_section_check(rb_store *store, const rb_yaml *section, const cell *cells, size_t cell_count,
                          rb_error *error)
{
    report_settings settings;
    if (!report_settings_read(store, section, &settings, error))
        return false;
    const char *const *metrics = metric_names_of(store, cells, cell_count);
    const char *const *keys = key_names(store, cells, cell_count);
    for (size_t i = 0; i < settings.curve_count; i++) {
        const rb_yaml *item = rb_yaml_get(section, "curves")->items[i];
        if (!check_name(rb_yaml_get(item, "metric"), "metric", metrics, error) ||
            !check_name(rb_yaml_get(item, "against"), "numeric swept key", keys, error))
            return false;
    }
    const char *const *measured = metrics + 1; /* all but success */
    return check_names(rb_yaml_given(section, "per_trial"), "metric", measured, error) &&
           check_names(rb_yaml_given(section, "pool"), "swept key of a problem",
                       pool_names(store, cells, cell_count), error);
}
