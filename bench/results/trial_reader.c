#include "results/trial_reader.h"

#include <assert.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/hash.h"

/* ---- The header ---- */

static bool has_field(const csv_row *row, const char *text)
{
    for (size_t i = 0; i < row->count; i++)
        if (strcasecmp(row->fields[i], text) == 0)
            return true;
    return false;
}

/* A spreadsheet may have put a title above the header. */
static csv_step find_header(csv_reader *csv, csv_row *row, rb_error *error)
{
    enum { MOST_TITLE_ROWS = 8 };
    for (int i = 0; i <= MOST_TITLE_ROWS; i++) {
        const csv_step step = csv_reader_next(csv, row, error);
        if (step != CSV_ROW || has_field(row, "problem") || has_field(row, "planner"))
            return step;
    }
    return CSV_END;
}

size_t trial_reader_find_column(const trial_reader *reader, const char *name)
{
    for (size_t i = 0; i < reader->name_count; i++)
        if (strcasecmp(reader->names[i], name) == 0)
            return i;
    return COLUMN_ABSENT;
}

static bool map_header(trial_reader *r, rb_store *store, const csv_row *row, rb_error *error)
{
    enum { MOST_COLUMNS = 4096 };
    if (row->count > MOST_COLUMNS)
        return rb_fail(error, "%s:%zu: more than %d columns", r->path, row->line, MOST_COLUMNS);
    r->whole_end = row->unterminated ? 0 : row->end;
    r->names = RB_NEW(store, const char *, row->count);
    for (size_t i = 0; i < row->count; i++) {
        const char *name = rb_store_text(store, csv_text(row->fields[i]));
        if (*name && trial_reader_find_column(r, name) != COLUMN_ABSENT)
            return rb_fail(error, "%s:%zu: two columns are named '%s'", r->path, row->line, name);
        r->names[r->name_count++] = name;
    }
    for (size_t column = 0; column < FIXED_COLUMN_COUNT; column++) {
        r->position[column] = trial_reader_find_column(r, fixed_column_names[column]);
        if (r->position[column] == COLUMN_ABSENT && column != COLUMN_PATH_FILE && column != COLUMN_HOST)
            return rb_fail(error, "%s:%zu: the header has no column '%s'", r->path, row->line,
                           fixed_column_names[column]);
    }
    return true;
}

bool trial_reader_open(trial_reader *reader, rb_store *store, const char *path, rb_error *error)
{
    *reader = (trial_reader){.path = path};
    rb_error cause;
    rb_fail(&cause, "%s:1: no header with the columns 'problem' and 'planner': this is not a table of trials",
            path);
    for (const char *separator = ",;\t"; *separator; separator++) {
        trial_reader_close(reader);
        reader->separator = *separator;
        reader->csv = csv_reader_open(path, *separator, error);
        if (!reader->csv)
            return false;
        csv_row header;
        rb_error ignored;
        if (find_header(reader->csv, &header, *separator == ',' ? &cause : &ignored) == CSV_ROW)
            return map_header(reader, store, &header, error);
    }
    *error = cause;
    return false;
}

void trial_reader_close(trial_reader *reader)
{
    csv_reader_close(reader->csv);
    reader->csv = NULL;
}

/* ---- Rows ---- */

static const char *field_of(const trial_reader *r, const trial_row *row, fixed_column column)
{
    return r->position[column] == COLUMN_ABSENT ? "" : row->source.fields[r->position[column]];
}

static bool bad_field(const trial_reader *r, const trial_row *row, size_t position, const char *wanted,
                      rb_error *error)
{
    return rb_fail(error, "%s:%zu: %s is '%.60s', which is not %s", r->path, row->source.line,
                   r->names[position], row->source.fields[position], wanted);
}

/* Where the decimal mark is a comma, 8.495 may be a count of thousands. */
static bool may_mark_thousands(const trial_reader *r, const trial_row *row, const char *field)
{
    if (r->separator != ';' || strchr(field_of(r, row, COLUMN_SECONDS), '.'))
        return false;
    const char *point = strchr(field, '.');
    return point && strspn(point + 1, "0123456789") == 3;
}

