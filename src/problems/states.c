#include "problems/states.h"

#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "base/text/text.h"
#include "io/fields.h"
#include "problems/state_titles.h"

typedef struct table {
    rb_store *store;
    const rb_problem *problem;
    const size_t *order; /* which number of a row is in each column; NULL without titles */
    double *numbers;
    size_t width, count;
    rb_error *error;
} table;

static bool parse_row(const table *t, char *line, double *row)
{
    rb_fields fields = rb_fields_of_numbers(line);
    size_t count = 0;
    bool after_empty = false;
    for (const char *field = rb_fields_next(&fields); field; field = rb_fields_next(&fields)) {
        if (!*field) {
            after_empty = true;
            continue;
        }
        double value;
        if (after_empty)
            return rb_fail(t->error, "number %zu is missing", count + 1);
        if (!rb_parse_real(field, &value, t->error))
            return false;
        if (count < t->width)
            row[t->order ? t->order[count] : count] = value;
        count++;
    }
    return count == t->width || rb_fail(t->error, "expected %zu numbers, found %zu", t->width, count);
}

/* None if the line is a row of numbers. A row of missing values is one too: skipping it would shift every
 * verdict after it. */
static rb_name_list titles_in(const table *t, const char *line)
{
    rb_name_list titles = {0};
    rb_fields fields = rb_fields_of_titles(rb_store_text(t->store, line));
    for (const char *field = rb_fields_next(&fields); field; field = rb_fields_next(&fields)) {
        if (rb_field_is_numeric(field) ||
            rb_names_include(RB_NAMES("NA", "N/A", "None", "null", "NULL"), field))
            return (rb_name_list){0};
        rb_name_list_add(t->store, &titles, field);
    }
    while (titles.count > 0 && !*titles.names[titles.count - 1])
        titles.count--;
    return titles;
}

static bool take_line(table *t, char *line)
{
    const rb_name_list titles = t->count == 0 && !t->order ? titles_in(t, line) : (rb_name_list){0};
    if (titles.count > 0) {
        if (titles.count != t->width)
            return rb_fail(t->error, "expected %zu numbers or titles, found %zu", t->width, titles.count);
        t->order = rb_state_order(t->store, t->problem, titles.names, titles.count, t->error);
        return t->order != NULL;
    }
    t->numbers = rb_store_grow(t->store, t->numbers, t->count, t->width * sizeof(double));
    double *row = t->numbers + t->count++ * t->width;
    return parse_row(t, line, row) &&
           (rb_space_normalise(&t->problem->space, row) || rb_fail(t->error, "the quaternion is zero"));
}

bool rb_states_read(rb_store *store, const char *path, const rb_problem *problem, size_t extra, rb_path *rows,
                    rb_error *error)
{
    rb_text text;
    if (!rb_text_read(store, path, RB_STATES_MAX_MEGABYTES * RB_MEGABYTE, &text, error))
        return false;
    table t = {.store = store, .problem = problem, .width = problem->space.size + extra, .error = error};
    rb_lines lines = rb_text_lines(&text);
    for (char *line = rb_lines_next(&lines); line; line = rb_lines_next(&lines)) {
        char *mark = strchr(line, '#');
        if (mark && rb_comment_starts(mark))
            *mark = '\0';
        line = rb_trim_spaces(line);
        if (line[strspn(line, " \t,;")] != '\0' && !take_line(&t, line))
            return rb_fail_within(error, "%s:%zu", path, lines.number);
    }
    *rows = (rb_path){.rows = t.numbers, .count = t.count, .width = t.width};
    return t.count > 0 || rb_fail(error, "%s: holds no states", path);
}
