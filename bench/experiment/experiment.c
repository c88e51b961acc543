#include "experiment/experiment.h"

#include <string.h>

#include "experiment/bundled.h"
#include "experiment/cells.h"
#include "experiment/claims.h"
#include "experiment/entries.h"
#include "experiment/outside_data.h"
#include "experiment/report_check.h"
#include "experiment/report_settings.h"
#include "experiment/set_option.h"
#include "io/entry.h"
#include "io/foreign.h"
#include "plugins/process_state.h"
#include "problems/problem_reader.h"
#include "solve/budget_reader.h"
#include "support/spelling.h"

enum { MAX_TRIALS = 1000000000 };

static const char *const top_keys[] = {"version",   "name",   "description", "trials",     "seed",
                                       "budget",    "edges",  "resolution",  "time_parts", "problems",
                                       "planners",  "report", "data",        "needs_data", "plugins",
                                       "published", "claims", NULL};

static bool is_problem_file(const rb_yaml *root)
{
    return !rb_yaml_get(root, "problems") && (rb_yaml_get(root, "type") || rb_yaml_get(root, "file"));
}

/* An experiment of this one problem, with the planners that --planner names if it has none of its own. */
static rb_yaml *experiment_around(rb_store *store, rb_yaml *problem, const experiment_overrides *overrides)
{
    rb_yaml *root = rb_yaml_place(rb_yaml_new(store, RB_YAML_MAP), problem->file, problem->line);
    rb_yaml_default(store, problem, "name", rb_file_stem(store, problem->file));
    rb_yaml_append(store, rb_yaml_set(store, root, "problems", rb_yaml_new(store, RB_YAML_LIST)), problem);
    if (rb_yaml_given(problem, "planners"))
        return root;
    rb_yaml *planners = rb_yaml_set(store, root, "planners", rb_yaml_new(store, RB_YAML_LIST));
    for (size_t i = 0; i < overrides->planner_count; i++) {
        rb_yaml *name = rb_yaml_new_text(store, overrides->planners[i]);
        name->file = "--planner";
        rb_yaml_append(store, planners, name);
    }
    return root;
}

static void set_from_option(rb_store *store, rb_yaml *root, const char *key, const char *typed)
{
    if (!typed)
        return;
    rb_yaml *value = rb_yaml_new(store, RB_YAML_SCALAR);
    value->text = rb_store_text(store, typed);
    value->file = rb_store_format(store, "--%s", key);
    rb_yaml_set(store, root, key, value);
}

/* These say where to find what the entries name, so they are set before the entries are read. */
static bool comes_first(const char *setting)
{
    return strncmp(setting, "data=", strlen("data=")) == 0 ||
           strncmp(setting, "plugins=", strlen("plugins=")) == 0;
}

static bool apply_first_overrides(rb_loader *loader, rb_yaml *root, const experiment_overrides *overrides)
{
    for (size_t i = 0; i < overrides->set_count; i++) {
        if (!comes_first(overrides->sets[i]))
            continue;
        rb_yaml *setting = set_option_parse(loader, overrides->sets[i]);
        if (!setting)
            return false;
        rb_yaml_set(loader->store, root, setting->key, setting);
    }
    return true;
}

static bool apply_overrides(rb_loader *loader, const catalogue *known, rb_yaml *root,
                            const experiment_overrides *overrides)
{
    for (size_t i = 0; i < overrides->set_count; i++) {
        if (comes_first(overrides->sets[i]))
            continue;
        const rb_yaml *setting = set_option_parse(loader, overrides->sets[i]);
        /* A setting may bring in new entries, which the next one must find normalised. */
        if (!setting || !set_option_apply(loader, known, root, top_keys, setting) ||
            !entries_normalise(loader, root))
            return false;
    }
    set_from_option(loader->store, root, "trials", overrides->trials);
    set_from_option(loader->store, root, "seed", overrides->seed);
    return true;
}

static bool read_name_and_description(rb_loader *loader, rb_yaml *root, experiment *e)
{
    rb_store *store = loader->store;
    if (!rb_yaml_get(root, "name"))
        rb_yaml_set(store, root, "name", rb_yaml_new_text(store, rb_file_stem(store, root->file)));
    const rb_yaml *name = rb_yaml_get(root, "name"), *description = rb_yaml_given(root, "description");
    if (!rb_yaml_text(name, &e->name, loader->error))
        return false;
    if (!e->name[0])
        return rb_yaml_fail(name, loader->error, "the name is empty");
    e->description = "";
    return !description || rb_yaml_text(description, &e->description, loader->error);
}

