#include "report/table_markdown.h"

#include <string.h>

#include "support/display_text.h"

/* Brackets make a link only before a parenthesis or a colon, so intervals and labels keep theirs. */
static bool is_markup(const char *start, const char *c)
{
    const bool after_bracket = c > start && c[-1] == ']';
    const bool may_start_list = c == start + strspn(start, " 0123456789");
    if (*c == '(' || *c == ':')
        return after_bracket || (*c == ':' && c[1] == '/');
    if (strchr("-+.)", *c))
        return may_start_list && c[1] == ' ';
    return strchr("\\`*_|<>&#~$@", *c) != NULL;
}

void print_markdown_text(const char *text, FILE *out)
{
    rb_store store = {0};
    const char *escaped = display_text(&store, text);
    for (const char *c = escaped; *c; c++) {
        if (is_markup(escaped, c))
            fputc('\\', out);
        fputc(*c, out);
    }
    rb_store_free(&store);
}

static void print_cell(const char *text, FILE *out)
{
    fputs("| ", out);
    print_markdown_text(text, out);
    fputc(' ', out);
}

static void print_grid(const table *t, FILE *out)
{
    for (size_t column = 0; column < t->column_count; column++)
        print_cell(t->columns[column].heading, out);
    fputs("|\n", out);
    for (size_t column = 0; column < t->column_count; column++)
        fputs(t->columns[column].kind == TABLE_NUMBER ? "|--:" : "|---", out);
    fputs("|\n", out);
    for (size_t row = 0; row < table_row_count(t); row++) {
        for (size_t column = 0; column < t->column_count; column++)
            print_cell(column == 0 && table_continues_group(t, row) ? "" : table_cell(t, row, column), out);
        fputs("|\n", out);
    }
    fputc('\n', out);
}

void table_print_markdown(const table *t, FILE *out)
{
    if (t->title) {
        fputs("### ", out);
        print_markdown_text(t->title, out);
        fputs("\n\n", out);
    }
    if (table_row_count(t) > 0)
        print_grid(t, out);
    for (size_t i = 0; i < t->note_count; i++) {
        print_markdown_text(t->notes[i], out);
        fputs("\n\n", out);
    }
}
