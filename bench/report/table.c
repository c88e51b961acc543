#include "report/table.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum { LONGEST_UNBROKEN = 40 };

void table_add(rb_store *store, table *t, const char *text)
{
    table_add_number(store, t, text, NAN);
}

void table_add_number(rb_store *store, table *t, const char *text, double order)
{
    size_t order_count = t->cell_count;
    *RB_APPEND(store, t->orders, order_count) = order;
    *RB_APPEND(store, t->cells, t->cell_count) = text;
}

void table_add_note(rb_store *store, table *t, const char *text)
{
    *RB_APPEND(store, t->notes, t->note_count) = text;
}

size_t table_row_count(const table *t)
{
    return t->column_count ? t->cell_count / t->column_count : 0;
}

const char *table_cell(const table *t, size_t row, size_t column)
{
    assert(row < table_row_count(t) && column < t->column_count);
    return t->cells[row * t->column_count + column];
}

bool table_continues_group(const table *t, size_t row)
{
    return t->grouped && row > 0 && strcmp(table_cell(t, row, 0), table_cell(t, row - 1, 0)) == 0;
}

bool table_holds_prose(const table *t, size_t column)
{
    const column_kind kind = t->columns[column].kind;
    for (size_t row = 0; row < table_row_count(t) && (kind == TABLE_KEY || kind == TABLE_TEXT); row++)
        if (strlen(table_cell(t, row, column)) > LONGEST_UNBROKEN)
            return true;
    return false;
}
