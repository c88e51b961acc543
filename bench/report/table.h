/* A table of plain text, apart from how it is shown. Escaping is each renderer's job. */
#ifndef BENCH_REPORT_TABLE_H
#define BENCH_REPORT_TABLE_H

#include "base/store.h"

typedef enum column_kind {
    TABLE_KEY,      /* names its row; keys come first, the broadest first */
    TABLE_NUMBER,   /* right-aligned */
    TABLE_INTERVAL, /* belongs to the number before it */
    TABLE_TEXT,
} column_kind;

typedef struct table_column {
    const char *heading;
    column_kind kind;
} table_column;

/* The two columns of a number and its interval. */
/* clang-format off */
#define TABLE_ESTIMATE(heading) {heading, TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL}
/* clang-format on */
/* In the initialiser of a table, gives it an array of columns. */
#define TABLE_COLUMNS(array) .columns = (array), .column_count = RB_COUNT_OF(array)

typedef struct table {
    const char *title;
    const table_column *columns;
    size_t column_count;
    const char **cells; /* row after row */
    size_t cell_count;
    const char **notes; /* sentences to go below */
    size_t note_count;
    double *orders; /* for each cell, the number that it sorts by; NaN to sort by its text */
    bool grouped;   /* rows with the same first cell belong together, in a fixed order */
} table;

/* None of these copies its text. A row ends when it has a cell for each column. */
void table_add(rb_store *store, table *t, const char *text);
void table_add_number(rb_store *store, table *t, const char *text, double order);
void table_add_note(rb_store *store, table *t, const char *text);

size_t table_row_count(const table *t);
const char *table_cell(const table *t, size_t row, size_t column);
/* Whether a grouped table's row belongs with the one above. */
bool table_continues_group(const table *t, size_t row);
/* Whether a column holds sentences, which need breaking into lines. */
bool table_holds_prose(const table *t, size_t column);

#endif
