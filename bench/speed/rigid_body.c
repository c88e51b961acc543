/* Our RRT-Connect against OMPL's with FCL, on the same meshes, samples, range and resolution; and our
 * certified edges against our sampled ones. */
#include <string.h>

#include "problems/rigid_body/rigid_body.h"
#include "speed/peers/ompl_rigid_body.h"
#include "speed/support/mesh_scenes.h"
#include "speed/support/peer_work.h"

/* The sides. The last two repeat ours with at most AVX2. */
enum { PEER, SAMPLED, CERTIFIED, SAMPLED_AVX2, CERTIFIED_AVX2, SIDES };
enum { TIMES_FASTER = 5, TIMES_FASTER_OVERALL = 10 };
static const double MOST_COST_OF_CERTIFYING = 1.5;

/* OMPL's default range, as a share of the space's extent. */
static const double RANGE = 0.2;

/* A round is one trial, timed to its path or to the end of the iterations that both sides are allowed. */
typedef struct rigid_trials {
    const experiment *experiment;
    cell cell;
    const ompl_rigid_query *peer; /* NULL for ours */
    rb_simd simd;
    rb_arena *arena;
    path_tally tally;
    double *nodes, *seconds_per_iteration;
} rigid_trials;

typedef struct scene_times {
    samples seconds[SIDES], per_iteration[SIDES];
} scene_times;

static double measure_peer(rigid_trials *c, uint64_t seed, size_t round)
{
    rb_store store = {0};
    const peer_result result = ompl_rigid_solve(c->peer, seed, &store);
    c->nodes[round] = (double)result.nodes;
    tally_path(&c->tally, c->cell.problem, result.path, result.path_rows);
    rb_store_free(&store);
    return result.seconds;
}

static double measure(void *context, size_t round)
{
    rigid_trials *c = context;
    const rb_trial_spec spec = experiment_trial(c->experiment, &c->cell, round, c->simd);
    if (c->peer)
        return measure_peer(c, spec.seed, round);
    rb_outcome outcome;
    rb_run_trial(&spec, c->arena, &outcome);
    c->nodes[round] = (double)outcome.nodes;
    c->seconds_per_iteration[round] = outcome.seconds / (double)outcome.iterations;
    tally_path(&c->tally, c->cell.problem, outcome.path.rows, outcome.path.count);
    return outcome.seconds;
}

static const void *settings_with_step(rb_store *store, const cell *c, double step)
{
    char *settings = rb_store_copy(store, c->settings, 1, c->planner->settings_size);
    memcpy(settings + planner_number_offset(c, "step"), &step, sizeof step);
    return settings;
}

static ompl_rigid_query query_like(const cell *c, const fcl_meshes *meshes)
{
    const rb_rigid_body_settings *body = rb_rigid_body_settings_of(c->problem);
    const double diagonal = rb_vec_distance(body->bounds.lower, body->bounds.upper);
    return (ompl_rigid_query){.meshes = meshes,
                              .space = &c->problem->space,
                              .start = body->start,
                              .goal = body->goal,
                              .range = RANGE * (diagonal + body->rotation_weight * RB_PI / 2),
                              .resolution = c->problem->edges.resolution / diagonal,
                              .iterations = c->budget.iterations};
}

static void print_scene(rb_store *store, const char *name, const scene_times *times, double times_faster)
{
    print_speedup(rb_store_format(store, "%s, sampled", name), times->seconds[SAMPLED], times->seconds[PEER],
                  AT_LEAST(times_faster));
    print_speedup(rb_store_format(store, "%s, certified", name), times->seconds[CERTIFIED],
                  times->seconds[PEER], NO_GOAL);
    if (chosen_simd() > RB_SIMD_AVX2) {
        print_speedup(rb_store_format(store, "%s, sampled, avx2", name), times->seconds[SAMPLED_AVX2],
                      times->seconds[PEER], AT_LEAST(times_faster));
        print_speedup(rb_store_format(store, "%s, certified, avx2", name), times->seconds[CERTIFIED_AVX2],
                      times->seconds[PEER], NO_GOAL);
    }
    print_cost(rb_store_format(store, "%s, cost of certifying", name), times->per_iteration[CERTIFIED],
               times->per_iteration[SAMPLED], AT_MOST(MOST_COST_OF_CERTIFYING));
}

