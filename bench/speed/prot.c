/* What PROT's bookkeeping adds to the time of TS-RRT, on a scene too easy for PROT to gain anything. */
#include "speed/support/rows.h"
#include "speed/support/trials.h"

/* Each problem has this many cells, and the first is TS-RRT's. */
enum { PLANNERS = 3 };

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "prot.yaml");
    print_heading("PROT against our own TS-RRT on the easy scene: times the cost", round_count(e->trials));
    for (const cell *cells = e->cells; cells < e->cells + e->cell_count; cells += PLANNERS) {
        const cell_trials *trials = measure_cells(&store, e, cells, PLANNERS);
        for (size_t i = 1; i < PLANNERS; i++)
            print_cost(
                rb_store_format(&store, "%s, %zu links", cells[i].planner_label.text, cells[i].problem->dof),
                trials[i].seconds, trials[0].seconds, NO_GOAL);
    }
    rb_store_free(&store);
    return 0;
}
