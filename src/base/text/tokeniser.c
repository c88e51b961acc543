#include "base/text/tokeniser.h"

#include <assert.h>

#include "base/text/number.h"
#include "base/text/text.h"

static const char BLANKS[] = " \t\r";

/* False if the token is empty. */
static bool keep_token(rb_tokeniser *t, const char *start, const char *end)
{
    const size_t length = (size_t)(end - start), kept = length < RB_TOKEN_SIZE ? length : RB_TOKEN_SIZE - 1;
    memcpy(t->token, start, kept);
    t->token[kept] = '\0';
    if (kept < length)
        t->token[kept - 1] = '?';
    return length > 0;
}

/* ---- Words ---- */

rb_tokeniser rb_words_of(const char *text)
{
    return (rb_tokeniser){.rest = text, .end = text + strlen(text), .line = 1};
}

static bool is_blank(const rb_tokeniser *t, char c)
{
    return c == ' ' || c == '\t' || c == '\r' || (t->mesh_syntax && (c == '\v' || c == '\f'));
}

static bool ends_word(const rb_tokeniser *t, const char *at, const char *start)
{
    if ((unsigned char)*at > '-') /* as are digits, letters and the point */
        return false;
    if (*at == '-') /* Fortran's full columns leave no space before a negative number */
        return t->mesh_syntax && at > start && at[-1] >= '0' && at[-1] <= '9';
    return *at == '\0' || *at == '\n' || is_blank(t, *at);
}

static bool next_word(rb_tokeniser *t)
{
    const char *start = t->rest;
    for (;; start++) {
        if (t->mesh_syntax && start[0] == '\\' && start[1] == '\n') {
            start++;
            t->line++;
        } else if (!is_blank(t, *start)) {
            break;
        }
    }
    const char *end = start;
    while (!ends_word(t, end, start))
        end++;
    t->rest = end;
    return keep_token(t, start, end);
}

/* ---- Cells ---- */

rb_tokeniser rb_title_cells(const char *line)
{
    const char *separator = ";,\t ";
    while (*separator != ' ' && !strchr(line + strspn(line, BLANKS), *separator))
        separator++;
    return (rb_tokeniser){.rest = line, .separator = *separator};
}

static bool has_blanks_between_words(const char *line)
{
    for (const char *gap = strpbrk(line, BLANKS); gap;) {
        const char *after = gap + strspn(gap, BLANKS);
        if (gap > line && gap[-1] != ',' && *after != ',' && *after != '\0')
            return true;
        gap = strpbrk(after, BLANKS);
    }
    return false;
}

rb_tokeniser rb_number_cells(const char *line)
{
    rb_tokeniser cells = rb_title_cells(line);
    if (cells.separator == '\t' || (cells.separator == ',' && has_blanks_between_words(line)))
        cells.separator = ' ';
    return cells;
}

/* Nothing separates between quotes, and a space does not before a unit in brackets. */
static const char *end_of_cell(const char *cell, char separator)
{
    const char *closing = *cell == '"' ? strchr(cell + 1, '"') : NULL, *end = closing ? closing : cell;
    if (separator != ' ')
        return strchrnul(end, separator);
    end += strcspn(end, BLANKS);
    const bool unit_follows = *end == ' ' && (end[1] == '[' || end[1] == '(');
    return unit_follows ? end + 1 + strcspn(end + 1, BLANKS) : end;
}

static bool next_cell(rb_tokeniser *t)
{
    if (!t->rest)
        return false;
    const char *start = t->rest + strspn(t->rest, BLANKS), *end = end_of_cell(start, t->separator);
    t->rest = *end ? end + 1 : NULL;
    if (!keep_token(t, start, end))
        return !is_blank(t, t->separator);
    char *bare = rb_trim_spaces(t->token);
    if (bare[0] == '"' && bare[1] && bare[strlen(bare) - 1] == '"') {
        bare[strlen(bare) - 1] = '\0';
        bare = rb_trim_spaces(bare + 1);
    }
    if (bare != t->token)
        memmove(t->token, bare, strlen(bare) + 1);
    return true;
}

/* ---- Moving on ---- */

bool rb_next_in_line(rb_tokeniser *t)
{
    return t->separator ? next_cell(t) : next_word(t);
}

bool rb_next_token(rb_tokeniser *t)
{
    assert(!t->separator && t->line > 0);
    const size_t line = t->line;
    while (!next_word(t)) {
        if (!*t->rest) {
            t->line = line;
            return false;
        }
        t->rest++;
        t->line++;
    }
    return true;
}

bool rb_next_line(rb_tokeniser *t)
{
    assert(!t->separator);
    if (t->line > 0) {
        const char *line_end = memchr(t->rest, '\n', (size_t)(t->end - t->rest));
        t->rest = line_end ? line_end + 1 : t->end;
    }
    if (t->rest == t->end)
        return false;
    t->line++;
    return true;
}

void rb_skip_line(rb_tokeniser *t)
{
    t->rest = strchrnul(t->rest, '\n');
}

static bool fail_number(const rb_tokeniser *t, const char *what, const char *kind, rb_error *error)
{
    if (!t->token[0])
        return rb_fail(error, "line %zu: truncated: the file ends where %s should follow", t->line, what);
    return rb_fail(error, "line %zu: %s must be a %s number, not '%.95s'", t->line, what, kind, t->token);
}

bool rb_next_real(rb_tokeniser *t, const char *what, double *value, rb_error *error)
{
    rb_next_token(t);
    return rb_parse_real(t->token, value, NULL) || fail_number(t, what, "finite", error);
}

bool rb_next_count(rb_tokeniser *t, const char *what, uint64_t *value, rb_error *error)
{
    rb_next_token(t);
    return rb_parse_count(t->token, value, NULL) || fail_number(t, what, "whole", error);
}
