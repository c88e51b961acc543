#include "compare/history.h"

#include <math.h>
#include <string.h>

#include "compare/steps.h"
#include "results/label_index.h"

/* ---- The runs ---- */

static bool list_run(rb_store *store, history_run *run, const char *folder, rb_error *error)
{
    rb_store scratch = {0};
    const run_record *r = run_record_read(&scratch, folder, error);
    if (r)
        *run = (history_run){.folder = folder,
                             .commit = rb_store_text(store, strcmp(r->commit, "unknown") ? r->commit : ""),
                             .date = rb_store_text(store, r->date)};
    rb_store_free(&scratch);
    return r != NULL;
}

/* An insertion sort, which is stable: dates are only to the second, and may tie. */
static void sort_by_date(history *h)
{
    for (size_t i = 1; i < h->run_count; i++)
        for (history_run *run = &h->runs[i]; run > h->runs && strcmp(run[-1].date, run->date) > 0; run--) {
            const history_run earlier = *run;
            *run = run[-1];
            run[-1] = earlier;
        }
}

/* From 2026-01-31T12:00:00Z, it is "2026-01-31", or "01-31 12:00" if two runs share a day. */
static const char *date_label(rb_store *store, const history *h, size_t index)
{
    enum { DAY_LENGTH = 10, YEAR_LENGTH = 5, TIME_START = 11 };
    const char *date = h->runs[index].date;
    bool shares_day = false;
    for (size_t i = 1; i < h->run_count; i++)
        shares_day |= strncmp(h->runs[i - 1].date, h->runs[i].date, DAY_LENGTH) == 0;
    if (!shares_day || strlen(date) < TIME_START)
        return rb_store_format(store, "%.10s", date);
    return rb_store_format(store, "%.5s %.5s", date + YEAR_LENGTH, date + TIME_START);
}

static void order_and_label(rb_store *store, history *h, bool by_date)
{
    bool all_dated = true, all_committed = true, one_commit = true;
    for (const history_run *run = h->runs; run < h->runs + h->run_count; run++) {
        all_dated &= *run->date != '\0';
        all_committed &= *run->commit != '\0';
        one_commit &= strcmp(run->commit, h->runs->commit) == 0;
    }
    if (by_date && all_dated)
        sort_by_date(h);
    const bool by_commit = all_committed && !one_commit;
    const char *otherwise = all_dated ? "date" : "folder";
    h->labelled_by = by_commit ? "commit" : otherwise;
    for (size_t i = 0; i < h->run_count; i++) {
        history_run *run = &h->runs[i];
        if (by_commit)
            run->label =
                rb_store_format(store, "%.7s%s", run->commit, strstr(run->commit, "-dirty") ? "+" : "");
        else
            run->label = all_dated ? date_label(store, h, i) : run->folder;
    }
}

/* ---- The cells ---- */

typedef struct history_builder {
    rb_store *store;
    history *history;
    label_index index;
    comparison_settings settings;
} history_builder;

static double *unknowns(rb_store *store, size_t count)
{
    double *values = RB_NEW(store, double, count);
    for (size_t i = 0; i < count; i++)
        values[i] = NAN;
    return values;
}

static history_cell *cell_named(history_builder *w, const compared_cell *wanted)
{
    history *h = w->history;
    const size_t at = label_index_add(&w->index, wanted->problem, wanted->planner);
    if (at < h->cell_count)
        return &h->cells[at];
    history_cell *c = RB_APPEND(w->store, h->cells, h->cell_count);
    *c = (history_cell){.problem = w->index.pairs[at].first,
                        .planner = w->index.pairs[at].second,
                        .changed = RB_NEW(w->store, bool, h->run_count),
                        .time_moves = unknowns(w->store, h->run_count)};
    for (measure m = 0; m < MEASURE_COUNT; m++) {
        c->values[m] = unknowns(w->store, h->run_count);
        c->steps[m] = RB_NEW(w->store, double, h->run_count);
    }
    return c;
}

