/* The shuttle's motion database: what it costs to build, and retrieval against simulation in ODE. */
#include <stdlib.h>

#include "planners/control/database.h"
#include "prepare/prepare.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

enum { CONTROLS = 30, QUERIES = 500, WORKERS = 2, MOST_SECONDS = 10, MOST_MEGABYTES = 100 };

typedef struct workload {
    const rb_problem *problem;
    rb_database database;
    double radius;
    struct rb_worker_state *world;
    double *states;
    size_t found, asked;
} workload;

/* A local state that has its 30 motions, so that both sides rank as many. Drawing it is not timed. */
static void draw_query(const workload *w, rb_rng *rng, double *from, double *target)
{
    double local[RB_MAX_DYNAMIC_STATE];
    uint32_t found[CONTROLS];
    do {
        rb_space_sample(&w->problem->space, rng, from);
        rb_local_state(w->problem->dynamics->local, from, local);
    } while (rb_local_index_find(w->database.index, &w->database.sources,
                                 (rb_local_query){local, w->radius, CONTROLS, rng}, found) < CONTROLS);
    rb_space_sample(&w->problem->space, rng, target);
}

static void retrieve(workload *w, rb_rng *rng, const double *from, const double *target)
{
    double local[RB_MAX_DYNAMIC_STATE];
    uint32_t found[CONTROLS];
    rb_local_state(w->problem->dynamics->local, from, local);
    const rb_local_query query = {local, w->radius, CONTROLS, rng};
    w->found += rb_database_retrieve(&w->database, query, from, target, found).count;
    w->asked++;
}

static void simulate(workload *w, rb_rng *rng, const double *from, const double *target)
{
    (void)target;
    for (size_t i = 0; i < CONTROLS; i++) {
        const rb_control control = rb_control_sample(w->problem->dynamics, rng);
        w->problem->dynamics->simulate(w->problem, w->world, from, &control, w->states);
    }
}

static double seconds_each(workload *w, size_t round,
                           void (*answer)(workload *, rb_rng *, const double *, const double *))
{
    double queries[QUERIES][2][RB_MAX_DYNAMIC_STATE];
    rb_rng rng = rb_rng_seeded(round);
    for (size_t i = 0; i < QUERIES; i++)
        draw_query(w, &rng, queries[i][0], queries[i][1]);
    const double began = rb_wall_clock();
    for (size_t i = 0; i < QUERIES; i++)
        answer(w, &rng, queries[i][0], queries[i][1]);
    return (rb_wall_clock() - began) / QUERIES;
}

static double measure_retrieval(void *context, size_t round)
{
    return seconds_each(context, round, retrieve);
}

static double measure_simulation(void *context, size_t round)
{
    return seconds_each(context, round, simulate);
}

static void compare(rb_store *store, const cell *c, const rb_prepared *block, size_t rounds)
{
    const rb_problem *problem = c->problem;
    workload w = {.problem = problem,
                  .database = rb_database_open(problem, c->settings, block->bytes),
                  .world = problem->checker_ops->open(problem),
                  .states = RB_NEW(store, double, problem->dynamics->max_steps * problem->space.size)};
    if (!w.world)
        give_up("cannot open an ODE world");
    w.radius = rb_database_radius_for(&w.database, 2 * CONTROLS);
    side sides[] = {{.measure = measure_retrieval, .context = &w},
                    {.measure = measure_simulation, .context = &w}};
    measure_sides(store, sides, RB_COUNT_OF(sides), rounds);
    print_cost("retrieve over simulate", sides[0].seconds, sides[1].seconds, AT_MOST(0.2));
    print_note("a retrieval found, fitted and ranked %.1f motions; ODE simulated %d",
               (double)w.found / (double)w.asked, CONTROLS);
    problem->checker_ops->close(w.world);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "database.yaml");
    const size_t rounds = round_count(e->trials);
    setenv("RRTBENCH_CACHE", "none", 1);
    preparations set = {0};
    double *seconds = RB_NEW(&store, double, rounds);
    for (size_t i = 0; i < rounds; i++) {
        rb_error error;
        preparations_close(&set);
        if (!preparations_make(&set, e->cells, 1, (prepare_request){.workers = WORKERS}, &error))
            give_up("%s", error.message);
        seconds[i] = set.items->built.seconds;
    }
    const rb_prepared *block = preparations_find(&set, e->cells);
    const double megabytes = (double)block->size / 1e6;
    print_heading("The shuttle's database of 120,000 motions, against ODE", rounds);
    print_figure("seconds to build, 2 workers", median_figure((samples){seconds, rounds}),
                 AT_MOST(MOST_SECONDS));
    print_figure("megabytes", (figure){megabytes, megabytes, megabytes}, AT_MOST(MOST_MEGABYTES));
    compare(&store, e->cells, block, rounds);
    preparations_close(&set);
    rb_store_free(&store);
    return 0;
}
