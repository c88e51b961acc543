#include "io/parameters.h"

#include <string.h>

#include "base/hash.h"
#include "base/text/bytes.h"
#include "io/entry.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

void rb_params_add_names(rb_store *store, const rb_param *params, rb_name_list *names)
{
    for (const rb_param *param = params; param && param->name; param++)
        rb_name_list_add(store, names, param->name);
}

bool rb_param_takes_auto(const rb_param *param)
{
    const bool is_number = param->type == RB_PARAM_REAL || param->type == RB_PARAM_INTEGER;
    return is_number && param->fallback && strcmp(param->fallback, "auto") == 0;
}

rb_range rb_param_range(const rb_param *param)
{
    /* A typed 0 would pass for RB_AUTO. */
    return (rb_range){.min = param->min,
                      .max = param->max,
                      .above_min = rb_param_takes_auto(param) && param->min == RB_AUTO};
}

/* ---- Reading ---- */

static bool read_real(const rb_param *param, const rb_yaml *node, double *value, rb_error *error)
{
    *value = RB_AUTO;
    if (rb_param_takes_auto(param) && rb_yaml_is(node, "auto"))
        return true;
    return rb_yaml_real(node, rb_param_range(param), value, error);
}

static bool read_integer(const rb_param *param, const rb_yaml *node, int64_t *value, rb_error *error)
{
    double number = 0;
    if (!read_real(param, node, &number, error))
        return false;
    if (number != floor(number) || fabs(number) > 0x1p53)
        return rb_yaml_fail(node, error, "%s: '%.60s' is not a whole number below 2^53", param->name,
                            node->text);
    *value = (int64_t)number;
    return true;
}

static bool read_choice(const rb_param *param, const rb_yaml *node, unsigned *value, rb_error *error)
{
    size_t index = 0;
    const bool read = rb_yaml_choice(node, param->choices, &index, error);
    *value = (unsigned)index;
    return read;
}

static bool read_numbers(rb_loader *loader, const rb_param *param, const rb_yaml *node, rb_numbers *numbers)
{
    if (!rb_yaml_expect(node, RB_YAML_LIST, loader->error))
        return false;
    const bool nested = node->count > 0 && node->items[0]->kind == RB_YAML_LIST;
    const size_t rows = nested ? node->count : node->count > 0;
    const size_t columns = nested ? node->items[0]->count : node->count;
    if (!rb_loader_can_spend(loader, node, rows * columns))
        return false;
    double *values = RB_NEW(loader->store, double, rows *columns);
    for (size_t i = 0; i < rows; i++) {
        rb_yaml row = nested ? *node->items[i] : *node;
        row.key = node->key;
        if (!rb_yaml_reals(&row, rb_param_range(param), columns, values + i * columns, loader->error))
            return false;
    }
    *numbers = (rb_numbers){.values = values, .rows = rows, .columns = columns};
    return true;
}

/* The file's hash goes into run.yaml, so that a run does not resume once the file has changed. */
static bool read_file(rb_loader *loader, const rb_param *param, rb_yaml *node, const char **path)
{
    *path = NULL;
    if (rb_yaml_is(node, "") && param->fallback)
        return true;
    if (!rb_loader_path(loader, node))
        return false;
    *path = node->text;
    const char *key = rb_store_format(loader->store, "hashed %s", *path);
    if (rb_loader_kept(loader, key))
        return true;
    rb_store scratch = {0};
    rb_bytes bytes;
    const bool read = rb_bytes_read(&scratch, *path, "a plug-in's file", RB_PARAM_FILE_MAX_MEGABYTES, &bytes,
                                    loader->error);
    const uint64_t hash = read ? rb_hash_bytes(0, bytes.data, bytes.size) : 0;
    rb_store_free(&scratch);
    if (!read)
        return rb_yaml_fail_at(node, loader->error);
    rb_loader_add_input(loader, *path, hash);
    rb_loader_keep(loader, key, *path);
    return true;
}

static bool read_value(rb_loader *loader, const rb_param *param, rb_yaml *node, void *field)
{
    switch (param->type) {
    case RB_PARAM_REAL:
        return read_real(param, node, field, loader->error);
    case RB_PARAM_INTEGER:
        return read_integer(param, node, field, loader->error);
    case RB_PARAM_BOOL:
        return rb_yaml_bool(node, field, loader->error);
    case RB_PARAM_CHOICE:
        return read_choice(param, node, field, loader->error);
    case RB_PARAM_NUMBERS:
        return read_numbers(loader, param, node, field);
    case RB_PARAM_FILE:
        return read_file(loader, param, node, field);
    }
    return false;
}

/* The key's node, after adding the default if it is absent. NULL on failure. */
static rb_yaml *node_of(rb_loader *loader, const rb_param *param, rb_yaml *map)
{
    if (rb_yaml_get(map, param->name) || !param->fallback)
        return rb_yaml_need(map, param->name, loader->error);
    if (param->type == RB_PARAM_FILE)
        return rb_yaml_set(loader->store, map, param->name, rb_yaml_new_text(loader->store, param->fallback));
    if (param->type != RB_PARAM_NUMBERS)
        return rb_yaml_default(loader->store, map, param->name, param->fallback);
    rb_yaml *list = rb_entry_parse(loader, "fallback", param->fallback);
    return list ? rb_yaml_set(loader->store, map, param->name, rb_yaml_place(list, map->file, map->line))
                : NULL;
}

