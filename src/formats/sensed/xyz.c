/* A cloud as plain text: x y z on each line, apart by spaces, commas or semicolons. Further columns are
 * passed over, and so are titles above the first point. */
#include <ctype.h>
#include <string.h>

#include "formats/fields.h"
#include "formats/sensed/parsing.h"

typedef struct table {
    size_t column[3]; /* of x, y and z */
    size_t titles;    /* 0 unless they name those three */
    size_t width;     /* of the rows, up to their last value; 0 before the first */
} table;

static bool starts_with_number(const char *word)
{
    return isdigit((unsigned char)word[strspn(word, "+-.")]) || strncmp(word, "\xE2\x88\x92", 3) == 0;
}

static size_t most_lines(rb_bytes bytes)
{
    size_t lines = 1;
    for (size_t i = 0; i < bytes.size; i++)
        lines += bytes.data[i] == '\n';
    const size_t fitting = bytes.size / strlen("0 0 0") + 1;
    return lines < fitting ? lines : fitting;
}

/* An empty cell keeps its column. Gives the count of words up to the last that is not empty. */
static size_t split(rb_parsing *p, rb_fields fields)
{
    size_t filled = 0;
    p->word_count = 0;
    for (char *word = rb_fields_next(&fields); word && p->word_count < RB_SENSED_MAX_WORDS;
         word = rb_fields_next(&fields)) {
        p->words[p->word_count++] = word;
        filled = *word ? p->word_count : filled;
    }
    return filled;
}

/* A title may name the columns, in any order. */
static void find_columns(const rb_parsing *p, table *t)
{
    rb_row_layout named = {0};
    for (size_t i = 0; i < p->word_count; i++)
        rb_layout_add(&named, p->words[i] + strspn(p->words[i], "/"), 'F', 1, 1);
    if (!named.size[0] || !named.size[1] || !named.size[2])
        return;
    memcpy(t->column, named.column, sizeof named.column);
    t->titles = p->word_count;
}

static bool take_row(rb_parsing *p, table *t, size_t filled)
{
    size_t needed = 0;
    for (size_t axis = 0; axis < 3; axis++)
        needed = t->column[axis] < needed ? needed : t->column[axis] + 1;
    if (filled < needed)
        return rb_parsing_fail(p, "expected x, y and z, but there are only %zu values", filled);
    if (t->width > 0 && filled != t->width)
        return rb_parsing_fail(p, "this line has %zu values, and those above have %zu", filled, t->width);
    /* A title that is missing, or that fell into two words, shifts all those after it. */
    if (t->titles > 0 && (filled > t->titles || (p->word_count < t->titles && needed > 3)))
        return rb_parsing_fail(p, "this line has %zu values under %zu titles; give each column one title",
                               filled, t->titles);
    t->width = filled;
    return rb_take_text_point(p, t->column);
}

static bool take_line(rb_parsing *p, table *t, char *line)
{
    const char *first = line + strspn(line, " \t\r\",;");
    if (*first == '\0' || *first == '#')
        return true;
    const bool numbers = t->width > 0 || starts_with_number(first);
    const size_t filled = split(p, numbers ? rb_fields_of_numbers(line) : rb_fields_of_titles(line));
    const bool labelled =
        t->titles > 0 && t->column[0] < filled && starts_with_number(p->words[t->column[0]]);
    if (t->width > 0 || (filled > 1 && (numbers || labelled)))
        return take_row(p, t, filled);
    find_columns(p, t);
    return true;
}

bool rb_parse_xyz(rb_parsing *p)
{
    const size_t room = most_lines(p->rest);
    if (room > RB_SENSED_MAX_CUBES)
        return rb_fail(p->error, "%s: a cloud may have at most %d points", p->path, RB_SENSED_MAX_CUBES);
    p->file->cubes = RB_NEW(p->store, rb_cube, room);
    table t = {.column = {0, 1, 2}};
    for (char *line = rb_parsing_line(p); line; line = rb_parsing_line(p))
        if (!take_line(p, &t, line))
            return false;
    return true;
}
