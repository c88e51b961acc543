#include "base/yaml/yaml.h"

#include <assert.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "base/text/number.h"

rb_yaml *rb_yaml_new(rb_store *store, rb_yaml_kind kind)
{
    rb_yaml *node = RB_NEW(store, rb_yaml, 1);
    node->kind = kind;
    node->text = "";
    return node;
}

rb_yaml *rb_yaml_new_flow(rb_store *store, rb_yaml_kind kind, const rb_yaml *at)
{
    rb_yaml *node = rb_yaml_place(rb_yaml_new(store, kind), at->file, at->line);
    node->flow = true;
    return node;
}

static rb_yaml *new_plain(rb_store *store, const char *text)
{
    rb_yaml *node = rb_yaml_new(store, RB_YAML_SCALAR);
    node->text = rb_store_text(store, text);
    return node;
}

static bool needs_quotes(const char *text)
{
    const char *const *words = RB_NAMES("null", "true", "false", "yes", "no", "on", "off");
    return words[rb_name_index_any_case(words, text)] || text[0] == '\0' ||
           strchr("0123456789+-.~<=", text[0]);
}

rb_yaml *rb_yaml_new_text(rb_store *store, const char *text)
{
    rb_yaml *node = new_plain(store, text);
    node->quoted = needs_quotes(text);
    return node;
}

rb_yaml *rb_yaml_new_real(rb_store *store, double value)
{
    const rb_number_text number = rb_format_real(value);
    const char *exponent = strchr(number.text, 'e');
    if (!exponent || strchr(number.text, '.'))
        return new_plain(store, number.text);
    /* YAML 1.1 readers take 1e-06 for text, and 1.0e-06 for a number. */
    return new_plain(
        store, rb_store_format(store, "%.*s.0%s", (int)(exponent - number.text), number.text, exponent));
}

rb_yaml *rb_yaml_new_reals(rb_store *store, const double *values, size_t count, const rb_yaml *at)
{
    rb_yaml *list = rb_yaml_new_flow(store, RB_YAML_LIST, at);
    for (size_t i = 0; i < count; i++)
        rb_yaml_append(store, list, rb_yaml_new_real(store, values[i]));
    return list;
}

rb_yaml *rb_yaml_new_count(rb_store *store, uint64_t value)
{
    return new_plain(store, rb_store_format(store, "%" PRIu64, value));
}

rb_yaml *rb_yaml_new_bool(rb_store *store, bool value)
{
    return new_plain(store, value ? "true" : "false");
}

rb_yaml *rb_yaml_place(rb_yaml *node, const char *file, size_t line)
{
    node->file = file;
    node->line = line;
    return node;
}

rb_yaml *rb_yaml_copy(rb_store *store, const rb_yaml *node)
{
    rb_yaml *copy = rb_store_copy(store, node, 1, sizeof *node);
    copy->items = NULL;
    copy->count = 0;
    for (size_t i = 0; i < node->count; i++)
        rb_yaml_append(store, copy, rb_yaml_copy(store, node->items[i]));
    return copy;
}

static rb_yaml *adopt(const rb_yaml *parent, rb_yaml *child)
{
    if (!child->file) {
        child->file = parent->file;
        child->line = parent->line;
    }
    return child;
}

rb_yaml *rb_yaml_append(rb_store *store, rb_yaml *list, rb_yaml *item)
{
    assert(list->kind == RB_YAML_LIST || (list->kind == RB_YAML_MAP && item->key));
    if (list->kind == RB_YAML_LIST)
        item->key = NULL;
    list->items = rb_store_grow(store, list->items, list->count, sizeof(rb_yaml *));
    list->items[list->count++] = adopt(list, item);
    return item;
}

/* The mapping's count if the key is absent. */
static size_t index_of(const rb_yaml *map, const char *key)
{
    size_t i = 0;
    while (i < map->count && strcmp(map->items[i]->key, key) != 0)
        i++;
    return i;
}

rb_yaml *rb_yaml_set(rb_store *store, rb_yaml *map, const char *key, rb_yaml *value)
{
    assert(map->kind == RB_YAML_MAP);
    const size_t i = index_of(map, key);
    value->key = rb_store_text(store, key);
    if (i == map->count)
        return rb_yaml_append(store, map, value);
    map->items[i] = adopt(map, value);
    return value;
}