bool rb_params_read(rb_loader *loader, const rb_param *params, rb_yaml *map, unsigned char *fields)
{
    for (const rb_param *param = params; param && param->name; param++) {
        rb_yaml *node = node_of(loader, param, map);
        if (!node || !read_value(loader, param, node, fields + param->offset))
            return false;
    }
    return true;
}

/* ---- Checking a table ---- */

bool rb_check_identifier(const char *name, rb_error *error)
{
    const bool well_formed = strspn(name, LETTERS) > 0 && name[strspn(name, LETTERS "0123456789_")] == '\0';
    if (well_formed && strlen(name) <= RB_MAX_NAME)
        return true;
    return rb_fail(error, "the name must be a letter and then letters, digits or _, at most %d in all",
                   RB_MAX_NAME);
}

/* 0 for a type that is not known. */
static size_t field_size(const rb_param *param)
{
    static const size_t sizes[] = {
        [RB_PARAM_REAL] = sizeof(double),        [RB_PARAM_INTEGER] = sizeof(int64_t),
        [RB_PARAM_BOOL] = sizeof(bool),          [RB_PARAM_CHOICE] = sizeof(unsigned),
        [RB_PARAM_NUMBERS] = sizeof(rb_numbers), [RB_PARAM_FILE] = sizeof(const char *)};
    return (size_t)param->type < RB_COUNT_OF(sizes) ? sizes[param->type] : 0;
}

static bool check_field(const rb_param *params, const rb_param *param, const rb_param_rules *rules,
                        rb_error *error)
{
    const size_t size = field_size(param),
                 alignment = param->type == RB_PARAM_NUMBERS ? _Alignof(rb_numbers) : size;
    if (size == 0)
        return rb_fail(error, "its type is not an rb_param_type");
    if (size > rules->size || param->offset > rules->size - size)
        return rb_fail(error, "its field lies outside the settings; check '%s' and the field's type",
                       rules->size_member);
    if (param->offset % alignment != 0)
        return rb_fail(error, "its field is not aligned for its type");
    for (const rb_param *other = params; other < param; other++) {
        if (strcmp(other->name, param->name) == 0)
            return rb_fail(error, "it is listed twice");
        if (other->offset < param->offset + size && param->offset < other->offset + field_size(other))
            return rb_fail(error, "its field overlaps that of '%s'; check each 'offset' and type",
                           other->name);
    }
    return true;
}

/* A user must have been able to give it. A file is sought only when it is needed. */
static bool check_fallback(const rb_param *param, rb_error *error)
{
    if (!param->fallback || param->type == RB_PARAM_FILE)
        return true;
    rb_store scratch = {0};
    rb_loader loader = {.store = &scratch, .error = error};
    rb_param renamed = *param;
    renamed.name = "fallback";
    rb_yaml *node = node_of(&loader, &renamed, rb_yaml_new(&scratch, RB_YAML_MAP));
    const bool sound =
        node && read_value(&loader, param, node, rb_store_alloc(&scratch, 1, field_size(param)));
    rb_store_free(&scratch);
    return sound;
}

static bool check_row(const rb_param *params, const rb_param *param, const rb_param_rules *rules,
                      rb_error *error)
{
    if (!rb_check_identifier(param->name, error) || !check_field(params, param, rules, error))
        return false;
    if (rb_names_include(rules->reserved, param->name))
        return rb_fail(error, "experiments use that key for something else");
    if (!param->help || (!param->fallback && !rules->may_require))
        return rb_fail(error, "it needs a %s'help'", rules->may_require ? "" : "'fallback' and a ");
    if (param->type == RB_PARAM_CHOICE && !(param->choices && param->choices[0]))
        return rb_fail(error, "it needs 'choices'");
    const bool has_range =
        param->type == RB_PARAM_REAL || param->type == RB_PARAM_INTEGER || param->type == RB_PARAM_NUMBERS;
    if (has_range && !(param->min < param->max))
        return rb_fail(error, "its 'min' must be below its 'max'");
    return check_fallback(param, error);
}

bool rb_params_check(const rb_param *params, const rb_param_rules *rules, rb_error *error)
{
    if (rules->size > RB_MAX_SETTINGS_SIZE)
        return rb_fail(error, "'%s' passes the limit of %d bytes", rules->size_member, RB_MAX_SETTINGS_SIZE);
    for (const rb_param *param = params; param && param->name; param++) {
        if (param - params == RB_MAX_PARAMS)
            return rb_fail(error, "more than %d parameters; end the table with {0}", RB_MAX_PARAMS);
        if (!check_row(params, param, rules, error))
            return rb_fail_within(error, "parameter '%.64s'", param->name);
    }
    return true;
}
