/* The warnings of loader.h. */
#include "io/loader.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Past this many places a warning says "at least", which bounds the search for a place already counted. */
enum { MOST_COUNTED = 1000 };

typedef struct place {
    const char *file;
    size_t line;
} place;

/* The places in one folder that have the same warning. A place that a sweep reads again counts once. */
struct rb_warning_group {
    const char *text, *first; /* the second starts with the first place */
    place *places;
    size_t place_count;
};

static bool in_one_folder(const char *a, const char *b)
{
    const char *a_name = strrchr(a, '/'), *b_name = strrchr(b, '/');
    if (!a_name || !b_name)
        return a_name == b_name;
    return a_name - a == b_name - b && memcmp(a, b, (size_t)(a_name - a)) == 0;
}

static bool is_counted(const struct rb_warning_group *group, place where)
{
    for (size_t i = 0; i < group->place_count; i++)
        if (group->places[i].line == where.line && strcmp(group->places[i].file, where.file) == 0)
            return true;
    return false;
}

static void count_place(rb_loader *loader, size_t index, place where)
{
    struct rb_warning_group *group = &loader->warning_groups[index];
    if (group->place_count > MOST_COUNTED || is_counted(group, where))
        return;
    *RB_APPEND(loader->store, group->places, group->place_count) = where;
    const size_t more = group->place_count - 1;
    if (more > 0)
        loader->warnings[index] =
            rb_store_format(loader->store, "%s (and in %s%zu more place%s in this folder)", group->first,
                            more == MOST_COUNTED ? "at least " : "", more, more == 1 ? "" : "s");
}

static size_t group_of(rb_loader *loader, const rb_yaml *at, const char *file, rb_error *warning)
{
    size_t index = 0;
    for (; index < loader->warning_count; index++) {
        const struct rb_warning_group *group = &loader->warning_groups[index];
        if (strcmp(group->text, warning->message) == 0 && in_one_folder(group->places[0].file, file))
            return index;
    }
    struct rb_warning_group group = {.text = rb_store_text(loader->store, warning->message)};
    rb_yaml_fail_at(at, warning);
    group.first = rb_store_text(loader->store, warning->message);
    loader->warning_groups = rb_store_grow(loader->store, loader->warning_groups, index, sizeof group);
    loader->warning_groups[index] = group;
    *RB_APPEND(loader->store, loader->warnings, loader->warning_count) = group.first;
    return index;
}

void rb_loader_warn(rb_loader *loader, const rb_yaml *at, const char *format, ...)
{
    rb_error warning;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning.message, sizeof warning.message, format, arguments);
    va_end(arguments);
    const place where = {at->file ? at->file : "", at->line};
    count_place(loader, group_of(loader, at, where.file, &warning), where);
}

void rb_loader_warn_unknown(rb_loader *loader, const rb_yaml *at, const char *what, const char *name,
                            const char *const *known)
{
    rb_error unknown;
    rb_fail_unknown(&unknown, what, name, known);
    rb_loader_warn(loader, at, "ignoring the %s", unknown.message);
}

void rb_loader_warn_of(rb_loader *loader, const char *path, const rb_remarks *remarks)
{
    for (size_t i = 0; i < remarks->count; i++)
        rb_loader_warn(loader, RB_PLACE(rb_store_text(loader->store, path), remarks->items[i].line), "%s",
                       remarks->items[i].text);
}

void rb_loader_check_keys(rb_loader *loader, const rb_yaml *map, const char *const *honoured,
                          const char *const *irrelevant)
{
    assert(map->kind == RB_YAML_MAP);
    for (size_t i = 0; i < map->count; i++) {
        const char *key = map->items[i]->key;
        if (rb_names_include(honoured, key) || (irrelevant && rb_names_include(irrelevant, key)))
            continue;
        const bool harmless =
            irrelevant && !rb_nearest_name(key, honoured) && rb_nearest_name(key, irrelevant);
        rb_loader_warn_unknown(loader, map->items[i], "key", key, harmless ? irrelevant : honoured);
    }
}
