#include "report/claims/budget_text.h"

#include <inttypes.h>

#include "report/text_list.h"
#include "stats/units.h"

/* A limit of 0 is none. */
static void add_limits(rb_store *store, text_list *list, rb_budget limits)
{
    if (limits.seconds > 0)
        text_list_addf(store, list, "%g s", limits.seconds);
    if (limits.iterations)
        text_list_addf(store, list, "%" PRIu64 " iterations", limits.iterations);
    if (limits.nodes)
        text_list_addf(store, list, "%" PRIu64 " nodes", limits.nodes);
    if (limits.memory_bytes)
        text_list_add(store, list, format_amount(store, exactly((double)limits.memory_bytes), UNIT_BYTES));
}

const char *describe_limits(rb_store *store, const rb_budget *budget)
{
    /* Every budget caps memory, so that is named only where it stops a trial. */
    rb_budget named = *budget;
    named.memory_bytes = 0;
    text_list list = {0};
    add_limits(store, &list, named);
    return text_list_join(store, &list, " or ");
}

static rb_budget limits_reached(const result_cell *c)
{
    const rb_budget *all = &c->budget;
    rb_budget reached = {0};
    for (size_t i = 0; i < c->count; i++) {
        const bool spent_iterations =
            all->iterations && c->metrics[METRIC_ITERATIONS][i] >= (double)all->iterations;
        if (c->status[i] == RB_TIMEOUT)
            reached.seconds = all->seconds;
        else if (c->status[i] == RB_OUT_OF_MEMORY)
            reached.memory_bytes = all->memory_bytes;
        else if (c->status[i] == RB_EXHAUSTED && spent_iterations)
            reached.iterations = all->iterations;
        else if (c->status[i] == RB_EXHAUSTED)
            reached.nodes = all->nodes;
    }
    return reached;
}

const char *describe_limits_reached(rb_store *store, cell_group cells)
{
    text_list list = {0};
    for (size_t i = 0; i < cells.count; i++)
        add_limits(store, &list, limits_reached(cells.cells[i]));
    return text_list_join(store, &list, " or ");
}
