/* A cloud as plain text: a point on each line, its numbers separated by spaces, commas or semicolons. They
 * are x, y and z and then others, unless a row of titles says otherwise. */
#include <inttypes.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "base/text/text.h"
#include "io/clouds/parser.h"
#include "io/titles.h"

/* A line of words above the first point. */
typedef struct heading {
    size_t line; /* 0 if there is none */
    size_t cells;
    char separator;
    size_t mentions[3], column[3]; /* how many titles name each axis, and which */
    double metres[3];
} heading;

typedef struct xyz_table {
    heading titles;         /* they name x, y and z once each */
    heading prose, comment; /* the last other line of words, and the last comment */
    size_t count_line;      /* CloudCompare may give the number of points a line of its own */
    uint64_t count;
    size_t column[3];
    size_t width, rows; /* of the rows, up to their last value */
    size_t first_line;
    bool may_be_decimal_commas; /* commas separate more than three numbers, and none has had a point */
} xyz_table;

static size_t most_lines(rb_bytes bytes)
{
    size_t lines = 1;
    for (size_t i = 0; i < bytes.size; i++)
        lines += bytes.data[i] == '\n';
    const size_t fitting = bytes.size / strlen("0 0 0") + 1;
    return lines < fitting ? lines : fitting;
}

static bool fail_at(rb_cloud_parser *p, size_t line, const char *cause)
{
    p->tokens.line = line;
    return rb_fail(p->error, "%s", cause);
}

/* ---- Titles ---- */

static bool names_each_axis(const heading *h)
{
    return h->mentions[0] == 1 && h->mentions[1] == 1 && h->mentions[2] == 1;
}

