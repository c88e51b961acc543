#include "compare/comparison.h"

#include <assert.h>
#include <math.h>

#include "results/label_index.h"

/* An estimate within the threshold is "unchanged" only if the trials pin it to this many thresholds. */
#define SHARP_ENOUGH 3.0

static const metric_index measured_columns[] = {[MEASURE_ITERATIONS] = METRIC_ITERATIONS,
                                                [MEASURE_CHECKS] = METRIC_CHECKS,
                                                [MEASURE_PATH_LENGTH] = METRIC_PATH_LENGTH};

comparison_settings comparison_defaults(void)
{
    return (comparison_settings){
        .threshold = 0.03, .instruction_threshold = 0.01, .alpha = 0.05, .steady_drift = 0.2};
}

bool cell_is_shared(const compared_cell *c)
{
    return c->first[OLD] && c->first[NEW];
}

/* ---- Gathering the evidence ---- */

/* What each side ran of one cell in one round. */
typedef struct cell_round {
    const result_cell *of[SIDE_COUNT];
} cell_round;

typedef struct comparison_builder {
    rb_store store;
    const run_pair *rounds;
    cell_round **cell_rounds; /* for each cell, for each round */
    timing *same_work;
    size_t same_work_count;
} comparison_builder;

static void list_cell(rb_store *store, comparison *c, comparison_builder *g, const result_cell *ran)
{
    size_t count = c->cell_count;
    *RB_APPEND(&g->store, g->cell_rounds, count) = RB_NEW(&g->store, cell_round, c->round_count);
    *RB_APPEND(store, c->cells, c->cell_count) =
        (compared_cell){.problem = ran->problem.text, .planner = ran->planner.text};
}

static void list_cells(rb_store *store, comparison *c, comparison_builder *g)
{
    label_index index = {.store = &g->store};
    label_spellings problems = label_spellings_in(&g->store), planners = problems;
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        for (size_t round = 0; round < c->round_count; round++) {
            const results *r = g->rounds[round].of[s];
            for (const result_cell *ran = r->cells; ran < r->cells + r->cell_count; ran++) {
                if (s == OLD) {
                    label_spellings_add(&problems, ran->problem.text);
                    label_spellings_add(&planners, ran->planner.text);
                }
                const size_t at = label_index_add(&index, label_spelling(&problems, ran->problem.text),
                                                  label_spelling(&planners, ran->planner.text));
                if (at >= c->cell_count)
                    list_cell(store, c, g, ran);
                g->cell_rounds[at][round].of[s] = ran;
                if (!c->cells[at].first[s] && !g->rounds[round].is_repeat)
                    c->cells[at].first[s] = ran;
            }
        }
}

static bool has_cpu_times(const results *r)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->count; i++)
            if (c->metrics[METRIC_CPU_SECONDS][i] > 0)
                return true;
    return false;
}

static void estimate_faults(const comparison *c, const comparison_builder *g, size_t index,
                            const matched_trials *t)
{
    compared_cell *out = &c->cells[index];
    const run_pair *warm_up = g->rounds->warm_up;
    cell_round unjudged = {0};
    for (run_side s = OLD; warm_up && s < SIDE_COUNT; s++)
        unjudged.of[s] = results_find_cell(warm_up->of[s], out->problem, out->planner);
    for (measure m = MEASURE_CRASHED; m <= MEASURE_INVALID; m++) {
        const rb_status fault = m == MEASURE_CRASHED ? RB_CRASHED : RB_INVALID;
        finding *f = &out->findings[m];
        for (size_t round = 0; round < c->round_count; round++)
            fault_tally_add(&f->tally, g->cell_rounds[index][round].of, fault, g->rounds[round].is_repeat);
        fault_tally_add(&f->tally, unjudged.of, fault, true);
        f->evidence = fault_evidence(&f->tally, t, fault);
    }
}

static clock_trust trust_in_clock(const comparison *c)
{
    if (!c->same_machine)
        return CLOCKS_UNLIKE;
    return c->load == LOAD_NONE ? CLOCKS_QUIET : CLOCKS_LOADED;
}

static void estimate_cell(const comparison *c, comparison_builder *g, compared_cell *out,
                          const matched_trials *t)
{
    out->findings[MEASURE_SUCCESS].evidence = success_evidence(t, trust_in_clock(c));
    for (measure m = MEASURE_ITERATIONS; m <= MEASURE_PATH_LENGTH; m++)
        out->findings[m].evidence = amount_evidence(t, measured_columns[m]);
    const bool same_search = out->behaviour.changed == 0;
    if (c->counter != COUNTER_NONE)
        out->findings[MEASURE_INSTRUCTIONS].evidence = instruction_evidence(t, same_search);
    if (c->settings.by_instructions)
        return;
    const timing time = time_evidence(&g->store, t, c->clock, same_search, c->round_count);
    out->findings[MEASURE_TIME].evidence = time.evidence;
    if (same_search && out->behaviour.compared > 0 && time.block_means &&
        time.evidence.change.kind != DIFFERENCE_ABSENT)
        *RB_APPEND(&g->store, g->same_work, g->same_work_count) = time;
}