static void print_work(rb_store *store, const rigid_trials all[SIDES], size_t rounds)
{
    static const char *const names[] = {"OMPL", "ours, sampled", "ours, certified"};
    side_work work[RB_COUNT_OF(names)];
    for (size_t i = 0; i < RB_COUNT_OF(names); i++) {
        work[i] = (side_work){.nodes = {all[i].nodes, rounds}, .tally = all[i].tally};
        print_side(store, names[i], &work[i]);
    }
    check_same_work(&work[SAMPLED], &work[PEER]);
}

static scene_times compare(rb_store *store, const experiment *e, const cell *c, rb_arena *arena,
                           size_t rounds)
{
    rb_rigid_body_settings body = *rb_rigid_body_settings_of(c->problem);
    fcl_meshes *meshes = fcl_meshes_new(mesh_coordinates(store, body.robot->mesh), body.robot->mesh.count,
                                        mesh_coordinates(store, body.world->mesh), body.world->mesh.count);
    const ompl_rigid_query query = query_like(c, meshes);
    const simd_levels levels = levels_to_time(chosen_simd());
    rigid_trials all[SIDES];
    speed_side sides[SIDES];
    for (size_t i = 0; i < SIDES; i++) {
        all[i] = (rigid_trials){.experiment = e,
                                .cell = *c,
                                .peer = i == PEER ? &query : NULL,
                                .simd = levels.at[i < SAMPLED_AVX2 ? 0 : levels.count - 1],
                                .arena = arena,
                                .nodes = RB_NEW(store, double, rounds),
                                .seconds_per_iteration = RB_NEW(store, double, rounds)};
        all[i].cell.settings = settings_with_step(store, c, query.range);
        sides[i] = (speed_side){measure, &all[i]};
    }
    body.edges.mode = RB_EDGES_CERTIFIED;
    all[CERTIFIED].cell.problem = all[CERTIFIED_AVX2].cell.problem = rb_rigid_body_create(store, &body);
    const samples *seconds = measure_sides(store, sides, SIDES, rounds);
    fcl_meshes_free(meshes);

    scene_times times;
    for (size_t i = 0; i < SIDES; i++) {
        times.seconds[i] = seconds[i];
        times.per_iteration[i] = (samples){all[i].seconds_per_iteration, rounds};
    }
    print_scene(store, c->problem_label.name, &times, TIMES_FASTER);
    print_work(store, all, rounds);
    return times;
}

/* Round by round, multiplies one of `count` scenes into their geometric mean, which starts with no values. */
static samples into_geometric_mean(rb_store *store, samples mean, samples scene, size_t count)
{
    double *values = RB_NEW(store, double, scene.count);
    for (size_t i = 0; i < scene.count; i++)
        values[i] = (mean.values ? mean.values[i] : 1) * pow(scene.values[i], 1 / (double)count);
    return (samples){values, scene.count};
}

static void compare_all(rb_store *store, const char *file, const char *set, const char *title)
{
    rb_error error;
    const experiment *e =
        experiment_load(store, speed_file(store, file),
                        &(experiment_overrides){.sets = &set, .set_count = set != NULL}, &error);
    if (!e)
        give_up("%s", error.message);
    rb_arena arena;
    open_arena(&arena, e->cells->budget.memory_bytes);
    const size_t rounds = round_count(e->trials);
    print_heading(title, rounds);
    scene_times mean = {0};
    for (const cell *c = e->cells; c < e->cells + e->cell_count; c++) {
        const scene_times times = compare(store, e, c, &arena, rounds);
        for (size_t i = 0; i < SIDES; i++) {
            mean.seconds[i] = into_geometric_mean(store, mean.seconds[i], times.seconds[i], e->cell_count);
            mean.per_iteration[i] =
                into_geometric_mean(store, mean.per_iteration[i], times.per_iteration[i], e->cell_count);
        }
    }
    print_scene(store, "geometric mean", &mean, TIMES_FASTER_OVERALL);
    rb_arena_close(&arena);
}

int main(void)
{
    rb_store store = {0};
    compare_all(&store, "rigid_body.yaml", NULL,
                "RRT-Connect against OMPL's with FCL, on generated scenes: times faster");
    const char *folder = omplapp_folder(&store);
    if (folder)
        compare_all(&store, "rigid_body_omplapp.yaml", rb_store_format(&store, "data=%s", folder),
                    "RRT-Connect against OMPL's with FCL, on OMPL.app's problems: times faster");
    else
        print_note("OMPL.app's problems were skipped: DATA names no folder that holds omplapp/.");
    print_note("A trial without a path is timed to the last iteration, which is the same for every side.");
    print_note("The cost of certifying is an iteration's time with certified edges over its time with "
               "sampled ones.");
    rb_store_free(&store);
    return 0;
}
