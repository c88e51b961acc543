#include "report/cautions.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "experiment/columns.h"
#include "stats/units.h"

enum { MOST_CELLS_NAMED = 5 };

#define NOTABLE_INFLATION 1.05   /* of times, by running in parallel */
#define DELAYED_RATIO 1.5        /* of wall time to CPU time: a third of the time is off the CPU */
#define CLOCK_SLACK_SECONDS 1e-4 /* by which the two clocks may differ */
#define NOTABLE_DELAYED_PERCENT 5

static void note_missing_trials(rb_store *store, text_list *list, const results *r)
{
    const run_record *record = r->record;
    const uint64_t expected = record->trials * record->cell_count;
    if (record->shard.count > 1) {
        text_list_addf(store, list,
                       "This is shard %" PRIu64 " of %" PRIu64 "%s, with %zu of the experiment's %" PRIu64
                       " trials.",
                       record->shard.index, record->shard.count, record->finished ? "" : ", unfinished",
                       r->trial_count, expected);
    } else if (r->trial_count < expected && record->finished) {
        text_list_addf(
            store, list,
            "Only %zu of %" PRIu64
            " trials are here, as when a planner is given up for crashing. See the warnings in " RUN_FILE ".",
            r->trial_count, expected);
    } else if (r->trial_count < expected) {
        text_list_addf(store, list,
                       "The run is unfinished: %zu of %" PRIu64 " trials. Slow trials are the likelier to be "
                       "missing, so these numbers may flatter. The same `run` command resumes it.",
                       r->trial_count, expected);
    }
}

static void note_status(rb_store *store, text_list *list, const summary *s, rb_status status,
                        const char *what)
{
    const char *named = "";
    size_t trials = 0;
    size_t cells = 0;
    for (const cell_summary *c = s->cells; c < s->cells + s->cell_count; c++) {
        if (c->ended[status] == 0)
            continue;
        trials += c->ended[status];
        if (++cells <= MOST_CELLS_NAMED)
            named = rb_store_format(store, "%s%s %s on %s (%zu)", named, cells > 1 ? "," : "",
                                    c->cell->planner.text, c->cell->problem.text, c->ended[status]);
    }
    if (cells > MOST_CELLS_NAMED)
        named = rb_store_format(store, "%s and %zu more", named, cells - MOST_CELLS_NAMED);
    if (trials > 0)
        text_list_addf(store, list, "%s %s:%s.", counted(store, trials, "trial"), what, named);
}

/* A trial that has its core to itself spends all of its wall time on the CPU. */
static void note_waiting(rb_store *store, text_list *list, const results *r)
{
    size_t delayed = 0;
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->count; i++)
            delayed += c->status[i] != RB_CRASHED &&
                       c->metrics[METRIC_SECONDS][i] >
                           DELAYED_RATIO * c->metrics[METRIC_CPU_SECONDS][i] + CLOCK_SLACK_SECONDS;
    if (100 * delayed > NOTABLE_DELAYED_PERCENT * r->trial_count)
        text_list_addf(store, list,
                       "The machine was busy: %zu of %zu trials spent over a third of their time off the "
                       "CPU, so times are inflated. `cpu_seconds` is less affected.",
                       delayed, r->trial_count);
}

static void note_machines(rb_store *store, text_list *list, const results *r)
{
    const time_inflation *inflation = &r->record->inflation;
    if (run_record_machines_differ(r->record))
        text_list_add(
            store, list,
            "Times from unlike machines are pooled: their CPUs or vector widths differ. Counts do not depend "
            "on the machine.");
    else if (r->host_count > 1)
        text_list_addf(store, list, "Times from %zu hosts are mixed.", r->host_count);
    if (inflation->trials > 0 && inflation->low > NOTABLE_INFLATION)
        text_list_addf(store, list, "Running in parallel inflated times by about %.0f%%.",
                       100 * (inflation->ratio - 1));
}

/* A built-in problem's paths are proved free, which needs no note. */
static void note_verification(rb_store *store, text_list *list, const run_record *record, bool certified)
{
    const recorded_cell *first = NULL, *previous = NULL;
    size_t problems = 0;
    double widest = 0;
    for (const recorded_cell *c = record->cells; c < record->cells + record->cell_count; c++) {
        if (c->sampled_every == 0 || c->certified != certified)
            continue;
        first = first ? first : c;
        problems += !previous || strcmp(previous->problem.text, c->problem.text) != 0;
        widest = fmax(widest, c->sampled_every);
        previous = c;
    }
    if (!first)
        return;
    const char *others =
        problems > 1 ? rb_store_format(store, " and %s", counted(store, problems - 1, "other problem")) : "";
    if (certified)
        text_list_addf(store, list, "Paths on %s%s were certified by the plug-in's own code.",
                       first->problem.text, others);
    else
        text_list_addf(store, list,
                       "Paths on %s%s are not certified. They were checked again at states at most %.3g "
                       "apart, ten times finer than `resolution`, so a thinner obstacle can be missed.",
                       first->problem.text, others, widest);
}

text_list cautions_about(rb_store *store, const summary *s)
{
    text_list list = {0};
    for (size_t i = 0; i < s->results->warning_count; i++)
        text_list_add(store, &list, s->results->warnings[i]);
    note_missing_trials(store, &list, s->results);
    note_status(store, &list, s, RB_INVALID, "returned an invalid path, which counts as a failure");
    note_status(store, &list, s, RB_CRASHED, "crashed, which counts as a failure");
    note_status(store, &list, s, RB_OUT_OF_MEMORY, "ran out of memory");
    note_verification(store, &list, s->results->record, true);
    note_verification(store, &list, s->results->record, false);
    note_waiting(store, &list, s->results);
    note_machines(store, &list, s->results);
    return list;
}

void caution_about_curves(rb_store *store, text_list *list, const summary *s, const curve_list *curves)
{
    const result_cell *improving = NULL;
    for (size_t i = 0; i < s->unpooled->cell_count && !improving; i++)
        if (s->unpooled->cells[i].improvements)
            improving = &s->unpooled->cells[i];
    for (const curve *c = curves->items; c < curves->items + curves->count && improving; c++)
        if (c->is_shown && strcmp(c->request.metric, fixed_column_names[COLUMN_SECONDS]) == 0)
            text_list_addf(
                store, list,
                "%s keeps improving, so a curve of `seconds` shows its budget. `" FIRST_PATH_SECONDS
                "` shows its speed.",
                improving->planner.text);
}
