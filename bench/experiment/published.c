#include "experiment/published.h"

#include <string.h>

#include "base/text/number.h"

#define PICKING_KEYS QUANTITY_KEYS, "baseline", "over", "scale"

bool optional_text_read(const rb_yaml *map, const char *key, const char **text, rb_error *error)
{
    return !rb_yaml_given(map, key) || rb_yaml_text(rb_yaml_given(map, key), text, error);
}

bool provenance_read(const rb_yaml *map, provenance *from, rb_error *error)
{
    const rb_yaml *scene = rb_yaml_given(map, "scene");
    size_t choice = 0;
    return (!scene || rb_yaml_choice(scene, RB_NAMES("original", "reconstructed"), &choice, error)) &&
           optional_text_read(map, "scene", &from->scene, error) &&
           optional_text_read(map, "source", &from->source, error) &&
           optional_text_read(map, "table", &from->table, error);
}

bool printed_number_read(rb_store *store, const rb_yaml *node, printed_number *number, rb_error *error)
{
    const char *text = NULL;
    if (!rb_yaml_text(node, &text, error))
        return false;
    *number = (printed_number){.is_percentage = *text && text[strlen(text) - 1] == '%'};
    if (*text == '<' || *text == '>')
        number->side = *text == '<' ? BOUND_BELOW : BOUND_ABOVE;
    char *rest = rb_store_text(store, text + (number->side != BOUND_NONE));
    if (number->is_percentage)
        rest[strlen(rest) - 1] = '\0';
    double top = 0, bottom = 1;
    const bool parsed =
        rb_parse_real(strsep(&rest, "/"), &top, NULL) && (!rest || rb_parse_real(rest, &bottom, NULL));
    number->value = top / (bottom * (number->is_percentage ? 100 : 1));
    if (parsed && isfinite(number->value))
        return true;
    return rb_yaml_fail(node, error, "'%.100s' is not a number such as 0.39, 35%%, 1/3.61 or \">60\"", text);
}

/* ---- Tables ---- */

/* The label of a row or column, or failing that what it picks. */
static bool read_heading(rb_store *store, const rb_yaml *line, const char **heading, rb_error *error)
{
    *heading = "";
    for (size_t i = 0; i < line->count; i++) {
        const rb_yaml *item = line->items[i];
        if (rb_names_include(RB_NAMES(QUANTITY_KEYS), item->key))
            *heading = rb_store_format(store, "%s%s%s", *heading, **heading ? ", " : "", item->text);
    }
    return optional_text_read(line, "label", heading, error);
}

static bool is_blank(const rb_yaml *value)
{
    return !value || value->kind == RB_YAML_NULL || rb_yaml_is(value, "-") || rb_yaml_is(value, "");
}

static bool read_value(rb_store *store, const rb_yaml *given, key_layers layers, published_value *v,
                       rb_error *error)
{
    const rb_yaml *scale = layered_value(&layers, "scale"), *ours = layered_value(&layers, "ours");
    printed_number number = {0};
    *v = (published_value){.text = "-", .has_ours = true, .scale = 1};
    if ((ours && !rb_yaml_bool(ours, &v->has_ours, error)) ||
        (scale && !rb_yaml_real(scale, RB_POSITIVE, &v->scale, error)) ||
        (!is_blank(given) && !rb_yaml_text(given, &v->text, error)))
        return false;
    if (!v->has_ours)
        return true;
    if ((!is_blank(given) && !printed_number_read(store, given, &number, error)) ||
        !measurement_read(store, layers, &v->ours, error))
        return false;
    const bool is_rate = v->ours.subject.estimator == ESTIMATOR_SUCCESS_RATE && !v->ours.has_baseline;
    v->is_percentage = number.is_percentage || (is_blank(given) && is_rate && !scale);
    return true;
}

static bool read_row(rb_store *store, const rb_yaml *row, const rb_yaml *columns, const rb_yaml *table,
                     published_row *out, rb_error *error)
{
    const rb_yaml *values = rb_yaml_given(row, "values");
    if (!rb_yaml_keys(row, RB_NAMES("label", "values", "ours", PICKING_KEYS), error) ||
        !read_heading(store, row, &out->label, error) ||
        (values && !rb_yaml_expect(values, RB_YAML_LIST, error)))
        return false;
    if (values && values->count != columns->count)
        return rb_yaml_fail(values, error, "%zu values for %zu columns; write \"-\" for a blank",
                            values->count, columns->count);
    out->in_paper = values != NULL;
    out->values = RB_NEW(store, published_value, columns->count);
    for (size_t i = 0; i < columns->count; i++)
        if (!read_value(store, values ? values->items[i] : NULL,
                        (key_layers){{NULL, row, columns->items[i], table}}, &out->values[i], error))
            return false;
    return true;
}