static bool read_settings(rb_loader *loader, rb_yaml *root, experiment *e)
{
    rb_store *store = loader->store;
    rb_error *error = loader->error;
    rb_yaml_default(store, root, "version", rb_store_format(store, "%d", RB_FILE_VERSION));
    if (!rb_check_file_version(root, error) || !read_name_and_description(loader, root, e))
        return false;
    if (!rb_yaml_count(rb_yaml_default(store, root, "trials", "100"), 1, MAX_TRIALS, &e->trials, error) ||
        !rb_yaml_count(rb_yaml_default(store, root, "seed", "1"), 0, UINT64_MAX, &e->seed, error) ||
        !rb_yaml_bool(rb_yaml_default(store, root, "time_parts", "false"), &e->time_parts, error))
        return false;
    /* These are only checked and given their defaults here. Each problem inherits them. */
    rb_budget budget;
    rb_edges edges;
    return rb_budget_read(loader, root, NULL, &budget) && rb_read_edges(loader, root, &edges);
}

static void take_inputs_and_warnings(const rb_loader *loader, experiment *e)
{
    e->inputs = loader->inputs;
    e->input_count = loader->input_count;
    e->warnings = loader->warnings;
    e->warning_count = loader->warning_count;
}

/* All but the check of what the report and the claims refer to. */
static experiment *build(rb_loader *loader, const rb_yaml *tree, const experiment_overrides *overrides)
{
    rb_store *store = loader->store;
    rb_error *error = loader->error;
    if (!rb_yaml_expect(tree, RB_YAML_MAP, error) || !rb_check_file_version(tree, error))
        return NULL;
    rb_yaml *root = rb_yaml_copy(store, tree);
    bool needs_planners = overrides->planners_optional != PLANNERS_OPTIONAL;
    if (is_problem_file(root)) {
        root = experiment_around(store, root, overrides);
        needs_planners = overrides->planners_optional == PLANNERS_REQUIRED;
    }
    experiment *e = RB_NEW(store, experiment, 1);
    catalogue known;
    if (!rb_yaml_keys(root, top_keys, error) || !apply_first_overrides(loader, root, overrides))
        return NULL;
    if (!outside_data_find(loader, root) || !catalogue_load(loader, rb_yaml_given(root, "plugins"), &known))
        return NULL;
    if (!entries_normalise(loader, root) || !apply_overrides(loader, &known, root, overrides))
        return NULL;
    if (!read_settings(loader, root, e) || !cells_build(loader, &known, root, overrides, needs_planners, e))
        return NULL;
    take_inputs_and_warnings(loader, e);
    e->resolved = root;
    return e;
}

/* ---- What `report`, `published` and `claims` refer to ---- */

static bool sections_are_well_formed(rb_store *store, const experiment *e, rb_error *error)
{
    report_settings settings;
    claim_list claims;
    return report_settings_read(store, rb_yaml_given(e->resolved, "report"), &settings, error) &&
           claims_read(store, e->resolved, &claims, error);
}

/* `written` is the experiment without the options that remove cells, or NULL. */
static bool names_are_known(rb_store *store, const experiment *e, const experiment *written, rb_error *error)
{
    const rb_yaml *report = rb_yaml_given(e->resolved, "report");
    bool report_fits = report_section_check(store, report, e->cells, e->cell_count, error);
    if (!report_fits && written)
        report_fits = report_section_check(store, report, written->cells, written->cell_count, error);
    return report_fits && claims_check(e->resolved, e, written, error);
}

/* The overrides that cannot remove a cell. */
static experiment_overrides first_overrides(rb_store *store, const experiment_overrides *overrides)
{
    const char **sets = NULL;
    size_t count = 0;
    for (size_t i = 0; i < overrides->set_count; i++)
        if (comes_first(overrides->sets[i]))
            *RB_APPEND(store, sets, count) = overrides->sets[i];
    return (experiment_overrides){.sets = sets, .set_count = count};
}

/* The report and the claims may name a cell that --planner or --set removed. To tell that from a misspelling,
 * the file is loaded again as it was written. */
