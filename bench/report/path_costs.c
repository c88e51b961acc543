#include "report/path_costs.h"

#include <assert.h>

#include "report/cell_samples.h"

const double *best_known_lengths(rb_store *store, const results *r)
{
    double *lengths = RB_NEW(store, double, r->cell_count);
    for (size_t first = 0; first < r->cell_count;) {
        const size_t end = problem_end(r, first);
        double best = NAN;
        for (const result_cell *c = &r->cells[first]; c < &r->cells[end]; c++)
            for (size_t i = 0; i < c->count; i++)
                if (c->status[i] == RB_SOLVED)
                    best = fmin(best, c->metrics[METRIC_PATH_LENGTH][i]);
        while (first < end)
            lengths[first++] = best;
    }
    return lengths;
}

/* Two paths of no length, from a start in the goal, are as good as each other. */
static double length_ratio(double top, double bottom)
{
    return top == bottom ? 1 : top / bottom;
}

sample relative_cost_sample(rb_store *store, const result_cell *c, double best_length)
{
    double *costs = RB_NEW(store, double, c->count);
    for (size_t i = 0; i < c->count; i++)
        costs[i] = length_ratio(c->metrics[METRIC_PATH_LENGTH][i], best_length);
    return cell_sample_of(store, c, costs, FAILURES_INFINITE);
}

/* Pairs trials by their index, since an unfinished run may lack different trials of each planner. */
static sample ratios_on_scene(rb_store *store, const result_cell *top, const result_cell *bottom,
                              paired_lengths *counts)
{
    observation *ratios = RB_NEW(store, observation, top->count);
    size_t count = 0;
    for (size_t i = 0, k = 0; i < top->count; i++) {
        while (k < bottom->count && bottom->trial[k] < top->trial[i])
            k++;
        if (k == bottom->count || bottom->trial[k] != top->trial[i])
            continue;
        counts->both_ran++;
        if (top->status[i] != RB_SOLVED || bottom->status[k] != RB_SOLVED)
            continue;
        counts->both_solved++;
        const double ratio =
            length_ratio(top->metrics[METRIC_PATH_LENGTH][i], bottom->metrics[METRIC_PATH_LENGTH][k]);
        if (!isnan(ratio))
            ratios[count++] = (observation){ratio, END_SOLVED};
    }
    return sample_of(store, ratios, count);
}

paired_lengths compare_lengths(cell_group top, cell_group bottom)
{
    assert(top.count == bottom.count);
    rb_store scratch = {0};
    paired_lengths paired = {0};
    sample *scenes = RB_NEW(&scratch, sample, top.count);
    for (size_t i = 0; i < top.count; i++)
        scenes[i] = ratios_on_scene(&scratch, top.cells[i], bottom.cells[i], &paired);
    const sample all = sample_pooled(&scratch, scenes, top.count);
    paired.ratio = bracket_of(sample_quantile_estimate(&all, 0.5));
    rb_store_free(&scratch);
    return paired;
}
