#include "experiment/split.h"

#include <string.h>

#include "problems/problem_reader.h"

static void merge_into(rb_store *store, rb_yaml *map, const rb_yaml *part)
{
    for (size_t i = 0; i < part->count; i++) {
        const rb_yaml *value = part->items[i];
        rb_yaml *old = rb_yaml_given(map, value->key);
        if (old && strcmp(value->key, "swept") == 0)
            merge_into(store, old, value);
        else
            rb_yaml_set(store, map, value->key, rb_yaml_copy(store, value));
    }
}

static bool add_parts(rb_loader *loader, const rb_yaml *whole, const rb_yaml *parts, variant_list *list)
{
    if (list->count + parts->count > MAX_VARIANTS)
        return rb_yaml_fail(whole, loader->error, "with this entry, there are more than %d problems",
                            MAX_VARIANTS);
    if (!rb_loader_spend(loader, whole, parts->count * rb_yaml_size(whole) + rb_yaml_size(parts)))
        return false;
    for (size_t i = 0; i < parts->count; i++) {
        rb_yaml *map = rb_yaml_copy(loader->store, whole);
        merge_into(loader->store, map, parts->items[i]);
        if (!variant_add(loader, map, list))
            return false;
        list->items[list->count - 1].one_of_many = true;
    }
    return true;
}

bool split_and_sweep(rb_loader *loader, const rb_yaml *entry, variant_list *list)
{
    const rb_problem_type *type = rb_problem_type_of(loader, entry);
    if (!type)
        return false;
    if (!type->split)
        return sweep_expand(loader, entry, list);
    variant_list wholes = {0};
    if (!sweep_expand(loader, entry, &wholes))
        return false;
    for (size_t i = 0; i < wholes.count; i++) {
        rb_yaml *whole = wholes.items[i].map;
        const rb_yaml *parts = type->split(loader, whole);
        if (!parts)
            return false;
        const bool added =
            parts->count ? add_parts(loader, whole, parts, list) : variant_add(loader, whole, list);
        if (!added)
            return false;
    }
    return true;
}
