#include "trial/trial.h"

#include <math.h>

/* Readings come about this far apart, and at least every MAX_STRIDE calls. */
static const double READING_SECONDS = 20e-6;
enum { MAX_STRIDE = 16 };
/* Checks read the clock only once they have done this much work since anything else read it. So an ordinary
 * iteration is never cut short, and a replay can end where the clock did. */
enum { WORK_BETWEEN_READINGS = 32768 };

static size_t declared_counters(const rb_planner *planner)
{
    if (!planner)
        return RB_MAX_COUNTERS;
    size_t count = 0;
    while (planner->counters && count < RB_MAX_COUNTERS && planner->counters[count].name)
        count++;
    return count;
}

void rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena)
{
    *trial = (rb_trial){
        .spec = *spec,
        .space = &spec->problem->space,
        .start = spec->problem->start,
        .rng = rb_rng_seeded(spec->seed),
        .arena = arena,
        .stopwatch = {.stride = 1, .countdown = 1},
        .stop_reason = RB_NO_PATH,
        .counter_count = declared_counters(spec->planner),
        .solution = {.found_seconds = NAN},
    };
    rb_arena_reset(arena, spec->budget.memory_bytes);
    trial->stopwatch.began = rb_wall_clock();
}

void rb_trial_begin_checks(rb_trial *trial)
{
    const rb_problem *problem = trial->spec.problem;
    trial->checker = problem->checker_ops->begin(problem, trial);
    *trial->checker = (rb_checker){.problem = problem, .deadline = {trial, WORK_BETWEEN_READINGS}};
}

double rb_trial_seconds(const rb_trial *trial)
{
    return rb_wall_clock() - trial->stopwatch.began;
}

static bool stop(rb_trial *trial, rb_status reason)
{
    if (!trial->stopped)
        trial->stop_reason = reason;
    trial->stopped = true;
    return false;
}

static bool within_time(rb_trial *trial, double now)
{
    const rb_trial_spec *spec = &trial->spec;
    trial->interrupted = spec->interrupt && atomic_load_explicit(spec->interrupt, memory_order_relaxed);
    return !trial->interrupted && (spec->budget.seconds == 0 || now < spec->budget.seconds);
}

static bool time_left(rb_trial *trial)
{
    rb_stopwatch *watch = &trial->stopwatch;
    const double now = rb_trial_seconds(trial);
    if (now - watch->last_reading > READING_SECONDS && !trial->spec.fixed_stride)
        watch->stride = 1;
    else if (watch->stride < MAX_STRIDE)
        watch->stride *= 2;
    watch->countdown = watch->stride;
    watch->last_reading = now;
    if (trial->checker)
        trial->checker->deadline.work_left = WORK_BETWEEN_READINGS;
    return within_time(trial, now);
}

bool rb_deadline_read_clock(rb_deadline *deadline)
{
    rb_trial *trial = deadline->trial;
    if (trial && (trial->out_of_time || !within_time(trial, rb_trial_seconds(trial)))) {
        trial->out_of_time = true;
        deadline->work_left = -1;
        return true;
    }
    deadline->work_left = WORK_BETWEEN_READINGS;
    return false;
}

bool rb_trial_has_time(rb_trial *trial)
{
    if (!trial->out_of_time && --trial->stopwatch.countdown == 0)
        trial->out_of_time = !time_left(trial);
    return !trial->out_of_time;
}

bool rb_trial_in_budget(rb_trial *trial)
{
    const rb_budget *budget = &trial->spec.budget;
    if (trial->stopped)
        return false;
    if (budget->nodes != 0 && trial->nodes >= budget->nodes)
        return stop(trial, RB_EXHAUSTED);
    return rb_trial_has_time(trial) || stop(trial, RB_TIMEOUT);
}

/* A planner that keeps improving must leave the budget to the goals after this one. */
static bool later_goal_waits(const rb_trial *trial)
{
    return !isnan(trial->solution.found_seconds) &&
           trial->checker->goal + 1 < trial->spec.problem->goal_count;
}

bool rb_trial_next_iteration(rb_trial *trial)
{
    if (later_goal_waits(trial))
        return false;
    const uint64_t allowed = trial->spec.budget.iterations;
    if (allowed != 0 && trial->iterations >= allowed)
        return stop(trial, RB_EXHAUSTED);
    if (!rb_trial_in_budget(trial))
        return false;
    trial->iterations++;
    return true;
}

rb_status rb_trial_stop_reason(const rb_trial *trial)
{
    return trial->stop_reason;
}

void rb_count(rb_trial *trial, size_t counter, double amount)
{
    if (counter < trial->counter_count) {
        trial->counters[counter] += amount;
    } else if (!trial->stray_count.happened) {
        trial->stray_count = (rb_stray_count){true, counter, trial->counter_count};
        stop(trial, RB_CRASHED);
    }
}

double rb_part_begin(const rb_trial *trial)
{
    return trial->spec.time_parts ? rb_trial_seconds(trial) : NAN;
}

void rb_part_end(rb_trial *trial, size_t counter, double began)
{
    rb_count(trial, counter, rb_part_begin(trial) - began);
}

void *rb_trial_alloc(rb_trial *trial, size_t count, size_t size)
{
    void *memory = rb_arena_alloc(trial->arena, count, size);
    if (!memory)
        longjmp(trial->out_of_memory, 1);
    return memory;
}

double *rb_state_new(rb_trial *trial)
{
    return RB_ALLOC(trial, double, trial->space->size);
}

double rb_random(rb_trial *trial)
{
    return rb_rng_unit(&trial->rng);
}

size_t rb_random_below(rb_trial *trial, size_t bound)
{
    return rb_rng_below(&trial->rng, bound);
}

bool rb_chance(rb_trial *trial, double probability)
{
    return rb_rng_unit(&trial->rng) < probability;
}
