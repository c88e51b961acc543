#include "replay/repeat.h"

#include <inttypes.h>
#include <math.h>

#include "plugins/process_state.h"
#include "prepare/prepare.h"
#include "search/tree.h"

static uint64_t recorded_count(const result_cell *rows, metric_index metric, size_t row)
{
    const double value = rows->metrics[metric][row];
    return value > 0 && value < 0x1p63 ? (uint64_t)value : 0;
}

recorded_trial recorded_trial_find(const results *r, const cell *c, uint64_t trial)
{
    const result_cell *rows = results_find_cell(r, c->problem_label.text, c->planner_label.text);
    for (size_t i = 0; rows && i < rows->count; i++)
        if (rows->trial[i] == trial)
            return (recorded_trial){.exists = true,
                                    .status = rows->status[i],
                                    .seconds = rows->metrics[METRIC_SECONDS][i],
                                    .iterations = recorded_count(rows, METRIC_ITERATIONS, i),
                                    .nodes = recorded_count(rows, METRIC_NODES, i),
                                    .digest = rows->digest[i]};
    return (recorded_trial){0};
}

/* A planner that keeps improving is solved when the clock stops it. */
static bool ended_by_clock(const recorded_trial *row, rb_budget budget)
{
    const bool has_path = row->status == RB_SOLVED || row->status == RB_INVALID;
    return row->exists &&
           (row->status == RB_TIMEOUT || (has_path && budget.seconds > 0 && row->seconds >= budget.seconds));
}

/* The budget that makes the trial end where it did, on a faster or a slower machine. */
static rb_budget repeat_budget(const recorded_trial *row, rb_budget budget)
{
    const bool by_clock = ended_by_clock(row, budget);
    if (!row->exists || (by_clock && row->iterations == 0))
        return budget;
    if (by_clock)
        budget.iterations = row->iterations;
    /* The time limit stays only to stop a trial whose inputs have changed. It is wide enough for valgrind. */
    const double spare_seconds = 10, valgrind_slowdown = 50;
    if (budget.seconds > 0)
        budget.seconds += spare_seconds + valgrind_slowdown * row->seconds;
    return budget;
}

/* A path found after the time was up does not count, and is not in the recorded digest. */
static void drop_late_path(rb_outcome *outcome)
{
    outcome->path.count = 0;
    outcome->digest = rb_outcome_digest(outcome);
    outcome->path_length = NAN;
}

/* A write to the problem faults here as it did in the run, where a debugger can see it. */
static void run_as_a_worker_would(repeated_trial *t, const rb_trial_spec *spec)
{
    process_state state = process_state_save();
    rb_pages_protect(t->read_only, true);
    rb_run_trial(spec, &t->worker.arena, &t->outcome);
    rb_pages_protect(t->read_only, false);
    process_state_close(&state);
}

static void run_to_recorded_end(repeated_trial *t, rb_store *store, rb_trial_spec spec)
{
    rb_outcome *now = &t->outcome;
    t->notes = sketch_new(store);
    spec.canvas = &t->notes.canvas;
    run_as_a_worker_would(t, &spec);
    const bool ends_there = now->iterations == t->recorded.iterations ||
                            (now->status == RB_EXHAUSTED && now->nodes == t->recorded.nodes);
    if (t->recorded.status != RB_TIMEOUT || !ends_there)
        return;
    if (now->status == RB_SOLVED)
        drop_late_path(now);
    if (now->status == RB_SOLVED || now->status == RB_EXHAUSTED)
        now->status = RB_TIMEOUT;
}

static bool run_prepared(repeated_trial *t, rb_store *store, rb_trial_spec spec, rb_error *error)
{
    if (!rb_worker_open(&t->worker, spec.problem, spec.budget.memory_bytes, error))
        return false;
    spec.worker_state = t->worker.state;

    spec.budget = repeat_budget(&t->recorded, spec.budget);
    run_to_recorded_end(t, store, spec);
    if (ended_by_clock(&t->recorded, t->cell->budget) && t->outcome.nodes > t->recorded.nodes) {
        /* Time ran out within the last iteration, or within its check. The count of nodes stops the
         * repeat at the same tree. */
        spec.budget.nodes = t->recorded.nodes;
        run_to_recorded_end(t, store, spec);
    }
    rb_verify_outcome(spec.problem, &t->outcome, &t->flaw);
    return true;
}

bool repeat_run(repeated_trial *t, rb_store *store, rb_trial_spec spec, rb_error *error)
{
    if (!spec.planner->preparation)
        return run_prepared(t, store, spec, error);
    preparations set = {0};
    bool ok = preparations_make(&set, t->cell, 1, (prepare_request){.messages = stderr}, error);
    spec.prepared = preparations_find(&set, t->cell);
    ok = ok && run_prepared(t, store, spec, error);
    preparations_close(&set);
    return ok;
}

void repeat_close(repeated_trial *t)
{
    rb_worker_close(&t->worker);
}

static void print_result(FILE *out, const char *lead, recorded_trial result)
{
    fprintf(out, "  %s: %s, %" PRIu64 " iterations, %" PRIu64 " nodes, digest %016" PRIx64 "\n", lead,
            rb_status_name(result.status), result.iterations, result.nodes, result.digest);
}

static void print_flaw(const repeated_trial *t, FILE *out)
{
    rb_error refusal;
    if (t->outcome.status == RB_INVALID)
        fprintf(out, "  the path is invalid: %s\n", t->flaw.message);
    else if (t->outcome.status == RB_CRASHED)
        fprintf(out, "  %s\n", t->flaw.message);
    else if (t->outcome.status != RB_SOLVED && rb_refusal_explain(&t->outcome.refusal, &refusal))
        fprintf(out, "  %s\n", refusal.message);
}

bool repeat_judge(const repeated_trial *t, FILE *out)
{
    const rb_outcome *now = &t->outcome;
    const recorded_trial *row = &t->recorded;
    print_result(out, "repeated",
                 (recorded_trial){true, now->status, 0, now->iterations, now->nodes, now->digest});
    print_flaw(t, out);
    if (!row->exists || row->digest == 0) {
        fprintf(out, "  nothing to compare with: %s has no %s for this trial\n", TRIALS_FILE,
                row->exists ? "digest" : "row");
        return true;
    }
    if (ended_by_clock(row, t->cell->budget))
        fprintf(out, "  the clock ended the recorded trial%s\n",
                row->iterations > 0 ? ", so it was repeated to the same iteration"
                                    : " before its first iteration, where no count can stop a repeat");
    if (now->digest == row->digest && now->status == row->status) {
        fputs("  the digest matches the recorded row\n", out);
        return true;
    }
    print_result(out, "recorded", *row);
    if (now->digest == row->digest)
        fputs("  MISMATCH: the tree and path are the recorded ones, but the status is not\n", out);
    else
        fputs("  MISMATCH: the figures show this repeat, which is not the recorded trial\n", out);
    return false;
}
