#include "report/csv_rows.h"

void row_put_text(csv_rows *w, const char *column, const char *suffix, const char *text)
{
    csv_put_text(&w->csv, w->past_header ? text : rb_store_format(&w->scratch, "%s%s", column, suffix));
}

void row_put_number(csv_rows *w, const char *column, const char *suffix, double number)
{
    if (w->past_header)
        csv_put_number(&w->csv, number);
    else
        row_put_text(w, column, suffix, "");
}

void row_end(csv_rows *w)
{
    csv_end_row(&w->csv);
    w->past_header = true;
    rb_store_free(&w->scratch);
}
