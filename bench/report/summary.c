#include "report/summary.h"

#include <string.h>

static sample pooled_sample(rb_store *store, cell_group scenes, size_t metric, sampling how)
{
    sample *each = RB_NEW(store, sample, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        each[i] = cell_sample_of(store, scenes.cells[i], scenes.cells[i]->metrics[metric], how);
    return sample_pooled(store, each, scenes.count);
}

static metric_summary summarise_metric(cell_group scenes, size_t metric, const char *name)
{
    rb_store scratch = {0};
    const sampling how = sampling_of_metric(name);
    const sample s = pooled_sample(&scratch, scenes, metric, how);
    const estimate median = sample_quantile_estimate(&s, 0.5);
    const metric_summary m = {
        .median = median,
        .median_range = sample_median_range(&s, median),
        .lower_quartile = sample_quantile_estimate(&s, 0.25),
        .upper_quartile = sample_quantile_estimate(&s, 0.75),
        .mean_of_solved = sample_mean_of_solved(&s),
        .mean_of_all = how == SAMPLE_SOLVED ? no_estimate() : sample_mean_of_all(&s),
        .whisker_low = sample_quantile(&s, 0.05),
        .whisker_high = sample_quantile(&s, 0.95),
    };
    rb_store_free(&scratch);
    return m;
}

static cell_summary summarise_cell(rb_store *store, const results *r, const result_cell *c, cell_group scenes)
{
    metric_summary *metrics = RB_NEW(store, metric_summary, r->metric_count);
    for (size_t metric = 0; metric < r->metric_count; metric++)
        metrics[metric] = summarise_metric(scenes, metric, r->metric_names[metric]);
    cell_summary s = {.cell = c, .scenes = scenes, .metrics = metrics, .success = group_success(scenes)};
    for (size_t i = 0; i < c->count; i++)
        s.ended[c->status[i]]++;
    return s;
}

static size_t number_planners(rb_store *store, cell_summary *cells, size_t cell_count)
{
    const char **labels = RB_NEW(store, const char *, cell_count);
    size_t count = 0;
    for (cell_summary *c = cells; c < cells + cell_count; c++) {
        while (c->planner < count && strcmp(labels[c->planner], c->cell->planner.text) != 0)
            c->planner++;
        if (c->planner == count)
            labels[count++] = c->cell->planner.text;
    }
    return count;
}

summary summarise(rb_store *store, const results *r)
{
    return summarise_pooled(store, r, NULL);
}

summary summarise_pooled(rb_store *store, const results *read, const char *const *keys)
{
    const pooled_results pooled = results_pool(store, read, keys);
    const results *r = pooled.results;
    cell_summary *cells = RB_NEW(store, cell_summary, r->cell_count);
    problem_summary *problems = RB_NEW(store, problem_summary, r->cell_count);
    size_t problem_count = 0;
    for (size_t i = 0; i < r->cell_count; i++) {
        cells[i] = summarise_cell(store, r, &r->cells[i], pooled.groups[i]);
        if (i == 0 || strcmp(r->cells[i].problem.text, r->cells[i - 1].problem.text) != 0)
            problems[problem_count++].cells = &cells[i];
        problems[problem_count - 1].cell_count++;
    }
    return (summary){
        r, read, cells, r->cell_count, problems, problem_count, number_planners(store, cells, r->cell_count)};
}
