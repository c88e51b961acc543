/* Checks tables and claims against an experiment's cells. Declared in claims.h. */
#include "experiment/claims.h"

#include <string.h>

#include "experiment/columns.h"
#include "experiment/selection.h"

typedef struct known_cells {
    rb_store *store;
    const cell *cells;
    cell_labels *labels;
    size_t count;
    const char *const *metrics; /* of any cell */
    rb_error *error;
} known_cells;

static bool check_known(const known_cells *k, const quantity *q, const metric_sum *sum)
{
    for (size_t i = 0; i < sum->count; i++) {
        if (strcmp(sum->terms[i].name, SUCCESS_METRIC) == 0)
            return rb_yaml_fail(q->metric, k->error, "success cannot be part of a sum or share");
        if (!rb_names_include(k->metrics, sum->terms[i].name)) {
            rb_fail_unknown(k->error, "metric", sum->terms[i].name, k->metrics);
            return rb_yaml_fail_at(q->metric, k->error);
        }
    }
    return true;
}

static bool check_recorded(const known_cells *k, const quantity *q, const metric_sum *sum, const cell *c)
{
    const char *const *own = metric_names_of(k->store, c, 1);
    for (size_t i = 0; i < sum->count; i++)
        if (rb_names_include(own, sum->terms[i].name))
            return true;
    return sum->count == 0 ||
           rb_yaml_fail(q->metric, k->error, "the planner '%.200s' does not count '%.100s'",
                        c->planner_label.text, sum->terms[0].name);
}

/* A table may have gaps, where a planner skips a problem or lacks a counter. A claim may not. */
static bool check_quantity(const known_cells *k, const quantity *q, bool allows_gap, selection *found)
{
    const selection_result result = select_cells(k->store, q, k->labels, k->count, found, k->error);
    if (result == SELECTION_FAILED || (result == SELECTION_NOT_RUN && !allows_gap) ||
        !check_known(k, q, &q->top) || !check_known(k, q, &q->bottom))
        return false;
    return allows_gap || (check_recorded(k, q, &q->top, &k->cells[found->cells[0]]) &&
                          check_recorded(k, q, &q->bottom, &k->cells[found->cells[0]]));
}

static bool check_measurement(const known_cells *k, const measurement *m, bool in_table)
{
    selection subject, baseline;
    if (!check_quantity(k, &m->subject, in_table, &subject))
        return false;
    if (!m->has_baseline)
        return true;
    if (!check_quantity(k, &m->baseline, in_table, &baseline))
        return false;
    if (!in_table && subject.cells[0] == baseline.cells[0] && m->subject.estimator == m->baseline.estimator &&
        rb_yaml_is(m->subject.metric, m->baseline.metric->text))
        return rb_yaml_fail(m->baseline.place, k->error,
                            "the baseline is the very thing that is compared with it");
    return true;
}

static known_cells known_cells_of(rb_store *store, const experiment *e, rb_error *error)
{
    cell_labels *labels = RB_NEW(store, cell_labels, e->cell_count);
    for (size_t i = 0; i < e->cell_count; i++)
        labels[i] = (cell_labels){&e->cells[i].problem_label, &e->cells[i].planner_label};
    return (known_cells){.store = store,
                         .cells = e->cells,
                         .labels = labels,
                         .count = e->cell_count,
                         .metrics = metric_names_of(store, e->cells, e->cell_count),
                         .error = error};
}

/* `written` goes last, so that a suggestion is drawn from all of the file's names. */
static bool check_either(const known_cells *run, const known_cells *written, const measurement *m,
                         bool in_table)
{
    return check_measurement(run, m, in_table) || check_measurement(written, m, in_table);
}

static bool check_table(const known_cells *run, const known_cells *written, const published_table *t)
{
    for (const published_row *row = t->rows; row < t->rows + t->row_count; row++)
        for (const published_value *v = row->values; v < row->values + t->column_count; v++)
            if (v->has_ours && !check_either(run, written, &v->ours, true))
                return false;
    return true;
}

static bool check_list(const known_cells *run, const known_cells *written, const claim_list *list)
{
    for (size_t i = 0; i < list->published.table_count; i++)
        if (!check_table(run, written, &list->published.tables[i]))
            return false;
    for (size_t i = 0; i < list->count; i++)
        if (!check_either(run, written, &list->items[i].measured, false))
            return false;
    return true;
}

bool claims_check(const rb_yaml *root, const experiment *e, const experiment *written, rb_error *error)
{
    rb_store scratch = {0};
    claim_list list;
    const known_cells run = known_cells_of(&scratch, e, error);
    const known_cells whole = written ? known_cells_of(&scratch, written, error) : run;
    const bool sound =
        claims_read(&scratch, root, &list, error) && (e->cell_count == 0 || check_list(&run, &whole, &list));
    rb_store_free(&scratch);
    return sound;
}
