#include "experiment/cells.h"

#include <string.h>

#include "experiment/size_check.h"
#include "experiment/split.h"
#include "problems/problem_reader.h"
#include "solve/budget_reader.h"
#include "solve/planner_settings.h"

typedef struct configured_planner {
    label label;
    const rb_planner *planner;
    uint64_t plugin_hash;
    const void *settings;
    rb_post_settings post;
    const rb_yaml *entry;
} configured_planner;

/* One `planners` list. */
typedef struct planner_list {
    configured_planner *kept; /* by --planner */
    size_t count;
    bool listed_any;
    rb_yaml *resolved;
} planner_list;

/* One --planner. */
typedef struct planner_option {
    const char *text;
    bool is_name, matched;
} planner_option;

typedef struct cell_builder {
    rb_loader *loader;
    const catalogue *known;
    rb_yaml *root;
    planner_option *options;
    size_t option_count;
    bool needs_planners;
    rb_name_list planner_labels;
    planner_list shared;
    variant_list variants;
    rb_yaml *resolved_problems;
    labelled_problem *problems;
    size_t problem_count;
    cell *cells;
    size_t cell_count;
} cell_builder;

static bool list_has_name(const rb_yaml *list, const char *name)
{
    for (size_t i = 0; list && i < list->count; i++)
        if (rb_yaml_is(rb_yaml_get(list->items[i], "name"), name))
            return true;
    return false;
}

/* `--planner rrt` means the entries called rrt if there are any, and otherwise those of that type. */
static planner_option *read_planner_options(rb_store *store, const rb_yaml *root,
                                            const experiment_overrides *overrides)
{
    const rb_yaml *problems = rb_yaml_get(root, "problems");
    planner_option *options = RB_NEW(store, planner_option, overrides->planner_count);
    for (size_t i = 0; i < overrides->planner_count; i++) {
        const char *text = overrides->planners[i];
        bool is_name = list_has_name(rb_yaml_get(root, "planners"), text);
        for (size_t j = 0; j < problems->count && !is_name; j++)
            is_name = list_has_name(rb_yaml_get(problems->items[j], "planners"), text);
        options[i] = (planner_option){.text = text, .is_name = is_name};
    }
    return options;
}

static bool is_kept(cell_builder *b, const configured_planner *p)
{
    rb_name_list_add(b->loader->store, &b->planner_labels, p->label.text);
    bool kept = b->option_count == 0;
    for (planner_option *o = b->options; o < b->options + b->option_count; o++)
        if (strcmp(o->text, p->label.text) == 0 ||
            strcmp(o->text, o->is_name ? p->label.name : p->planner->name) == 0)
            kept = o->matched = true;
    return kept;
}

static bool read_planner_list(cell_builder *b, const rb_yaml *list, planner_list *out)
{
    rb_loader *loader = b->loader;
    variant_list variants = {0};
    for (size_t i = 0; list && i < list->count; i++)
        if (!sweep_expand(loader, list->items[i], &variants))
            return false;
    *out = (planner_list){.listed_any = variants.count > 0,
                          .resolved = rb_yaml_new(loader->store, RB_YAML_LIST)};
    for (size_t i = 0; i < variants.count; i++) {
        rb_yaml *entry = variants.items[i].map;
        const found_planner found = planner_of_entry(loader, b->known, entry);
        configured_planner p = {.label = variants.items[i].label,
                                .planner = found.planner,
                                .plugin_hash = found.plugin_hash,
                                .entry = entry};
        p.settings = p.planner ? rb_planner_settings_read(loader, p.planner, entry, &p.post) : NULL;
        if (!p.settings)
            return false;
        if (is_kept(b, &p)) {
            *RB_APPEND(loader->store, out->kept, out->count) = p;
            rb_yaml_append(loader->store, out->resolved, entry)->flow = true;
        }
    }
    return true;
}

static bool add_cell(cell_builder *b, const labelled_problem *problem, const configured_planner *p)
{
    const char *lacking = rb_capability_lacking(problem->problem, p->planner);
    if (lacking)
        return rb_yaml_fail(
            p->entry, b->loader->error,
            "planner '%.200s' needs %s, which the %s problem '%.200s' lacks; give that problem "
            "its own 'planners'",
            p->label.text, lacking, problem->problem->type, problem->label.text);
    *RB_APPEND(b->loader->store, b->cells, b->cell_count) = (cell){.problem_label = problem->label,
                                                                   .planner_label = p->label,
                                                                   .problem = problem->problem,
                                                                   .planner = p->planner,
                                                                   .plugin_hash = p->plugin_hash,
                                                                   .settings = p->settings,
                                                                   .post = p->post,
                                                                   .budget = problem->budget};
    return true;
}

