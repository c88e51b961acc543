/* What certified edges cost on a planar arm, against sampled ones. */
#include "speed/support/rows.h"
#include "speed/support/trials.h"

static void compare_modes(rb_store *store, const experiment *e, const cell *certified, size_t rounds)
{
    const size_t links = certified->problem->dof;
    const cell *sampled = find_cell(e, rb_store_format(store, "sampled[links=%zu]", links));
    cell_trials trials[2];
    side sides[] = {open_cell_trials(store, &trials[0], e, certified, chosen_simd(), rounds),
                    open_cell_trials(store, &trials[1], e, sampled, chosen_simd(), rounds)};
    measure_sides(store, sides, RB_COUNT_OF(sides), rounds);
    print_cost(rb_store_format(store, "ts-rrt, %zu links", links), sides[0].seconds, sides[1].seconds,
               AT_MOST(1.5));
    print_note("certified: %s", tally_text(store, trials[0].tally));
    print_note("sampled every %g: %s", sampled->problem->edges.resolution,
               tally_text(store, trials[1].tally));
    close_cell_trials(&trials[0]);
    close_cell_trials(&trials[1]);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "reach.yaml");
    const size_t rounds = round_count(e->trials);
    print_heading("Certified edges against our own sampled ones: times the cost", rounds);
    for (size_t i = 0; i < e->cell_count; i++)
        if (e->cells[i].problem->edges.mode == RB_EDGES_CERTIFIED)
            compare_modes(&store, e, &e->cells[i], rounds);
    rb_store_free(&store);
    return 0;
}
