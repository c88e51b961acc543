#include "run/team/runner.h"

#include <string.h>

size_t largest_memory_budget(const experiment *e)
{
    size_t largest = 0;
    for (size_t i = 0; i < e->cell_count; i++)
        if (e->cells[i].budget.memory_bytes > largest)
            largest = e->cells[i].budget.memory_bytes;
    return largest;
}

static bool open_arena(runner *r, rb_error *error)
{
    const size_t capacity = largest_memory_budget(r->plan->experiment);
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

bool runner_open(runner *r, const run_plan *plan, rb_error *error)
{
    const experiment *e = plan->experiment;
    *r = (runner){.plan = plan};
    r->states = RB_NEW(&r->store, struct rb_worker_state *, e->cell_count);
    for (size_t i = 0; i < e->cell_count; i++) {
        const rb_problem *problem = e->cells[i].problem;
        if (!problem->checker_ops->open)
            continue;
        r->states[i] = shares_state(e, i) ? r->states[i - 1] : problem->checker_ops->open(problem);
        if (!r->states[i])
            return rb_fail(error, "cannot set up %s for a worker", e->cells[i].problem_label.text);
    }
    return instruction_log_open(&r->instructions, error) && open_arena(r, error);
}

void runner_close(runner *r)
{
    const experiment *e = r->plan->experiment;
    for (size_t i = 0; i < e->cell_count; i++)
        if (r->states[i] && !shares_state(e, i))
            e->cells[i].problem->checker_ops->close(r->states[i]);
    if (r->arena.base)
        rb_arena_close(&r->arena);
    instruction_log_close(&r->instructions);
    rb_store_free(&r->store);
}

finished_trial trial_to_finish(const run_plan *plan, task t)
{
    const cell *c = &plan->experiment->cells[t.cell];
    return (finished_trial){.cell = c,
                            .trial = t.trial,
                            .seed = experiment_trial(plan->experiment, c, t.trial, plan->simd).seed,
                            .path_file = "",
                            .host = plan->machine->host};
}

finished_trial runner_plan(runner *r, task t)
{
    finished_trial result = trial_to_finish(r->plan, t);
    rb_trial_spec spec = experiment_trial(r->plan->experiment, result.cell, t.trial, r->plan->simd);
    spec.worker_state = r->states[t.cell];
    spec.prepared = preparations_find(r->plan->prepared, result.cell);
    spec.fixed_stride = r->instructions.fixed_stride;
    instruction_log_begin(&r->instructions);
    rb_run_trial(&spec, &r->arena, &result.outcome);
    instruction_log_end(&r->instructions, t.cell, t.trial);
    return result;
}
