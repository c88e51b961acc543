#include "compare/verdict_tables.h"

#include <inttypes.h>
#include <string.h>

#include "compare/comparison_notes.h"

enum { MOST_ROWS = 200 };

static const table_column answer_columns[] = {{"question", TABLE_KEY}, {"answer", TABLE_TEXT}};
static const table_column finding_columns[] = {
    {"problem", TABLE_KEY}, {"planner", TABLE_KEY},   {"measure", TABLE_TEXT},        {"old", TABLE_NUMBER},
    {"new", TABLE_NUMBER},  {"change", TABLE_NUMBER}, {"[interval]", TABLE_INTERVAL}, {"verdict", TABLE_TEXT},
};

static const char *format_range(rb_store *store, const finding *f, measure m)
{
    const change_interval range = f->range;
    if (fault_is_new(&f->tally))
        return rb_store_format(store, "from trial %" PRIu64, f->tally.first_new_trial);
    if (f->evidence.change.kind == DIFFERENCE_EXACT)
        return "exact";
    if (isnan(range.low))
        return "";
    if (measure_is_share(m))
        return rb_store_format(store, "[%+.0f, %+.0f]", 100 * range.low, 100 * range.high);
    return rb_store_format(store, "[%s, %s]", format_change(store, range.low, m),
                           format_change(store, range.high, m));
}

/* "changed" where only an exact comparison fails. */
static const char *comparison_headline(const comparison *c)
{
    if (c->verdict != VERDICT_REGRESSION && comparison_fails(c))
        return "changed";
    return verdict_name(c->verdict);
}

/* ---- The answers ---- */

static void add_answer(rb_store *store, table *t, const char *question, const char *answer)
{
    table_add(store, t, question);
    table_add(store, t, answer);
}

static const char *side_text(rb_store *store, const comparison *c, run_side s)
{
    const run_record *r = c->of[s]->record;
    const char *dirty = strstr(r->commit, "-dirty") ? "-dirty" : "";
    const char *build = rb_store_format(store, "rrtbench %s, commit %.10s%s", r->version, r->commit, dirty);
    if (c->plugins[s])
        return rb_store_format(store, "%s (%s)", c->plugins[s], build);
    if (c->is_duel)
        return build;
    return *r->commit ? rb_store_format(store, "%s (%s)", c->of[s]->folder, build) : c->of[s]->folder;
}

static const char *behaviour_text(rb_store *store, const comparison *c)
{
    size_t compared = 0, changed = 0;
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        compared += at->behaviour.compared;
        changed += at->behaviour.changed;
    }
    if (compared == 0)
        return "unknown: no pair of trials has digests of like work to compare";
    if (changed == 0)
        return rb_store_format(store, "the same in all %zu pairs of trials compared", compared);
    return rb_store_format(store, "changed in %zu of %zu cells (%zu of %zu pairs of trials)",
                           c->changed_count, c->shared_count, changed, compared);
}

static const char *tally_text(rb_store *store, const comparison *c, measure first, measure last)
{
    const char *text = NULL;
    for (verdict v = VERDICT_REGRESSION; v > VERDICT_NONE; v--) {
        size_t count = last == MEASURE_TIME && c->all_time.verdict == v;
        for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
            for (measure m = first; m <= last; m++)
                count += at->findings[m].verdict == v;
        if (count > 0)
            text = rb_store_format(store, "%s%s%zu %s", text ? text : "", text ? ", " : "", count,
                                   v == VERDICT_REGRESSION ? "worse" : verdict_name(v));
    }
    return text ? text : "unknown: not recorded on both sides, or not for like work";
}

static table answers(rb_store *store, const comparison *c)
{
    table t = {.title = rb_store_format(store, "Verdict: %s", comparison_headline(c)),
               .columns = answer_columns,
               .column_count = RB_COUNT_OF(answer_columns)};
    add_answer(store, &t, "old", side_text(store, c, OLD));
    add_answer(store, &t, "new", side_text(store, c, NEW));
    add_answer(store, &t, "behaviour", behaviour_text(store, c));
    add_answer(store, &t, "search", tally_text(store, c, MEASURE_SUCCESS, MEASURE_PATH_LENGTH));
    const measure cost = c->settings.by_instructions ? MEASURE_INSTRUCTIONS : MEASURE_TIME;
    add_answer(store, &t, measure_title(cost), tally_text(store, c, cost, cost));
    return t;
}

/* ---- The findings ---- */

static void add_row(rb_store *store, table *t, const char *const texts[RB_COUNT_OF(finding_columns)])
{
    for (size_t i = 0; i < RB_COUNT_OF(finding_columns); i++)
        table_add(store, t, texts[i]);
}

static const char *format_typical(rb_store *store, const finding *f, run_side s, measure m)
{
    if (measure_is_fault(m))
        return rb_store_format(store, "%zu of %zu", f->tally.faults[s], f->tally.trials[s]);
    return format_amount(store, (amount){f->evidence.typical[s], false}, unit_of_measure(m));
}

