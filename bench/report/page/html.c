#include "report/page/html.h"

#include <math.h>
#include <string.h>

#include "support/display_text.h"

static void html_text(const char *text, FILE *out)
{
    rb_store store = {0};
    for (const char *c = display_text(&store, text); *c; c++) {
        if (strchr("<>&\"'", *c))
            fprintf(out, "&#%d;", *c);
        else
            fputc(*c, out);
    }
    rb_store_free(&store);
}

void html_element(const char *tag, const char *text, FILE *out)
{
    fprintf(out, "<%s>", tag);
    html_text(text, out);
    fprintf(out, "</%.*s>\n", (int)strcspn(tag, " "), tag);
}

void html_listing(const char *text, FILE *out)
{
    rb_store store = {0};
    char *rest = rb_store_text(&store, text);
    fputs("<pre>", out);
    while (rest) {
        html_text(strsep(&rest, "\n"), out);
        fputs(rest ? "\n" : "</pre>\n", out);
    }
    rb_store_free(&store);
}

/* ---- Tables ---- */

static void write_headings(const table *t, const char *const *classes, FILE *out)
{
    fputs("<thead><tr>", out);
    for (size_t column = 0; column < t->column_count; column++) {
        fprintf(out, "<th scope=\"col\" class=\"%s\">", classes[column]);
        html_text(t->columns[column].heading, out);
        fputs("</th>", out);
    }
    fputs("</tr></thead>\n", out);
}

static void write_row(const table *t, size_t row, const char *const *classes, FILE *out)
{
    const bool continues = table_continues_group(t, row);
    fputs(continues ? "<tr class=\"continues\">" : "<tr>", out);
    for (size_t column = 0; column < t->column_count; column++) {
        const double order = t->orders[row * t->column_count + column];
        fprintf(out, "<td class=\"%s\"", classes[column]);
        if (!isnan(order)) /* infinity is clamped, since the script subtracts two orders */
            fprintf(out, " data-order=\"%.9g\"", fmax(-1e300, fmin(order, 1e300)));
        fputc('>', out);
        html_text(column == 0 && continues ? "" : table_cell(t, row, column), out);
        fputs("</td>", out);
    }
    fputs("</tr>\n", out);
}

void html_table(const table *t, const char *style, FILE *out)
{
    static const char *const kinds[] = {
        [TABLE_KEY] = "key", [TABLE_NUMBER] = "number", [TABLE_INTERVAL] = "interval", [TABLE_TEXT] = "text"};
    if (table_row_count(t) == 0)
        return;
    rb_store store = {0};
    const char **classes = RB_NEW(&store, const char *, t->column_count);
    for (size_t column = 0; column < t->column_count; column++)
        classes[column] = rb_store_format(&store, "%s%s", kinds[t->columns[column].kind],
                                          table_holds_prose(t, column) ? " prose" : "");
    if (t->title)
        html_element("h3", t->title, out);
    fprintf(out, "<div class=\"scroll\" tabindex=\"0\"><table class=\"%s %s\">\n",
            t->grouped ? "grouped" : "sortable", style);
    write_headings(t, classes, out);
    fputs("<tbody>\n", out);
    for (size_t row = 0; row < table_row_count(t); row++)
        write_row(t, row, classes, out);
    fputs("</tbody></table></div>\n", out);
    for (size_t i = 0; i < t->note_count; i++)
        html_element("p class=\"note\"", t->notes[i], out);
    rb_store_free(&store);
}

/* ---- Images ---- */

static void write_base64(FILE *in, FILE *out)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (;;) {
        unsigned char bytes[3] = {0};
        const size_t got = fread(bytes, 1, sizeof bytes, in);
        if (got == 0)
            return;
        const unsigned bits = (unsigned)(bytes[0] << 16 | bytes[1] << 8 | bytes[2]);
        for (size_t i = 0; i < 4; i++)
            fputc(i <= got ? digits[bits >> (18 - 6 * i) & 63] : '=', out);
    }
}

void html_figure(const char *path, const char *caption, FILE *out)
{
    FILE *image = fopen(path, "re");
    if (!image)
        return;
    fputs("<figure><img alt=\"", out);
    html_text(caption, out);
    fputs("\" src=\"data:image/svg+xml;base64,", out);
    write_base64(image, out);
    fclose(image);
    fputs("\">", out);
    html_element("figcaption", caption, out);
    fputs("</figure>\n", out);
}