static bool check_names(const rb_yaml *tree, const experiment_overrides *overrides, const experiment *e,
                        rb_error *error)
{
    rb_store scratch = {0};
    const experiment_overrides kept = first_overrides(&scratch, overrides);
    bool sound = names_are_known(&scratch, e, NULL, error);
    if (!sound && (overrides->planner_count > 0 || kept.set_count < overrides->set_count)) {
        rb_error needs_the_options;
        rb_loader loader = {.store = &scratch, .error = &needs_the_options};
        const experiment *written = build(&loader, tree, &kept);
        sound = !written || names_are_known(&scratch, e, written, error);
    }
    rb_store_free(&scratch);
    return sound;
}

/* A recorded experiment was checked when it ran, and may lack cells that options removed then. */
static const experiment *load_tree(rb_loader *loader, const rb_yaml *tree,
                                   const experiment_overrides *overrides, bool recorded)
{
    /* A plug-in's kind of problem runs its own code here. */
    process_state state = process_state_save();
    loader->store->in_pages = true;
    experiment *e = build(loader, tree, overrides);
    loader->store->in_pages = false;
    process_state_close(&state);
    if (!e || !sections_are_well_formed(loader->store, e, loader->error))
        return NULL;
    e->pages = loader->store->pages;
    return recorded || check_names(tree, overrides, e, loader->error) ? e : NULL;
}

/* ---- Loading ---- */

const experiment *experiment_load(rb_store *store, const char *file, const experiment_overrides *overrides,
                                  rb_error *error)
{
    rb_loader loader = {.store = store, .error = error};
    const char *path = experiment_file_path(store, file, error);
    const rb_yaml *root = path ? rb_load_in_own_keys(&loader, path, RB_FILE_AS_EXPERIMENT) : NULL;
    if (root && root->kind == RB_YAML_NULL) {
        rb_yaml_fail(root, error, "the file is empty");
        return NULL;
    }
    /* A results folder's run.yaml stands for the experiment that it records. */
    const bool recorded = rb_yaml_get(root, "format") && rb_yaml_get(root, "experiment");
    if (recorded)
        root = rb_yaml_get(root, "experiment");
    return load_tree(&loader, root, overrides ? overrides : &(experiment_overrides){0}, recorded);
}

const experiment *experiment_load_recorded(rb_store *store, const char *run_yaml_path, rb_error *error)
{
    rb_loader loader = {.store = store, .error = error};
    const rb_yaml *recorded = rb_yaml_need(rb_loader_yaml(&loader, run_yaml_path), "experiment", error);
    return load_tree(&loader, recorded, &(experiment_overrides){0}, true);
}

static void fail_to_find_problem(const experiment *e, const char *wanted, bool ambiguous, rb_error *error)
{
    rb_store scratch = {0};
    rb_name_list labels = {0};
    for (size_t i = 0; i < e->problem_count; i++)
        if (!ambiguous || !wanted || strcmp(e->problems[i].label.name, wanted) == 0)
            rb_name_list_add(&scratch, &labels, e->problems[i].label.text);
    if (ambiguous)
        rb_fail(error, "%zu problems fit; choose one by its label, as in --problem '%s'", labels.count,
                labels.count ? labels.names[0] : "");
    else
        rb_fail_unknown(error, "problem", wanted, rb_name_list_end(&scratch, &labels));
    rb_store_free(&scratch);
}

const labelled_problem *experiment_find_problem(const experiment *e, const char *wanted, rb_error *error)
{
    const labelled_problem *named = NULL;
    size_t named_count = 0;
    for (const labelled_problem *p = e->problems; p < e->problems + e->problem_count; p++) {
        if (wanted && strcmp(p->label.text, wanted) == 0)
            return p;
        if (!wanted || reads_alike(p->label.name, wanted) || reads_alike(p->label.text, wanted)) {
            named = p;
            named_count++;
        }
    }
    if (named_count == 1)
        return named;
    fail_to_find_problem(e, wanted, named_count > 1, error);
    return NULL;
}

rb_trial_spec experiment_trial(const experiment *e, const cell *c, uint64_t trial, rb_simd simd)
{
    return (rb_trial_spec){
        .problem = c->problem,
        .planner = c->planner,
        .settings = c->settings,
        .post = c->post,
        .budget = c->budget,
        .seed = rb_trial_seed(e->seed, c->problem_label.text, trial),
        .simd = simd,
        .time_parts = e->time_parts,
    };
}
