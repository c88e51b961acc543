#include "report/table_text.h"

#include <assert.h>
#include <string.h>

#include "support/display_text.h"

enum { GAP = 2, INDENT = 2, NARROWEST_KEY = 10 };

/* Row 0 of its table holds the headings, and all of its text is escaped. */
typedef struct text_layout {
    table shown;
    size_t *widths;
    size_t key_count;
    size_t folded; /* so many of the first keys stand on lines above their rows */
} text_layout;

/* A place on the line. Spaces are written only once text follows them, so no line ends in one. */
typedef struct cursor {
    FILE *out;
    size_t column;
} cursor;

static void write_at(cursor *p, size_t column, const char *text)
{
    if (!*text)
        return;
    assert(column >= p->column);
    fprintf(p->out, "%*s%s", (int)(column - p->column), "", text);
    p->column = column + display_width(text);
}

static void end_line(cursor *p)
{
    fputc('\n', p->out);
    p->column = 0;
}

static size_t gap_before(const text_layout *l, size_t column)
{
    if (column == l->folded)
        return INDENT * l->folded;
    return l->shown.columns[column].kind == TABLE_INTERVAL ? 1 : GAP;
}

static size_t whole_width(const text_layout *l)
{
    size_t width = 0;
    for (size_t column = l->folded; column < l->shown.column_count; column++)
        width += gap_before(l, column) + l->widths[column];
    return width;
}

/* Moves keys to lines of their own while the table is too wide, and then narrows the last key. */
static void fit_to_width(text_layout *l)
{
    while (whole_width(l) > TEXT_WIDTH && l->folded + 1 < l->key_count)
        l->folded++;
    if (whole_width(l) <= TEXT_WIDTH || l->key_count == 0)
        return;
    const size_t excess = whole_width(l) - TEXT_WIDTH;
    size_t *last_key = &l->widths[l->folded];
    *last_key = *last_key > excess + NARROWEST_KEY ? *last_key - excess : NARROWEST_KEY;
}

static text_layout lay_out(rb_store *store, const table *t)
{
    text_layout l = {.shown = {.columns = t->columns, .column_count = t->column_count},
                     .widths = RB_NEW(store, size_t, t->column_count)};
    for (size_t row = 0; row <= table_row_count(t); row++) {
        for (size_t column = 0; column < t->column_count; column++) {
            const char *text =
                display_text(store, row ? table_cell(t, row - 1, column) : t->columns[column].heading);
            table_add(store, &l.shown, text);
            if (display_width(text) > l.widths[column])
                l.widths[column] = display_width(text);
        }
    }
    while (l.key_count < t->column_count && t->columns[l.key_count].kind == TABLE_KEY)
        l.key_count++;
    fit_to_width(&l);
    return l;
}

/* How many keys this row shares with the one above. The last key is always shown. */
static size_t repeated_keys(const text_layout *l, size_t row)
{
    size_t same = 0;
    while (row > 1 && same + 1 < l->key_count &&
           strcmp(table_cell(&l->shown, row, same), table_cell(&l->shown, row - 1, same)) == 0)
        same++;
    return same;
}

static void print_row(const text_layout *l, size_t row, cursor *p)
{
    const size_t repeated = repeated_keys(l, row);
    for (size_t column = repeated; column < l->folded; column++) {
        write_at(p, INDENT * column, table_cell(&l->shown, row, column));
        end_line(p);
    }
    size_t start = 0;
    for (size_t column = l->folded; column < l->shown.column_count; column++) {
        const char *text = column < repeated ? "" : table_cell(&l->shown, row, column);
        const bool to_right = l->shown.columns[column].kind == TABLE_NUMBER;
        start += gap_before(l, column);
        write_at(p, to_right ? start + l->widths[column] - display_width(text) : start, text);
        start += l->widths[column];
        if (p->column > start)
            end_line(p);
    }
    end_line(p);
}

static void print_rule(const text_layout *l, FILE *out)
{
    for (size_t i = whole_width(l); i > 0; i--)
        fputc('-', out);
    fputc('\n', out);
}

void table_print_text(const table *t, FILE *out)
{
    rb_store store = {0};
    const text_layout l = lay_out(&store, t);
    cursor p = {.out = out};
    if (t->title) {
        print_wrapped(t->title, out);
        fputc('\n', out);
    }
    for (size_t row = 0; row < table_row_count(&l.shown); row++) {
        print_row(&l, row, &p);
        if (row == 0)
            print_rule(&l, out);
    }
    table_print_notes(t, out);
    rb_store_free(&store);
}

void table_print_notes(const table *t, FILE *out)
{
    if (t->note_count > 0)
        fputc('\n', out);
    for (size_t i = 0; i < t->note_count; i++)
        print_wrapped(t->notes[i], out);
}

void print_wrapped(const char *text, FILE *out)
{
    rb_store store = {0};
    cursor p = {.out = out};
    char *rest = rb_store_text(&store, display_text(&store, text));
    size_t start = 0;
    for (const char *word; (word = strsep(&rest, " "));) {
        if (p.column > 0 && start + display_width(word) > TEXT_WIDTH) {
            end_line(&p);
            start = INDENT;
        }
        write_at(&p, start, word);
        start += display_width(word) + 1;
    }
    end_line(&p);
    rb_store_free(&store);
}