static void add_finding(rb_store *store, table *t, const compared_cell *of, const finding *f, measure m)
{
    add_row(store, t,
            (const char *[]){of ? of->problem : "(all)", of ? of->planner : "(all)", measure_title(m),
                             format_typical(store, f, OLD, m), format_typical(store, f, NEW, m),
                             format_change(store, f->evidence.change.point, m), format_range(store, f, m),
                             verdict_name(f->verdict)});
}

static void add_findings(rb_store *store, table *t, const comparison *c, verdict wanted)
{
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
        for (measure m = 0; m < MEASURE_COUNT; m++)
            if (at->findings[m].verdict == wanted)
                add_finding(store, t, at, &at->findings[m], m);
}

static void add_behaviour(rb_store *store, table *t, const comparison *c)
{
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        const behaviour *b = &at->behaviour;
        if (b->changed > 0)
            add_row(store, t,
                    (const char *[]){at->problem, at->planner, "behaviour", "", "",
                                     rb_store_format(store, "%zu of %zu", b->changed, b->compared),
                                     rb_store_format(store, "from trial %" PRIu64, b->first_changed_trial),
                                     "changed"});
    }
}

static table findings(rb_store *store, const comparison *c, bool every_row)
{
    table t = {.columns = finding_columns, .column_count = RB_COUNT_OF(finding_columns)};
    if (c->all_time.verdict != VERDICT_NONE)
        add_finding(store, &t, NULL, &c->all_time, MEASURE_TIME);
    add_findings(store, &t, c, VERDICT_REGRESSION);
    add_findings(store, &t, c, VERDICT_IMPROVED);
    add_behaviour(store, &t, c);
    add_findings(store, &t, c, VERDICT_INCONCLUSIVE);
    if (every_row) {
        add_findings(store, &t, c, VERDICT_UNCHANGED);
    } else if (table_row_count(&t) > MOST_ROWS) {
        ADD_NOTE(store, &t, "--all shows %zu more rows.", table_row_count(&t) - MOST_ROWS);
        t.cell_count = MOST_ROWS * t.column_count;
    }
    return t;
}

/* ---- How it was judged ---- */

static const char *drift_text(rb_store *store, const drift *d)
{
    const char *allowed = rb_store_format(store, "Intervals of time allow for a drift of %s to %s.",
                                          format_change(store, -d->faster, MEASURE_TIME),
                                          format_change(store, d->slower, MEASURE_TIME));
    if (d->cell_count == 0 || isnan(d->wander))
        return rb_store_format(store, "Too little work is the same on both sides to measure drift. %s",
                               allowed);
    return rb_store_format(store,
                           "The median cell's time moved by %s, and wandered by %.1f%% within the runs. %s",
                           format_change(store, d->shift, MEASURE_TIME), 100 * d->wander, allowed);
}

static bool judges_time(const comparison *c)
{
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
        if (at->findings[MEASURE_TIME].verdict != VERDICT_NONE)
            return c->same_machine;
    return false;
}

static void note_method(rb_store *store, const comparison *c, table *t)
{
    if (c->settings.exact && c->inexact_count > c->changed_count)
        ADD_NOTE(store, t,
                 "%zu cells are not shown to be exactly the same: a trial is on one side "
                 "only, has no digest, or was stopped by the clock or an unlike budget.",
                 c->inexact_count - c->changed_count);
    if (c->round_count == 1 && judges_time(c) && c->load != LOAD_HEAVY)
        table_add_note(store, t, drift_text(store, &c->drift));
    if (c->round_count == 1 && judges_time(c) && c->has_suspect_time && c->load == LOAD_NONE)
        table_add_note(store, t, "`rrtbench duel` can tell a slowdown of this size from drift.");
    if (c->counter != COUNTER_NONE)
        ADD_NOTE(store, t,
                 "Instructions were counted by %s, at the vector width %s. Their threshold is %.4g%%.",
                 c->counter == COUNTER_HARDWARE ? "the CPU" : "valgrind", c->of[NEW]->record->simd,
                 100 * c->settings.instruction_threshold);
    const char *rounds =
        c->round_count > 1 ? rb_store_format(store, ", over %zu rounds", c->round_count) : "";
    if (c->test_count > 0)
        ADD_NOTE(store, t,
                 "The %zu intervals hold together with %.4g%% confidence%s. The "
                 "threshold is %.4g%%, and time is %s.",
                 c->test_count, 100 * (1 - c->settings.alpha), rounds, 100 * c->settings.threshold,
                 c->settings.by_instructions ? "not judged" : measure_name(c, MEASURE_TIME));
}

verdict_tables verdict_tables_of(rb_store *store, const comparison *c, bool every_row)
{
    verdict_tables shown = {.items = {answers(store, c), findings(store, c, every_row)}};
    shown.count = shown.items[1].cell_count > 0 ? 2 : 1;
    comparison_add_notes(store, c, &shown.items[shown.count - 1]);
    note_method(store, c, &shown.items[shown.count - 1]);
    return shown;
}
