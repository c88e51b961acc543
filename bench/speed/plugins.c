/* Built-in planners beside their own sources built as a plug-in, on the same seeds. */
#include <errno.h>

#include "plugins/plugin.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

enum { BUILT_IN, PLUG_IN, SIDES };

static void compare(rb_store *store, const experiment *e, const cell *c, const rb_planner *offered)
{
    const size_t rounds = round_count(e->trials);
    cell cells[SIDES] = {*c, *c};
    cells[PLUG_IN].planner = offered;
    cell_trials trials[SIDES];
    speed_side sides[SIDES];
    for (size_t i = 0; i < SIDES; i++) {
        sides[i] = open_cell_trials(store, &trials[i], e, &cells[i], chosen_simd(), rounds);
        trials[i].times_failures = true;
    }
    const samples *seconds = measure_sides(store, sides, SIDES, rounds);
    const char *work = rb_store_format(store, "%s on %s", offered->name, c->problem_label.text);
    for (size_t round = 0; round < rounds; round++)
        if (trials[PLUG_IN].nodes[round] != trials[BUILT_IN].nodes[round])
            give_up("%s: the two sides grew different trees", work);
    print_cost(work, seconds[PLUG_IN], seconds[BUILT_IN], AT_MOST(1.15));
    for (size_t i = 0; i < SIDES; i++)
        rb_arena_close(&trials[i].arena);
}

/* The plug-in lies beside this program. */
int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "plugins.yaml");
    plugin loaded;
    rb_error error;
    if (!plugin_load(&store, rb_store_format(&store, "%s.so", program_invocation_name), &loaded, &error))
        give_up("%s", error.message);
    print_heading("A planner as a plug-in against the same one built in: times the cost",
                  round_count(e->trials));
    for (const cell *c = e->cells; c < e->cells + e->cell_count; c++)
        compare(&store, e, c, rb_offered_planner(&loaded.offers, c->planner->name));
    rb_store_free(&store);
    return 0;
}
