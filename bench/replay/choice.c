#include "replay/choice.h"

#include <string.h>

#include "base/text/suggest.h"

enum { MOST_LISTED = 8 };

static void fail_to_choose(rb_store *store, const rb_name_list *planners, rb_error *error)
{
    const char *listed = "";
    for (size_t i = 0; i < planners->count && i < MOST_LISTED; i++)
        listed = rb_store_format(store, "%s%s'%s'", listed, i > 0 ? ", " : "", planners->names[i]);
    rb_fail(error, "%zu planners ran on this problem, so choose with --planner: %s%s", planners->count,
            listed, planners->count > MOST_LISTED ? " and more" : "");
}

const cell *choose_cell(const experiment *e, const char *problem, const char *planner, rb_error *error)
{
    const labelled_problem *found = experiment_find_problem(e, problem, error);
    if (!found)
        return NULL;
    rb_store store = {0};
    rb_name_list planners = {0};
    const cell *chosen = NULL;
    for (const cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        if (strcmp(c->problem_label.text, found->label.text) != 0)
            continue;
        rb_name_list_add(&store, &planners, c->planner_label.text);
        if (!planner || strcmp(c->planner_label.text, planner) == 0)
            chosen = c;
    }
    if (!planner && planners.count != 1) {
        chosen = NULL;
        fail_to_choose(&store, &planners, error);
    } else if (!chosen) {
        rb_fail_unknown(error, "planner", planner, rb_name_list_end(&store, &planners));
    }
    rb_store_free(&store);
    return chosen;
}