/* CloudCompare's titles start with //X Y Z. A later `Coord. Z` is a scalar field, and not a coordinate. */
static heading heading_of(rb_cloud_parser *p, const char *line)
{
    rb_tokeniser cells = rb_title_cells(line);
    rb_cloud_split(p, &cells);
    heading h = {.line = p->tokens.line, .cells = p->word_count, .separator = cells.separator};
    for (size_t i = 0; i < p->word_count; i++) {
        if (i == 3 && names_each_axis(&h) && strncmp(p->words[0], "//", 2) == 0)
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

#define AMBIGUOUS_TITLES "these titles do not settle which columns hold x, y and z; name one of each"

static bool use_titles(rb_cloud_parser *p, xyz_table *t, const heading *h)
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

static void warn_of_prose(const rb_cloud_parser *p, const xyz_table *t)
{
    if (t->prose.line)
        rb_remark_on(&p->file->remarks, t->prose.line, "ignoring text above the points; start it with #");
}

/* Chooses the columns of a file that has no row of titles. A comment may serve as one, as NumPy writes it.
 * Any other line of words is refused if it could be meant as titles, and otherwise skipped as prose. */
static bool choose_columns(rb_cloud_parser *p, xyz_table *t, char separator, size_t cells)
{
    const heading *prose = &t->prose, *comment = &t->comment;
    const bool one_cell = separator == ' ' ? prose->cells == 1 : prose->separator != separator;
    if (prose->line && (mentions(prose) > 0 || (!one_cell && (cells > 3 || prose->cells == cells))))
        return fail_at(p, prose->line, AMBIGUOUS_TITLES);
    warn_of_prose(p, t);
    if (names_each_axis(comment) && comment->cells == cells)
        return use_titles(p, t, comment);
    if (cells > 3 && mentions(comment) >= 3 && comment->column[0] > 0)
        rb_remark_on(&p->file->remarks, comment->line,
                     "this comment has not one title for each column, so x, y and z are the first three");
    t->may_be_decimal_commas = separator == ',' && cells > 3;
    return true;
}

/* ---- Rows ---- */

/* A spreadsheet's last row may hold the sums of the columns, which parse like a point. */
static bool is_summary(const char *first_cell)
{
    const char *const *words = RB_NAMES("total", "totals", "grand total", "sum", "mean", "average");
    return !rb_cell_is_numeric(first_cell) && words[rb_name_index_any_case(words, first_cell)];
}

static bool read_row(rb_cloud_parser *p, xyz_table *t, size_t filled)
{
    const size_t titles = t->titles.cells;
    size_t needed = 0;
    for (size_t axis = 0; axis < 3; axis++)
        needed = t->column[axis] < needed ? needed : t->column[axis] + 1;
    if (filled < needed)
        return rb_fail(p->error, "expected x, y and z, but there are only %zu values", filled);
    if (is_summary(p->words[0]))
        return rb_fail(p->error, "'%s' marks a summary, which is no point; remove the row", p->words[0]);
    if (t->width > 0 && filled != t->width && p->word_count != titles)
        return rb_fail(p->error, "this line has %zu values, and those above have %zu", filled, t->width);
    /* A title that is missing, or that fell into two words, shifts all those after it. */
    if (titles > 0 && (filled > titles || (p->word_count < titles && needed > 3)))
        return rb_fail(p->error, "this line has %zu values under %zu titles; give each column one title%s",
                       filled, titles, t->titles.separator == ',' ? ", and decimals a point" : "");
    for (size_t i = 0; i < filled && t->may_be_decimal_commas; i++)
        t->may_be_decimal_commas = !strchr(p->words[i], '.');
    t->width = filled;
    t->rows++;
    return rb_cloud_add_text_point(p, t->column);
}

/* Rows are split like the titles where they can be, so that a cell may hold spaces. */
static rb_tokeniser cells_of_row(const xyz_table *t, const char *line)
{
    const char separator = t->titles.separator;
    if ((separator == ',' || separator == '\t') && strchr(line, separator) && !strchr(line, ';'))
        return (rb_tokeniser){.rest = line, .separator = separator};
    return rb_number_cells(line);
}

static bool is_mostly_numbers(const rb_cloud_parser *p)
{
    size_t filled = 0, numbers = 0;
    for (size_t i = 0; i < p->word_count; i++) {
        filled += *p->words[i] != '\0';
        numbers += rb_cell_is_numeric(p->words[i]);
    }
    return 2 * numbers > filled;
}

static bool read_heading(rb_cloud_parser *p, xyz_table *t, const char *line)
{
    const heading h = heading_of(p, line);
    if (t->prose.line && mentions(&t->prose) > 0 && !names_each_axis(&h))
        return fail_at(p, t->prose.line, AMBIGUOUS_TITLES);
    warn_of_prose(p, t);
    if (names_each_axis(&h))
        return use_titles(p, t, &h);
    t->prose = h;
    return true;
}

static bool read_line(rb_cloud_parser *p, xyz_table *t, const char *line)
{
    const char *first = line + strspn(line, " \t\",;");
    if (*first == '\0')
        return true;
    if (rb_comment_starts(first)) {
        if (t->rows == 0)
            t->comment = heading_of(p, first + 1);
        return true;
    }
    rb_tokeniser cells = cells_of_row(t, line);
    const size_t filled = rb_cloud_split(p, &cells);
    if (t->rows > 0)
        return read_row(p, t, filled);
    if (filled == 1 && !t->count_line && rb_parse_count(p->words[0], &t->count, NULL)) {
        t->count_line = p->tokens.line;
        return true;
    }
    if (!t->titles.line && !is_mostly_numbers(p))
        return read_heading(p, t, line);
    t->first_line = p->tokens.line;
    if (!t->titles.line && !choose_columns(p, t, cells.separator, filled))
        return false;
    return read_row(p, t, filled);
}

bool rb_parse_xyz(rb_cloud_parser *p)
{
    const size_t room = most_lines(p->bytes);
    p->blames_file = room > RB_CLOUD_MAX_POINTS;
    if (p->blames_file)
        return rb_fail(p->error, "a cloud may have at most %d points", RB_CLOUD_MAX_POINTS);
    p->file->cubes = RB_NEW(p->store, rb_cube, room);
    xyz_table t = {.column = {0, 1, 2}};
    rb_lines lines = {.rest = p->bytes.data};
    for (char *line = rb_lines_next(&lines); line; line = rb_lines_next(&lines)) {
        p->tokens.line = lines.number;
        if (!read_line(p, &t, rb_trim_spaces(line)))
            return false;
    }
    if (t.may_be_decimal_commas)
        return fail_at(p, t.first_line,
                       "these may be decimal commas; write decimals with a point, or add a row of titles");
    if (t.count_line && t.count != t.rows) {
        p->tokens.line = t.count_line;
        return rb_fail(p->error, "this line counts %" PRIu64 " points, but there are %zu", t.count, t.rows);
    }
    return true;
}
