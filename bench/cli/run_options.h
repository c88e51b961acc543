/* The options of `run` that `topology` and `duel` share. */
#ifndef BENCH_CLI_RUN_OPTIONS_H
#define BENCH_CLI_RUN_OPTIONS_H

#include "cli/command.h"
#include "experiment/experiment.h"
#include "run/machine/placement.h"

/* clang-format off */
#define JOBS_OPTION {.name = "jobs", .letter = 'j', .value = "N", .help = "workers (default: one for each allowed core)"}
#define PIN_OPTION {.name = "pin", .value = "MODE", .help = "bind workers to: cores (default), threads or none"}
/* clang-format on */

bool placement_options_read(const arguments *given, placement_request *request, rb_error *error);
/* Reads --trials, --seed, --set and --planner. */
experiment_overrides override_options_read(const arguments *given);

#endif
