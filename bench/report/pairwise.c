#include "report/pairwise.h"

#include <stdlib.h>
#include <string.h>

#include "report/claims/measure.h"
#include "report/units.h"

/* With more planners or rows than these, each planner is set only against the fastest. */
enum { MOST_FOR_ALL_PAIRS = 5, MOST_CELLS_FOR_ALL_PAIRS = 60 };

/* A known median ranks before any bound. */
static int by_time(const void *left, const void *right)
{
    const cell_summary *a = *(const cell_summary *const *)left, *b = *(const cell_summary *const *)right;
    const amount x = a->metrics[METRIC_SECONDS].median.point, y = b->metrics[METRIC_SECONDS].median.point;
    if (amount_is_known(x) != amount_is_known(y))
        return amount_is_known(x) ? -1 : 1;
    return x.value != y.value ? (x.value < y.value ? -1 : 1) : (a > b) - (a < b);
}

static bool share_scenes(cell_group a, cell_group b)
{
    for (size_t i = 0; i < a.count && a.count == b.count; i++)
        if (strcmp(a.cells[i]->problem.text, b.cells[i]->problem.text) != 0)
            return false;
    return a.count == b.count;
}

static bracket ratio_over_scenes(const summary *s, const planner_pair *p, const char *metric, estimator e)
{
    rb_store scratch = {0};
    metric_term term = {metric, 1};
    const quantity q = {.top = {&term, 1}, .estimator = e};
    const measured m = measure_ratio(&scratch, s->unpooled, &(measurement){q, q, true}, p->planner->scenes,
                                     p->baseline->scenes);
    rb_store_free(&scratch);
    return m.value;
}

static bracket ratio_of_medians(const planner_pair *p, metric_index metric)
{
    return bracket_ratio(p->planner->metrics[metric].median_range, p->baseline->metrics[metric].median_range);
}

static planner_pair compare_pair(const summary *s, const cell_summary *planner, const cell_summary *baseline)
{
    planner_pair p = {.planner = planner, .baseline = baseline};
    if (planner->scenes.count > 1 && share_scenes(planner->scenes, baseline->scenes)) {
        p.time = ratio_over_scenes(s, &p, "seconds", ESTIMATOR_MEDIAN);
        p.nodes = ratio_over_scenes(s, &p, "nodes", ESTIMATOR_MEDIAN);
        p.success = ratio_over_scenes(s, &p, SUCCESS_METRIC, ESTIMATOR_SUCCESS_RATE);
    } else {
        p.time = ratio_of_medians(&p, METRIC_SECONDS);
        p.nodes = ratio_of_medians(&p, METRIC_NODES);
        p.success = bracket_ratio(bracket_of(planner->success), bracket_of(baseline->success));
    }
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
        const bool all_pairs = count <= MOST_FOR_ALL_PAIRS && s->cell_count <= MOST_CELLS_FOR_ALL_PAIRS;
        for (size_t faster = 0; faster < (all_pairs ? count : 1); faster++)
            for (size_t slower = faster + 1; slower < count; slower++)
                *RB_APPEND(store, all[i].pairs, all[i].count) =
                    compare_pair(s, ranked[slower], ranked[faster]);
    }
    return all;
}

static void add_bracket(rb_store *store, table *t, bracket b)
{
    const int digits = digits_to_tell(b, 1, UNIT_PLAIN);
    table_add_number(store, t, format_bracket(store, b, UNIT_PLAIN, digits),
                     bracket_says_nothing(b) ? NAN : b.least);
    table_add(store, t, format_bracket_interval(store, b, UNIT_PLAIN, digits));
}

table pairwise_table(rb_store *store, const summary *s, const problem_pairs *problems)
{
    static const table_column columns[] = {
        {"problem", TABLE_KEY},        {"planner", TABLE_KEY},         {"over", TABLE_KEY},
        {"median time", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL},      {"median nodes", TABLE_NUMBER},
        {"[95%]", TABLE_INTERVAL},     {"success rate", TABLE_NUMBER}, {"[95%]", TABLE_INTERVAL}};
    table t = {.title = "Each planner's value over that of a faster one",
               .columns = columns,
               .column_count = RB_COUNT_OF(columns)};
    for (const problem_pairs *problem = problems; problem < problems + s->problem_count; problem++) {
        for (const planner_pair *p = problem->pairs; p < problem->pairs + problem->count; p++) {
            table_add(store, &t, p->planner->cell->problem.text);
            table_add(store, &t, p->planner->cell->planner.text);
            table_add(store, &t, p->baseline->cell->planner.text);
            add_bracket(store, &t, p->time);
            add_bracket(store, &t, p->nodes);
            add_bracket(store, &t, p->success);
        }
    }
    table_add_note(store, &t,
                   "An interval that includes 1 shows no difference. Intervals are not corrected for the "
                   "number of pairs.");
    if (s->results != s->unpooled)
        table_add_note(store, &t,
                       "For pooled scenes, time and nodes give the median of the scenes' own ratios.");
    return t;
}