static bool read_problem(cell_builder *b, const variant *v, labelled_problem *out)
{
    rb_loader *loader = b->loader;
    for (const char *const *key = RB_NAMES("edges", "resolution"); *key; key++)
        if (!rb_yaml_get(v->map, *key))
            rb_yaml_set(loader->store, v->map, *key, rb_yaml_copy(loader->store, rb_yaml_get(b->root, *key)));
    out->label = v->label;
    out->problem = rb_problem_read(loader, v->map);
    if (out->problem && rb_budget_read(loader, v->map, rb_yaml_get(b->root, "budget"), &out->budget))
        return true;
    const rb_error cause = *loader->error;
    if (v->label.swept_count > 0)
        rb_fail(loader->error, "%s (in %s)", cause.message, v->label.text);
    return false;
}

/* If one scene of a folder is unsolvable or unsupported, the others still run. */
static bool skip_if_allowed(rb_loader *loader, const variant *v)
{
    if (!v->one_of_many || !loader->skippable)
        return false;
    rb_loader_warn(loader, v->map, "skipped '%.200s': %s", v->label.text, loader->error->message);
    return true;
}

static bool add_problem(cell_builder *b, const variant *v, const planner_list *planners)
{
    rb_store *store = b->loader->store;
    labelled_problem problem;
    b->loader->skippable = false;
    if (!read_problem(b, v, &problem))
        return skip_if_allowed(b->loader, v);
    *RB_APPEND(store, b->problems, b->problem_count) = problem;
    if (planners != &b->shared) {
        if (!rb_loader_spend(b->loader, v->map, rb_yaml_size(planners->resolved)))
            return false;
        rb_yaml_set(store, v->map, "planners", planners->resolved);
    }
    rb_yaml_append(store, b->resolved_problems, v->map);
    for (size_t i = 0; i < planners->count; i++)
        if (!add_cell(b, &problem, &planners->kept[i]))
            return false;
    return true;
}

static bool add_entry(cell_builder *b, rb_yaml *entry)
{
    rb_error *error = b->loader->error;
    const rb_yaml *own_list = rb_yaml_given(entry, "planners");
    rb_yaml_remove(entry, "planners");
    planner_list own;
    const size_t first = b->variants.count;
    if (!read_planner_list(b, own_list, &own) || !split_and_sweep(b->loader, entry, &b->variants))
        return false;
    const planner_list *planners = own_list ? &own : &b->shared;
    const bool all_filtered_out = planners->listed_any && planners->count == 0;
    if (all_filtered_out)
        return true;
    if (!size_check_cells(entry, b->cell_count + (b->variants.count - first) * planners->count, error))
        return false;
    const size_t problems_before = b->problem_count;
    for (size_t i = first; i < b->variants.count; i++)
        if (!add_problem(b, &b->variants.items[i], planners))
            return false;
    if (b->problem_count == problems_before) {
        rb_fail_within(error, "every problem of this entry would be skipped; the last");
        return rb_yaml_fail_at(entry, error);
    }
    if (b->needs_planners && !planners->listed_any)
        return rb_yaml_fail(entry, error, "problem '%.200s' has no planners; list some under 'planners'",
                            b->variants.items[first].label.name);
    return true;
}

static bool check_planner_options(cell_builder *b)
{
    for (size_t i = 0; i < b->option_count; i++) {
        if (b->options[i].matched)
            continue;
        if (planner_named(b->known, b->options[i].text).planner)
            return rb_fail(b->loader->error,
                           "--planner %s: the experiment does not list that planner; to run it instead, use "
                           "--set 'planners=[%s]'",
                           b->options[i].text, b->options[i].text);
        rb_fail_unknown(b->loader->error, "planner", b->options[i].text,
                        rb_name_list_end(b->loader->store, &b->planner_labels));
        return rb_fail_within(b->loader->error, "--planner");
    }
    return b->problem_count > 0 || rb_fail(b->loader->error, "--planner: no problem runs that planner");
}

bool cells_build(rb_loader *loader, const catalogue *known, rb_yaml *root,
                 const experiment_overrides *overrides, bool needs_planners, experiment *e)
{
    rb_store *store = loader->store;
    cell_builder b = {.loader = loader,
                      .known = known,
                      .root = root,
                      .options = read_planner_options(store, root, overrides),
                      .option_count = overrides->planner_count,
                      .needs_planners = needs_planners,
                      .resolved_problems = rb_yaml_new(store, RB_YAML_LIST)};
    if (!size_check(loader, root) || !read_planner_list(&b, rb_yaml_given(root, "planners"), &b.shared))
        return false;
    const rb_yaml *entries = rb_yaml_remove(root, "problems");
    for (size_t i = 0; i < entries->count; i++)
        if (!add_entry(&b, entries->items[i]))
            return false;
    rb_yaml_remove(root, "planners");
    rb_yaml_set(store, root, "planners", b.shared.resolved);
    rb_yaml_set(store, root, "problems", b.resolved_problems);
    e->problems = b.problems;
    e->problem_count = b.problem_count;
    e->cells = b.cells;
    e->cell_count = b.cell_count;
    return check_planner_options(&b);
}
