#include "report/curves.h"

#include <stdlib.h>
#include <string.h>

#include "experiment/columns.h"
#include "report/text_list.h"
#include "results/label_index.h"

/* A cell on its way into a series. */
typedef struct placed_cell {
    size_t index;
    const char *problem, *planner;
    size_t problem_rank, series_rank; /* in order of first appearance */
    size_t style;                     /* that of the first cell of its series */
    growth_point point;
} placed_cell;

static const char *text_without_key(rb_store *store, const label *l, const char *key)
{
    return isnan(label_number(l, key)) ? l->text : label_without(store, l, RB_NAMES(key)).text;
}

/* Whether this key equals the dof in every problem of this name. */
static bool sets_dof(const results *r, const char *problem_name, const char *key)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        if (strcmp(c->problem.name, problem_name) == 0 && label_number(&c->problem, key) != (double)c->dof)
            return false;
    return true;
}

/* Problems that sweep their dof keep their name. All others share a series, each as one point. */
static const char *problem_without_dof(rb_store *store, const results *r, const label *problem)
{
    for (size_t i = 0; i < problem->swept_count; i++)
        if (sets_dof(r, problem->name, problem->swept[i].key))
            return text_without_key(store, problem, problem->swept[i].key);
    return "mixed problems";
}

/* Its x is NaN if the cell lacks the key. */
static placed_cell place(rb_store *store, const results *r, const result_cell *c, const char *key)
{
    const double of_problem = label_number(&c->problem, key), of_planner = label_number(&c->planner, key);
    placed_cell p = {.problem = c->problem.text, .planner = c->planner.text, .point.x = NAN};
    if (!isnan(of_problem)) {
        p.point.x = of_problem;
        p.problem = text_without_key(store, &c->problem, key);
    } else if (!isnan(of_planner)) {
        p.point.x = of_planner;
        p.planner = text_without_key(store, &c->planner, key);
    } else if (strcmp(key, DOF_KEY) == 0 && c->dof > 0) {
        p.point.x = (double)c->dof;
        p.problem = problem_without_dof(store, r, &c->problem);
    }
    return p;
}

static int drawing_order(const void *left, const void *right)
{
    const placed_cell *a = left;
    const placed_cell *b = right;
    if (a->problem_rank != b->problem_rank)
        return a->problem_rank < b->problem_rank ? -1 : 1;
    if (a->series_rank != b->series_rank)
        return a->series_rank < b->series_rank ? -1 : 1;
    if (a->point.x != b->point.x)
        return a->point.x < b->point.x ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static estimate estimate_by(const metric_summary *m, estimator e)
{
    switch (e) {
    case ESTIMATOR_MEAN_SOLVED:
        return m->mean_of_solved;
    case ESTIMATOR_MEAN_ALL:
        return m->mean_of_all;
    case ESTIMATOR_MEAN_RESTRICTED:
        return bracket_as_estimate(m->mean_restricted);
    case ESTIMATOR_MEDIAN_SOLVED:
        return m->of_solved->median;
    default:
        return m->median;
    }
}

/* `metric` is the folder's metric_count for the success rate. */
static size_t place_cells(rb_store *store, const summary *s, size_t metric, curve_request request,
                          placed_cell *placed)
{
    label_index problems = {.store = store}, series = {.store = store};
    size_t *styles = RB_NEW(store, size_t, s->cell_count), count = 0;
    for (size_t i = 0; i < s->cell_count; i++) {
        const cell_summary *c = &s->cells[i];
        placed_cell p = place(store, s->results, c->cell, request.against);
        p.index = i;
        p.point.y = metric < s->results->metric_count ? estimate_by(&c->metrics[metric], request.estimator)
                                                      : c->success;
        if (isnan(p.point.x) || isnan(p.point.y.point.value))
            continue;
        if (label_index_find(&series, p.problem, p.planner) == LABEL_ABSENT)
            styles[series.count] = c->planner;
        p.problem_rank = label_index_add(&problems, p.problem, "");
        p.series_rank = label_index_add(&series, p.problem, p.planner);
        p.style = styles[p.series_rank];
        placed[count++] = p;
    }
    qsort(placed, count, sizeof *placed, drawing_order);
    return count;
}

static void join_series(rb_store *store, const summary *s, const placed_cell *placed, size_t count, curve *c)
{
    growth_point *points = RB_NEW(store, growth_point, count);
    c->series = RB_NEW(store, curve_series, count);
    c->series_of_cell = RB_NEW(store, const curve_series *, s->cell_count);
    for (size_t i = 0; i < count; i++) {
        const placed_cell *p = &placed[i];
        if (i == 0 || p->series_rank != placed[i - 1].series_rank)
            c->series[c->series_count++] = (curve_series){
                .problem = p->problem, .planner = p->planner, .style = p->style, .points = &points[i]};
        curve_series *series = &c->series[c->series_count - 1];
        series->points[series->point_count++] = p->point;
        c->series_of_cell[p->index] = series;
    }
    for (curve_series *series = c->series; series < c->series + c->series_count; series++)
        series->fit = power_law_fit(series->points, series->point_count);
}

static bool fail_unknown_metric(rb_store *store, const results *r, const char *name, rb_error *error)
{
    const char **names = RB_NEW(store, const char *, r->metric_count + 2);
    memcpy(names, r->metric_names, r->metric_count * sizeof *names);
    names[r->metric_count] = SUCCESS_METRIC;
    return rb_fail_unknown(error, "metric", name, names);
}

/* The swept keys that take a number, after `first` unless that is "". The list ends with NULL. */
static const char *const *numeric_keys(rb_store *store, const results *r, const char *first)
{
    text_list keys = {0};
    text_list_add(store, &keys, first);
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++) {
        const label *const labels[] = {&c->problem, &c->planner};
        for (size_t i = 0; i < RB_COUNT_OF(labels); i++)
            for (const swept_value *v = labels[i]->swept; v < labels[i]->swept + labels[i]->swept_count; v++)
                if (!isnan(label_number(labels[i], v->key)))
                    text_list_add(store, &keys, v->key);
    }
    *RB_APPEND(store, keys.items, keys.count) = NULL;
    return keys.items;
}

