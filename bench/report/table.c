#include "report/table.h"

void table_add(rb_store *store, table *t, const char *text)
{
    *RB_APPEND(store, t->cells, t->cell_count) = text;
}

void table_add_note(rb_store *store, table *t, const char *text)
{
    *RB_APPEND(store, t->notes, t->note_count) = text;
}

size_t table_row_count(const table *t)
{
    return t->cell_count / t->column_count;
}

const char *table_cell(const table *t, size_t row, size_t column)
{
    return t->cells[row * t->column_count + column];
}
