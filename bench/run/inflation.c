#include "run/inflation.h"

#include <assert.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "results/trial_reader.h"
#include "run/team/supervisor.h"
#include "stats/mean.h"
#include "support/files.h"
#include "support/notice.h"

/* ---- Choosing the sample ---- */

typedef struct sampled_trial {
    task task;
    uint64_t digest;
    double seconds;
} sampled_trial;

typedef struct trial_sample {
    sampled_trial *items;
    size_t count, wanted;
    uint64_t seen;
    rb_rng rng;
} trial_sample;

/* A trial that the clock ended takes its budget on any machine, and does different work each time. */
static bool is_repeatable(const run_plan *plan, const trial_row *row, size_t cell_index)
{
    if (cell_index == LABEL_ABSENT || strcmp(row->host, plan->machine->host) != 0)
        return false;
    const double allowed = plan->experiment->cells[cell_index].budget.seconds;
    const double seconds = row->metrics[0];
    return row->digest != 0 && row->status != RB_TIMEOUT && seconds > 0 &&
           (allowed == 0 || seconds < allowed);
}

/* Reservoir sampling (Algorithm R): each trial is as likely as any other to stay. */
static void offer(trial_sample *sample, sampled_trial t)
{
    sample->seen++;
    const size_t place =
        sample->count < sample->wanted ? sample->count++ : rb_rng_below(&sample->rng, sample->seen);
    if (place < sample->wanted)
        sample->items[place] = t;
}

static int in_running_order(const void *left, const void *right)
{
    const task *a = &((const sampled_trial *)left)->task;
    const task *b = &((const sampled_trial *)right)->task;
    if (a->trial != b->trial)
        return a->trial < b->trial ? -1 : 1;
    return (a->cell > b->cell) - (a->cell < b->cell);
}

static bool draw_sample(rb_store *store, const run_plan *plan, const label_index *cells, trial_sample *sample,
                        rb_error *error)
{
    *sample = (trial_sample){.items = RB_NEW(store, sampled_trial, plan->repeat_alone),
                             .wanted = plan->repeat_alone,
                             .rng = rb_rng_seeded(plan->experiment->seed)};
    trial_reader reader;
    trial_row row;
    csv_step step = CSV_FAILED;
    if (trial_reader_open(&reader, store, path_join(store, plan->folder, TRIALS_FILE), error)) {
        while ((step = trial_reader_next(&reader, &row, error)) == CSV_ROW) {
            const task t = {label_index_find(cells, row.problem, row.planner), row.trial};
            if (is_repeatable(plan, &row, t.cell))
                offer(sample, (sampled_trial){t, row.digest, row.metrics[0]});
        }
    }
    trial_reader_close(&reader);
    qsort(sample->items, sample->count, sizeof *sample->items, in_running_order);
    return step == CSV_END;
}

/* ---- Repeating it ---- */

/* The first trial runs twice, and its first time is dropped: it meets cold caches and pages. */
typedef struct repeater {
    coordinator coordinator;
    const trial_sample *sample;
    size_t fetched, delivered;
    double *together, *alone;
    size_t pair_count;
} repeater;

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    repeater *r = (repeater *)c;
    size_t count = 0;
    for (; count < room && r->fetched <= r->sample->count; r->fetched++)
        tasks[count++] = r->sample->items[r->fetched ? r->fetched - 1 : 0].task;
    c->exhausted = r->fetched > r->sample->count;
    return count;
}

static bool deliver(coordinator *c, const message *m, rb_error *error)
{
    (void)error;
    repeater *r = (repeater *)c;
    if (m->kind != MESSAGE_ROW || r->delivered++ == 0)
        return true;
    const sampled_trial *before = bsearch(&(sampled_trial){.task = m->task}, r->sample->items,
                                          r->sample->count, sizeof *before, in_running_order);
    if (before && before->digest == m->digest && m->seconds > 0) {
        r->together[r->pair_count] = before->seconds;
        r->alone[r->pair_count++] = m->seconds;
    }
    return true;
}

time_inflation inflation_of(const double *together, const double *alone, size_t count)
{
    assert(count >= 2);
    rb_store scratch = {0};
    double *logs = RB_NEW(&scratch, double, count);
    for (size_t i = 0; i < count; i++)
        logs[i] = log(together[i] / alone[i]);
    const estimate mean = mean_estimate(logs, count);
    rb_store_free(&scratch);
    return (time_inflation){.trials = count,
                            .ratio = exp(mean.point.value),
                            .low = exp(mean.low.value),
                            .high = exp(mean.high.value)};
}

/* The most workers of any start, rank or shard on this host. Returns 0 if there was none, or if one had
 * another CPU model or vector width than now, since that difference would be mistaken for inflation. */
static uint64_t workers_to_compare(const run_record *record, const run_plan *plan)
{
    uint64_t most = 0;
    for (const recorded_machine *m = record->machines; m < record->machines + record->machine_count; m++) {
        if (strcmp(m->host, plan->machine->host) != 0)
            continue;
        if (strcmp(m->cpu, plan->machine->cpu) != 0 || strcmp(m->simd, rb_simd_name(plan->simd)) != 0)
            return 0;
        most = m->workers > most ? m->workers : most;
    }
    return most;
}

static void conclude(const repeater *r, uint64_t workers, time_inflation *found)
{
    if (r->pair_count < r->sample->count)
        notice_warning("%zu of %zu repeated trials did other work than before, and are left out",
                       r->sample->count - r->pair_count, r->sample->count);
    if (r->pair_count < LEAST_REPEATED_ALONE)
        return;
    *found = inflation_of(r->together, r->alone, r->pair_count);
    found->workers = workers;
    printf("On %" PRIu64 " worker%s, trials took %.3f times as long as alone (95%% interval %.3f to %.3f; "
           "%" PRIu64 " trials repeated).\n",
           found->workers, plural(found->workers), found->ratio, found->low, found->high, found->trials);
}

bool inflation_measure(rb_store *store, const run_plan *plan, const label_index *cells, time_inflation *found,
                       rb_error *error)
{
    *found = (time_inflation){0};
    trial_sample sample;
    const run_record *record = run_record_read(store, plan->folder, error);
    if (!record || !draw_sample(store, plan, cells, &sample, error))
        return false;
    const uint64_t workers = workers_to_compare(record, plan);
    if (sample.count < LEAST_REPEATED_ALONE || workers == 0) {
        notice_warning("--repeat-alone needs %d trials that ran on this host, all at this vector width, and "
                       "that the clock did not end",
                       LEAST_REPEATED_ALONE);
        return true;
    }
    fprintf(stderr, "Repeating %zu trials alone.\n", sample.count);
    run_plan alone = *plan;
    alone.placement.worker_count = 1;
    alone.save_paths = false;
    repeater r = {
        .coordinator = {.fetch = fetch, .deliver = deliver, .tick_milliseconds = USUAL_TICK_MILLISECONDS},
        .sample = &sample,
        .together = RB_NEW(store, double, sample.count + 1),
        .alone = RB_NEW(store, double, sample.count + 1)};
    if (!supervise(&alone, &r.coordinator, error))
        return false;
    conclude(&r, workers, found);
    return true;
}
