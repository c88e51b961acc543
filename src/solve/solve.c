/* Running one trial for a user's program. Declared in rrtbench/solve.h. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "io/entry.h"
#include "planners/registry.h"
#include "solve/budget_reader.h"
#include "solve/loaded_problem.h"
#include "solve/offers.h"
#include "solve/planner_settings.h"
#include "trial/preparation.h"
#include "trial/run_trial.h"
#include "trial/worker.h"

/* One call. Its owner closes the worker and frees the block, even if memory runs out. */
typedef struct solver {
    const char *entry;
    const rb_plugin *offered;
    rb_trial_spec spec;
    rb_worker worker;
    unsigned char *prepared;
    rb_error *error;
} solver;

/* One allocation holds all that a result points to. */
typedef struct owned_result {
    rb_result result;
    rb_error flaw;
    double path[];
} owned_result;

static bool check_budget(rb_budget *budget, rb_error *error)
{
    if (!(budget->seconds >= 0))
        return rb_fail(error, "the budget has %g seconds", budget->seconds);
    if ((budget->seconds == 0 || isinf(budget->seconds)) && budget->iterations == 0)
        return rb_fail(error, "limit the budget's seconds or iterations, or a trial may never end");
    if (budget->memory_bytes == 0)
        budget->memory_bytes = (size_t)RB_DEFAULT_MEMORY_MB * RB_MEGABYTE;
    return true;
}

static const rb_planner *find_planner(rb_loader *loader, const rb_offers *offers, const rb_yaml *entry)
{
    const char *name = NULL;
    if (!rb_yaml_expect(entry, RB_YAML_MAP, loader->error) ||
        !rb_yaml_text(rb_yaml_need(entry, "type", loader->error), &name, loader->error))
        return NULL;
    const rb_planner *planner =
        rb_offered_planner(offers, name) ? rb_offered_planner(offers, name) : rb_planner_named(name);
    if (planner)
        return planner;
    rb_name_list names = {0};
    rb_planner_add_names(loader->store, offers->planners, offers->planner_count, &names);
    rb_fail_unknown_planner(loader, entry, &names);
    return NULL;
}

static bool read_planner(solver *s, rb_store *store)
{
    rb_loader loader = {.store = store, .error = s->error};
    rb_offers offers;
    if (!rb_offers_take(store, s->offered, NULL, &offers, s->error))
        return false;
    rb_yaml *entry = rb_entry_parse(&loader, "the planner's text", s->entry);
    if (!entry)
        return false;
    entry = rb_entry_as_mapping(store, "type", entry);
    const rb_planner *planner = find_planner(&loader, &offers, entry);
    if (!planner)
        return false;
    s->spec.planner = planner;
    if (rb_yaml_get(entry, "sweep"))
        return rb_yaml_fail(rb_yaml_get(entry, "sweep"), s->error,
                            "a sweep is many planners; give one value");
    const char *lacking = rb_capability_lacking(s->spec.problem, planner);
    if (lacking)
        return rb_fail(s->error, "planner '%s' needs %s, which this %s problem lacks", planner->name, lacking,
                       s->spec.problem->type);
    s->spec.settings = rb_planner_settings_read(&loader, planner, entry, &s->spec.post);
    return s->spec.settings != NULL;
}

static bool build_prepared(solver *s)
{
    enum { ALIGNMENT = 64 };
    const rb_preparer preparer = {.spec = s->spec, .arena = &s->worker.arena};
    rb_preparation_shape shape;
    if (!rb_prepare_shape(&preparer, &shape) || shape.size > SIZE_MAX / 2)
        return false;
    s->prepared = aligned_alloc(ALIGNMENT, (shape.size / ALIGNMENT + 1) * ALIGNMENT);
    if (!s->prepared)
        return false;
    s->spec.prepared = memset(s->prepared, 0, shape.size);
    for (size_t chunk = 0; chunk < shape.chunk_count; chunk++)
        if (!rb_prepare_chunk(&preparer, &shape, s->prepared, chunk))
            return false;
    return rb_prepare_finish(&preparer, &shape, s->prepared);
}

static bool set_up(solver *s)
{
    const rb_preparation *preparation = s->spec.planner->preparation;
    const size_t memory = preparation ? rb_preparation_memory(&s->spec.budget) : s->spec.budget.memory_bytes;
    if (!rb_worker_open(&s->worker, s->spec.problem, memory, s->error))
        return false;
    s->spec.worker_state = s->worker.state;
    if (preparation && !build_prepared(s))
        return rb_fail(s->error, "out of memory while preparing the %s", preparation->name);
    return true;
}

static rb_result *run(solver *s)
{
    rb_outcome outcome;
    rb_error flaw = {""};
    rb_run_trial(&s->spec, &s->worker.arena, &outcome);
    const bool sound = rb_verify_outcome(s->spec.problem, &outcome, &flaw);
    const bool solved = outcome.status == RB_SOLVED;
    const size_t rows = solved ? outcome.path.count : 0, bytes = rows * outcome.path.width * sizeof(double);
    owned_result *owned = malloc(sizeof *owned + bytes);
    if (!owned)
        rb_out_of_memory();
    owned->flaw = sound ? (rb_error){""} : flaw;
    if (solved)
        memcpy(owned->path, outcome.path.rows, bytes);
    owned->result = (rb_result){.status = outcome.status,
                                .flaw = owned->flaw.message,
                                .path = owned->path,
                                .rows = rows,
                                .columns = outcome.path.width,
                                .path_length = solved ? outcome.path_length : NAN,
                                .seconds = outcome.seconds,
                                .iterations = outcome.iterations,
                                .nodes = outcome.nodes,
                                .checks = outcome.checks,
                                .digest = outcome.digest};
    return &owned->result;
}

static rb_result *solve(solver *s)
{
    rb_store store = {0};
    rb_result *result = read_planner(s, &store) && set_up(s) ? run(s) : NULL;
    rb_store_free(&store);
    return result;
}

static rb_result *solve_guarded(solver *s)
{
    rb_memory_guard guard;
    if (setjmp(guard.on_failure) != 0) {
        rb_fail(s->error, "out of memory while solving");
        return NULL;
    }
    rb_memory_guard_begin(&guard);
    rb_result *result = solve(s);
    rb_memory_guard_end(&guard);
    return result;
}

rb_result *rb_solve(const rb_problem *problem, const char *planner, const rb_plugin *planners, uint64_t seed,
                    const rb_budget *budget, rb_error *error)
{
    rb_error unwanted;
    solver s = {.entry = planner, .offered = planners, .error = error ? error : &unwanted};
    if (!problem || !planner) {
        rb_fail(s.error, "the %s is NULL", problem ? "planner" : "problem");
        return NULL;
    }
    s.spec = (rb_trial_spec){.problem = problem,
                             .budget = budget ? *budget : problem->owner->budget,
                             .seed = seed,
                             .simd = rb_simd_widest()};
    rb_result *result = check_budget(&s.spec.budget, s.error) ? solve_guarded(&s) : NULL;
    rb_worker_close(&s.worker);
    free(s.prepared);
    return result;
}

void rb_result_free(rb_result *result)
{
    free(result);
}
