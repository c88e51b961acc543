/* An experiment's `published` section: a paper's tables, and which of our numbers goes beside each. */
#ifndef BENCH_EXPERIMENT_PUBLISHED_H
#define BENCH_EXPERIMENT_PUBLISHED_H

#include "experiment/quantity.h"

/* Text that is not given is "". */
typedef struct provenance {
    const char *source, *table;
    const char *scene; /* original or reconstructed */
} provenance;

typedef enum bound_side { BOUND_NONE, BOUND_BELOW /* <x */, BOUND_ABOVE /* >x */ } bound_side;

typedef struct printed_number {
    double value; /* a percentage as a share */
    bound_side side;
    bool is_percentage;
} printed_number;

typedef struct published_value {
    const char *text; /* as the paper has it; "-" for a blank */
    bool has_ours, is_percentage;
    measurement ours;
    double scale;
} published_value;

typedef struct published_row {
    const char *label;
    bool in_paper;
    published_value *values; /* one for each column */
} published_row;

typedef struct published_table {
    provenance from;
    const char *title, *notes;
    const char **headings;
    size_t column_count;
    published_row *rows;
    size_t row_count;
} published_table;

typedef struct published {
    provenance from;
    const char *notes;
    published_table *tables;
    size_t table_count;
} published;

/* `section` may be NULL. */
bool published_read(rb_store *store, const rb_yaml *section, published *p, rb_error *error);

/* Changes only the fields that the mapping gives. */
bool provenance_read(const rb_yaml *map, provenance *from, rb_error *error);
/* Leaves `text` alone if the key is absent. */
bool optional_text_read(const rb_yaml *map, const char *key, const char **text, rb_error *error);
/* Such as 0.39, 35%, 1/3.61 or >60. */
bool printed_number_read(rb_store *store, const rb_yaml *node, printed_number *number, rb_error *error);

#endif