bool trial_reader_number(const trial_reader *reader, const trial_row *row, size_t position, double *number,
                         rb_error *error)
{
    assert(position < row->source.count);
    const char *field = row->source.fields[position];
    if (may_mark_thousands(reader, row, field))
        return bad_field(reader, row, position,
                         "clear beside decimal commas; save numbers with no thousands marks", error);
    return csv_number(field, reader->separator == ';', number) ||
           bad_field(reader, row, position, "a number", error);
}

static bool read_whole(const trial_reader *r, const trial_row *row, fixed_column column, uint64_t *value,
                       rb_error *error)
{
    double number = NAN;
    if (!trial_reader_number(r, row, r->position[column], &number, error))
        return false;
    if (!(number >= 0 && number <= 0x1p53) || number != floor(number))
        return bad_field(r, row, r->position[column], "a whole number from 0", error);
    *value = (uint64_t)number;
    return true;
}

/* Seeds and digests are only compared for equality, so one that is not a number is replaced by its hash. */
static uint64_t read_bits(const char *field)
{
    char *end = NULL;
    errno = 0;
    const uint64_t bits = strtoull(field, &end, strncasecmp(field, "0x", 2) == 0 ? 16 : 10);
    return *end || errno ? rb_hash_text(0, field) : bits;
}

static bool read_status(const trial_reader *r, trial_row *row, rb_error *error)
{
    const char *field = field_of(r, row, COLUMN_STATUS);
    for (int status = RB_SOLVED; status <= RB_CRASHED; status++) {
        row->status = (rb_status)status;
        if (strcasecmp(field, rb_status_name(row->status)) == 0)
            return true;
    }
    return bad_field(r, row, r->position[COLUMN_STATUS], "a status such as solved or timeout", error);
}

/* A count has no fraction, so 239.936 or 8,000 can only come from a spreadsheet that groups digits. */
static bool is_grouped_count(const trial_reader *r, const trial_row *row, fixed_column column)
{
    if (r->separator == ',' || column < COLUMN_ITERATIONS || column == COLUMN_PATH_LENGTH)
        return false;
    const char *mark = strpbrk(field_of(r, row, column), ".,");
    return mark && strspn(mark + 1, "0123456789") == 3 && !strpbrk(mark, "eE");
}

static bool read_metrics(const trial_reader *r, trial_row *row, rb_error *error)
{
    for (size_t i = 0; i < FIXED_METRIC_COUNT; i++) {
        const fixed_column column = (fixed_column)(COLUMN_SECONDS + i);
        const size_t position = r->position[column];
        if (is_grouped_count(r, row, column))
            return bad_field(r, row, position, "a whole number; save numbers with no thousands marks", error);
        if (!trial_reader_number(r, row, position, &row->metrics[i], error))
            return false;
        if (row->metrics[i] < 0 || isinf(row->metrics[i]) ||
            (column == COLUMN_SECONDS && isnan(row->metrics[i])))
            return bad_field(r, row, position, "a finite number from 0", error);
    }
    return true;
}

static bool read_fields(const trial_reader *r, trial_row *row, rb_error *error)
{
    const csv_row *source = &row->source;
    if (source->open_quote)
        return rb_fail(error, "%s:%zu: the file ends before a closing quote", r->path, source->line);
    if (source->count != r->name_count)
        return rb_fail(error, "%s:%zu: %zu fields, but the header has %zu%s", r->path, source->line,
                       source->count, r->name_count, source->unterminated ? "; the file is cut short" : "");
    row->problem = csv_text(field_of(r, row, COLUMN_PROBLEM));
    row->planner = csv_text(field_of(r, row, COLUMN_PLANNER));
    row->host = csv_text(field_of(r, row, COLUMN_HOST));
    row->seed = read_bits(field_of(r, row, COLUMN_SEED));
    row->digest = read_bits(field_of(r, row, COLUMN_DIGEST));
    return read_whole(r, row, COLUMN_DOF, &row->dof, error) &&
           read_whole(r, row, COLUMN_TRIAL, &row->trial, error) && read_status(r, row, error) &&
           read_metrics(r, row, error);
}

csv_step trial_reader_next(trial_reader *reader, trial_row *row, rb_error *error)
{
    const csv_step step = csv_reader_next(reader->csv, &row->source, error);
    if (step != CSV_ROW)
        return step;
    if (row->source.unterminated && reader->may_be_torn) {
        reader->torn_line = row->source.line;
        return CSV_END;
    }
    reader->whole_end = row->source.end;
    return read_fields(reader, row, error) ? CSV_ROW : CSV_FAILED;
}
