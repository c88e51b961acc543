/* The shuttle's motion database: what it costs to build, and retrieval against simulation in ODE. */
#include <assert.h>
#include <stdlib.h>

#include "planners/control/database.h"
#include "planners/control/local_state.h"
#include "prepare/prepare.h"
#include "problems/vehicle/model.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"
#include "trial/worker.h"

enum { CONTROLS = 30, QUERIES = 500, WORKERS = 2, MOST_SECONDS = 10, MOST_MEGABYTES = 100 };

typedef struct motion_workload {
    const rb_problem *problem;
    rb_database database;
    double radius;
    struct rb_worker_state *world;
    double *states;
    size_t found, asked; /* motions and retrievals, over all rounds */
} motion_workload;

/* One way to find CONTROLS motions from a state toward a target. */
typedef struct motion_source {
    motion_workload *workload;
    void (*answer)(motion_workload *w, rb_rng *rng, const double *from, const double *target);
} motion_source;

static rb_local_query query_from(const motion_workload *w, rb_rng *rng, const double *from, double *scratch)
{
    return (rb_local_query){.centre = rb_local_state(w->problem->dynamics->local, from, scratch),
                            .radius = w->radius,
                            .most = CONTROLS,
                            .random_bits = rb_rng_bits(rng)};
}

/* Draws a state near which the database has CONTROLS motions, so that both sides handle as many. This is not
 * timed. */
static void draw_query(const motion_workload *w, rb_rng *rng, double *from, double *target)
{
    double scratch[RB_MAX_DYNAMIC_STATE];
    uint32_t found[CONTROLS];
    rb_local_query query;
    do {
        rb_space_sample(&w->problem->space, rng, from);
        query = query_from(w, rng, from, scratch);
    } while (rb_local_index_find(w->database.index, &w->database.sources, query, w->database.search_scratch,
                                 found) < CONTROLS);
    rb_space_sample(&w->problem->space, rng, target);
}

static void retrieve(motion_workload *w, rb_rng *rng, const double *from, const double *target)
{
    double scratch[RB_MAX_DYNAMIC_STATE];
    uint32_t found[CONTROLS];
    const rb_local_query query = query_from(w, rng, from, scratch);
    w->found += rb_database_retrieve(&w->database, query, from, target, found).count;
    w->asked++;
}

static void simulate(motion_workload *w, rb_rng *rng, const double *from, const double *target)
{
    (void)target;
    for (size_t i = 0; i < CONTROLS; i++) {
        double value[RB_MAX_CONTROL_SIZE];
        const rb_control control = rb_control_sample(w->problem->dynamics, rng, value);
        w->problem->dynamics_ops->simulate(w->problem, w->world, from, &control, w->states);
    }
}

static double seconds_per_query(void *context, size_t round)
{
    const motion_source *source = context;
    double queries[QUERIES][2][RB_MAX_DYNAMIC_STATE];
    rb_rng rng = rb_rng_seeded(round);
    for (size_t i = 0; i < QUERIES; i++)
        draw_query(source->workload, &rng, queries[i][0], queries[i][1]);
    const double began = rb_wall_clock();
    for (size_t i = 0; i < QUERIES; i++)
        source->answer(source->workload, &rng, queries[i][0], queries[i][1]);
    return (rb_wall_clock() - began) / QUERIES;
}

static void compare(rb_store *store, const cell *c, const unsigned char *block, size_t rounds)
{
    const rb_problem *problem = c->problem;
    rb_worker worker;
    rb_error error;
    if (!rb_worker_open(&worker, problem, c->budget.memory_bytes, &error))
        give_up("%s", error.message);
    rb_trial trial;
    rb_trial_begin(&trial, &(rb_trial_spec){.problem = problem}, &worker.arena);
    motion_workload w = {.problem = problem,
                         .database = rb_database_open(&trial, c->settings, block),
                         .world = worker.state,
                         .states = RB_NEW(store, double, problem->dynamics->max_steps * problem->space.size)};
    w.radius = rb_database_radius_for(&w.database, 2 * CONTROLS);
    speed_side sides[] = {{seconds_per_query, &(motion_source){&w, retrieve}},
                          {seconds_per_query, &(motion_source){&w, simulate}}};
    const samples *seconds = measure_sides(store, sides, RB_COUNT_OF(sides), rounds);
    print_cost("retrieve over simulate", seconds[0], seconds[1], AT_MOST(0.2));
    print_note("a retrieval found, fitted and ranked %.1f motions; ODE simulated %d",
               (double)w.found / (double)w.asked, CONTROLS);
    rb_worker_close(&worker);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "database.yaml");
    const size_t rounds = round_count(e->trials);
    assert(rounds > 0);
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
    const unsigned char *block = preparations_find(&set, e->cells);
    print_heading("The shuttle's database of 120,000 motions, against ODE", rounds);
    print_figure("seconds to build, 2 workers", median_figure((samples){seconds, rounds}),
                 AT_MOST(MOST_SECONDS));
    print_figure("megabytes", exact_figure((double)set.items->size / 1e6), AT_MOST(MOST_MEGABYTES));
    compare(&store, e->cells, block, rounds);
    preparations_close(&set);
    rb_store_free(&store);
    return 0;
}
