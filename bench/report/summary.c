#include "report/summary.h"

#include "report/path_costs.h"
#include "results/label_index.h"

typedef struct summariser {
    rb_store *store;
    const results *unpooled;
    const double *best_lengths; /* for each of its cells */
    const double *limits;       /* for each metric, on the problem in hand */
} summariser;

static metric_summary summarise_sample(const sample *s, failure_rule rule, double limit)
{
    const estimate median = sample_quantile_estimate(s, 0.5);
    return (metric_summary){
        .median = median,
        .median_range = sample_median_range(s, median),
        .lower_quartile = sample_quantile_estimate(s, 0.25),
        .upper_quartile = sample_quantile_estimate(s, 0.75),
        .mean_of_solved = sample_mean_of_solved(s),
        .mean_of_all = rule == FAILURES_BY_STATUS ? sample_mean_of_all(s) : no_estimate(),
        .whisker_low = sample_quantile(s, 0.05),
        .whisker_high = sample_quantile(s, 0.95),
        .limit = limit,
        .mean_restricted = isnan(limit) ? BRACKET_ABSENT : sample_mean_restricted(s, limit),
    };
}

static metric_summary summarise_by_rule(const summariser *w, cell_group scenes, size_t metric,
                                        failure_rule rule)
{
    rb_store scratch = {0};
    sample *each = RB_NEW(&scratch, sample, scenes.count);
    for (size_t i = 0; i < scenes.count; i++) {
        const result_cell *c = scenes.cells[i];
        each[i] = cell_sample_of(&scratch, c, cell_values(&scratch, w->unpooled, c, metric), rule);
    }
    const sample s = sample_pooled(&scratch, each, scenes.count);
    const metric_summary m = summarise_sample(&s, rule, w->limits[metric]);
    rb_store_free(&scratch);
    return m;
}

static metric_summary summarise_metric(const summariser *w, cell_group scenes, size_t metric)
{
    const failure_rule rule = failure_rule_of_metric(w->unpooled->metric_names[metric]);
    metric_summary m = summarise_by_rule(w, scenes, metric, rule);
    if (rule == FAILURES_INFINITE) {
        const metric_summary of_solved = summarise_by_rule(w, scenes, metric, FAILURES_OMITTED);
        m.of_solved = rb_store_copy(w->store, &of_solved, 1, sizeof of_solved);
    }
    return m;
}

static double best_length_of(const summariser *w, const result_cell *scene)
{
    return w->best_lengths[scene - w->unpooled->cells];
}

static metric_summary summarise_relative_cost(const summariser *w, cell_group scenes)
{
    rb_store scratch = {0};
    sample *each = RB_NEW(&scratch, sample, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        each[i] = relative_cost_sample(&scratch, scenes.cells[i], best_length_of(w, scenes.cells[i]));
    const sample all = sample_pooled(&scratch, each, scenes.count);
    const metric_summary m = summarise_sample(&all, FAILURES_INFINITE, NAN);
    rb_store_free(&scratch);
    return m;
}

static cell_summary summarise_cell(const summariser *w, const result_cell *c, cell_group scenes)
{
    metric_summary *metrics = RB_NEW(w->store, metric_summary, w->unpooled->metric_count);
    for (size_t metric = 0; metric < w->unpooled->metric_count; metric++)
        metrics[metric] = summarise_metric(w, scenes, metric);
    cell_summary s = {.cell = c,
                      .scenes = scenes,
                      .success = group_success(scenes),
                      .metrics = metrics,
                      .time = &metrics[w->unpooled->first_path_metric],
                      .relative_cost = summarise_relative_cost(w, scenes),
                      .best_length = scenes.count == 1 ? best_length_of(w, scenes.cells[0]) : NAN};
    for (size_t i = 0; i < c->count; i++)
        s.ended[c->status[i]]++;
    return s;
}

static const double *shared_limits(rb_store *store, const results *r, const cell_group *planners,
                                   size_t count)
{
    double *limits = RB_NEW(store, double, r->metric_count);
    for (size_t metric = 0; metric < r->metric_count; metric++) {
        limits[metric] = NAN;
        for (size_t i = 0; i < count; i++)
            limits[metric] = fmin(limits[metric], group_limit(planners[i], r->metric_names[metric]));
    }
    return limits;
}

/* Sets each cell's `planner`, in order of first appearance, and gives the number of planners. */
static size_t number_planners(rb_store *store, cell_summary *cells, size_t cell_count)
{
    label_index planners = {.store = store};
    for (cell_summary *c = cells; c < cells + cell_count; c++)
        c->planner = label_index_add(&planners, c->cell->planner.text, "");
    return planners.count;
}

summary summarise(rb_store *store, const results *read, const char *const *keys)
{
    const pooled_results pooled = results_pool(store, read, keys);
    const results *r = pooled.results;
    cell_summary *cells = RB_NEW(store, cell_summary, r->cell_count);
    problem_summary *problems = RB_NEW(store, problem_summary, r->cell_count);
    summariser w = {.store = store, .unpooled = read, .best_lengths = best_known_lengths(store, read)};
    summary s = {.results = r, .unpooled = read, .cells = cells, .problems = problems};
    while (s.cell_count < r->cell_count) {
        const size_t first = s.cell_count, size = problem_end(r, first) - first;
        problems[s.problem_count++] = (problem_summary){&cells[first], size};
        w.limits = shared_limits(store, r, &pooled.groups[first], size);
        for (size_t i = first; i < first + size; i++) {
            cells[s.cell_count++] = summarise_cell(&w, &r->cells[i], pooled.groups[i]);
            s.works_past_first_path |= cell_works_past_first_path(r, &r->cells[i]);
        }
    }
    s.planner_count = number_planners(store, cells, s.cell_count);
    return s;
}
