/* Linked in with --wrap, this adds RRTBENCH_PADDING instructions to every trial of cell RRTBENCH_PADDED_CELL,
 * and changes nothing else: a known regression for `make calibrate-instructions` to catch. Cells count from 0
 * in the order in which one worker first meets them, which is the experiment's. */
#include <stdlib.h>

#include "trial/trial.h"

enum { INSTRUCTIONS_PER_TURN = 2 };

void __real_rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena);
void __wrap_rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena);

static size_t padded_cell, cells_met;
static uint64_t turns;
static rb_trial_spec padded;

__attribute__((constructor)) static void read_settings(void)
{
    const char *index = getenv("RRTBENCH_PADDED_CELL");
    const char *padding = getenv("RRTBENCH_PADDING");
    padded_cell = index ? strtoul(index, NULL, 10) : 0;
    turns = padding ? strtoull(padding, NULL, 10) / INSTRUCTIONS_PER_TURN : 0;
}

void __wrap_rb_trial_begin(rb_trial *trial, const rb_trial_spec *spec, rb_arena *arena)
{
    __real_rb_trial_begin(trial, spec, arena);
    if (cells_met++ == padded_cell)
        padded = *spec;
    if (spec->problem != padded.problem || spec->planner != padded.planner ||
        spec->settings != padded.settings)
        return;
        /* Each turn is a subtraction and a branch. */
#pragma GCC unroll 1
    for (uint64_t left = turns; left > 0; left--)
        __asm__ volatile("" : "+r"(left));
}
