#include "run/run.h"

#include <inttypes.h>
#include <string.h>

#include "report/display_text.h"
#include "results/trial_sort.h"
#include "run/interrupt.h"
#include "run/recorder.h"
#include "run/supervisor.h"
#include "support/files.h"

#define HOW_TO_RESUME "To resume, run the same command again:\n  "

static const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

static run_result claim_folder(rb_store *store, const char *folder, folder_lock *lock, rb_error *error)
{
    /* Looked at before locking too, so that not even a lock file goes into somebody else's folder. */
    if (!folder_check_not_foreign(store, folder, error))
        return RUN_REFUSED;
    if (!make_folders(folder, error))
        return RUN_FAILED;
    rb_error why;
    const lock_result locked = folder_lock_take(lock, store, folder, &why);
    if (locked == LOCK_UNSUPPORTED)
        fprintf(stderr, "warning: %s\n", why.message);
    if (locked == LOCK_TAKEN || locked == LOCK_UNSUPPORTED)
        return RUN_FINISHED;
    *error = why;
    return locked == LOCK_BUSY ? RUN_REFUSED : RUN_FAILED;
}

static void announce(rb_store *store, const run_plan *plan, const schedule *s, const folder_state *state)
{
    const size_t workers = plan->placement.worker_count;
    if (state->torn_line)
        fprintf(stderr, "warning: line %zu of " TRIALS_FILE " is cut short; its trial will run again\n",
                state->torn_line);
    if (state->record)
        fprintf(stderr, "Resuming %s: %" PRIu64 " of %" PRIu64 " trials are done.\n", plan->folder, s->done,
                s->total);
    fprintf(stderr, "Running %" PRIu64 " trial%s of %s on %zu worker%s (%s), into %s\n", schedule_left(s),
            plural(schedule_left(s)), display_text(store, plan->experiment->name), workers, plural(workers),
            rb_simd_name(plan->simd), plan->folder);
}

/* The folder counts as finished only once it is sorted, so that a run stopped in between sorts on resuming.
 */
static bool finish(rb_store *store, const run_plan *plan, folder_state *state, record_writer *record,
                   rb_error *error)
{
    return trials_sort_mapped(path_join(store, plan->folder, TRIALS_FILE), &state->rows, error) &&
           record_save(record, true, error);
}

static run_result run_missing(rb_store *store, const run_plan *plan, schedule *s, folder_state *state,
                              rb_error *error)
{
    announce(store, plan, s, state);
    recorder r;
    recorder_init(&r, store, plan, s, state);
    const uint64_t done_before = s->done;
    const double began = rb_wall_clock();
    interrupt_defer(true);
    rb_error later;
    const bool ran = supervise(plan, &r.coordinator, error);
    const bool closed = recorder_close(&r, ran ? error : &later);
    interrupt_defer(false);
    if (!ran || !closed)
        return RUN_FAILED;

    const uint64_t added = s->done - done_before;
    if (interrupt_received()) {
        rb_fail(error, "interrupted; %" PRIu64 " of %" PRIu64 " trials are kept in %s", s->done, s->total,
                plan->folder);
        return RUN_INTERRUPTED;
    }
    fprintf(stderr, "Ran %" PRIu64 " trial%s in %s.\n", added, plural(added),
            duration_of(rb_wall_clock() - began).text);
    return finish(store, plan, state, &r.record, error) ? RUN_FINISHED : RUN_FAILED;
}

static run_result prepare_and_run(rb_store *store, const run_plan *plan, schedule *s, folder_state *state,
                                  rb_error *error)
{
    const experiment *e = plan->experiment;
    preparations prepared = {0};
    run_plan ready = *plan;
    ready.prepared = &prepared;
    const prepare_request request = {.workers = plan->placement.worker_count, .messages = stderr};
    const run_result result = preparations_make(&prepared, e->cells, e->cell_count, request, error)
                                  ? run_missing(store, &ready, s, state, error)
                                  : RUN_FAILED;
    preparations_close(&prepared);
    return result;
}

