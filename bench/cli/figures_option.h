/* --figures, which every command that draws shares. */
#ifndef BENCH_CLI_FIGURES_OPTION_H
#define BENCH_CLI_FIGURES_OPTION_H

#include "cli/command.h"
#include "experiment/report_settings.h"

/* For a report. Without the option, the formats are left to the experiment's `report` section. */
bool figures_option_read(const arguments *given, report_settings *settings, rb_error *error);
/* For a command that draws on its own: figure_format bits, SVG by default, and 0 for `none`. */
bool figures_option_formats(const arguments *given, unsigned *formats, rb_error *error);

#endif
