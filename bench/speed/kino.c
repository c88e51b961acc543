/* Our kino-rrt with certified motions against OMPL's control RRT, with the same controls and steps. */
#include "planners/control/growth.h"
#include "problems/vehicle/footprint.h"
#include "problems/vehicle/vehicle.h"
#include "speed/peers/ompl_control_rrt.h"
#include "speed/support/peer_work.h"

enum { TIMES_FASTER = 10 };

static ompl_control_query query_like(rb_store *store, const cell *c)
{
    const rb_vehicle_settings *v = &rb_vehicle_of(c->problem)->settings;
    const rb_footprint_body *body = (const rb_footprint_body *)v->body;
    const rb_kino_settings *planner = c->settings;
    if (v->physics.kind != RB_UNICYCLE1)
        give_up("the OMPL driver knows no vehicle but a first-order unicycle");
    return (ompl_control_query){.bounds = {c->problem->workspace.lower, c->problem->workspace.upper},
                                .boxes = peer_boxes(store, &body->obstacles),
                                .box_count = body->obstacles.count,
                                .half_length = body->footprint.half_length,
                                .half_width = body->footprint.half_width,
                                .start = v->start,
                                .goal = v->goal,
                                .weights = v->weights,
                                .goal_tolerance = v->goal_tolerance,
                                .goal_bias = planner->goal_bias,
                                .control_lower = v->control_lower,
                                .control_upper = v->control_upper,
                                .step = v->physics.step,
                                .min_steps = (unsigned)v->min_steps,
                                .max_steps = (unsigned)v->max_steps,
                                .controls = (unsigned)planner->controls,
                                .iterations = c->budget.iterations};
}

/* OMPL draws its own samples here, so the trees differ and their sizes are not compared. */
static peer_result solve(const void *query, uint64_t seed, rb_store *store)
{
    (void)seed;
    return ompl_control_solve(query, store);
}

static void compare(rb_store *store, const experiment *e, const cell *c)
{
    static const char *const samplers[] = {"OMPL with its own sampler",
                                           "OMPL checking only the best control"};
    const ompl_control_query own_sampler = query_like(store, c);
    ompl_control_query best_only = own_sampler;
    best_only.checks_best_only = true;
    /* With one control, the two samplers are the same. */
    const peer_comparison comparison = {
        e, c, solve, .queries = {&own_sampler, own_sampler.controls > 1 ? &best_only : NULL},
        .warms_up_peers = true};
    const compared_work work = compare_with_peers(store, &comparison);
    for (size_t i = 0; i < RB_COUNT_OF(samplers) && comparison.queries[i]; i++) {
        print_speedups(store, rb_store_format(store, "n = %u", own_sampler.controls), &work, i,
                       AT_LEAST(TIMES_FASTER));
        print_side(store, samplers[i], &work.peers[i]);
    }
    print_side(store, "ours, certified", work.ours);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "kino.yaml");
    ompl_control_seed((uint32_t)e->seed);
    print_heading("kino-rrt against OMPL's control RRT, on a unicycle: times faster", round_count(e->trials));
    for (size_t i = 0; i < e->cell_count; i++)
        compare(&store, e, &e->cells[i]);
    rb_store_free(&store);
    return 0;
}
