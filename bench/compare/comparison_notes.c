#include "compare/comparison_notes.h"

#include <inttypes.h>
#include <string.h>

#include "base/yaml/yaml.h"

enum { MOST_LISTED = 6 };

static const char *const side_names[] = {"OLD", "NEW"};

/* The first few of some items, joined. Start from {.store = ...}. */
typedef struct listing {
    rb_store *store;
    const char *text;
    size_t count;
} listing;

static void list_item(listing *l, const char *item)
{
    if (l->count++ < MOST_LISTED)
        l->text = l->text ? rb_store_format(l->store, "%s; %s", l->text, item) : item;
}

static void note_listing(const listing *l, table *t, const char *heading)
{
    if (l->count > MOST_LISTED)
        ADD_NOTE(l->store, t, "%s: %s; and %zu more.", heading, l->text, l->count - MOST_LISTED);
    else if (l->count > 0)
        ADD_NOTE(l->store, t, "%s: %s.", heading, l->text);
}

static void list_change(listing *l, const char *what, const char *before, const char *after)
{
    if (known_to_differ(before, after))
        list_item(l, rb_store_format(l->store, "%s was %s, and is %s", what, before, after));
}

/* ---- Machines ---- */

static const char *count_text(rb_store *store, uint64_t count, const char *for_zero)
{
    return count ? rb_store_format(store, "%" PRIu64, count) : for_zero;
}

static void note_machines(rb_store *store, const comparison *c, table *t)
{
    const run_record *a = c->of[OLD]->record, *b = c->of[NEW]->record;
    listing machines = {.store = store};
    list_change(&machines, "the host", a->host, b->host);
    list_change(&machines, "the CPU", a->cpu, b->cpu);
    for (run_side s = OLD; s < SIDE_COUNT && machines.count == 0; s++) {
        const char *host = host_of_only(c->of[s], c->of[other_side(s)]);
        if (host)
            list_item(&machines, rb_store_format(store, "only %s ran on %s", side_names[s], host));
    }
    note_listing(&machines, t,
                 c->same_machine ? "The machines differ, but are taken to be alike"
                                 : "The machines differ, so time is not judged");

    listing setup = {.store = store};
    list_change(&setup, "the vector width", a->simd, b->simd);
    list_change(&setup, "the number of workers", count_text(store, a->workers, ""),
                count_text(store, b->workers, ""));
    list_change(&setup, "pinning", a->pin, b->pin);
    list_change(&setup, "the compiler", a->compiler, b->compiler);
    list_change(&setup, "the compiler's line", a->flags, b->flags);
    note_listing(&setup, t, "The set-ups differ, which may change times");
}

/* ---- Inputs ---- */

/* Files are known by their contents, since two checkouts lie in different folders. */
static void list_changed_files(listing *l, const run_record *before, const run_record *after)
{
    for (size_t i = 0; i < after->input_count && before->input_count > 0; i++) {
        bool known = false;
        for (size_t k = 0; k < before->input_count; k++)
            known |= before->inputs[k].hash == after->inputs[i].hash;
        if (!known)
            list_item(l, rb_store_format(l->store, "the contents of %s", basename(after->inputs[i].path)));
    }
}

/* A key that one side lacks is passed over: releases add keys, and record their defaults. */
static void list_changed_settings(listing *l, const char *path, const rb_yaml *a, const rb_yaml *b)
{
    static const char *const noted_elsewhere[] = {"name",   "description", "trials", "budget",
                                                  "report", "published",   "claims", NULL};
    if (!a || !b || a->kind != b->kind)
        return;
    if (a->kind == RB_YAML_SCALAR)
        list_change(l, path, basename(a->text), basename(b->text));
    if (a->kind == RB_YAML_LIST && a->count != b->count) {
        list_item(l, rb_store_format(l->store, "%s had %zu items, and has %zu", path, a->count, b->count));
        return;
    }
    for (size_t i = 0; i < a->count; i++) {
        const bool keyed = a->kind == RB_YAML_MAP;
        const char *key = keyed ? a->items[i]->key : rb_store_format(l->store, "%zu", i);
        if (!rb_names_include(noted_elsewhere, key))
            list_changed_settings(l, rb_store_format(l->store, "%s%s%s", path, *path ? "." : "", key),
                                  a->items[i], keyed ? rb_yaml_get(b, key) : b->items[i]);
    }
}

static void note_inputs(rb_store *store, const comparison *c, table *t)
{
    listing inputs = {.store = store};
    list_changed_files(&inputs, c->of[OLD]->record, c->of[NEW]->record);
    list_changed_settings(&inputs, "", c->of[OLD]->record->experiment, c->of[NEW]->record->experiment);
    note_listing(&inputs, t, "The inputs differ");
}

/* ---- Cells ---- */

static const char *cell_name(rb_store *store, const compared_cell *c)
{
    return rb_store_format(store, "%s on %s", c->planner, c->problem);
}

