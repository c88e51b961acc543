#include "formats/states.h"

#include <string.h>

#include "formats/fields.h"
#include "formats/number.h"
#include "formats/text.h"

/* A spreadsheet's #N/A or #DIV/0! is no comment: skipping its row would shift every verdict after it. */
static void cut_comment(char *line)
{
    char *mark = strchr(line, '#');
    if (!mark)
        return;
    const char after_word = mark[1 + strspn(mark + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    if (after_word != '!' && after_word != '?' && strncmp(mark, "#N/A", strlen("#N/A")) != 0)
        *mark = '\0';
}

static bool parse_row(char *line, size_t width, double *row, rb_error *error)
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
            return rb_fail(error, "number %zu is missing", count + 1);
        if (!rb_parse_real(field, &value, error))
            return false;
        if (count < width)
            row[count] = value;
        count++;
    }
    return count == width || rb_fail(error, "expected %zu numbers, found %zu", width, count);
}

bool rb_states_read(rb_store *store, const char *path, const rb_space *space, size_t extra, rb_path *rows,
                    rb_error *error)
{
    rb_text text;
    if (!rb_text_read(store, path, RB_STATES_MAX_MEGABYTES * RB_MEGABYTE, &text, error))
        return false;
    *rows = (rb_path){.width = space->size + extra};
    double *numbers = NULL;
    rb_lines lines = rb_text_lines(&text);
    for (char *line = rb_lines_next(&lines); line; line = rb_lines_next(&lines)) {
        cut_comment(line);
        if (line[strspn(line, " \t,;")] == '\0')
            continue;
        numbers = rb_store_grow(store, numbers, rows->count, rows->width * sizeof(double));
        double *row = numbers + rows->count++ * rows->width;
        if (!parse_row(line, rows->width, row, error))
            return rb_fail_within(error, "%s:%zu", path, lines.number);
        if (!rb_space_normalise(space, row))
            return rb_fail(error, "%s:%zu: the quaternion is zero", path, lines.number);
    }
    rows->rows = numbers;
    return rows->count > 0 || rb_fail(error, "%s: holds no states", path);
}
