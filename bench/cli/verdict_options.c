#include "cli/verdict_options.h"

#include <string.h>

#include "base/text/number.h"
#include "base/text/suggest.h"
#include "compare/verdict_csv.h"
#include "compare/verdict_tables.h"
#include "report/table_markdown.h"
#include "report/table_text.h"

/* Takes 5 and 5% alike. */
static bool read_percent(const arguments *given, const char *name, double *share, rb_error *error)
{
    const char *text = option_text(given, name);
    if (!text)
        return true;
    char digits[64];
    const size_t length = strlen(text);
    snprintf(digits, sizeof digits, "%.*s", (int)(length - (length > 0 && text[length - 1] == '%')), text);
    double percent = 0;
    if (!rb_parse_real(digits, &percent, NULL) || percent < 0)
        return rb_fail(error, "--%s: '%s' is not a percentage from 0", name, text);
    *share = percent / 100;
    return true;
}

bool judging_options_read(const arguments *given, comparison_settings *settings, rb_error *error)
{
    *settings = comparison_defaults();
    settings->wall_clock = option_given(given, "wall-clock");
    const char *alpha = option_text(given, "alpha");
    if (alpha &&
        (!rb_parse_real(alpha, &settings->alpha, NULL) || settings->alpha < 1e-6 || settings->alpha > 0.5))
        return rb_fail(error, "--alpha: '%s' is not a chance from 0.000001 to 0.5", alpha);
    return read_percent(given, "threshold", &settings->threshold, error) &&
           read_percent(given, "threshold", &settings->instruction_threshold, error);
}

bool drift_options_read(const arguments *given, comparison_settings *settings, rb_error *error)
{
    settings->same_machine = option_given(given, "same-machine");
    settings->ignore_load = option_given(given, "ignore-load");
    return read_percent(given, "drift", &settings->steady_drift, error);
}

bool verdict_options_read(const arguments *given, comparison_settings *settings, verdict_format *format,
                          rb_error *error)
{
    static const char *const names[] = {"text", "markdown", "csv", NULL};
    settings->exact = option_given(given, "exact");
    const char *name = option_given(given, "format") ? option_text(given, "format") : names[FORMAT_TEXT];
    for (*format = FORMAT_TEXT; names[*format]; ++*format)
        if (strcmp(names[*format], name) == 0)
            return true;
    return rb_fail_unknown(error, "format", name, names);
}

static void print_verdict(const comparison *c, const verdict_tables *shown, verdict_format format, FILE *out)
{
    if (format == FORMAT_CSV) {
        verdict_print_csv(c, out);
        return;
    }
    for (size_t i = 0; i < shown->count; i++) {
        fputs(i > 0 ? "\n" : "", out);
        if (format == FORMAT_TEXT)
            table_print_text(&shown->items[i], out);
        else
            table_print_markdown(&shown->items[i], out);
    }
}

/* A plain stream, so that the path may be a pipe or a CI job's summary. */
static bool save_verdict(const comparison *c, const verdict_tables *shown, verdict_format format,
                         const char *path, rb_error *error)
{
    if (!path)
        return true;
    FILE *out = fopen(path, "w");
    if (!out)
        return rb_fail(error, "%s: cannot write it: %m", path);
    print_verdict(c, shown, format, out);
    const bool failed = ferror(out);
    return (fclose(out) == 0 && !failed) || rb_fail(error, "%s: cannot write it: %m", path);
}

exit_status give_verdict(const arguments *given, rb_store *store, const comparison *c, verdict_format format,
                         rb_error *error)
{
    if (c->shared_count == 0) {
        rb_fail(error, "the two sides have no problem and planner in common, so there is nothing to compare");
        return EXIT_BAD_INPUT;
    }
    const verdict_tables shown = verdict_tables_of(store, c, option_given(given, "all"));
    print_verdict(c, &shown, format, stdout);
    const table *last = &shown.items[shown.count - 1];
    for (size_t i = 0; format == FORMAT_CSV && i < last->note_count; i++)
        print_wrapped(last->notes[i], stderr);
    if (!save_verdict(c, &shown, FORMAT_MARKDOWN, option_text(given, "markdown"), error) ||
        !save_verdict(c, &shown, FORMAT_CSV, option_text(given, "csv"), error))
        return EXIT_FAILED;
    return comparison_fails(c) ? EXIT_VERDICT : EXIT_DONE;
}