static void gather_cell(comparison *c, comparison_builder *g, size_t index)
{
    rb_store scratch = {0};
    matched_trials t = {0};
    compared_cell *out = &c->cells[index];
    for (size_t round = 0; round < c->round_count; round++)
        matched_trials_add(&scratch, &t, g->cell_rounds[index][round].of, round, g->rounds[round].is_repeat);
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        out->trials[s] = t.count[s];
    out->pairs = trials_are_paired(&t) ? t.first_pair_count : 0;
    out->behaviour = behaviour_of(&t);
    estimate_faults(c, g, index, &t);
    if (cell_is_shared(out))
        estimate_cell(c, g, out, &t);
    c->shared_count += cell_is_shared(out);
    c->changed_count += out->behaviour.changed > 0;
    c->inexact_count += out->behaviour.changed > 0 || out->behaviour.compared < out->trials[OLD] ||
                        out->behaviour.compared < out->trials[NEW];
    rb_store_free(&scratch);
}

/* A slowdown too slight to show in any one cell may show in all together. */
static evidence pooled_time(comparison_builder *g, size_t round_count)
{
    number_list rounds = {0};
    evidence e = {.depends_on_clock = true, .typical = {1, 1}};
    for (size_t round = 0; round < round_count; round++) {
        number_list cells = {0};
        for (const timing *t = g->same_work; t < g->same_work + g->same_work_count; t++)
            if (!isnan(t->block_means[round]))
                number_list_add(&g->store, &cells, t->block_means[round]);
        if (cells.count > 0)
            number_list_add(&g->store, &rounds, difference_of_pairs(cells, ROUNDS_TRIMMED).point);
    }
    for (const timing *t = g->same_work; t < g->same_work + g->same_work_count; t++)
        for (run_side s = OLD; s < SIDE_COUNT; s++)
            e.typical[s] *= pow(t->evidence.typical[s], 1 / (double)g->same_work_count);
    e.change = difference_of_pairs(rounds, ROUNDS_TRIMMED);
    return e;
}

/* ---- Judging it ---- */

static bool can_be_judged(const comparison *c, const finding *f)
{
    return f->evidence.change.kind != DIFFERENCE_ABSENT && (c->same_machine || !f->evidence.depends_on_clock);
}

/* Whether it counts in the Bonferroni correction. Equal pairs could never be significant, and an exact change
 * needs no test, so neither takes a share of alpha. */
static bool is_test(const comparison *c, const finding *f)
{
    return can_be_judged(c, f) && !f->evidence.change.is_identity &&
           f->evidence.change.kind != DIFFERENCE_EXACT;
}

static size_t count_tests(const comparison *c)
{
    size_t count = is_test(c, &c->all_time);
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
        for (measure m = 0; m < MEASURE_COUNT; m++)
            count += is_test(c, &at->findings[m]);
    return count;
}

/* The change is signed so that a rise is for the worse. */
static verdict verdict_on(double point, change_interval range, double margin, double threshold)
{
    if (point > threshold && range.low > 0)
        return VERDICT_REGRESSION;
    if (point < -threshold && range.high < 0)
        return VERDICT_IMPROVED;
    return fabs(point) <= threshold && margin <= SHARP_ENOUGH * threshold ? VERDICT_UNCHANGED
                                                                          : VERDICT_INCONCLUSIVE;
}

/* Censored trials that agree up to the censoring point say nothing of a gap that opens after it. */
static bool censoring_hides_gap(const evidence *e, double threshold)
{
    return e->is_censored && fabs(log(e->typical[NEW] / e->typical[OLD])) > threshold;
}

/* Under light load, a change in time that clears the widened interval still stands. */
static bool load_may_explain(const comparison *c, const finding *f, measure m)
{
    if (c->load == LOAD_NONE || !f->evidence.depends_on_clock)
        return false;
    return c->load == LOAD_HEAVY || m != MEASURE_TIME ||
           (f->verdict == VERDICT_UNCHANGED && !f->evidence.change.is_identity);
}

/* In the units of the measure's change. */
static double threshold_of(const comparison_settings *settings, measure m)
{
    if (measure_is_share(m))
        return settings->threshold;
    return log1p(m == MEASURE_INSTRUCTIONS ? settings->instruction_threshold : settings->threshold);
}

