#include "trial/worker.h"

bool rb_worker_open(rb_worker *worker, const rb_problem *problem, size_t memory_bytes, rb_error *error)
{
    *worker = (rb_worker){.problem = problem};
    if (!rb_arena_open(&worker->arena, memory_bytes, error))
        return false;
    if (!problem->checker_ops->open)
        return true;
    worker->state = problem->checker_ops->open(problem);
    if (worker->state)
        return true;
    rb_worker_close(worker);
    return rb_fail(error, "cannot start the simulator of a %s problem", problem->type);
}

void rb_worker_close(rb_worker *worker)
{
    if (worker->state)
        worker->problem->checker_ops->close(worker->state);
    rb_arena_close(&worker->arena);
    *worker = (rb_worker){0};
}
