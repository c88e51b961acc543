#include "experiment/set_option.h"

#include <string.h>

#include "experiment/sweep.h"
#include "experiment/sweep_range.h"
#include "io/entry.h"
#include "problems/problem_reader.h"
#include "solve/planner_settings.h"

typedef struct setter {
    rb_loader *loader;
    const catalogue *catalogue;
    const rb_yaml *setting;
    rb_name_list known; /* the keys that were looked at, to suggest from */
    bool used;
} setter;

static void place_at_option(rb_yaml *node, const char *option)
{
    node->file = option;
    node->line = 0;
    for (size_t i = 0; i < node->count; i++)
        place_at_option(node->items[i], option);
}

rb_yaml *set_option_parse(rb_loader *loader, const char *text)
{
    rb_store *store = loader->store;
    const char *option = rb_store_format(store, "--set %.100s", text);
    const char *equals = strchr(text, '=');
    if (!equals || equals == text) {
        rb_fail(loader->error, "%s: expected KEY=VALUE", option);
        return NULL;
    }
    rb_text value_text;
    if (!rb_text_decode(store, option, equals + 1, strlen(equals + 1), &value_text, loader->error))
        return NULL;
    rb_yaml *value = rb_yaml_parse(store, &value_text, loader->error);
    if (!value) {
        rb_fail(loader->error, "%s: the value is not valid YAML; check its brackets and quotes", option);
        return NULL;
    }
    place_at_option(value, option);
    value->key = rb_store_format(store, "%.*s", (int)(equals - text), text);
    return value;
}

static const char *first_part(rb_store *store, const char *key)
{
    return rb_store_format(store, "%.*s", (int)strcspn(key, "."), key);
}

/* The key stays swept, over the new value or values, so that labels and seeds match the full run's. */
static void replace_sweep(rb_store *store, rb_yaml *sweep, const char *key, const rb_yaml *setting)
{
    const rb_yaml *old = rb_yaml_get(sweep, key);
    const bool sweeps_lists = old && old->count > 0 && old->items[0]->kind == RB_YAML_LIST;
    const bool several = setting->kind == RB_YAML_LIST &&
                         (!sweeps_lists || (setting->count > 0 && setting->items[0]->kind == RB_YAML_LIST));
    rb_yaml *values = rb_yaml_copy(store, setting);
    if (!several && !sweep_is_range(setting)) {
        rb_yaml *only = values;
        values = rb_yaml_new(store, RB_YAML_LIST);
        rb_yaml_append(store, values, only);
    }
    rb_yaml_set(store, sweep, key, values);
}

static bool set_in_entry(setter *s, rb_yaml *entry, const char *key)
{
    rb_store *store = s->loader->store;
    s->used = true;
    const char *newly_swept = rb_key_below(key, "sweep");
    rb_yaml *sweep = rb_yaml_given(entry, "sweep");
    if (newly_swept && !sweep)
        sweep = rb_yaml_set(store, entry, "sweep", rb_yaml_new(store, RB_YAML_MAP));
    if (!newly_swept && !rb_yaml_get(sweep, key))
        return rb_entry_override(s->loader, entry, key, s->setting);
    if (!rb_yaml_expect(sweep, RB_YAML_MAP, s->loader->error))
        return false;
    replace_sweep(store, sweep, newly_swept ? newly_swept : key, s->setting);
    return true;
}

/* Sets a bare key if it is one of the entry's own, and SECTION.NAME.KEY or NAME.KEY if the entry is NAME. */
static bool set_if_addressed(setter *s, rb_yaml *entry, const char *section, const char *const *own_keys)
{
    rb_store *store = s->loader->store;
    const char *key = s->setting->key, *name = rb_yaml_get(entry, "name")->text;
    const char *in_section = rb_key_below(key, section), *swept = rb_key_below(key, "sweep");
    if (!in_section && rb_names_include(own_keys, first_part(store, swept ? swept : key)))
        return set_in_entry(s, entry, key);
    const char *in_entry = rb_key_below(in_section ? in_section : key, name);
    if (in_entry)
        return set_in_entry(s, entry, in_entry);
    if (in_section)
        rb_name_list_add(store, &s->known, name);
    else if (!rb_key_below(key, "problems") && !rb_key_below(key, "planners"))
        rb_name_list_add_all(store, &s->known, own_keys);
    return true;
}

static bool set_in_planners(setter *s, const rb_yaml *list)
{
    for (size_t i = 0; list && i < list->count; i++) {
        const rb_planner *planner = planner_of_entry(s->loader, s->catalogue, list->items[i]).planner;
        if (!planner)
            return false;
        rb_name_list keys = {0};
        rb_planner_add_keys(s->loader->store, planner, &keys);
        if (!set_if_addressed(s, list->items[i], "planners", rb_name_list_end(s->loader->store, &keys)))
            return false;
    }
    return true;
}

static bool set_in_entries(setter *s, const rb_yaml *root)
{
    const rb_yaml *problems = rb_yaml_get(root, "problems");
    for (size_t i = 0; i < problems->count; i++) {
        rb_yaml *entry = problems->items[i];
        const rb_problem_type *type = rb_problem_type_of(s->loader, entry);
        if (!type || !set_in_planners(s, rb_yaml_given(entry, "planners")) ||
            !set_if_addressed(s, entry, "problems", type->keys))
            return false;
    }
    return set_in_planners(s, rb_yaml_given(root, "planners"));
}

/* The command line also outranks a problem's own budget and edges. */
static bool set_at_top(setter *s, rb_yaml *root, const char *first)
{
    const rb_yaml *problems = rb_yaml_get(root, "problems");
    if (rb_names_include(RB_NAMES("budget", "edges", "resolution"), first))
        for (size_t i = 0; i < problems->count; i++)
            if (!set_in_entry(s, problems->items[i], s->setting->key))
                return false;
    return rb_entry_override(s->loader, root, s->setting->key, s->setting);
}

static bool fail_unused(setter *s, const char *const *top_keys)
{
    rb_store *store = s->loader->store;
    const char *key = s->setting->key;
    const char *problem = rb_key_below(key, "problems"), *planner = rb_key_below(key, "planners");
    const char *named = problem ? problem : planner;
    if (named && !strchr(named, '.'))
        return rb_yaml_fail(s->setting, s->loader->error, "expected %s.NAME.KEY=VALUE",
                            first_part(store, key));
    if (!named) {
        rb_name_list_add_all(store, &s->known, top_keys);
        rb_name_list_add_all(
            store, &s->known,
            RB_NAMES("budget.seconds", "budget.iterations", "budget.nodes", "budget.memory_mb"));
    }
    rb_fail_unknown(s->loader->error,
                    problem   ? "problem"
                    : planner ? "planner"
                              : "key",
                    first_part(store, named ? named : key), rb_name_list_end(store, &s->known));
    return rb_yaml_fail_at(s->setting, s->loader->error);
}

bool set_option_apply(rb_loader *loader, const catalogue *known, rb_yaml *root, const char *const *top_keys,
                      const rb_yaml *setting)
{
    setter s = {.loader = loader, .catalogue = known, .setting = setting};
    const char *first = first_part(loader->store, setting->key);
    if (!rb_key_below(setting->key, "problems") && !rb_key_below(setting->key, "planners") &&
        rb_names_include(top_keys, first))
        return set_at_top(&s, root, first);
    if (!set_in_entries(&s, root))
        return false;
    return s.used || fail_unused(&s, top_keys);
}