static const char *budget_text(rb_store *store, const rb_budget *b)
{
    return rb_store_format(store, "%s seconds, %s iterations, %s nodes and %s MB",
                           b->seconds > 0 ? rb_store_format(store, "%g", b->seconds) : "unlimited",
                           count_text(store, b->iterations, "unlimited"),
                           count_text(store, b->nodes, "unlimited"),
                           count_text(store, b->memory_bytes / RB_MEGABYTE, "unlimited"));
}

static void note_budgets(rb_store *store, const comparison *c, table *t)
{
    const compared_cell *first = NULL;
    size_t count = 0;
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        if (!cell_is_shared(at) || !budgets_differ(&at->first[OLD]->budget, &at->first[NEW]->budget))
            continue;
        first = first ? first : at;
        count++;
    }
    if (first)
        ADD_NOTE(store, t, "The budgets differ in %zu of %zu cells: %s had %s, and has %s.", count,
                 c->shared_count, cell_name(store, first), budget_text(store, &first->first[OLD]->budget),
                 budget_text(store, &first->first[NEW]->budget));
}

static void note_cells(rb_store *store, const comparison *c, table *t)
{
    listing only[SIDE_COUNT] = {{.store = store}, {.store = store}};
    size_t unpaired = 0, partly_paired = 0;
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        if (!cell_is_shared(at)) {
            list_item(&only[at->first[OLD] ? OLD : NEW], cell_name(store, at));
            continue;
        }
        unpaired += at->pairs == 0;
        partly_paired += at->pairs > 0 && 2 * at->pairs < at->trials[OLD] + at->trials[NEW];
    }
    note_listing(&only[OLD], t, "Only in OLD");
    note_listing(&only[NEW], t, "Only in NEW");
    if (unpaired)
        ADD_NOTE(store, t, "%zu of %zu cells share few seeds or none, and are compared without pairing.",
                 unpaired, c->shared_count);
    if (partly_paired)
        ADD_NOTE(store, t, "In %zu of %zu cells, trials whose seed only one side ran are left out.",
                 partly_paired, c->shared_count);
}

static void note_faults(rb_store *store, const comparison *c, table *t)
{
    listing faults = {.store = store};
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++) {
        const fault_tally *crashed = &at->findings[MEASURE_CRASHED].tally;
        const fault_tally *invalid = &at->findings[MEASURE_INVALID].tally;
        const size_t before = crashed->faults[OLD] + invalid->faults[OLD];
        const size_t after = crashed->faults[NEW] + invalid->faults[NEW];
        if (after > before)
            list_item(&faults,
                      rb_store_format(store, "%s, from %zu to %zu", cell_name(store, at), before, after));
    }
    note_listing(&faults, t, "More trials crashed or gave an invalid path");
}

/* ---- The runs themselves ---- */

static void note_run(rb_store *store, const comparison *c, run_side s, table *t)
{
    const results *r = c->of[s];
    if (r->record->root && !r->record->finished)
        ADD_NOTE(store, t, "%s is an unfinished run.", side_names[s]);
    for (size_t i = 0; i < r->warning_count; i++)
        table_add_note(store, t, r->warnings[i]);
}

static bool any_depends_on_clock(const comparison *c)
{
    for (const compared_cell *at = c->cells; at < c->cells + c->cell_count; at++)
        for (measure m = 0; m < MEASURE_COUNT; m++)
            if (at->findings[m].verdict != VERDICT_NONE && at->findings[m].evidence.depends_on_clock)
                return true;
    return false;
}

static void note_load(rb_store *store, const comparison *c, table *t)
{
    if (c->load == LOAD_NONE || !c->same_machine || !any_depends_on_clock(c))
        return;
    const double least_shown = 0.01; /* a smaller share could be printed as 0% */
    listing signs = {.store = store};
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        const seen_load *load = &c->loads[s];
        if (load->level != LOAD_NONE && load->waited >= least_shown)
            list_item(&signs, rb_store_format(store, "%s's trials were off the CPU for %.0f%% of their time",
                                              side_names[s], 100 * load->waited));
        if (load->level != LOAD_NONE && load->others >= least_shown)
            list_item(&signs, rb_store_format(store, "other programs took %.0f%% of the machine during %s",
                                              100 * load->others, side_names[s]));
    }
    if (probe_slowdown(c->of) > 1)
        list_item(&signs, rb_store_format(store, "the time of a fixed loop varied by %.0f%% between the runs",
                                          100 * (probe_slowdown(c->of) - 1)));
    note_listing(&signs, t, "The machine was under load");
    ADD_NOTE(store, t,
             "%s is therefore inconclusive. Use `rrtbench duel`, whose builds take turns under one load.",
             c->load == LOAD_HEAVY ? "Time" : "Any change in time short of a factor of 2");
    if (c->load == LOAD_HEAVY && !c->settings.wall_clock)
        ADD_NOTE(store, t, "If a planner sleeps, blocks or starts threads, use --wall-clock.");
}

void comparison_add_notes(rb_store *store, const comparison *c, table *t)
{
    note_machines(store, c, t);
    note_budgets(store, c, t);
    if (!c->plugins[NEW]) /* two builds of a plug-in differ in no other input */
        note_inputs(store, c, t);
    note_faults(store, c, t);
    note_cells(store, c, t);
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        note_run(store, c, s, t);
    note_load(store, c, t);
}
