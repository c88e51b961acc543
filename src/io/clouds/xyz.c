/* A cloud as plain text: a point on each line, its numbers apart by spaces, commas or semicolons. They are x,
 * y and z and then others, unless a row of titles says otherwise. */
#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "base/text/number.h"
#include "base/text/text.h"
#include "io/clouds/parsing.h"
#include "io/fields.h"
#include "io/titles.h"

/* A line of words above the first point. */
typedef struct heading {
    size_t line; /* 0 if there is none */
    size_t cells;
    char separator;
    size_t mentions[3], column[3]; /* how many titles name each axis, and which */
    double metres[3];
} heading;

typedef struct table {
    heading titles;         /* they name x, y and z once each */
    heading prose, comment; /* the last other line of words, and the last comment */
    size_t count_line;      /* CloudCompare may give the number of points a line of its own */
    uint64_t count;
    size_t column[3];
    size_t width, rows; /* of the rows, up to their last value */
    size_t first_line;
    bool may_be_halves; /* commas part more than three numbers, and none so far has had a decimal point */
} table;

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

static bool fail_at(rb_parsing *p, size_t line, const char *cause)
{
    p->line = line;
    return rb_parsing_fail(p, "%s", cause);
}

/* ---- Titles ---- */

static bool settles(const heading *h)
{
    return h->mentions[0] == 1 && h->mentions[1] == 1 && h->mentions[2] == 1;
}

/* CloudCompare starts with //X, Y and Z. A later `Coord. Z` is a scalar field, which no transform has moved.
 */
static heading heading_of(rb_parsing *p, rb_fields fields)
{
    split(p, fields);
    heading h = {.line = p->line, .cells = p->word_count, .separator = fields.separator};
    for (size_t i = 0; i < p->word_count; i++) {
        if (i == 3 && settles(&h) && strncmp(p->words[0], "//", 2) == 0)
            break;
        const rb_title title = rb_title_of(p->words[i]);
        if (title.axis == RB_NO_AXIS)
            continue;
        h.mentions[title.axis]++;
        h.column[title.axis] = i;
        h.metres[title.axis] = title.metres;
    }
    return h;
}

static size_t mentions(const heading *h)
{
    return h->mentions[0] + h->mentions[1] + h->mentions[2];
}

#define UNSETTLED "these titles do not settle which columns hold x, y and z; name one of each"

static bool take_titles(rb_parsing *p, table *t, const heading *h)
{
    t->titles = *h;
    memcpy(t->column, h->column, sizeof t->column);
    for (size_t axis = 0; axis < 3; axis++)
        p->scale[axis] = h->metres[axis] == 0 ? 1 : h->metres[axis];
    for (size_t axis = 0; axis < 3; axis++) {
        if (isnan(h->metres[axis]))
            return fail_at(p, h->line, "the unit of x, y and z must be m, cm, mm, km, in or ft");
        if (h->metres[axis] == 0 && (p->scale[0] != 1 || p->scale[1] != 1 || p->scale[2] != 1))
            return fail_at(p, h->line, "only some of x, y and z state their unit");
    }
    return true;
}

static void pass_over_prose(const rb_parsing *p, const table *t)
{
    if (t->prose.line)
        rb_remark_on(&p->file->remarks, t->prose.line, "ignoring text above the points; start it with #");
}

/* With no row of titles, a comment may be one, as NumPy writes it. Other words are prose only if they cannot
 * be titles. */
static bool settle_columns(rb_parsing *p, table *t, char separator, size_t cells)
{
    const heading *prose = &t->prose, *comment = &t->comment;
    const bool one_cell = separator == ' ' ? prose->cells == 1 : prose->separator != separator;
    if (prose->line && (mentions(prose) > 0 || (!one_cell && (cells > 3 || prose->cells == cells))))
        return fail_at(p, prose->line, UNSETTLED);
    pass_over_prose(p, t);
    if (settles(comment) && comment->cells == cells)
        return take_titles(p, t, comment);
    if (cells > 3 && mentions(comment) >= 3 && comment->column[0] > 0)
        rb_remark_on(&p->file->remarks, comment->line,
                     "this comment has not one title for each column, so x, y and z are the first three");
    t->may_be_halves = separator == ',' && cells > 3;
    return true;
}

/* ---- Rows ---- */

