/* What certified edges cost on a planar arm, against sampled ones. */
#include "speed/support/rows.h"
#include "speed/support/trials.h"

static void compare_modes(rb_store *store, const experiment *e, const cell *certified)
{
    const size_t links = certified->problem->dof;
    const cell *sampled = find_cell(e, rb_store_format(store, "sampled[links=%zu]", links));
    const cell both[] = {*certified, *sampled};
    const cell_trials *trials = measure_cells(store, e, both, RB_COUNT_OF(both));
    print_cost(rb_store_format(store, "ts-rrt, %zu links", links), trials[0].seconds, trials[1].seconds,
               AT_MOST(1.5));
    print_note("certified: %s", tally_text(store, trials[0].tally));
    print_note("sampled every %g: %s", sampled->problem->edges.resolution,
               tally_text(store, trials[1].tally));
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "reach.yaml");
    print_heading("Certified edges against our own sampled ones: times the cost", round_count(e->trials));
    for (size_t i = 0; i < e->cell_count; i++)
        if (e->cells[i].problem->edges.mode == RB_EDGES_CERTIFIED)
            compare_modes(&store, e, &e->cells[i]);
    rb_store_free(&store);
    return 0;
}
