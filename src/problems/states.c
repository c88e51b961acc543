#include "problems/states.h"

#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "base/text/text.h"
#include "base/text/tokeniser.h"
#include "io/titles.h"
#include "problems/state_titles.h"

typedef struct state_table {
    rb_store *store;
    const rb_problem *problem;
    const size_t *order; /* which number of a row is in each column; NULL without titles */
    double *numbers;
    size_t width, count;
    rb_error *error;
} state_table;

static bool parse_row(const state_table *t, const char *line, double *row)
{
    size_t count = 0;
    bool after_empty = false;
    for (rb_tokeniser cells = rb_number_cells(line); rb_next_in_line(&cells);) {
        if (!cells.token[0]) {
            after_empty = true;
            continue;
        }
        double value;
        if (after_empty)
            return rb_fail(t->error, "number %zu is missing", count + 1);
        if (!rb_parse_real(cells.token, &value, t->error))
            return false;
        if (count < t->width)
            row[t->order ? t->order[count] : count] = value;
        count++;
    }
    return count == t->width || rb_fail(t->error, "expected %zu numbers, found %zu", t->width, count);
}

/* The list is empty if the line is a row of numbers. A row of missing values counts as one too, since
 * skipping it would shift every verdict after it. */
static rb_name_list titles_in(const state_table *t, const char *line)
{
    rb_name_list titles = {0};
    for (rb_tokeniser cells = rb_title_cells(line); rb_next_in_line(&cells);) {
        if (rb_cell_is_numeric(cells.token) ||
            rb_names_include(RB_NAMES("NA", "N/A", "None", "null", "NULL"), cells.token))
            return (rb_name_list){0};
        rb_name_list_add(t->store, &titles, rb_store_text(t->store, cells.token));
    }
    while (titles.count > 0 && !*titles.names[titles.count - 1])
        titles.count--;
    return titles;
}

static bool take_line(state_table *t, const char *line)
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
    if (!parse_row(t, line, row))
        return false;
    return rb_space_normalise(&t->problem->space, row) || rb_fail(t->error, "the quaternion is zero");
}

bool rb_states_read(rb_store *store, const char *path, const rb_problem *problem, size_t extra, rb_path *rows,
                    rb_error *error)
{
    rb_text text;
    if (!rb_text_read(store, path, RB_STATES_MAX_MEGABYTES * RB_MEGABYTE, &text, error))
        return false;
    state_table t = {
        .store = store, .problem = problem, .width = problem->space.size + extra, .error = error};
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
