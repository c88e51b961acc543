#include "report/pairwise.h"

#include <stdlib.h>

#include "experiment/columns.h"
#include "report/claims/measure.h"

/* With more planners or cells than these, each planner is set only against the fastest. */
enum { MOST_PLANNERS_PAIRED = 20, MOST_CELLS_PAIRED = 1000 };
/* The same for what a page shows. */
enum { MOST_PLANNERS_SHOWN = 5, MOST_CELLS_SHOWN = 60 };

/* A known median ranks before any bound. */
static int by_time(const void *left, const void *right)
{
    const cell_summary *a = *(const cell_summary *const *)left, *b = *(const cell_summary *const *)right;
    const amount x = a->time->median.point, y = b->time->median.point;
    if (amount_is_known(x) != amount_is_known(y))
        return amount_is_known(x) ? -1 : 1;
    if (x.value != y.value)
        return x.value < y.value ? -1 : 1;
    return (a > b) - (a < b);
}

static measured ratio_over_scenes(rb_store *store, const summary *s, const char *metric, cell_group top,
                                  cell_group bottom)
{
    metric_term term = {.name = metric, .sign = 1};
    const quantity q = {
        .top = {&term, 1}, .estimator = ESTIMATOR_MEDIAN, .over = rb_yaml_new_text(store, ALL_PROBLEMS)};
    return measure_ratio(store, s->unpooled,
                         &(measurement){.subject = q, .baseline = q, .has_baseline = true}, top, bottom);
}

static scene_by_scene compare_by_scene(rb_store *store, const summary *s, cell_group top, cell_group bottom)
{
    const measured time = ratio_over_scenes(store, s, FIRST_PATH_SECONDS, top, bottom);
    return (scene_by_scene){
        .count = top.count,
        .slower = time.higher,
        .faster = time.lower,
        .time = time.value,
        .nodes = ratio_over_scenes(store, s, fixed_column_names[COLUMN_NODES], top, bottom).value};
}

static planner_pair compare_pair(const summary *s, const cell_summary *planner, const cell_summary *baseline)
{
    rb_store scratch = {0};
    cell_group top = planner->scenes, bottom = baseline->scenes;
    groups_keep_shared(&scratch, NULL, &top, &bottom);
    planner_pair p = {.planner = planner,
                      .baseline = baseline,
                      .time = bracket_ratio(planner->time->median_range, baseline->time->median_range),
                      .mean_time =
                          bracket_ratio(planner->time->mean_restricted, baseline->time->mean_restricted),
                      .nodes = bracket_ratio(planner->metrics[METRIC_NODES].median_range,
                                             baseline->metrics[METRIC_NODES].median_range),
                      .success = bracket_ratio(bracket_of(planner->success), bracket_of(baseline->success)),
                      .scenes = {.time = BRACKET_ABSENT, .nodes = BRACKET_ABSENT},
                      .lengths = compare_lengths(top, bottom)};
    if (top.count > 0 && (planner->scenes.count > 1 || baseline->scenes.count > 1))
        p.scenes = compare_by_scene(&scratch, s, top, bottom);
    if (top.count > 1 && top.count == planner->scenes.count && top.count == baseline->scenes.count)
        p.success = proportion_ratio_over_scenes(group_solved_counts(&scratch, top),
                                                 group_solved_counts(&scratch, bottom), top.count);
    rb_store_free(&scratch);
    return p;
}

const problem_pairs *pairwise_compare(rb_store *store, const summary *s)
{
    problem_pairs *all = RB_NEW(store, problem_pairs, s->problem_count);
    for (size_t i = 0; i < s->problem_count; i++) {
        const size_t count = s->problems[i].cell_count;
        const cell_summary **ranked = RB_NEW(store, const cell_summary *, count);
        for (size_t k = 0; k < count; k++)
            ranked[k] = &s->problems[i].cells[k];
        qsort(ranked, count, sizeof *ranked, by_time);
        all[i] = (problem_pairs){.fastest = ranked[0], .rival_count = count - 1};
        const bool all_pairs = count <= MOST_PLANNERS_PAIRED && s->cell_count <= MOST_CELLS_PAIRED;
        for (size_t faster = 0; faster < (all_pairs ? count : 1); faster++)
            for (size_t slower = faster + 1; slower < count; slower++)
                *RB_APPEND(store, all[i].pairs, all[i].count) =
                    compare_pair(s, ranked[slower], ranked[faster]);
        const bool all_shown = count <= MOST_PLANNERS_SHOWN && s->cell_count <= MOST_CELLS_SHOWN;
        all[i].shown_count = all_shown ? all[i].count : all[i].rival_count;
    }
    return all;
}

const planner_pair *pair_with_fastest(const problem_pairs *problem, const cell_summary *c)
{
    for (size_t i = 0; i < problem->rival_count; i++)
        if (problem->pairs[i].planner == c)
            return &problem->pairs[i];
    return NULL;
}
