#include "compare/instruction_counts.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text/text.h"
#include "run/machine/instruction_log.h"
#include "support/files.h"

enum { LOG_MEGABYTES = 1024 };

/* A trial that returned. */
typedef struct logged_trial {
    size_t cell, row; /* in the results */
    double count;
} logged_trial;

typedef struct trial_order {
    rb_store *store;
    const results *results;
    logged_trial *trials;
    size_t count;
} trial_order;

static int by_number(const void *left, const void *right)
{
    const uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

/* A trial with no row, as when its cell was given up meanwhile, gets the cell count for its cell. */
static logged_trial find_trial(const results *r, const recorded_cell *wanted, uint64_t trial)
{
    const result_cell *c = results_find_cell(r, wanted->problem.text, wanted->planner.text);
    const uint64_t *at = c ? bsearch(&trial, c->trial, c->count, sizeof trial, by_number) : NULL;
    if (!at)
        return (logged_trial){.cell = r->cell_count};
    return (logged_trial){.cell = (size_t)(c - r->cells), .row = (size_t)(at - c->trial)};
}

static bool read_log(trial_order *order, const char *path, rb_error *error)
{
    const run_record *record = order->results->record;
    rb_text text;
    if (!rb_text_read(order->store, path, (size_t)LOG_MEGABYTES * RB_MEGABYTE, &text, error))
        return false;
    rb_lines lines = rb_text_lines(&text);
    for (const char *line; (line = rb_lines_next(&lines));) {
        if (strcmp(line, INSTRUCTION_LOG_HEADING) == 0)
            continue;
        char *rest = NULL;
        const uint64_t index = strtoull(line, &rest, 10);
        const uint64_t trial = strtoull(rest, &rest, 10);
        const uint64_t count = strtoull(rest, &rest, 10);
        if (lines.number == 1 || rest == line || *rest || index >= record->cell_count)
            return rb_fail(error, "%s:%zu: this is no line of a log of " INSTRUCTION_LOG_HEADING, path,
                           lines.number);
        logged_trial *logged = RB_APPEND(order->store, order->trials, order->count);
        *logged = find_trial(order->results, &record->cells[index], trial);
        logged->count = (double)count;
    }
    return true;
}

/* Release 0.1.0 goes trial by trial and problem by problem, and starts one planner later in each trial. */
static void assume_first_release(trial_order *order)
{
    const results *r = order->results;
    const recorded_cell *cells = r->record->cells;
    for (uint64_t trial = 0; trial < r->record->trials; trial++)
        for (size_t first = 0, end = 0; first < r->record->cell_count; first = end) {
            while (end < r->record->cell_count &&
                   strcmp(cells[end].problem.text, cells[first].problem.text) == 0)
                end++;
            for (size_t i = 0; i < end - first; i++) {
                const logged_trial t = find_trial(r, &cells[first + (i + trial) % (end - first)], trial);
                if (t.cell < r->cell_count && trial_returned((trial_ref){&r->cells[t.cell], t.row}))
                    *RB_APPEND(order->store, order->trials, order->count) = t;
            }
        }
}

/* Returns the new column of each cell, filled with NaN. */
static double **add_column(rb_store *store, results *r)
{
    result_cell *cells = rb_store_copy(store, r->cells, r->cell_count, sizeof *cells);
    double **columns = RB_NEW(store, double *, r->cell_count);
    for (size_t i = 0; i < r->cell_count; i++) {
        columns[i] = RB_NEW(store, double, cells[i].count);
        for (size_t row = 0; row < cells[i].count; row++)
            columns[i][row] = NAN;
        const double **metrics = RB_NEW(store, const double *, METRIC_INSTRUCTIONS + 1);
        for (metric_index m = 0; m < METRIC_INSTRUCTIONS; m++)
            metrics[m] = cells[i].metrics[m];
        metrics[METRIC_INSTRUCTIONS] = columns[i];
        cells[i].metrics = metrics;
    }
    r->cells = cells;
    r->metric_count = METRIC_INSTRUCTIONS; /* so that nothing looks for a counter by name */
    return columns;
}

static bool all_are_counted(const results *r)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t row = 0; row < c->count; row++)
            if (trial_returned((trial_ref){c, row}) && !(c->metrics[METRIC_INSTRUCTIONS][row] > 0))
                return false;
    return true;
}

const results *with_instruction_counts(rb_store *store, const results *r, const char *log,
                                       const number_list *counts, rb_error *error)
{
    trial_order order = {.store = store, .results = r};
    if (!path_exists(log))
        assume_first_release(&order);
    else if (!read_log(&order, log, error))
        return NULL;
    if (counts && counts->count != order.count) {
        rb_fail(error, "valgrind saw %zu of %zu trials%s", counts->count, order.count,
                counts->count ? "" : "; a stripped program hides them");
        return NULL;
    }
    results *counted = rb_store_copy(store, r, 1, sizeof *r);
    double **columns = add_column(store, counted);
    for (size_t i = 0; i < order.count; i++) {
        const logged_trial *t = &order.trials[i];
        if (t->cell < r->cell_count)
            columns[t->cell][t->row] = counts ? counts->items[i] : t->count;
    }
    if (all_are_counted(counted))
        return counted;
    rb_fail(error, "%s",
            path_exists(log) ? "the system gave it no counter of instructions, or lent the counter to others"
                             : "it is too old to read the CPU's counter");
    return NULL;
}
