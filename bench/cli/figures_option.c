#include "cli/figures_option.h"

#include "draw/gnuplot.h"

bool figures_option_read(const arguments *given, report_settings *settings, rb_error *error)
{
    const char *typed = option_text(given, "figures");
    return !typed || report_settings_parse_formats(typed, settings, error) ||
           rb_fail_within(error, "--figures");
}

bool figures_option_formats(const arguments *given, unsigned *formats, rb_error *error)
{
    report_settings settings = {0};
    if (!figures_option_read(given, &settings, error))
        return false;
    const unsigned asked = settings.formats ? settings.formats : REPORT_SVG;
    *formats = (asked & REPORT_SVG ? FIGURE_SVG : 0U) | (asked & REPORT_PDF ? FIGURE_PDF : 0U) |
               (asked & REPORT_PNG ? FIGURE_PNG : 0U);
    return true;
}
