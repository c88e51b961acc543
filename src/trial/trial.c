#include "trial/trial.h"

#include <assert.h>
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
        .search = {.arena = arena, .space = &spec->problem->space, .simd = spec->simd},
        .start = spec->problem->start,
        .rng = rb_rng_seeded(spec->seed),
        .stopwatch = {.stride = 1, .countdown = 1},
        .stop_reason = RB_NO_PATH,
        .counter_count = declared_counters(spec->planner),
        .solution = {.found_seconds = NAN},
    };
    rb_arena_reset(arena, spec->budget.memory_bytes);
    arena->out_of_memory = &trial->out_of_memory;
    trial->stopwatch.began = rb_wall_clock();
}

/* ---- The budget ---- */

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

/* Reads the clock, and sets how many calls may pass before the next reading. */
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

static bool read_clock_for_deadline(rb_deadline *deadline)
{
    rb_trial *trial = deadline->trial;
    if (trial->out_of_time || !within_time(trial, rb_trial_seconds(trial))) {
        trial->out_of_time = true;
        deadline->work_left = -1;
        return true;
    }
    deadline->work_left = WORK_BETWEEN_READINGS;
    return false;
}

void rb_trial_begin_checks(rb_trial *trial)
{
    const rb_problem *problem = trial->spec.problem;
    trial->checker = problem->checker_ops->begin(problem, trial);
    *trial->checker = (rb_checker){.problem = problem,
                                   .deadline = {.read_clock = read_clock_for_deadline,
                                                .trial = trial,
                                                .work_left = WORK_BETWEEN_READINGS}};
}

bool rb_trial_runs_late(rb_trial *trial, size_t work)
{
    return rb_deadline_passed(&trial->checker->deadline, work);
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
    if (budget->nodes != 0 && trial->search.nodes >= budget->nodes)
        return stop(trial, RB_EXHAUSTED);
    return rb_trial_has_time(trial) || stop(trial, RB_TIMEOUT);
}

size_t rb_later_goals(const rb_trial *trial)
{
    return trial->spec.problem->goal_count - 1 - trial->checker->goal;
}

/* A planner that keeps improving must leave the budget to the goals after this one. */
static bool later_goal_waits(const rb_trial *trial)
{
    return !isnan(trial->solution.found_seconds) && rb_later_goals(trial) > 0;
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

/* ---- Counters ---- */

void rb_count(rb_trial *trial, size_t counter, double amount)
{
    if (counter < trial->counter_count) {
        trial->counters[counter] += amount;
    } else if (!trial->stray_count.happened) {
        trial->stray_count =
            (rb_stray_count){.happened = true, .index = counter, .declared = trial->counter_count};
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

void rb_count_nodes(rb_trial *trial, size_t count)
{
    trial->search.nodes += count;
}

/* ---- Memory ---- */

void *rb_trial_alloc(rb_trial *trial, size_t count, size_t size)
{
    return rb_arena_take(trial->search.arena, count, size);
}

double *rb_state_new(rb_trial *trial)
{
    return RB_ALLOC(trial, double, trial->search.space->size);
}

double *rb_trial_scratch(rb_trial *trial)
{
    if (!trial->scratch)
        trial->scratch = RB_ALLOC(trial, double, 2 * trial->search.space->size);
    return trial->scratch;
}

size_t rb_trial_memory(const rb_trial *trial)
{
    const size_t held = trial->search.arena->used + trial->outside_bytes;
    return held > trial->peak_bytes ? held : trial->peak_bytes;
}

/* Outside memory lowers the arena's limit, so that the two share one budget. */
bool rb_count_memory(rb_trial *trial, ptrdiff_t bytes)
{
    rb_arena *arena = trial->search.arena;
    trial->peak_bytes = rb_trial_memory(trial);
    if (bytes > 0 && (size_t)bytes > arena->limit - arena->used)
        return stop(trial, RB_OUT_OF_MEMORY);
    /* A planner that gives back more than it counted must not raise the limit past the arena's end. */
    if (bytes < -(ptrdiff_t)trial->outside_bytes)
        bytes = -(ptrdiff_t)trial->outside_bytes;
    trial->outside_bytes += (size_t)bytes;
    arena->limit -= (size_t)bytes;
    return true;
}

void rb_trial_on_end(rb_trial *trial, void (*clean_up)(void *data), void *data)
{
    assert(clean_up);
    rb_clean_up *record = rb_arena_alloc(trial->search.arena, 1, sizeof *record);
    if (!record) {
        clean_up(data);
        longjmp(trial->out_of_memory, 1);
    }
    *record = (rb_clean_up){.function = clean_up, .data = data, .earlier = trial->clean_ups};
    trial->clean_ups = record;
}

void rb_trial_end(rb_trial *trial)
{
    for (; trial->clean_ups; trial->clean_ups = trial->clean_ups->earlier)
        trial->clean_ups->function(trial->clean_ups->data);
}

const unsigned char *rb_prepared_block(const rb_trial *trial)
{
    return trial->spec.prepared;
}

/* ---- Random numbers ---- */

uint64_t rb_random_bits(rb_trial *trial)
{
    return rb_rng_bits(&trial->rng);
}

double rb_random_gaussian(rb_trial *trial)
{
    return rb_rng_normal(&trial->rng);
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
