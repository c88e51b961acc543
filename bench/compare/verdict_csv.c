#include "compare/verdict_csv.h"

#include <math.h>

#include "results/csv_writer.h"

enum { NUMBER_OLD, NUMBER_NEW, NUMBER_CHANGE, NUMBER_LOW, NUMBER_HIGH, NUMBER_COUNT };

/* `of` is NULL for all cells together. */
static void put_row(csv_writer *out, const compared_cell *of, const char *name, const char *outcome,
                    const double numbers[NUMBER_COUNT])
{
    csv_put_text(out, of ? of->problem : "");
    csv_put_text(out, of ? of->planner : "");
    csv_put_text(out, name);
    csv_put_text(out, outcome);
    for (size_t i = 0; i < NUMBER_COUNT; i++)
        csv_put_number(out, isfinite(numbers[i]) ? numbers[i] : NAN);
    csv_put_number(out, of ? (double)of->trials[OLD] : NAN);
    csv_put_number(out, of ? (double)of->trials[NEW] : NAN);
    csv_put_number(out, of ? (double)of->pairs : NAN);
    csv_end_row(out);
}

static void put_finding(csv_writer *out, const comparison *c, const compared_cell *of, const finding *f,
                        measure m)
{
    if (f->verdict == VERDICT_NONE)
        return;
    double numbers[] = {f->evidence.typical[OLD], f->evidence.typical[NEW], f->evidence.change.point,
                        f->range.low, f->range.high};
    for (size_t i = NUMBER_CHANGE; i < NUMBER_COUNT && !measure_is_share(m); i++)
        numbers[i] = expm1(numbers[i]);
    if (fault_is_new(&f->tally))
        numbers[NUMBER_LOW] = numbers[NUMBER_HIGH] = NAN; /* no interval decided it */
    put_row(out, of, measure_name(c, m), verdict_name(f->verdict), numbers);
}

static const char *behaviour_outcome(const compared_cell *at)
{
    if (!cell_is_shared(at))
        return at->first[OLD] ? "only-old" : "only-new";
    if (at->behaviour.compared == 0)
        return "unknown";
    return at->behaviour.changed ? "changed" : "same";
}

void verdict_print_csv(const comparison *c, FILE *out)
{
    fputs("problem,planner,measure,verdict,old,new,change,low,high,old_trials,new_trials,pairs\n", out);
    csv_writer writer = {.stream = out};
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        const behaviour *b = &at->behaviour;
        const double changed = b->compared ? (double)b->changed / (double)b->compared : NAN;
        put_row(&writer, at, "behaviour", behaviour_outcome(at), (double[]){NAN, NAN, changed, NAN, NAN});
        for (measure m = 0; m < MEASURE_COUNT; m++)
            put_finding(&writer, c, at, &at->findings[m], m);
    }
    put_finding(&writer, c, NULL, &c->all_time, MEASURE_TIME);
}
