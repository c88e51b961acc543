/* What `compare`, `duel` and `trend` share on the command line, and the giving of a verdict. */
#ifndef BENCH_CLI_VERDICT_OPTIONS_H
#define BENCH_CLI_VERDICT_OPTIONS_H

#include "cli/command.h"
#include "compare/comparison.h"

/* clang-format off */
#define JUDGING_OPTIONS \
    {.name = "threshold", .value = "PERCENT", .help = "the least change that matters (default: 3)"}, \
    {.name = "alpha", .value = "CHANCE", .help = "of any false finding, over all cells (default: 0.05)"}, \
    {.name = "wall-clock", .help = "judge seconds, not cpu_seconds"}
#define DRIFT_OPTIONS \
    {.name = "drift", .value = "PERCENT", .help = "how much the machine may differ between runs (default: 20)"}, \
    {.name = "same-machine", .help = "judge time even if the hosts or CPUs differ"}, \
    {.name = "ignore-load", .help = "judge time even if other programs were busy"}
#define VERDICT_OPTIONS \
    {.name = "exact", .help = "fail unless every trial did exactly the same work"}, \
    {.name = "all", .help = "show what is unchanged too"}, \
    {.name = "format", .value = "FORMAT", .help = "text, markdown or csv"}, \
    {.name = "markdown", .value = "FILE", .help = "also write the verdict there, as Markdown"}, \
    {.name = "csv", .value = "FILE", .help = "also write the verdict there, as CSV"}
/* clang-format on */

typedef enum verdict_format { FORMAT_TEXT, FORMAT_MARKDOWN, FORMAT_CSV } verdict_format;

/* Each reads the options of its name. The first starts from the defaults. */
bool judging_options_read(const arguments *given, comparison_settings *settings, rb_error *error);
bool drift_options_read(const arguments *given, comparison_settings *settings, rb_error *error);
bool verdict_options_read(const arguments *given, comparison_settings *settings, verdict_format *format,
                          rb_error *error);

exit_status give_verdict(const arguments *given, rb_store *store, const comparison *c, verdict_format format,
                         rb_error *error);

#endif
