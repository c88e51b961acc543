#include "report/claims/measure.h"

#include <assert.h>

#include "experiment/selection.h"
#include "report/cell_samples.h"

static measured_side side_of(const results *r, const quantity *q, cell_group cells, cell_group rivals)
{
    measured_side side = {.cells = cells, .value = quantity_value(r, q, cells, rivals)};
    for (size_t i = 0; i < cells.count; i++) {
        side.solved += cell_solved_count(cells.cells[i]);
        side.trials += cells.cells[i]->count;
        side.works_past_first_path |= cell_works_past_first_path(r, cells.cells[i]);
    }
    return side;
}

/* ---- Ratios ---- */

/* Most scenes' rates are 0 or 1, whose ratios have no useful median. So this is the ratio of the rates over
 * all trials. */
static bracket ratio_of_rates(rb_store *store, const measured *m)
{
    return proportion_ratio_over_scenes(group_solved_counts(store, m->subject.cells),
                                        group_solved_counts(store, m->baseline.cells), m->scene_count);
}

static void compare_scenes(rb_store *store, const results *r, const measurement *wanted, measured *m)
{
    assert(m->subject.cells.count == m->baseline.cells.count);
    rb_store scratch = {0};
    m->scene_count = m->subject.cells.count;
    m->scenes = RB_NEW(store, scene_pair, m->scene_count);
    bracket *ratios = RB_NEW(&scratch, bracket, m->scene_count);
    size_t known = 0;
    for (size_t i = 0; i < m->scene_count; i++) {
        const cell_group subject = {&m->subject.cells.cells[i], 1},
                         baseline = {&m->baseline.cells.cells[i], 1};
        m->scenes[i] = (scene_pair){quantity_value(r, &wanted->subject, subject, baseline),
                                    quantity_value(r, &wanted->baseline, baseline, subject)};
        const bracket ratio = bracket_ratio(m->scenes[i].subject, m->scenes[i].baseline);
        m->lower += ratio.most < 1;
        m->higher += ratio.least > 1;
        if (!bracket_says_nothing(ratio))
            ratios[known++] = ratio;
    }
    m->unknown = m->scene_count - known;
    if (wanted->subject.estimator == ESTIMATOR_SUCCESS_RATE &&
        wanted->baseline.estimator == ESTIMATOR_SUCCESS_RATE)
        m->value = ratio_of_rates(&scratch, m);
    else
        m->value = known ? median_of_brackets(ratios, known) : BRACKET_UNKNOWN;
    rb_store_free(&scratch);
}

measured measure_ratio(rb_store *store, const results *r, const measurement *m, cell_group subject,
                       cell_group baseline)
{
    measured result = {.subject = side_of(r, &m->subject, subject, baseline),
                       .baseline = side_of(r, &m->baseline, baseline, subject)};
    if (m->subject.over || subject.count > 1)
        compare_scenes(store, r, m, &result);
    else
        result.value = bracket_ratio(result.subject.value, result.baseline.value);
    return result;
}

/* ---- Finding the cells ---- */

static cell_group find_cells(rb_store *store, const results *r, const quantity *q)
{
    rb_store scratch = {0};
    cell_labels *labels = RB_NEW(&scratch, cell_labels, r->cell_count);
    for (size_t i = 0; i < r->cell_count; i++)
        labels[i] = (cell_labels){&r->cells[i].problem, &r->cells[i].planner};
    selection found;
    rb_error absent;
    cell_group group = {0};
    if (select_cells(&scratch, q, labels, r->cell_count, &found, &absent) == SELECTION_FOUND)
        for (size_t i = 0; i < found.count; i++)
            *RB_APPEND(store, group.cells, group.count) = &r->cells[found.cells[i]];
    rb_store_free(&scratch);
    return group;
}

bool measure(rb_store *store, const results *r, const measurement *m, measured *result)
{
    *result = (measured){.value = BRACKET_ABSENT};
    cell_group subject = find_cells(store, r, &m->subject);
    if (subject.count == 0)
        return false;
    if (!m->has_baseline) {
        result->subject = side_of(r, &m->subject, subject, (cell_group){0});
        result->value = result->subject.value;
        return true;
    }
    cell_group baseline = find_cells(store, r, &m->baseline);
    if (m->subject.over)
        groups_keep_shared(store, m, &subject, &baseline);
    if (baseline.count == 0)
        return false;
    *result = measure_ratio(store, r, m, subject, baseline);
    return true;
}
