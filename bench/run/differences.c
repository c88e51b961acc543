#include "run/differences.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

#include "base/yaml/yaml.h"

typedef struct difference_list {
    rb_store *store;
    const run_record *before, *now;
    const char *text;
    size_t count;
} difference_list;

enum { MOST_SHOWN = 4 };

static void note(difference_list *f, const char *line)
{
    if (++f->count <= MOST_SHOWN)
        f->text = rb_store_format(f->store, "%s\n  %.180s", f->text, line);
}

static void compare_texts(difference_list *f, const char *what, const char *was, const char *now)
{
    if (strcmp(was, now) != 0)
        note(f, rb_store_format(f->store, "%s was %.70s, and is now %.70s", what, was, now));
}

/* ---- The experiment ---- */

static bool same_scalar(const rb_yaml *a, const rb_yaml *b)
{
    if (strcmp(a->text, b->text) == 0)
        return true;
    /* Numbers are compared by value, so 0.50 is 0.5, but not past 2^53, where doubles skip integers. */
    const rb_range exact = {-0x1p53 + 1, 0x1p53 - 1, false};
    double x = 0, y = 0;
    rb_error ignored;
    return rb_yaml_real(a, exact, &x, &ignored) && rb_yaml_real(b, exact, &y, &ignored) && x == y;
}

/* An input file may have another path on another machine. compare_inputs checks its contents. */
static bool same_input(const difference_list *f, const char *was, const char *now)
{
    for (size_t i = 0; i < f->before->input_count && i < f->now->input_count; i++)
        if (strcmp(f->before->inputs[i].path, was) == 0 && strcmp(f->now->inputs[i].path, now) == 0)
            return true;
    return false;
}

static void compare_nodes(difference_list *f, const char *place, const rb_yaml *was, const rb_yaml *now);

static void compare_maps(difference_list *f, const char *place, const rb_yaml *was, const rb_yaml *now)
{
    const char *dot = *place ? "." : "";
    for (size_t i = 0; i < was->count; i++) {
        const char *key = was->items[i]->key;
        compare_nodes(f, rb_store_format(f->store, "%s%s%s", place, dot, key), was->items[i],
                      rb_yaml_get(now, key));
    }
    for (size_t i = 0; i < now->count; i++) {
        const char *key = now->items[i]->key;
        if (!rb_yaml_get(was, key))
            compare_nodes(f, rb_store_format(f->store, "%s%s%s", place, dot, key), NULL, now->items[i]);
    }
}

static void compare_nodes(difference_list *f, const char *place, const rb_yaml *was, const rb_yaml *now)
{
    if (!was || !now || was->kind != now->kind ||
        (was->kind == RB_YAML_SCALAR && !same_scalar(was, now) && !same_input(f, was->text, now->text))) {
        compare_texts(f, place, was ? rb_yaml_inline(f->store, was) : "not set",
                      now ? rb_yaml_inline(f->store, now) : "not set");
    } else if (was->kind == RB_YAML_MAP) {
        compare_maps(f, place, was, now);
    } else if (was->count != now->count) {
        note(f, rb_store_format(f->store, "the length of %s was %zu, and is now %zu", place, was->count,
                                now->count));
    } else {
        for (size_t i = 0; i < was->count; i++)
            compare_nodes(f, rb_store_format(f->store, "%s[%zu]", place, i), was->items[i], now->items[i]);
    }
}

static const rb_yaml *what_shapes_trials(rb_store *store, const rb_yaml *resolved)
{
    /* `data` only says where files lie. Those that are read are compared as inputs. */
    static const char *const free_to_change[] = {"trials", "data", "report", "published", "claims"};
    rb_yaml *copy = rb_yaml_copy(store, resolved);
    for (size_t i = 0; i < RB_COUNT_OF(free_to_change); i++)
        rb_yaml_remove(copy, free_to_change[i]);
    return copy;
}

/* Labels seed the trials, so they must match to the letter, even where their numbers are equal. */
static void compare_cells(difference_list *f, const run_record *before, const run_record *now)
{
    if (before->cell_count != now->cell_count) {
        note(f, rb_store_format(f->store, "the pairs of problem and planner were %zu, and are now %zu",
                                before->cell_count, now->cell_count));
        return;
    }
    for (size_t i = 0; i < now->cell_count && f->count == 0; i++) {
        compare_texts(f, "a problem", before->cells[i].problem.text, now->cells[i].problem.text);
        compare_texts(f, "a planner", before->cells[i].planner.text, now->cells[i].planner.text);
    }
}

/* ---- Files and build ---- */

/* The first input is the experiment file. A YAML one is compared through its resolved tree, so its comments
 * and layout may change. An OMPL.app file is read again as a problem, and is compared like any input. */
static size_t first_compared_input(const run_record *now)
{
    const char *suffix = now->input_count ? strrchr(now->inputs[0].path, '.') : NULL;
    return suffix && strcasecmp(suffix, ".cfg") == 0 ? 0 : 1;
}

static void compare_inputs(difference_list *f, const run_record *before, const run_record *now)
{
    if (before->input_count != now->input_count) {
        note(f, rb_store_format(f->store, "the input files were %zu, and are now %zu", before->input_count,
                                now->input_count));
        return;
    }
    for (size_t i = first_compared_input(now); i < now->input_count; i++)
        if (before->inputs[i].hash != now->inputs[i].hash)
            note(f, rb_store_format(f->store, "the input file %s has changed", now->inputs[i].path));
}

static void compare_build(difference_list *f, const run_record *before, const run_record *now)
{
    if (strcmp(before->source_hash, now->source_hash) != 0)
        note(f, rb_store_format(f->store, "the build was %.12s (sources %s), and is now %.12s (sources %s)",
                                before->commit, before->source_hash, now->commit, now->source_hash));
    compare_texts(f, "the build's compiler", before->compiler, now->compiler);
    compare_texts(f, "the build's flags", before->flags, now->flags);
}

static const char *shard_text(rb_store *store, shard part)
{
    return part.count == 1 ? "not set" : rb_store_format(store, SHARD_FORMAT, part.index, part.count);
}

const char *record_differences(rb_store *store, const run_record *before, const run_record *now)
{
    difference_list f = {.store = store, .before = before, .now = now, .text = ""};
    if (!before->experiment)
        return "\n  its record holds no experiment";
    compare_nodes(&f, "", what_shapes_trials(store, before->experiment),
                  what_shapes_trials(store, now->experiment));
    if (f.count == 0)
        compare_cells(&f, before, now);
    compare_inputs(&f, before, now);
    compare_build(&f, before, now);
    compare_texts(&f, "--shard", shard_text(store, before->shard), shard_text(store, now->shard));
    compare_texts(&f, "--save-paths", before->save_paths ? "on" : "off", now->save_paths ? "on" : "off");
    if (f.count > MOST_SHOWN)
        return rb_store_format(store, "%s\n  and %zu more", f.text, f.count - MOST_SHOWN);
    return f.count ? f.text : NULL;
}