/* Gives the columns as mappings: one that is only a name becomes {planner: NAME}. */
static const rb_yaml *read_columns(rb_store *store, const rb_yaml *given, published_table *t, rb_error *error)
{
    rb_yaml *columns = rb_yaml_copy(store, given);
    t->column_count = columns->count;
    t->headings = RB_NEW(store, const char *, columns->count);
    for (size_t i = 0; i < columns->count; i++) {
        if (columns->items[i]->kind == RB_YAML_SCALAR) {
            rb_yaml *planner = columns->items[i];
            columns->items[i] = rb_yaml_new(store, RB_YAML_MAP);
            rb_yaml_set(store, columns->items[i], "planner", planner);
        }
        if (!rb_yaml_keys(columns->items[i], RB_NAMES("label", "ours", PICKING_KEYS), error) ||
            !read_heading(store, columns->items[i], &t->headings[i], error))
            return NULL;
    }
    return columns;
}

static bool expect_filled_list(const rb_yaml *map, const char *key, rb_error *error)
{
    const rb_yaml *list = rb_yaml_need(map, key, error);
    if (!rb_yaml_expect(list, RB_YAML_LIST, error))
        return false;
    return list->count > 0 || rb_yaml_fail(list, error, "the table has no %s", key);
}

static void copy_percentage(published_value *v, const published_value *other)
{
    if (!v->has_ours || !other->has_ours || strcmp(v->text, "-") != 0 || strcmp(other->text, "-") == 0)
        return;
    if (other->ours.has_baseline == v->ours.has_baseline &&
        rb_yaml_is(other->ours.subject.metric, v->ours.subject.metric->text))
        v->is_percentage = other->is_percentage;
}

/* Beside a blank, ours is a percentage if the paper gives the same metric as one in that column or row. */
static void spread_percentages(published_table *t)
{
    for (published_row *row = t->rows; row < t->rows + t->row_count; row++) {
        for (size_t column = 0; column < t->column_count; column++) {
            for (size_t i = 0; i < t->row_count; i++)
                copy_percentage(&row->values[column], &t->rows[i].values[column]);
            for (size_t i = 0; i < t->column_count; i++)
                copy_percentage(&row->values[column], &row->values[i]);
        }
    }
}

static bool read_table(rb_store *store, const rb_yaml *map, published_table *t, rb_error *error)
{
    if (!rb_yaml_keys(map,
                      RB_NAMES("table", "title", "source", "scene", "notes", "columns", "rows", PICKING_KEYS),
                      error) ||
        !rb_yaml_need(map, "table", error) || !provenance_read(map, &t->from, error) ||
        !optional_text_read(map, "title", &t->title, error) ||
        !optional_text_read(map, "notes", &t->notes, error) || !expect_filled_list(map, "columns", error))
        return false;
    const rb_yaml *columns = read_columns(store, rb_yaml_get(map, "columns"), t, error);
    if (!columns || !expect_filled_list(map, "rows", error))
        return false;
    const rb_yaml *rows = rb_yaml_get(map, "rows");
    t->rows = RB_NEW(store, published_row, rows->count);
    for (; t->row_count < rows->count; t->row_count++)
        if (!read_row(store, rows->items[t->row_count], columns, map, &t->rows[t->row_count], error))
            return false;
    spread_percentages(t);
    return true;
}

bool published_read(rb_store *store, const rb_yaml *section, published *p, rb_error *error)
{
    *p = (published){.from = {"", "", ""}, .notes = ""};
    if (!section)
        return true;
    const rb_yaml *tables = rb_yaml_given(section, "tables");
    if (!rb_yaml_keys(section, RB_NAMES("source", "scene", "notes", "tables"), error) ||
        !rb_yaml_need(section, "source", error) || !rb_yaml_need(section, "scene", error) ||
        !provenance_read(section, &p->from, error) ||
        !optional_text_read(section, "notes", &p->notes, error) ||
        (tables && !rb_yaml_expect(tables, RB_YAML_LIST, error)))
        return false;
    for (size_t i = 0; tables && i < tables->count; i++) {
        published_table *t = RB_APPEND(store, p->tables, p->table_count);
        *t = (published_table){.from = p->from, .title = "", .notes = ""};
        if (!read_table(store, tables->items[i], t, error))
            return false;
    }
    return true;
}
