#include "run/runner.h"

#include <string.h>

static bool open_arena(runner *r, rb_error *error)
{
    size_t capacity = 0;
    for (size_t i = 0; i < r->experiment->cell_count; i++)
        if (r->experiment->cells[i].budget.memory_bytes > capacity)
            capacity = r->experiment->cells[i].budget.memory_bytes;
    if (!rb_arena_open(&r->arena, capacity, error))
        return false;
    /* Otherwise a worker's first short trial would be charged for the pages that all the later ones use. */
    enum { WARM_BYTES = 4 << 20 };
    memset(r->arena.base, 0, capacity < WARM_BYTES ? capacity : WARM_BYTES);
    return true;
}

static bool shares_state(const experiment *e, size_t index)
{
    return index > 0 && e->cells[index - 1].problem == e->cells[index].problem;
}

bool runner_open(runner *r, const run_plan *plan, const atomic_bool *interrupt, rb_error *error)
{
    const experiment *e = plan->experiment;
    *r = (runner){.experiment = e, .prepared = plan->prepared, .simd = plan->simd, .interrupt = interrupt};
    r->states = RB_NEW(&r->store, struct rb_worker_state *, e->cell_count);
    for (size_t i = 0; i < e->cell_count; i++) {
        const rb_problem *problem = e->cells[i].problem;
        if (!problem->planning->open)
            continue;
        r->states[i] = shares_state(e, i) ? r->states[i - 1] : problem->planning->open(problem);
        if (!r->states[i])
            return rb_fail(error, "cannot set up %s for a worker", e->cells[i].problem_label.text);
    }
    return open_arena(r, error);
}

void runner_close(runner *r)
{
    const experiment *e = r->experiment;
    for (size_t i = 0; i < e->cell_count; i++)
        if (r->states[i] && !shares_state(e, i))
            e->cells[i].problem->planning->close(r->states[i]);
    if (r->arena.base)
        rb_arena_close(&r->arena);
    rb_store_free(&r->store);
}

finished_trial runner_run(runner *r, task t, rb_error *why)
{
    const cell *c = &r->experiment->cells[t.cell];
    rb_trial_spec spec = experiment_trial(r->experiment, c, t.trial, r->simd);
    spec.worker_state = r->states[t.cell];
    spec.prepared = preparations_find(r->prepared, c);
    spec.interrupt = r->interrupt;

    finished_trial result = {.cell = c, .trial = t.trial, .seed = spec.seed, .path_file = "", .host = ""};
    rb_run_trial(&spec, &r->arena, &result.outcome);
    why->message[0] = '\0';
    if (!result.outcome.interrupted)
        rb_verify_outcome(c->problem, &result.outcome, why);
    return result;
}
