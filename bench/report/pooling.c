#include "report/pooling.h"

#include <string.h>

#include "experiment/selection.h"
#include "report/cell_samples.h"
#include "results/label_index.h"

const binomial_count *group_solved_counts(rb_store *store, cell_group scenes)
{
    binomial_count *solved = RB_NEW(store, binomial_count, scenes.count);
    for (size_t i = 0; i < scenes.count; i++)
        solved[i] = (binomial_count){cell_solved_count(scenes.cells[i]), scenes.cells[i]->count};
    return solved;
}

estimate group_success(cell_group scenes)
{
    if (scenes.count == 1)
        return proportion_estimate(cell_solved_count(scenes.cells[0]), scenes.cells[0]->count);
    rb_store scratch = {0};
    const estimate rate = proportion_over_scenes(group_solved_counts(&scratch, scenes), scenes.count);
    rb_store_free(&scratch);
    return rate;
}

double group_limit(cell_group scenes, const char *metric)
{
    double limit = NAN;
    for (size_t i = 0; i < scenes.count; i++)
        limit = fmin(limit, cell_limit(scenes.cells[i], metric));
    return limit;
}

static const char *scene_key(rb_store *store, const quantity *q, const result_cell *c)
{
    return q ? scene_identity(store, q, &c->problem) : c->problem.text;
}

void groups_keep_shared(rb_store *store, const measurement *m, cell_group *a, cell_group *b)
{
    label_index scenes = {.store = store};
    const result_cell **partners = RB_NEW(store, const result_cell *, b->count);
    for (size_t i = 0; i < b->count; i++)
        partners[label_index_add(&scenes, scene_key(store, m ? &m->baseline : NULL, b->cells[i]), "")] =
            b->cells[i];
    cell_group of_a = {0}, of_b = {0};
    for (size_t i = 0; i < a->count; i++) {
        const size_t scene =
            label_index_find(&scenes, scene_key(store, m ? &m->subject : NULL, a->cells[i]), "");
        if (scene == LABEL_ABSENT)
            continue;
        *RB_APPEND(store, of_a.cells, of_a.count) = a->cells[i];
        *RB_APPEND(store, of_b.cells, of_b.count) = partners[scene];
    }
    *a = of_a;
    *b = of_b;
}

size_t problem_end(const results *r, size_t first)
{
    size_t end = first + 1;
    while (end < r->cell_count && strcmp(r->cells[end].problem.text, r->cells[first].problem.text) == 0)
        end++;
    return end;
}

static const double *join_metric(rb_store *store, cell_group g, size_t metric, size_t total)
{
    double *joined = NULL;
    for (size_t i = 0; i < g.count && !joined; i++)
        if (g.cells[i]->metrics[metric])
            joined = RB_NEW(store, double, total);
    for (size_t i = 0, at = 0; i < g.count && joined; i++)
        for (size_t k = 0; k < g.cells[i]->count; k++)
            joined[at++] = g.cells[i]->metrics[metric] ? g.cells[i]->metrics[metric][k] : NAN;
    return joined;
}

/* Path lengths on different scenes do not form one curve against time, so improvements are not joined. */
static result_cell join(rb_store *store, cell_group g, size_t metric_count)
{
    if (g.count == 1)
        return *g.cells[0];
    result_cell joined = {
        .planner = g.cells[0]->planner, .budget = g.cells[0]->budget, .dof = g.cells[0]->dof};
    for (size_t i = 0; i < g.count; i++) {
        joined.count += g.cells[i]->count;
        joined.dof = g.cells[i]->dof == joined.dof ? joined.dof : 0;
    }
    uint64_t *trial = RB_NEW(store, uint64_t, joined.count);
    rb_status *status = RB_NEW(store, rb_status, joined.count);
    for (size_t i = 0, at = 0; i < g.count; i++) {
        for (size_t k = 0; k < g.cells[i]->count; k++, at++) {
            trial[at] = at;
            status[at] = g.cells[i]->status[k];
        }
    }
    const double **metrics = RB_NEW(store, const double *, metric_count);
    for (size_t metric = 0; metric < metric_count; metric++)
        metrics[metric] = join_metric(store, g, metric, joined.count);
    joined.trial = trial;
    joined.status = status;
    joined.metrics = metrics;
    return joined;
}

/* The problems that share a label once the keys are gone, with a group for each planner. */
typedef struct family {
    label problem;
    label_index planners;
    cell_group *groups;
} family;

static family *gather(rb_store *store, const results *r, const char *const *keys, size_t *count)
{
    label_index problems = {.store = store};
    family *families = RB_NEW(store, family, r->cell_count);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++) {
        const label problem = label_without(store, &c->problem, keys);
        family *f = &families[label_index_add(&problems, problem.text, "")];
        if (!f->groups)
            *f = (family){.problem = problem, .planners.store = store};
        const size_t known = f->planners.count, planner = label_index_add(&f->planners, c->planner.text, "");
        if (planner == known || !f->groups)
            f->groups = rb_store_grow(store, f->groups, known, sizeof *f->groups);
        *RB_APPEND(store, f->groups[planner].cells, f->groups[planner].count) = c;
    }
    *count = problems.count;
    return families;
}

static pooled_results unpooled(rb_store *store, const results *r)
{
    cell_group *groups = RB_NEW(store, cell_group, r->cell_count);
    const result_cell **cells = RB_NEW(store, const result_cell *, r->cell_count);
    for (size_t i = 0; i < r->cell_count; i++) {
        cells[i] = &r->cells[i];
        groups[i] = (cell_group){&cells[i], 1};
    }
    return (pooled_results){r, groups};
}

pooled_results results_pool(rb_store *store, const results *r, const char *const *keys)
{
    if (!keys)
        return unpooled(store, r);
    size_t family_count = 0;
    const family *families = gather(store, r, keys, &family_count);
    cell_group *groups = RB_NEW(store, cell_group, r->cell_count);
    result_cell *cells = RB_NEW(store, result_cell, r->cell_count);
    size_t count = 0;
    for (const family *f = families; f < families + family_count; f++) {
        for (size_t i = 0; i < f->planners.count; i++, count++) {
            groups[count] = f->groups[i];
            cells[count] = join(store, f->groups[i], r->metric_count);
            cells[count].problem = f->problem;
        }
    }
    if (count == r->cell_count)
        return unpooled(store, r);
    results *pooled = rb_store_copy(store, r, 1, sizeof *r);
    pooled->cells = cells;
    pooled->cell_count = count;
    return (pooled_results){pooled, groups};
}
