#include "experiment/sweep.h"

#include <string.h>

#include "base/hash.h"
#include "base/text/number.h"
#include "experiment/sweep_range.h"
#include "io/entry.h"

static bool check_swept_key(const rb_yaml *values, rb_error *error)
{
    static const char *const fixed[] = {"name", "type", "file", "planners", "sweep", "swept", NULL};
    for (const char *const *key = fixed; *key; key++)
        if (strcmp(values->key, *key) == 0 || rb_key_below(values->key, *key))
            return rb_yaml_fail(values, error, "'%s' cannot be swept; write an entry for each", *key);
    if (values->kind != RB_YAML_LIST || values->count == 0)
        return rb_yaml_fail(values, error,
                            "sweep: '%s' needs a list of one or more values, or {from: A, to: B, step: C}",
                            values->key);
    return rb_yaml_no_decimal_commas(values, error);
}

/* [0,5] may mean 0.5. Other lists have a fixed length, which reveals that mistake, but a sweep has none. */
static void warn_of_one_decimal(rb_loader *loader, const rb_yaml *values)
{
    const char *dot = strrchr(values->key, '.'), *key = dot ? dot + 1 : values->key;
    if (values->count == 2 && rb_yaml_split_at_comma(values, 1) &&
        !rb_names_include(RB_NAMES("links", "dimensions", "seed", "count", "iterations", "nodes"), key))
        rb_loader_warn(loader, values,
                       "%s: [%.30s,%.30s] is two values; write a point for one, or a space after the comma",
                       values->key, values->items[0]->text, values->items[1]->text);
}

static bool count_combinations(rb_loader *loader, const rb_yaml *entry, size_t room, size_t *count)
{
    rb_error *error = loader->error;
    const rb_yaml *sweep = rb_yaml_given(entry, "sweep");
    if (sweep && !rb_yaml_expect(sweep, RB_YAML_MAP, error))
        return false;
    if (sweep && sweep->count > MAX_SWEPT_KEYS)
        return rb_yaml_fail(sweep, error, "a sweep may have at most %d keys", MAX_SWEPT_KEYS);
    *count = 1;
    for (size_t i = 0; sweep && i < sweep->count && *count <= room; i++) {
        rb_yaml *values = sweep->items[i];
        if (sweep_is_range(values) && !sweep_range_write_out(loader, values, MAX_VARIANTS))
            return false;
        if (!check_swept_key(values, error))
            return false;
        warn_of_one_decimal(loader, values);
        *count *= values->count;
    }
    if (*count > room)
        return rb_yaml_fail(sweep ? sweep : entry, error,
                            "with sweeps written out, this list passes the limit of %d entries",
                            MAX_VARIANTS);
    return true;
}

bool sweep_measure(rb_loader *loader, const rb_yaml *entry, size_t listed, sweep_size *size)
{
    size_t count = 0;
    if (!count_combinations(loader, entry, MAX_VARIANTS - listed, &count))
        return false;
    const rb_yaml *sweep = rb_yaml_given(entry, "sweep");
    *size = (sweep_size){count, count * (rb_yaml_size(entry) - (sweep ? rb_yaml_size(sweep) : 0))};
    /* Each swept value is stored twice: under its key, and under `swept`. */
    for (size_t i = 0; sweep && i < sweep->count; i++)
        size->values += 2 * rb_yaml_size(sweep->items[i]) * (count / sweep->items[i]->count);
    return true;
}

/* Plain decimals stay as typed. Spellings such as 1e3 and 1_000 become plain, since seeds follow labels. */
static const char *value_text(rb_store *store, const rb_yaml *value)
{
    if (value->kind != RB_YAML_SCALAR)
        return rb_yaml_inline(store, value);
    const char *digits = value->text + (value->text[0] == '-');
    const bool plain = digits[0] != '.' && digits[strspn(digits, "0123456789.")] == '\0';
    double number;
    if (plain || !rb_parse_real(value->text, &number, NULL))
        return value->text;
    return rb_store_text(store, rb_format_real(number).text);
}

/* The index is a number in mixed radix, with a digit for each swept key. */
static bool apply_combination(rb_loader *loader, const rb_yaml *sweep, size_t index, size_t count,
                              rb_yaml *map)
{
    rb_store *store = loader->store;
    for (size_t i = 0; sweep && i < sweep->count; i++) {
        const rb_yaml *values = sweep->items[i];
        count /= values->count;
        const rb_yaml *value = values->items[index / count % values->count];
        if (!rb_yaml_set_path(store, map, values->key, rb_yaml_copy(store, value), loader->error))
            return false;
        rb_yaml *swept = rb_yaml_given(map, "swept");
        if (!swept)
            swept = rb_yaml_set(store, map, "swept", rb_yaml_new(store, RB_YAML_MAP));
        swept->flow = true;
        rb_yaml_set(store, swept, values->key, rb_yaml_new_text(store, value_text(store, value)));
    }
    return true;
}

static bool read_label(rb_loader *loader, const rb_yaml *map, label *out)
{
    const rb_yaml *named = rb_yaml_need(map, "name", loader->error), *swept = rb_yaml_given(map, "swept");
    const char *name = NULL;
    if (!rb_yaml_text(named, &name, loader->error))
        return false;

    const size_t count = swept ? swept->count : 0;
    swept_value *values = RB_NEW(loader->store, swept_value, count);
    for (size_t i = 0; i < count; i++) {
        values[i].key = swept->items[i]->key;
        if (!rb_yaml_text(swept->items[i], &values[i].value, loader->error))
            return false;
    }
    *out = label_of(loader->store, name, values, count);
    if (!name[0])
        return rb_yaml_fail(named, loader->error, "the name is empty");
    return strlen(out->text) <= MAX_LABEL_BYTES ||
           rb_yaml_fail(map, loader->error, "the label '%.60s...' is longer than %d bytes", out->text,
                        MAX_LABEL_BYTES);
}

bool variant_add(rb_loader *loader, rb_yaml *map, variant_list *list)
{
    variant added = {.map = map};
    if (!read_label(loader, map, &added.label))
        return false;
    added.label_hash = rb_hash_text(0, added.label.text);
    for (size_t i = 0; i < list->count; i++)
        if (list->items[i].label_hash == added.label_hash &&
            strcmp(list->items[i].label.text, added.label.text) == 0)
            return rb_yaml_fail(
                map, loader->error,
                "duplicate label '%.200s'; give each entry its own name, and sweep each value once",
                added.label.text);
    *RB_APPEND(loader->store, list->items, list->count) = added;
    return true;
}

bool sweep_expand(rb_loader *loader, const rb_yaml *entry, variant_list *list)
{
    const rb_yaml *sweep = rb_yaml_given(entry, "sweep"), *swept = rb_yaml_given(entry, "swept");
    if (swept && !rb_yaml_expect(swept, RB_YAML_MAP, loader->error))
        return false;
    sweep_size size;
    if (!sweep_measure(loader, entry, list->count, &size) ||
        !rb_loader_spend(loader, sweep ? sweep : entry, size.values))
        return false;
    rb_yaml *base = rb_yaml_copy(loader->store, entry);
    rb_yaml_remove(base, "sweep");
    for (size_t i = 0; i < size.combinations; i++) {
        rb_yaml *map = rb_yaml_copy(loader->store, base);
        if (!apply_combination(loader, sweep, i, size.combinations, map) || !variant_add(loader, map, list))
            return false;
    }
    return true;
}
