/* -j and --pin, which `run` and `topology` share. */
#ifndef BENCH_CLI_PLACEMENT_OPTIONS_H
#define BENCH_CLI_PLACEMENT_OPTIONS_H

#include "cli/command.h"
#include "run/machine/placement.h"

/* Rows for a command's table. */
#define JOBS_OPTION \
    { \
        .name = "jobs", .letter = 'j', .value = "N", .help = "workers (default: one for each allowed core)" \
    }
#define PIN_OPTION \
    { \
        .name = "pin", .value = "MODE", .help = "bind workers to: cores (default), threads or none" \
    }

bool placement_options_read(const arguments *given, placement_request *request, rb_error *error);

#endif
