/* Our kino-rrt with certified motions against OMPL's control RRT, with the same controls and steps. */
#include <math.h>

#include "planners/control/growth.h"
#include "problems/vehicle/footprint.h"
#include "problems/vehicle/vehicle.h"
#include "speed/peers/ompl_control_rrt.h"
#include "speed/support/peer_work.h"
#include "speed/support/rows.h"

enum { TIMES_FASTER = 10 };

typedef struct peer_trials {
    ompl_control_query query;
    const rb_problem *problem; /* ours, for its verifier */
    path_tally tally;
    double *nodes;
} peer_trials;

static ompl_control_query query_like(rb_store *store, const cell *c)
{
    const rb_vehicle_settings *v = &rb_vehicle_of(c->problem)->settings;
    const rb_footprint_body *body = (const rb_footprint_body *)v->body;
    const rb_kino_settings *planner = c->settings;
    peer_box *boxes = RB_NEW(store, peer_box, body->obstacles.count);
    for (size_t i = 0; i < body->obstacles.count; i++) {
        const rb_shape *shape = &body->obstacles.items[i];
        if (shape->kind != RB_SHAPE_BOX || v->physics.kind != RB_UNICYCLE1)
            give_up("the OMPL driver knows only a first-order unicycle among boxes");
        boxes[i] = (peer_box){rb_shape_corner(shape, 2, 0), rb_shape_corner(shape, 2, 2)};
    }
    return (ompl_control_query){.bounds = {c->problem->workspace.lower, c->problem->workspace.upper},
                                .boxes = boxes,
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

static double measure_peer(void *context, size_t round)
{
    peer_trials *peer = context;
    rb_store store = {0};
    const ompl_control_result result = ompl_control_solve(&peer->query, &store);
    const rb_path path = {result.path, result.path_rows,
                          peer->problem->space.size + peer->problem->path_extra};
    peer->nodes[round] = (double)result.nodes;
    tally_path(&peer->tally, peer->problem, &path);
    rb_store_free(&store);
    return path.count ? result.seconds : INFINITY;
}

static side open_peer(rb_store *store, peer_trials *peer, const cell *c, bool checks_best_only, size_t rounds)
{
    *peer = (peer_trials){
        .query = query_like(store, c), .problem = c->problem, .nodes = RB_NEW(store, double, rounds)};
    peer->query.checks_best_only = checks_best_only;
    measure_peer(peer, 0);
    peer->tally = (path_tally){0};
    return (side){.measure = measure_peer, .context = peer};
}

static void compare(rb_store *store, const experiment *e, const cell *c, size_t rounds)
{
    static const char *const samplers[] = {"OMPL with its own sampler",
                                           "OMPL checking only the best control"};
    const rb_kino_settings *settings = c->settings;
    const rb_simd levels[] = {chosen_simd(), RB_SIMD_AVX2};
    /* With one control, the two samplers are the same. */
    const size_t peer_count = settings->controls > 1 ? 2 : 1, level_count = levels[0] > RB_SIMD_AVX2 ? 2 : 1;
    peer_trials peers[RB_COUNT_OF(samplers)];
    cell_trials ours[RB_COUNT_OF(levels)];
    side sides[RB_COUNT_OF(peers) + RB_COUNT_OF(ours)];
    for (size_t i = 0; i < peer_count; i++)
        sides[i] = open_peer(store, &peers[i], c, i == 1, rounds);
    for (size_t i = 0; i < level_count; i++)
        sides[peer_count + i] = open_cell_trials(store, &ours[i], e, c, levels[i], rounds);

    measure_sides(store, sides, peer_count + level_count, rounds);
    for (size_t p = 0; p < peer_count; p++) {
        for (size_t i = 0; i < level_count; i++)
            print_speedup(
                rb_store_format(store, "n = %u, %s", peers[p].query.controls, rb_simd_name(levels[i])),
                sides[peer_count + i].seconds, sides[p].seconds, AT_LEAST(TIMES_FASTER));
        print_side(store, samplers[p], (samples){peers[p].nodes, rounds}, peers[p].tally);
    }
    print_side(store, "ours, certified", (samples){ours[0].nodes, rounds}, ours[0].tally);
    for (size_t i = 0; i < level_count; i++)
        close_cell_trials(&ours[i]);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "kino.yaml");
    const size_t rounds = round_count(e->trials);
    ompl_control_seed((uint32_t)e->seed);
    print_heading("kino-rrt against OMPL's control RRT, on a unicycle: times faster", rounds);
    for (size_t i = 0; i < e->cell_count; i++)
        compare(&store, e, &e->cells[i], rounds);
    rb_store_free(&store);
    return 0;
}
