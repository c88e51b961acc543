/* Linked in with --wrap, this makes every trial burn 5% more CPU time, on the clock, and changes nothing
 * else: a known regression for `make calibrate` to catch. */
#include "base/clock.h"
#include "rrtbench/solve.h"
#include "trial/trial.h"

static const double SLOWDOWN = 0.05;

void __real_rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena);
void __wrap_rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena);
double __real_rb_trial_seconds(const rb_trial *trial);
double __wrap_rb_trial_seconds(const rb_trial *trial);

/* The time up to which the slowdown has been added. It is by the wall clock, since reading the CPU clock is a
 * system call, which would cost more than the 5%. */
static _Thread_local double slowed_until;

void __wrap_rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena)
{
    slowed_until = rb_wall_clock();
    __real_rb_trial_begin(trial, spec, arena);
}

/* The harness reads a trial's time last of all, so all of the trial's work gets its slowdown. */
double __wrap_rb_trial_seconds(const rb_trial *trial)
{
    double now = rb_wall_clock();
    const double until = now + SLOWDOWN * (now - slowed_until);
    while (now < until)
        now = rb_wall_clock();
    slowed_until = now;
    return __real_rb_trial_seconds(trial);
}
