/* What PROT's bookkeeping adds to the time of TS-RRT, on a scene where it cannot pay. */
#include "speed/support/rows.h"
#include "speed/support/trials.h"

enum { PLANNERS = 3 };

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "prot.yaml");
    const size_t rounds = round_count(e->trials);
    print_heading("PROT against our own TS-RRT on the easy scene: times the cost", rounds);
    for (const cell *cells = e->cells; cells < e->cells + e->cell_count; cells += PLANNERS) {
        cell_trials trials[PLANNERS];
        side sides[PLANNERS];
        for (size_t i = 0; i < PLANNERS; i++)
            sides[i] = open_cell_trials(&store, &trials[i], e, &cells[i], chosen_simd(), rounds);
        measure_sides(&store, sides, PLANNERS, rounds);
        for (size_t i = 1; i < PLANNERS; i++)
            print_cost(
                rb_store_format(&store, "%s, %zu links", cells[i].planner_label.text, cells[i].problem->dof),
                sides[i].seconds, sides[0].seconds, NO_GOAL);
        for (size_t i = 0; i < PLANNERS; i++)
            close_cell_trials(&trials[i]);
    }
    rb_store_free(&store);
    return 0;
}
