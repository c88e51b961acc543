#include "report/table_latex.h"

#include <string.h>

#include "support/display_text.h"

/* The share of the line that columns of sentences divide among them. */
#define PROSE_WIDTH 0.5

/* The letters in a line of such a column, and the lines in a float. Both suit the small article class. */
enum { PROSE_LETTERS = 40, FLOAT_LINES = 27 };

/* Braces keep a bracket or star from being read as an argument of the `\\` before it. */
static const char *const replacements[][2] = {
    {"\\", "\\textbackslash{}"},
    {"~", "\\textasciitilde{}"},
    {"^", "\\textasciicircum{}"},
    {"<", "\\textless{}"},
    {">", "\\textgreater{}"},
    {"|", "\\textbar{}"},
    {"`", "\\textasciigrave{}"},
    {"\"", "\\texttt{\\char34}"},
    {"[", "{[}"},
    {"]", "{]}"},
    {"*", "{*}"},
    {"µ", "$\\mu$"},
};

/* Gives the bytes that it used. */
static size_t print_character(const char *c, FILE *out)
{
    for (size_t i = 0; i < RB_COUNT_OF(replacements); i++) {
        const size_t length = strlen(replacements[i][0]);
        if (strncmp(c, replacements[i][0], length) == 0) {
            fputs(replacements[i][1], out);
            return length;
        }
    }
    const bool starts_ligature = strchr("-',", *c) && c[1] == *c;
    fprintf(out, "%s%c%s", strchr("#$%&_{}", *c) ? "\\" : "", *c, starts_ligature ? "{}" : "");
    return 1;
}

void print_latex_text(const char *text, FILE *out)
{
    rb_store store = {0};
    for (const char *c = display_text(&store, text); *c;)
        c += print_character(c, out);
    rb_store_free(&store);
}

static void print_alignments(const table *t, FILE *out)
{
    double prose_columns = 0;
    for (size_t column = 0; column < t->column_count; column++)
        prose_columns += table_holds_prose(t, column);
    for (size_t column = 0; column < t->column_count; column++) {
        if (table_holds_prose(t, column))
            fprintf(out, "p{%.2f\\linewidth}", PROSE_WIDTH / prose_columns);
        else
            fputc(t->columns[column].kind == TABLE_NUMBER ? 'r' : 'l', out);
    }
}

static void print_cell(const table *t, size_t column, const char *text, FILE *out)
{
    print_latex_text(text, out);
    fputs(column + 1 < t->column_count ? " & " : " \\\\\n", out);
}

/* Rows from `first` up to `end`. A grid wider than the line is scaled down. */
static void print_grid(const table *t, size_t first, size_t end, FILE *out)
{
    fputs("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{@{}",
          out);
    print_alignments(t, out);
    fputs("@{}}\n\\toprule\n", out);
    for (size_t column = 0; column < t->column_count; column++)
        print_cell(t, column, t->columns[column].heading, out);
    fputs("\\midrule\n", out);
    for (size_t row = first; row < end; row++) {
        const bool continues = table_continues_group(t, row);
        if (t->grouped && row > first && !continues)
            fputs("\\addlinespace\n", out);
        for (size_t column = 0; column < t->column_count; column++)
            print_cell(t, column, column == 0 && continues ? "" : table_cell(t, row, column), out);
    }
    fputs("\\bottomrule\n\\end{tabular}}\n", out);
}

static size_t lines_of_row(const table *t, size_t row)
{
    size_t longest = 0;
    for (size_t column = 0; column < t->column_count; column++)
        if (table_holds_prose(t, column) && strlen(table_cell(t, row, column)) > longest)
            longest = strlen(table_cell(t, row, column));
    return 1 + longest / PROSE_LETTERS;
}

/* A float cannot break across pages, so a long table becomes several, cut between groups. */
static size_t end_of_float(const table *t, size_t row)
{
    size_t lines = 0;
    while (row < table_row_count(t) && (lines < FLOAT_LINES || table_continues_group(t, row)))
        lines += lines_of_row(t, row++);
    return row;
}

static void print_float(const table *t, size_t first, size_t end, FILE *out)
{
    fputs("\\begin{table*}\n\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\n", out);
    if (t->title) {
        fputs("\\caption{", out);
        print_latex_text(t->title, out);
        fputs(first > 0 ? " (continued)}\n" : "}\n", out);
    }
    if (end > first)
        print_grid(t, first, end, out);
    for (size_t i = 0; i < t->note_count && end == table_row_count(t); i++) {
        fputs("\\par\\smallskip\\raggedright ", out);
        print_latex_text(t->notes[i], out);
        fputc('\n', out);
    }
    fputs("\\end{table*}\n\n", out);
}

void table_print_latex(const table *t, FILE *out)
{
    size_t first = 0;
    do {
        const size_t end = end_of_float(t, first);
        print_float(t, first, end, out);
        first = end;
    } while (first < table_row_count(t));
}

void print_latex_preface(FILE *out)
{
    fputs("% Needs \\usepackage{booktabs}, and \\usepackage{graphicx} to fit wide tables to the line.\n"
          "\\providecommand{\\resizebox}[3]{#3}\n",
          out);
}
