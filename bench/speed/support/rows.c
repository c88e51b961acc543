#include "speed/support/rows.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#define COLUMNS "  %-40s %9s %9s  %-24s %s\n"

const char *goal_verdict(speed_goal goal, speed_figure measured)
{
    const bool above = measured.low >= goal.bound, below = measured.high <= goal.bound;
    if (goal.kind == GOAL_AT_LEAST ? above : below)
        return "met";
    return above || below ? "missed" : "unclear";
}

static const char *seconds_text(rb_store *store, samples seconds)
{
    static const char *const units[] = {"s", "ms", "us", "ns"};
    double value = median_figure(seconds).value;
    if (!isfinite(value))
        return "failed";
    /* From 0.9995 up, three digits round to 1. */
    size_t unit = 0;
    for (; value < 0.9995 && unit + 1 < RB_COUNT_OF(units); unit++)
        value *= 1000;
    return rb_store_format(store, "%.3g %s", value, units[unit]);
}

static const char *figure_text(rb_store *store, speed_figure f)
{
    if (isnan(f.value))
        return "none";
    if (isnan(f.low))
        return rb_store_format(store, "%.3g [no interval]", f.value);
    return rb_store_format(store, "%.3g [%.3g, %.3g]", f.value, f.low, f.high);
}

static const char *goal_text(rb_store *store, speed_goal goal, speed_figure measured)
{
    if (goal.kind == GOAL_NONE)
        return "-";
    return rb_store_format(store, "%s %g: %s", goal.kind == GOAL_AT_LEAST ? ">=" : "<=", goal.bound,
                           goal_verdict(goal, measured));
}

static void print_row(const char *work, const samples *ours, const samples *peer, speed_figure measured,
                      speed_goal goal)
{
    rb_store store = {0};
    printf(COLUMNS, work, ours ? seconds_text(&store, *ours) : "-", peer ? seconds_text(&store, *peer) : "-",
           figure_text(&store, measured), goal_text(&store, goal, measured));
    fflush(stdout);
    rb_store_free(&store);
}

void print_heading(const char *title, size_t rounds)
{
    printf("\n%s (medians of %zu round%s)\n", title, rounds, rounds == 1 ? "" : "s");
    printf(COLUMNS, "work", "ours", "peer", "figure [95% interval]", "goal");
    fflush(stdout);
}

void print_speedup(const char *work, samples ours, samples peer, speed_goal goal)
{
    print_row(work, &ours, &peer, ratio_figure(peer, ours), goal);
}

void print_cost(const char *work, samples ours, samples peer, speed_goal goal)
{
    print_row(work, &ours, &peer, ratio_figure(ours, peer), goal);
}

void print_figure(const char *work, speed_figure measured, speed_goal goal)
{
    print_row(work, NULL, NULL, measured, goal);
}

void print_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("    ", stdout);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
}