/* A spreadsheet's last row may hold the sums of the columns, which parse like a point. */
static bool is_summary(const char *first_cell)
{
    static const char *const words[] = {"total", "totals", "grand total", "sum", "mean", "average"};
    for (size_t i = 0; i < RB_COUNT_OF(words) && !rb_field_is_numeric(first_cell); i++)
        if (strcasecmp(first_cell, words[i]) == 0)
            return true;
    return false;
}

static bool take_row(rb_parsing *p, table *t, size_t filled)
{
    const size_t titles = t->titles.cells;
    size_t needed = 0;
    for (size_t axis = 0; axis < 3; axis++)
        needed = t->column[axis] < needed ? needed : t->column[axis] + 1;
    if (filled < needed)
        return rb_parsing_fail(p, "expected x, y and z, but there are only %zu values", filled);
    if (is_summary(p->words[0]))
        return rb_parsing_fail(p, "'%s' marks a summary, which is no point; remove the row", p->words[0]);
    if (t->width > 0 && filled != t->width && p->word_count != titles)
        return rb_parsing_fail(p, "this line has %zu values, and those above have %zu", filled, t->width);
    /* A title that is missing, or that fell into two words, shifts all those after it. */
    if (titles > 0 && (filled > titles || (p->word_count < titles && needed > 3)))
        return rb_parsing_fail(p, "this line has %zu values under %zu titles; give each column one title%s",
                               filled, titles, t->titles.separator == ',' ? ", and decimals a point" : "");
    for (size_t i = 0; i < filled && t->may_be_halves; i++)
        t->may_be_halves = !strchr(p->words[i], '.');
    t->width = filled;
    t->rows++;
    return rb_take_text_point(p, t->column);
}

static rb_fields fields_of_row(const table *t, char *line)
{
    const char separator = t->titles.separator;
    const bool as_titles =
        (separator == ',' || separator == '\t') && strchr(line, separator) && !strchr(line, ';');
    return as_titles ? (rb_fields){line, separator} : rb_fields_of_numbers(line);
}

static bool is_mostly_numbers(const rb_parsing *p)
{
    size_t filled = 0, numbers = 0;
    for (size_t i = 0; i < p->word_count; i++) {
        filled += *p->words[i] != '\0';
        numbers += rb_field_is_numeric(p->words[i]);
    }
    return 2 * numbers > filled;
}

static bool take_words(rb_parsing *p, table *t, char *line)
{
    const heading h = heading_of(p, rb_fields_of_titles(line));
    if (t->prose.line && mentions(&t->prose) > 0 && !settles(&h))
        return fail_at(p, t->prose.line, UNSETTLED);
    pass_over_prose(p, t);
    if (settles(&h))
        return take_titles(p, t, &h);
    t->prose = h;
    return true;
}

/* Splitting cuts the line up, so what kind it is shows on a copy. */
static bool take_line_above_rows(rb_parsing *p, table *t, char *line, char *copy)
{
    const rb_fields fields = fields_of_row(t, copy);
    const size_t filled = split(p, fields);
    if (filled == 1 && !t->count_line && rb_parse_count(p->words[0], &t->count, NULL)) {
        t->count_line = p->line;
        return true;
    }
    if (!t->titles.line && !is_mostly_numbers(p))
        return take_words(p, t, line);
    t->first_line = p->line;
    return (t->titles.line || settle_columns(p, t, fields.separator, filled)) && take_row(p, t, filled);
}

static bool take_line(rb_parsing *p, table *t, char *line)
{
    line = rb_trim_spaces(line);
    char *first = line + strspn(line, " \t\",;");
    if (*first == '\0')
        return true;
    if (rb_comment_starts(first)) {
        if (t->rows == 0)
            t->comment = heading_of(p, rb_fields_of_titles(first + 1));
        return true;
    }
    if (t->rows > 0)
        return take_row(p, t, split(p, fields_of_row(t, line)));
    rb_store scratch = {0};
    const bool taken = take_line_above_rows(p, t, line, rb_store_text(&scratch, line));
    rb_store_free(&scratch);
    return taken;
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
    if (t.may_be_halves)
        return fail_at(p, t.first_line,
                       "these may be decimal commas; write decimals with a point, or add a row of titles");
    if (t.count_line && t.count != t.rows) {
        p->line = t.count_line;
        return rb_parsing_fail(p, "this line counts %" PRIu64 " points, but there are %zu", t.count, t.rows);
    }
    return true;
}
