#include "compare/pairing.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

typedef struct seeded_row {
    uint64_t seed;
    size_t row;
    bool taken;
} seeded_row;

static int by_seed(const void *left, const void *right)
{
    const seeded_row *a = left, *b = right;
    return (a->seed > b->seed) - (a->seed < b->seed);
}

static void add_pairs(rb_store *store, matched_trials *t, const result_cell *const cells[SIDE_COUNT],
                      size_t round)
{
    rb_store scratch = {0};
    const size_t count = cells[NEW]->count;
    seeded_row *rows = RB_NEW(&scratch, seeded_row, count);
    for (size_t i = 0; i < count; i++)
        rows[i] = (seeded_row){.seed = cells[NEW]->seed[i], .row = i};
    qsort(rows, count, sizeof *rows, by_seed);
    for (size_t i = 0; i < cells[OLD]->count; i++) {
        const seeded_row wanted = {.seed = cells[OLD]->seed[i]};
        seeded_row *match = wanted.seed ? bsearch(&wanted, rows, count, sizeof *rows, by_seed) : NULL;
        if (!match || match->taken)
            continue;
        match->taken = true;
        *RB_APPEND(store, t->pairs, t->pair_count) =
            (trial_pair){.of = {{cells[OLD], i}, {cells[NEW], match->row}}, .round = round};
    }
    rb_store_free(&scratch);
}

void matched_trials_add(rb_store *store, matched_trials *t, const result_cell *const cells[SIDE_COUNT],
                        size_t round, bool is_repeat)
{
    assert(is_repeat || t->first_pair_count == t->pair_count);
    if (cells[OLD] && cells[NEW])
        add_pairs(store, t, cells, round);
    if (is_repeat)
        return;
    t->first_pair_count = t->pair_count;
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        for (size_t i = 0; cells[s] && i < cells[s]->count; i++)
            *RB_APPEND(store, t->all[s], t->count[s]) = (trial_ref){cells[s], i};
}

bool trials_are_paired(const matched_trials *t)
{
    const size_t fewer = t->count[OLD] < t->count[NEW] ? t->count[OLD] : t->count[NEW];
    return t->first_pair_count > 0 && 2 * t->first_pair_count >= fewer;
}

double trial_value(trial_ref t, metric_index metric)
{
    assert(t.row < t.cell->count);
    return t.cell->metrics[metric][t.row];
}

bool trial_solved(trial_ref t)
{
    return t.cell->status[t.row] == RB_SOLVED;
}

bool trial_returned(trial_ref t)
{
    return !isnan(trial_value(t, METRIC_ITERATIONS));
}

static bool reached(trial_ref t, metric_index metric, double limit)
{
    return limit > 0 && trial_value(t, metric) >= limit;
}

ending trial_ending(trial_ref t)
{
    const rb_status status = t.cell->status[t.row];
    const rb_budget *budget = &t.cell->budget;
    if (status == RB_TIMEOUT)
        return ENDED_BY_CLOCK;
    if (status == RB_EXHAUSTED || status == RB_OUT_OF_MEMORY)
        return ENDED_BY_LIMIT;
    if (status != RB_SOLVED)
        return ENDED_BADLY;
    if (reached(t, METRIC_ITERATIONS, (double)budget->iterations) ||
        reached(t, METRIC_NODES, (double)budget->nodes))
        return ENDED_BY_LIMIT;
    return reached(t, METRIC_SECONDS, budget->seconds) ? ENDED_BY_CLOCK : ENDED_BY_ITSELF;
}

static bool is_recorded(const rb_budget *b)
{
    return b->seconds > 0 || b->iterations || b->nodes || b->memory_bytes;
}

bool work_limits_differ(const rb_budget *a, const rb_budget *b)
{
    return is_recorded(a) && is_recorded(b) &&
           (a->iterations != b->iterations || a->nodes != b->nodes || a->memory_bytes != b->memory_bytes);
}

bool time_limits_differ(const rb_budget *a, const rb_budget *b)
{
    return is_recorded(a) && is_recorded(b) && a->seconds != b->seconds;
}

bool budgets_differ(const rb_budget *a, const rb_budget *b)
{
    return work_limits_differ(a, b) || time_limits_differ(a, b);
}

bool trial_is_censored(trial_ref t, const result_cell *other)
{
    const ending end = trial_ending(t);
    return end == ENDED_BY_CLOCK ||
           (end == ENDED_BY_LIMIT && work_limits_differ(&t.cell->budget, &other->budget));
}

static uint64_t digest_of(trial_ref t)
{
    return t.cell->digest[t.row];
}

/* A crashed trial has no digest, and yet its status says enough. */
static bool can_compare(trial_ref t, trial_ref other)
{
    return (digest_of(t) || t.cell->status[t.row] == RB_CRASHED) && !trial_is_censored(t, other.cell);
}

static bool same_search(trial_ref a, trial_ref b)
{
    for (metric_index metric = METRIC_ITERATIONS; metric <= METRIC_CHECKS; metric++)
        if (islessgreater(trial_value(a, metric), trial_value(b, metric)))
            return false;
    return digest_of(a) == digest_of(b) && a.cell->status[a.row] == b.cell->status[b.row];
}

behaviour behaviour_of(const matched_trials *t)
{
    behaviour b = {0};
    for (const trial_pair *p = t->pairs; p < t->pairs + t->first_pair_count; p++) {
        if (!can_compare(p->of[OLD], p->of[NEW]) || !can_compare(p->of[NEW], p->of[OLD]))
            continue;
        b.compared++;
        if (!same_search(p->of[OLD], p->of[NEW]) && b.changed++ == 0)
            b.first_changed_trial = p->of[NEW].cell->trial[p->of[NEW].row];
    }
    return b;
}
