#include "speed/support/peer_work.h"

#include <math.h>
#include <string.h>

#include "speed/support/rows.h"

double planner_number(const cell *c, const char *name)
{
    for (const rb_param *param = c->planner->params; param->name; param++) {
        if (strcmp(param->name, name) != 0 || param->type != RB_PARAM_REAL)
            continue;
        double value;
        memcpy(&value, (const char *)c->settings + param->offset, sizeof value);
        return value;
    }
    give_up("%s has no number called %s", c->planner->name, name);
}

void tally_path(path_tally *tally, const rb_problem *problem, const rb_path *path)
{
    rb_error why;
    if (path->count == 0)
        tally->without_path++;
    else if (rb_verify_path(problem, path, &why))
        tally->solved++;
    else
        tally->invalid++;
}

void print_side(rb_store *store, const char *who, samples nodes, path_tally tally)
{
    print_note("%s: %.0f nodes; %s", who, median_figure(nodes).value, tally_text(store, tally));
}

void check_same_work(samples ours, samples peer)
{
    size_t same = 0;
    for (size_t i = 0; i < ours.count; i++)
        same += fabs(ours.values[i] - peer.values[i]) <= 0.01 * ours.values[i];
    print_note("both trees have the same size, to 1%%, in %zu of %zu rounds", same, ours.count);
    if (ours.count >= MIN_ROUNDS_FOR_INTERVAL && 2 * same < ours.count)
        give_up("the peer no longer does the same work as our planner, so this ratio means nothing");
}
