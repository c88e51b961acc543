#include "results/improvements.h"

#include <math.h>
#include <string.h>

static size_t count_words(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += text[0] != ' ' && (text[1] == ' ' || text[1] == '\0');
    return count;
}

/* A spreadsheet takes a list of one for a number, and may give it a decimal comma. */
static bool next_number(const char **rest, bool decimal_comma, double *number)
{
    char word[64] = "";
    *rest += strspn(*rest, " ");
    const size_t length = strcspn(*rest, " ");
    if (length >= sizeof word)
        return false;
    memcpy(word, *rest, length);
    *rest += length;
    return csv_number(word, decimal_comma, number) && isfinite(*number) && *number >= 0;
}

bool improvements_read(rb_store *store, const trial_reader *reader, improvement_columns columns,
                       const trial_row *row, improvement_list *list, rb_error *error)
{
    *list = (improvement_list){0};
    if (columns.seconds == COLUMN_ABSENT || columns.lengths == COLUMN_ABSENT)
        return true;
    const char *seconds = row->source.fields[columns.seconds];
    const char *lengths = row->source.fields[columns.lengths];
    const size_t count = count_words(seconds);
    if (count != count_words(lengths))
        return rb_fail(error,
                       "%s:%zu: " IMPROVEMENT_SECONDS " has %zu numbers, but " IMPROVEMENT_LENGTHS " %zu",
                       reader->path, row->source.line, count, count_words(lengths));
    improvement *items = count ? RB_NEW(store, improvement, count) : NULL;
    const bool decimal_comma = reader->separator == ';';
    for (size_t i = 0; i < count; i++)
        if (!next_number(&seconds, decimal_comma, &items[i].seconds) ||
            !next_number(&lengths, decimal_comma, &items[i].length))
            return rb_fail(error,
                           "%s:%zu: the time or length of improvement %zu is not a finite number from 0",
                           reader->path, row->source.line, i + 1);
    *list = (improvement_list){items, count};
    return true;
}
