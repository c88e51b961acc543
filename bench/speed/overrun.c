/* How far each built-in planner runs past its time budget. */
#include <math.h>

#include "planners/registry.h"
#include "run/team/runner.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

/* False if the clock ended none of the cell's trials. */
static bool print_overrun(rb_store *store, runner *r, size_t cell_index, size_t rounds)
{
    const cell *c = &r->plan->experiment->cells[cell_index];
    double *milliseconds = RB_NEW(store, double, rounds);
    double worst = 0;
    size_t count = 0;
    for (uint64_t trial = 0; trial < rounds; trial++) {
        const double over =
            1e3 * (runner_plan(r, (task){cell_index, trial}).outcome.seconds - c->budget.seconds);
        worst = fmax(worst, over);
        if (over >= 0)
            milliseconds[count++] = over;
    }
    if (count == 0)
        return false;
    /* The goal is a millisecond, or a hundredth of the budget if that is more. */
    print_figure(rb_store_format(store, "%s, %s", c->planner->name, c->problem_label.text),
                 median_figure((samples){milliseconds, count}), AT_MOST(fmax(1, 10 * c->budget.seconds)));
    print_note("the worst of %zu: %.3f", count, worst);
    return true;
}

int main(void)
{
    rb_store store = {0};
    const size_t rounds = round_count(30);
    const experiment *e = load_speed_experiment(&store, "overrun.yaml");
    preparations prepared = {0};
    const run_plan plan = {
        .experiment = e, .simd = chosen_simd(), .prepared = &prepared, .machine = &(machine){.host = ""}};
    runner r;
    rb_error error;
    if (!preparations_make(&prepared, e->cells, e->cell_count, (prepare_request){0}, &error) ||
        !runner_open(&r, &plan, &error))
        give_up("%s", error.message);

    print_heading("Milliseconds past a budget of 20 ms", rounds);
    const char *unmeasured = "";
    for (const rb_planner *const *planner = rb_planners; *planner; planner++) {
        bool measured = false;
        for (size_t i = 0; i < e->cell_count; i++)
            if (e->cells[i].planner == *planner)
                measured |= print_overrun(&store, &r, i, rounds);
        if (!measured)
            unmeasured = rb_store_format(&store, "%s %s", unmeasured, (*planner)->name);
    }
    if (*unmeasured)
        give_up("bench/speed/overrun.yaml has no problem on which these run out of time:%s", unmeasured);
    runner_close(&r);
    preparations_close(&prepared);
    rb_store_free(&store);
    return 0;
}
