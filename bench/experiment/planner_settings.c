#include "experiment/planner_settings.h"

#include <string.h>

#include "trial/post_process.h"

static const char *const entry_keys[] = {"type", "name", "sweep", "swept", NULL};

/* NULL for a planner whose paths cannot be post-processed. */
static const rb_param *post_params_of(const rb_planner *planner)
{
    return planner->needs & RB_DYNAMICS ? NULL : rb_post_params;
}

static void add_names(rb_store *store, const rb_param *params, rb_name_list *names)
{
    for (const rb_param *param = params; param && param->name; param++)
        rb_name_list_add(store, names, param->name);
}

void planner_add_parameter_names(rb_store *store, const rb_planner *planner, rb_name_list *names)
{
    add_names(store, planner->params, names);
    add_names(store, post_params_of(planner), names);
}

bool parameter_takes_auto(const rb_param *param)
{
    return (param->type == RB_PARAM_REAL || param->type == RB_PARAM_INTEGER) &&
           strcmp(param->fallback, "auto") == 0;
}

rb_range parameter_range(const rb_param *param)
{
    /* A typed 0 would pass for RB_AUTO. */
    return (rb_range){param->min, param->max, parameter_takes_auto(param) && param->min == RB_AUTO};
}

static bool read_number(const rb_param *param, const rb_yaml *node, double *value, rb_error *error)
{
    *value = RB_AUTO;
    if (parameter_takes_auto(param) && rb_yaml_is(node, "auto"))
        return true;
    if (!rb_yaml_real(node, parameter_range(param), value, error))
        return false;
    if (param->type == RB_PARAM_INTEGER && (*value != floor(*value) || fabs(*value) > 0x1p53))
        return rb_yaml_fail(node, error, "%s: '%.60s' is not a whole number below 2^53", param->name,
                            node->text);
    return true;
}

static bool read_parameter(const rb_param *param, const rb_yaml *node, void *field, rb_error *error)
{
    double number = 0;
    size_t choice = 0;
    bool read = false;
    switch (param->type) {
    case RB_PARAM_REAL:
        return read_number(param, node, field, error);
    case RB_PARAM_BOOL:
        return rb_yaml_bool(node, field, error);
    case RB_PARAM_INTEGER:
        read = read_number(param, node, &number, error);
        *(int64_t *)field = read ? (int64_t)number : 0;
        break;
    case RB_PARAM_CHOICE:
        read = rb_yaml_choice(node, param->choices, &choice, error);
        *(unsigned *)field = (unsigned)choice;
        break;
    }
    return read;
}

bool parameter_name_is_reserved(const char *name)
{
    for (const rb_param *param = rb_post_params; param->name; param++)
        if (strcmp(param->name, name) == 0)
            return true;
    return rb_names_include(entry_keys, name);
}

bool parameter_check_default(const rb_param *param, rb_error *error)
{
    const rb_yaml node = {.kind = RB_YAML_SCALAR, .key = "fallback", .text = param->fallback};
    max_align_t field;
    return read_parameter(param, &node, &field, error);
}

static bool read_parameters(rb_loader *loader, const rb_param *params, rb_yaml *entry,
                            unsigned char *settings)
{
    for (const rb_param *param = params; param && param->name; param++)
        if (!read_parameter(param, rb_yaml_default(loader->store, entry, param->name, param->fallback),
                            settings + param->offset, loader->error))
            return false;
    return true;
}

const void *planner_settings_read(rb_loader *loader, const rb_planner *planner, rb_yaml *entry,
                                  rb_post_settings *post)
{
    rb_store *store = loader->store;
    rb_name_list keys = {0};
    planner_add_parameter_names(store, planner, &keys);
    rb_name_list_add_all(store, &keys, entry_keys);
    if (!rb_yaml_keys(entry, rb_name_list_end(store, &keys), loader->error))
        return NULL;
    unsigned char *settings = rb_store_alloc(store, 1, planner->settings_size);
    *post = (rb_post_settings){0};
    const bool read = read_parameters(loader, planner->params, entry, settings) &&
                      read_parameters(loader, post_params_of(planner), entry, (unsigned char *)post);
    return read ? settings : NULL;
}