static curve *find_curve(const curve_list *list, curve_request request)
{
    for (curve *c = list->items; c < list->items + list->count; c++)
        if (strcmp(c->request.metric, request.metric) == 0 &&
            strcmp(c->request.against, request.against) == 0 && c->request.estimator == request.estimator)
            return c;
    return NULL;
}

static bool add_curve(rb_store *store, curve_list *list, const summary *s, curve_request request,
                      bool is_shown, rb_error *error)
{
    curve *listed = find_curve(list, request);
    if (listed) {
        listed->is_shown |= is_shown;
        return true;
    }
    curve c = {.request = request,
               .has_exponents = strcmp(request.metric, SUCCESS_METRIC) != 0,
               .is_shown = is_shown};
    const size_t metric =
        c.has_exponents ? results_find_metric(s->results, request.metric) : s->results->metric_count;
    if (c.has_exponents && metric == s->results->metric_count)
        return fail_unknown_metric(store, s->results, request.metric, error);
    const char *const *keys = numeric_keys(store, s->results, DOF_KEY);
    if (!rb_names_include(keys, request.against))
        return rb_fail_unknown(error, "numeric swept key", request.against, keys);

    placed_cell *placed = RB_NEW(store, placed_cell, s->cell_count);
    const size_t count = place_cells(store, s, metric, request, placed);
    if (count == 0)
        return rb_fail(error, "no trial has both %s and %s", request.metric, request.against);
    join_series(store, s, placed, count, &c);
    *RB_APPEND(store, list->items, list->count) = c;
    return true;
}

bool curves_add(rb_store *store, curve_list *list, const summary *s, curve_request request, rb_error *error)
{
    if (!add_curve(store, list, s, request, true, error))
        return false;
    /* In summary.csv a length's unmarked exponent is that of solved trials, so that curve is fitted too. */
    if (request.estimator == ESTIMATOR_MEDIAN && metric_is_length(request.metric)) {
        rb_error none_solved;
        request.estimator = ESTIMATOR_MEDIAN_SOLVED;
        add_curve(store, list, s, request, false, &none_solved);
    }
    return true;
}

static bool joins_points(const curve *c)
{
    for (size_t i = 0; i < c->series_count; i++)
        if (c->series[i].point_count > 1)
            return true;
    return false;
}

/* A seed or a pair only identifies a scene, so nothing grows with it. */
static bool is_numbering(const char *key)
{
    const char *dot = strrchr(key, '.');
    return rb_names_include(RB_NAMES("seed", "pair"), dot ? dot + 1 : key);
}

void curves_add_defaults(rb_store *store, curve_list *list, const summary *s)
{
    const size_t first_path = s->results->first_path_metric;
    const size_t metrics[] = {METRIC_SECONDS, first_path, METRIC_NODES, METRIC_MEMORY_BYTES};
    /* Only one time is shown: `seconds`, unless a planner works past its first path and so inflates that. */
    const size_t hidden = s->works_past_first_path ? METRIC_SECONDS : first_path;
    for (const char *const *key = numeric_keys(store, s->results, ""); *key; key++) {
        for (size_t i = 0; i < RB_COUNT_OF(metrics) && !is_numbering(*key); i++) {
            const curve_request request = {.metric = s->results->metric_names[metrics[i]], .against = *key};
            curve_list one = {0};
            rb_error not_recorded;
            add_curve(store, &one, s, request, metrics[i] != hidden, &not_recorded);
            if (one.count > 0 && joins_points(one.items))
                *RB_APPEND(store, list->items, list->count) = *one.items;
        }
    }
}
