/* How TS-RRT's time and memory grow with an arm's links. */
#include "speed/support/rows.h"
#include "speed/support/trials.h"

/* Linear, with room for a tree that is a little larger at one end of the range. */
#define LINEAR AT_MOST(1.1)

static void print_growth(rb_store *store, const cell_trials trials[], size_t count)
{
    double *links = RB_NEW(store, double, count);
    samples *seconds = RB_NEW(store, samples, count), *memory = RB_NEW(store, samples, count);
    for (size_t i = 0; i < count; i++) {
        links[i] = (double)trials[i].cell->problem->dof;
        seconds[i] = trials[i].seconds;
        memory[i] = (samples){trials[i].memory_bytes, seconds[i].count};
    }
    print_figure("time", exponent_figure(links, seconds, count), LINEAR);
    print_figure("memory", exponent_figure(links, memory, count), LINEAR);
    for (size_t i = 0; i < count; i++)
        print_note("%5.0f links: %7.3g ms, %6.0f kB; %s", links[i], median_figure(seconds[i]).value * 1e3,
                   median_figure(memory[i]).value / 1e3, tally_text(store, trials[i].tally));
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "links.yaml");
    print_heading("TS-RRT's growth with links: the fitted exponent", round_count(e->trials));
    print_growth(&store, measure_cells(&store, e, e->cells, e->cell_count), e->cell_count);
    rb_store_free(&store);
    return 0;
}
