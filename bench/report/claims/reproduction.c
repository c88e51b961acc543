#include "report/claims/reproduction.h"

#include <assert.h>
#include <string.h>

#include "base/yaml/yaml.h"
#include "report/text_list.h"

static const experiment *load_bundled(rb_store *store, const run_record *record)
{
    const rb_yaml *data = rb_yaml_given(record->experiment, "data");
    const char *set = data ? rb_store_format(store, "data=%s", rb_yaml_inline(store, data)) : NULL;
    const experiment_overrides overrides = {.sets = &set, .set_count = set ? 1 : 0};
    rb_error ignored;
    return experiment_load(store, rb_store_format(store, PAPERS_PREFIX "%s", record->name), &overrides,
                           &ignored);
}

/* A limit of 0 is none. */
static bool is_tighter(double used, double full)
{
    return used > 0 && (full == 0 || used < full);
}

static bool budget_is_cut(const rb_budget *used, const rb_budget *full)
{
    return is_tighter(used->seconds, full->seconds) ||
           is_tighter((double)used->iterations, (double)full->iterations) ||
           is_tighter((double)used->nodes, (double)full->nodes) ||
           is_tighter((double)used->memory_bytes, (double)full->memory_bytes);
}

/* Whether each value that both trees hold is the same. Paths are left out, since they differ between two
 * copies of one experiment. So are budgets, which are compared apart. */
static bool settings_agree(const rb_yaml *a, const rb_yaml *b)
{
    if (!a || !b || (a->key && strcmp(a->key, "budget") == 0))
        return true;
    if (a->kind == RB_YAML_SCALAR && b->kind == RB_YAML_SCALAR)
        return strchr(a->text, '/') || strchr(b->text, '/') || strcmp(a->text, b->text) == 0;
    if (a->kind != b->kind || (a->kind == RB_YAML_LIST && a->count != b->count))
        return false;
    for (size_t i = 0; i < a->count; i++)
        if (!settings_agree(a->items[i],
                            a->kind == RB_YAML_MAP ? rb_yaml_get(b, a->items[i]->key) : b->items[i]))
            return false;
    return true;
}

static bool is_altered(const run_record *record, const experiment *full)
{
    /* With cells left out, the lists cannot be compared item by item. Missing cells are reported apart. */
    if (record->cell_count < full->cell_count)
        return record->seed != full->seed;
    for (const char *const *key = RB_NAMES("seed", "time_parts", "problems", "planners"); *key; key++)
        if (!settings_agree(rb_yaml_get(record->experiment, *key), rb_yaml_get(full->resolved, *key)))
            return true;
    return false;
}

static void compare_with_bundled(completeness *c, const results *r, const experiment *full)
{
    c->compared = true;
    c->full_trials = full->trials;
    c->altered = is_altered(r->record, full);
    for (const cell *wanted = full->cells; wanted < full->cells + full->cell_count; wanted++) {
        const result_cell *held =
            results_find_cell(r, wanted->problem_label.text, wanted->planner_label.text);
        if (held)
            c->budget_cut |= budget_is_cut(&held->budget, &wanted->budget);
        else
            c->missing_cells++;
    }
}

static completeness completeness_of(const results *r)
{
    assert(r->cell_count > 0);
    completeness c = {.fewest_trials = SIZE_MAX};
    for (const result_cell *held = r->cells; held < r->cells + r->cell_count; held++) {
        c.fewest_trials = held->count < c.fewest_trials ? held->count : c.fewest_trials;
        c.most_trials = held->count > c.most_trials ? held->count : c.most_trials;
    }
    rb_store store = {0};
    const experiment *full = load_bundled(&store, r->record);
    if (full)
        compare_with_bundled(&c, r, full);
    rb_store_free(&store);
    return c;
}

/* Whether `a` is the better evidence: the experiment as bundled, then all of its cells, then more trials,
 * then uncut budgets. */
static bool completeness_exceeds(const completeness *a, const completeness *b)
{
    if (a->altered != b->altered)
        return b->altered;
    if (a->missing_cells != b->missing_cells)
        return a->missing_cells < b->missing_cells;
    if (a->fewest_trials != b->fewest_trials)
        return a->fewest_trials > b->fewest_trials;
    return !a->budget_cut && b->budget_cut;
}

const char *describe_completeness(rb_store *store, const completeness *c)
{
    if (!c->compared)
        return "not compared with a bundled experiment";
    text_list shortfalls = {0};
    text_list_add(store, &shortfalls, c->fewest_trials < c->full_trials ? "fewer trials" : "");
    text_list_add(store, &shortfalls, c->budget_cut ? "smaller budgets" : "");
    text_list_add(store, &shortfalls, c->missing_cells ? "cells missing" : "");
    text_list_add(store, &shortfalls, c->altered ? "other settings" : "");
    return shortfalls.count ? text_list_join(store, &shortfalls, ", ") : "full";
}

judged_run *reproduction_find(const reproduction *all, const char *name)
{
    for (size_t i = 0; i < all->run_count; i++)
        if (strcmp(all->runs[i].results->record->name, name) == 0)
            return &all->runs[i];
    return NULL;
}

bool reproduction_add(rb_store *store, reproduction *all, const char *folder, rb_error *error)
{
    const results *r = results_read(store, folder, error);
    if (!r)
        return false;
    if (r->cell_count == 0)
        return true;
    const completeness held = completeness_of(r);
    judged_run *run = reproduction_find(all, r->record->name);
    if (run && !completeness_exceeds(&held, &run->completeness))
        return true;
    if (!run)
        run = RB_APPEND(store, all->runs, all->run_count);
    *run = (judged_run){.results = r, .completeness = held};
    return claims_judge(store, r, &run->claim_report, error);
}