/* Comparing a run with itself gives its values over all its trials, whatever its neighbours ran. */
static void record_values(history_builder *w, size_t run, const results *r)
{
    rb_store scratch = {0};
    const comparison *c = comparison_make(&scratch, &(run_pair){.of = {r, r}}, 1, &w->settings);
    w->history->runs[run].was_loaded = c->load != LOAD_NONE;
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
        for (measure m = 0; m < MEASURE_COUNT; m++)
            if (at->findings[m].verdict != VERDICT_NONE)
                cell_named(w, at)->values[m][run] = at->findings[m].evidence.typical[NEW];
    rb_store_free(&scratch);
}

static void record_moves(history_builder *w, size_t run, const run_pair *neighbours)
{
    rb_store scratch = {0};
    const comparison *c = comparison_make(&scratch, neighbours, 1, &w->settings);
    w->history->runs[run].on_new_machine = !c->same_machine;
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        history_cell *kept = cell_named(w, at);
        kept->changed[run] = at->behaviour.changed > 0;
        for (measure m = 0; m < MEASURE_COUNT; m++)
            if (at->findings[m].verdict >= VERDICT_IMPROVED)
                kept->steps[m][run] = at->findings[m].evidence.change.point;
        const finding *time = &at->findings[MEASURE_TIME];
        if (c->same_machine && c->load == LOAD_NONE && !kept->changed[run] && time->verdict != VERDICT_NONE)
            kept->time_moves[run] = time->evidence.change.point;
    }
    rb_store_free(&scratch);
}

static bool read_runs(history_builder *w, rb_error *error)
{
    rb_store stores[SIDE_COUNT] = {0};
    run_pair neighbours = {0};
    size_t run = 0;
    for (; run < w->history->run_count; run++) {
        rb_store *store = &stores[run % SIDE_COUNT];
        rb_store_free(store);
        neighbours.of[OLD] = neighbours.of[NEW];
        neighbours.of[NEW] = results_read(store, w->history->runs[run].folder, error);
        if (!neighbours.of[NEW])
            break;
        record_values(w, run, neighbours.of[NEW]);
        if (run > 0)
            record_moves(w, run, &neighbours);
    }
    rb_store_free(&stores[OLD]);
    rb_store_free(&stores[NEW]);
    return run == w->history->run_count;
}

/* Many runs of the same work show how large drift really is, and so reveal steps that two could not. */
static void find_lasting_steps(rb_store *store, const history *h, const history_cell *c, double threshold,
                               double tail)
{
    double *levels = RB_NEW(store, double, h->run_count);
    for (size_t start = 0, end = 1; start < h->run_count; start = end++) {
        for (; end < h->run_count && !isnan(c->time_moves[end]) && c->steps[MEASURE_TIME][end] == 0; end++)
            levels[end] = levels[end - 1] + c->time_moves[end];
        steps_find(levels + start, end - start, threshold, tail, c->steps[MEASURE_TIME] + start);
    }
}

const history *history_read(rb_store *store, const char *const *folders, size_t count, bool by_date,
                            const comparison_settings *settings, rb_error *error)
{
    history *h = RB_NEW(store, history, 1);
    *h = (history){.runs = RB_NEW(store, history_run, count), .run_count = count};
    for (size_t i = 0; i < count; i++)
        if (!list_run(store, &h->runs[i], folders[i], error))
            return NULL;
    order_and_label(store, h, by_date);

    /* Half of alpha goes to the comparisons of neighbours, and half to the search for lasting steps. */
    history_builder w = {.store = store, .history = h, .index.store = store, .settings = *settings};
    w.settings.alpha /= 2 * fmax(1, (double)count - 1);
    if (!read_runs(&w, error))
        return NULL;
    const double tail_of_all_cells = settings->alpha / 2 / 2; /* the test is two-sided */
    for (const history_cell *c = h->cells; c < h->cells + h->cell_count; c++)
        find_lasting_steps(store, h, c, log1p(settings->threshold),
                           tail_of_all_cells / (double)h->cell_count);
    return h;
}
