/* How the continuum planner's search grows with a scene's edges, and that it does not with an arm's links. */
#include "base/maths.h"
#include "planners/continuum/context.h"
#include "planners/registry.h"
#include "problems/point/point.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"
#include "trial/run_trial.h"

/* The goals, for fields of 10 and 100 blocks. */
enum { SMALL_FIELD_MS = 10, LARGE_FIELD_MS = 1000, MOST_MEGABYTES = 100 };

typedef struct search_side {
    rb_trial_spec spec;
    rb_arena *arena;
    rb_outcome outcome; /* the latest */
} search_side;

/* A search that ends with no path counts too: it has tried the most. */
static double measure_search(void *context, size_t round)
{
    (void)round;
    search_side *s = context;
    rb_run_trial(&s->spec, s->arena, &s->outcome);
    rb_error why;
    rb_verify_outcome(s->spec.problem, &s->outcome, &why);
    if (s->outcome.status != RB_SOLVED && s->outcome.status != RB_NO_PATH)
        give_up("a continuum trial neither gave a valid path nor ended its search");
    return s->outcome.counters[RB_CONTINUUM_ROUTE_SECONDS];
}

/* A square of a random size near the middle of a unit cell. Its tilt is in quarter turns, and 0.5 is upright.
 */
static rb_shape block_in_cell(rb_store *store, rb_rng *rng, size_t column, size_t row, bool tilted)
{
    double *points = RB_NEW(store, double, 8);
    const double x = (double)column + 0.35 + 0.3 * rb_rng_unit(rng),
                 y = (double)row + 0.35 + 0.3 * rb_rng_unit(rng);
    const double radius = 0.25 + 0.2 * rb_rng_unit(rng), tilt = tilted ? rb_rng_unit(rng) : 0.5;
    for (size_t i = 0; i < 4; i++) {
        const rb_sin_cos corner = rb_sincos(((double)i + tilt) * RB_PI / 2);
        points[2 * i] = x + radius * corner.cos;
        points[2 * i + 1] = y + radius * corner.sin;
    }
    return (rb_shape){.kind = RB_SHAPE_POLYGON, .points = points, .point_count = 4};
}

static const double *stored_point(rb_store *store, double x, double y)
{
    return rb_store_copy(store, (const double[]){x, y}, 2, sizeof(double));
}

/* A point must go from corner to corner of a grid with a block in each cell. */
static const rb_problem *field_of_blocks(rb_store *store, size_t columns, size_t rows, bool tilted)
{
    rb_rng rng = rb_rng_seeded(1);
    rb_shape *blocks = RB_NEW(store, rb_shape, columns * rows);
    for (size_t i = 0; i < columns * rows; i++)
        blocks[i] = block_in_cell(store, &rng, i % columns, i / columns, tilted);
    const double width = (double)columns, height = (double)rows, inset = 0.05;
    return rb_point_create(store,
                           &(rb_point_settings){.dimensions = 2,
                                                .lower = stored_point(store, 0, 0),
                                                .upper = stored_point(store, width, height),
                                                .start = stored_point(store, inset, inset),
                                                .goal = stored_point(store, width - inset, height - inset),
                                                .obstacles = {blocks, columns * rows, .dimensions = 2}});
}

static speed_figure in_milliseconds(speed_figure seconds)
{
    return (speed_figure){1e3 * seconds.value, 1e3 * seconds.low, 1e3 * seconds.high};
}

static void bench_edges(rb_store *store, search_side s, size_t columns, size_t rows, bool tilted,
                        double most_ms, size_t rounds)
{
    s.spec.problem = field_of_blocks(store, columns, rows, tilted);
    const samples *seconds = measure_sides(store, &(speed_side){measure_search, &s}, 1, rounds);
    print_figure(
        rb_store_format(store, "%zu edges, %s: ms", 4 * columns * rows, tilted ? "tilted" : "upright"),
        in_milliseconds(median_figure(*seconds)), AT_MOST(most_ms));
    print_figure("  its memory: MB", exact_figure((double)s.outcome.memory_bytes / 1e6),
                 AT_MOST(MOST_MEGABYTES));
    print_note("%s; %.0f regions, %.0f corners", s.outcome.status == RB_SOLVED ? "solved" : "no path",
               s.outcome.counters[RB_CONTINUUM_REGIONS], s.outcome.counters[RB_CONTINUUM_CORNERS]);
}

static void bench_links(rb_store *store, search_side s, const experiment *e, size_t rounds)
{
    double *links = RB_NEW(store, double, e->cell_count);
    search_side *arms = RB_NEW(store, search_side, e->cell_count);
    speed_side *sides = RB_NEW(store, speed_side, e->cell_count);
    for (size_t i = 0; i < e->cell_count; i++) {
        arms[i] = s;
        arms[i].spec.problem = e->cells[i].problem;
        sides[i] = (speed_side){measure_search, &arms[i]};
        links[i] = (double)e->cells[i].problem->dof;
    }
    const samples *seconds = measure_sides(store, sides, e->cell_count, rounds);
    print_figure("exponent of links", exponent_figure(links, seconds, e->cell_count), AT_MOST(0.1));
    for (size_t i = 0; i < e->cell_count; i++)
        print_note("%5.0f links: search %.3g ms; trajectory %.3g ms in the last round", links[i],
                   1e3 * median_figure(seconds[i]).value,
                   1e3 * arms[i].outcome.counters[RB_CONTINUUM_TRAJECTORY_SECONDS]);
}

int main(void)
{
    rb_store store = {0};
    const experiment *e = load_speed_experiment(&store, "continuum.yaml");
    const size_t rounds = round_count(e->trials);
    cell_trials warmed;
    open_cell_trials(&store, &warmed, e, &e->cells[0], chosen_simd(), rounds);
    const rb_continuum_settings settings = {.max_curvature = RB_AUTO};
    const search_side s = {.spec = {.planner = &rb_planner_continuum,
                                    .settings = &settings,
                                    .budget = e->cells[0].budget,
                                    .simd = chosen_simd(),
                                    .time_parts = true},
                           .arena = &warmed.arena};

    print_heading("The continuum planner's search: regions and A*", rounds);
    for (int tilted = 0; tilted < 2; tilted++) {
        bench_edges(&store, s, 5, 2, tilted, SMALL_FIELD_MS, rounds);
        bench_edges(&store, s, 10, 10, tilted, LARGE_FIELD_MS, rounds);
    }
    bench_links(&store, s, e, rounds);
    rb_arena_close(&warmed.arena);
    rb_store_free(&store);
    return 0;
}
