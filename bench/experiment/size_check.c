#include "experiment/size_check.h"

#include "base/text/number.h"
#include "experiment/sweep.h"
#include "problems/problem_reader.h"

typedef struct totals {
    size_t problems, cells, values;
    uint64_t dof;
} totals;

bool size_check_cells(const rb_yaml *entry, size_t cells, rb_error *error)
{
    return cells <= MAX_CELLS ||
           rb_yaml_fail(entry, error, "more than %d pairs of problem and planner", MAX_CELLS);
}

/* Adds the entry's combinations to those of its list. */
static bool measure(rb_loader *loader, const rb_yaml *entry, size_t *listed, totals *sum)
{
    sweep_size size;
    if (!sweep_measure(loader, entry, *listed, &size))
        return false;
    *listed += size.combinations;
    sum->values += size.values;
    const rb_yaml *sweep = rb_yaml_given(entry, "sweep");
    return rb_loader_can_spend(loader, sweep ? sweep : entry, sum->values);
}

static bool count_planners(rb_loader *loader, const rb_yaml *list, size_t *count, totals *sum)
{
    *count = 0;
    for (size_t i = 0; list && i < list->count; i++)
        if (!measure(loader, list->items[i], count, sum))
            return false;
    return true;
}

/* 0 for a bad value, which the problem's reader will report. */
static uint64_t dof_in(const rb_yaml *node)
{
    uint64_t dof;
    return node && rb_parse_count(node->text, &dof, NULL) && dof <= MAX_TOTAL_DOF ? dof : 0;
}

static bool add_dof(rb_loader *loader, const rb_yaml *entry, size_t combinations, totals *sum)
{
    const rb_problem_type *type = rb_problem_type_of(loader, entry);
    if (!type || !type->dof_key)
        return type != NULL;
    const rb_yaml *swept = rb_yaml_get(rb_yaml_get(entry, "sweep"), type->dof_key);
    for (size_t i = 0; swept && i < swept->count; i++)
        sum->dof += dof_in(swept->items[i]) * (combinations / swept->count);
    if (!swept)
        sum->dof += dof_in(rb_yaml_get(entry, type->dof_key)) * combinations;
    return sum->dof <= MAX_TOTAL_DOF ||
           rb_yaml_fail(swept ? swept : entry, loader->error,
                        "with sweeps written out, the problems pass the limit of %d %s in all", MAX_TOTAL_DOF,
                        type->dof_key);
}

bool size_check(rb_loader *loader, const rb_yaml *root)
{
    totals sum = {0};
    size_t shared_planners;
    if (!count_planners(loader, rb_yaml_given(root, "planners"), &shared_planners, &sum))
        return false;
    const rb_yaml *problems = rb_yaml_get(root, "problems");
    for (size_t i = 0; i < problems->count; i++) {
        const rb_yaml *entry = problems->items[i], *own = rb_yaml_given(entry, "planners");
        const size_t before = sum.problems;
        size_t own_planners;
        if (!count_planners(loader, own, &own_planners, &sum) || !measure(loader, entry, &sum.problems, &sum))
            return false;
        sum.cells += (sum.problems - before) * (own ? own_planners : shared_planners);
        if (!size_check_cells(entry, sum.cells, loader->error) ||
            !add_dof(loader, entry, sum.problems - before, &sum))
            return false;
    }
    return true;
}