static run_result complete_folder(rb_store *store, const run_plan *plan, schedule *s, folder_state *state,
                                  rb_error *error)
{
    if (schedule_left(s) > 0 || state->rows.header_size == 0 || state->torn_line)
        return prepare_and_run(store, plan, s, state, error);
    fprintf(stderr, "Nothing to run: %s already holds %s%" PRIu64 " trials.\n", plan->folder,
            s->abandoned ? "" : "all ", s->done);
    record_writer record = record_amend(store, plan, state->record);
    for (size_t i = 0; i < s->cell_count; i++) {
        if (!s->given_up[i])
            continue;
        const char *warning = given_up_warning(store, &plan->experiment->cells[i]);
        record_add_warning(&record, warning);
        fprintf(stderr, "warning: %s\n", display_text(store, warning));
    }
    return finish(store, plan, state, &record, error) ? RUN_FINISHED : RUN_FAILED;
}

run_result run_trials(rb_store *store, const run_plan *plan, folder_lock *lock, uint64_t *rows,
                      rb_error *error)
{
    schedule s;
    if (!schedule_init(&s, store, plan->experiment, plan->shard, error))
        return RUN_REFUSED;
    *rows = s.total;
    run_result result = claim_folder(store, plan->folder, lock, error);
    if (result != RUN_FINISHED)
        return result;
    folder_state state;
    if (!folder_survey(store, plan, &s, &state, error))
        return RUN_REFUSED;

    interrupt_set_farewell(
        rb_store_format(store, "rrtbench: interrupted; finished trials are kept in %s. " HOW_TO_RESUME "%s\n",
                        plan->folder, plan->command));
    result = complete_folder(store, plan, &s, &state, error);
    if (result != RUN_FINISHED) {
        const rb_error cause = *error;
        rb_fail(error, "%s. " HOW_TO_RESUME "%s", cause.message, plan->command);
    }
    return result;
}

/* ---- Dry runs ---- */

static void print_cell_line(const char *problem, size_t width, const char *dof, const char *planner)
{
    printf("%s%*s  %6s  %s\n", problem, (int)(width - display_width(problem)), "", dof, planner);
}

static void print_cells(rb_store *store, const experiment *e)
{
    const char **problems = RB_NEW(store, const char *, e->cell_count);
    size_t width = strlen("problem");
    for (size_t i = 0; i < e->cell_count; i++) {
        problems[i] = display_text(store, e->cells[i].problem_label.text);
        if (display_width(problems[i]) > width)
            width = display_width(problems[i]);
    }
    print_cell_line("problem", width, "dof", "planner");
    for (size_t i = 0; i < e->cell_count; i++)
        print_cell_line(problems[i], width, rb_store_format(store, "%zu", e->cells[i].problem->dof),
                        display_text(store, e->cells[i].planner_label.text));
}

/* Empties the schedule. */
static void print_longest_time(const run_plan *plan, schedule *s)
{
    double seconds = 0;
    task t;
    while (schedule_take(s, &t)) {
        const double limit = plan->experiment->cells[t.cell].budget.seconds;
        if (limit <= 0)
            return;
        seconds += limit;
    }
    if (seconds > 0)
        printf("If every trial used its whole time budget, that would take about %s.\n",
               duration_of(seconds / (double)plan->placement.worker_count).text);
}

bool run_describe(rb_store *store, const run_plan *plan, rb_error *error)
{
    schedule s;
    folder_state state;
    if (!schedule_init(&s, store, plan->experiment, plan->shard, error) ||
        !folder_survey(store, plan, &s, &state, error))
        return false;
    const placement *p = &plan->placement;
    for (size_t i = 0; i < p->warning_count; i++)
        fprintf(stderr, "warning: %s\n", p->warnings[i]);
    print_cells(store, plan->experiment);
    printf("\nWould run %" PRIu64 " trial%s on %zu worker%s, into %s", schedule_left(&s),
           plural(schedule_left(&s)), p->worker_count, plural(p->worker_count), plan->folder);
    if (s.done)
        printf(", which holds %" PRIu64 " already", s.done);
    printf(".\n");
    print_longest_time(plan, &s);
    return true;
}