bool rb_yaml_set_path(rb_store *store, rb_yaml *root, const char *path, rb_yaml *value, rb_error *error)
{
    enum { MAX_PARTS = RB_YAML_MAX_DEPTH / 4 }; /* this leaves most of the depth for the value */
    char *rest = rb_store_text(store, path);
    rb_yaml *node = root;
    for (size_t depth = 0; depth < MAX_PARTS; depth++) {
        const char *step = strsep(&rest, ".");
        uint64_t index;
        if (node->kind == RB_YAML_LIST && rb_parse_count(step, &index, NULL) && index < node->count) {
            if (!rest) {
                value->key = NULL;
                node->items[index] = adopt(node, value);
            }
            node = node->items[index];
        } else if (node->kind != RB_YAML_MAP || !*step) {
            return rb_yaml_fail(value, error, "cannot set '%.80s': there is no place for '%.60s'", path,
                                step);
        } else if (!rest) {
            rb_yaml_set(store, node, step, value);
        } else if (rb_yaml_given(node, step)) {
            node = rb_yaml_get(node, step);
        } else {
            node = rb_yaml_set(store, node, step, adopt(value, rb_yaml_new(store, RB_YAML_MAP)));
        }
        if (!rest)
            return true;
    }
    return rb_yaml_fail(value, error, "cannot set '%.80s': it has too many parts", path);
}

void rb_yaml_add_defaults(rb_store *store, rb_yaml *map, const rb_yaml *defaults)
{
    for (size_t i = 0; i < defaults->count; i++) {
        rb_yaml *item = defaults->items[i], *given = rb_yaml_get(map, item->key);
        if (!given)
            rb_yaml_inherit_places(rb_yaml_set(store, map, item->key, item));
        else if (given->kind == RB_YAML_MAP && item->kind == RB_YAML_MAP)
            rb_yaml_add_defaults(store, given, item);
    }
}

void rb_yaml_inherit_places(rb_yaml *node)
{
    for (size_t i = 0; i < node->count; i++)
        rb_yaml_inherit_places(adopt(node, node->items[i]));
}

rb_yaml *rb_yaml_remove(rb_yaml *map, const char *key)
{
    rb_yaml *value = rb_yaml_get(map, key);
    if (value) {
        const size_t i = index_of(map, key);
        map->count--;
        memmove(map->items + i, map->items + i + 1, (map->count - i) * sizeof(rb_yaml *));
    }
    return value;
}

rb_yaml *rb_yaml_get(const rb_yaml *map, const char *key)
{
    if (!map || map->kind != RB_YAML_MAP)
        return NULL;
    const size_t i = index_of(map, key);
    return i < map->count ? map->items[i] : NULL;
}

rb_yaml *rb_yaml_given(const rb_yaml *map, const char *key)
{
    rb_yaml *value = rb_yaml_get(map, key);
    return value && value->kind != RB_YAML_NULL ? value : NULL;
}

static void fail_missing(const rb_yaml *map, const char *key, rb_error *error)
{
    enum { SHORTEST_MISSPELT = 4 }; /* shorter keys, such as x and y, are all alike */
    for (size_t i = 0; i < map->count && strlen(key) >= SHORTEST_MISSPELT; i++) {
        const rb_yaml *other = map->items[i];
        if (rb_nearest_name(other->key, RB_NAMES(key))) {
            rb_yaml_fail(other, error, "'%s' is missing, but '%.60s' is there; did you mean '%s'?", key,
                         other->key, key);
            return;
        }
    }
    if (map->key)
        rb_yaml_fail(map, error, "'%s' is missing from '%s'", key, map->key);
    else
        rb_yaml_fail(map, error, "'%s' is missing", key);
}

rb_yaml *rb_yaml_need(const rb_yaml *map, const char *key, rb_error *error)
{
    if (!rb_yaml_expect(map, RB_YAML_MAP, error))
        return NULL;
    rb_yaml *value = rb_yaml_get(map, key);
    if (!value)
        fail_missing(map, key, error);
    return value;
}

rb_yaml *rb_yaml_default(rb_store *store, rb_yaml *map, const char *key, const char *fallback)
{
    rb_yaml *value = rb_yaml_get(map, key);
    return value ? value : rb_yaml_set(store, map, key, new_plain(store, fallback));
}

bool rb_yaml_is(const rb_yaml *node, const char *text)
{
    return node && node->kind == RB_YAML_SCALAR && strcmp(node->text, text) == 0;
}

size_t rb_yaml_size(const rb_yaml *node)
{
    enum { BYTES_PER_NODE = 32 };
    size_t size = 1 + (strlen(node->text) + (node->key ? strlen(node->key) : 0)) / BYTES_PER_NODE;
    for (size_t i = 0; i < node->count; i++)
        size += rb_yaml_size(node->items[i]);
    return size;
}

bool rb_yaml_fail(const rb_yaml *node, rb_error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    return rb_yaml_fail_at(node, error);
}

bool rb_yaml_fail_at(const rb_yaml *node, rb_error *error)
{
    if (node->file && node->line)
        rb_fail_within(error, "%s:%zu", node->file, node->line);
    else if (node->file)
        rb_fail_within(error, "%s", node->file);
    return false;
}

bool rb_yaml_fail_unknown(const rb_yaml *node, rb_error *error, const char *what, const char *typed,
                          const char *const *names)
{
    rb_fail_unknown(error, what, typed, names);
    return rb_yaml_fail_at(node, error);
}