static void judge(comparison *c, finding *f, measure m, double tail)
{
    const difference *change = &f->evidence.change;
    if (change->kind == DIFFERENCE_ABSENT)
        return;
    f->range = difference_interval(change, tail);
    const double margin = (f->range.high - f->range.low) / 2;
    if (m == MEASURE_TIME && !change->is_identity)
        f->range = (change_interval){f->range.low - c->drift.slower, f->range.high + c->drift.faster};

    const bool is_success = m == MEASURE_SUCCESS;
    const double threshold = threshold_of(&c->settings, m);
    const double harm = is_success ? -change->point : change->point;
    const change_interval harms = is_success ? (change_interval){-f->range.high, -f->range.low} : f->range;
    f->verdict = can_be_judged(c, f) ? verdict_on(harm, harms, margin, threshold) : VERDICT_INCONCLUSIVE;
    if (fault_is_new(&f->tally))
        f->verdict = VERDICT_REGRESSION;
    if (load_may_explain(c, f, m))
        f->verdict = VERDICT_INCONCLUSIVE;
    /* The success rates differ, but only through timeouts that the machine may have caused. */
    if (is_success && f->verdict == VERDICT_UNCHANGED &&
        fabs(f->evidence.typical[NEW] - f->evidence.typical[OLD]) > threshold)
        f->verdict = VERDICT_INCONCLUSIVE;
    if (f->verdict == VERDICT_UNCHANGED && censoring_hides_gap(&f->evidence, threshold)) {
        f->verdict = VERDICT_INCONCLUSIVE;
        f->evidence.change.point = f->range.low = f->range.high = NAN;
    }
    f->is_suspect = f->verdict == VERDICT_INCONCLUSIVE && harm > threshold;
    c->has_suspect_time |= m == MEASURE_TIME && f->is_suspect;
    c->verdict = f->verdict > c->verdict ? f->verdict : c->verdict;
}

static void look_for_load(comparison *c)
{
    c->load = probe_slowdown(c->of) > 1 ? LOAD_LIGHT : LOAD_NONE;
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        c->loads[s] = load_seen_in(c->of[s], c->settings.wall_clock);
        c->load = c->loads[s].level > c->load ? c->loads[s].level : c->load;
    }
}

static void allow_for_drift(comparison *c, const comparison_builder *g, double tail)
{
    c->drift = drift_measure(g->same_work, g->same_work_count, log1p(c->settings.steady_drift), tail);
    if (c->load == LOAD_NONE)
        return;
    c->drift.slower = fmax(c->drift.slower, log(LIGHT_LOAD_SLOWDOWN));
    c->drift.faster = fmax(c->drift.faster, log(LIGHT_LOAD_SLOWDOWN));
}

comparison *comparison_make(rb_store *store, const run_pair *rounds, size_t round_count,
                            const comparison_settings *settings)
{
    assert(round_count > 0 && !rounds[0].is_repeat);
    const results *const *of = rounds[0].of;
    const bool by_cpu = !settings->wall_clock && has_cpu_times(of[OLD]) && has_cpu_times(of[NEW]);
    comparison *c = RB_NEW(store, comparison, 1);
    *c = (comparison){.settings = *settings,
                      .of = {of[OLD], of[NEW]},
                      .round_count = round_count,
                      .is_duel = round_count > 1 || settings->by_instructions,
                      .counter = rounds->counter,
                      .clock = by_cpu ? METRIC_CPU_SECONDS : METRIC_SECONDS,
                      .same_machine = settings->same_machine || ran_on_one_machine(of)};
    if (rounds->counter == COUNTER_NONE && round_count == 1 && !settings->ignore_load)
        look_for_load(c);
    comparison_builder g = {.rounds = rounds};
    list_cells(store, c, &g);
    for (size_t i = 0; i < c->cell_count; i++)
        gather_cell(c, &g, i);
    if (round_count > 1 && g.same_work_count > 1)
        c->all_time.evidence = pooled_time(&g, round_count);

    c->test_count = count_tests(c);
    const double tail = settings->alpha / 2 / fmax(1, (double)c->test_count); /* two-sided Bonferroni */
    if (!c->is_duel)
        allow_for_drift(c, &g, tail);
    for (compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
        for (measure m = 0; m < MEASURE_COUNT; m++)
            judge(c, &at->findings[m], m, tail);
    judge(c, &c->all_time, MEASURE_TIME, tail);
    rb_store_free(&g.store);
    return c;
}

bool comparison_fails(const comparison *c)
{
    return c->verdict == VERDICT_REGRESSION || (c->settings.exact && c->inexact_count > 0);
}

const char *measure_name(const comparison *c, measure m)
{
    return m == MEASURE_TIME ? c->of[NEW]->metric_names[c->clock] : measure_key(m);
}

const char *verdict_name(verdict v)
{
    static const char *const names[] = {"", "unchanged", "inconclusive", "improved", "regression"};
    return names[v];
}
