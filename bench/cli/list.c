/* rrtbench list: the planners, from their own tables, and the bundled experiments. */
#include <string.h>

#include "cli/command.h"
#include "experiment/bundled.h"
#include "experiment/catalogue.h"
#include "io/parameters.h"
#include "planners/registry.h"
#include "trial/post_process.h"
#include "trial/problem.h"

static const char *joined(rb_store *store, const char *so_far, const char *next)
{
    return so_far[0] ? rb_store_format(store, "%s, %s", so_far, next) : next;
}

static const char *range_text(rb_store *store, rb_range range)
{
    if (isinf(range.max))
        return isinf(range.min)
                   ? "any"
                   : rb_store_format(store, range.above_min ? "above %.9g" : "%.9g or more", range.min);
    return rb_store_format(store, range.above_min ? "above %.9g, up to %.9g" : "%.9g to %.9g", range.min,
                           range.max);
}

static const char *values_text(rb_store *store, const rb_param *param)
{
    if (param->type == RB_PARAM_BOOL)
        return "true, false";
    if (param->type == RB_PARAM_FILE)
        return "a file";
    if (param->type == RB_PARAM_NUMBERS)
        return rb_store_format(store, "a list, each %s", range_text(store, rb_param_range(param)));
    if (param->type != RB_PARAM_CHOICE)
        return rb_store_format(store, "%s%s%s", param->type == RB_PARAM_INTEGER ? "whole, " : "",
                               range_text(store, rb_param_range(param)),
                               rb_param_takes_auto(param) ? ", or auto" : "");
    const char *text = "";
    for (const char *const *choice = param->choices; *choice; choice++)
        text = joined(store, text, *choice);
    return text;
}

static const char *needs_text(rb_store *store, const rb_planner *planner)
{
    const char *text = "";
    for (unsigned bit = 1; bit != 0; bit <<= 1)
        if (planner->needs & bit)
            text = joined(store, text, rb_capability_name((rb_capability)bit));
    return text[0] ? text : "nothing";
}

static const char *default_text(const rb_param *param)
{
    if (!param->fallback)
        return "required";
    return param->fallback[0] ? param->fallback : "none";
}

static void print_parameters(rb_store *store, const rb_param *params)
{
    for (const rb_param *p = params; p && p->name; p++)
        printf("  %s = %s (%s)\n      %s\n", p->name, default_text(p), values_text(store, p), p->help);
}

static void print_planner(rb_store *store, const rb_planner *planner)
{
    printf("\n%s: %s\n", planner->name, planner->summary);
    if (planner->citation)
        printf("  source: %s\n", planner->citation);
    printf("  needs: %s\n", needs_text(store, planner));
    print_parameters(store, planner->params);
    for (const rb_counter *c = planner->counters; c && c->name; c++)
        printf("  counter %s\n      %s\n", c->name, c->help);
}

/* A bar would end a table's cell. */
static void print_last_cell(const char *text)
{
    for (; *text; text++)
        printf("%s%c", *text == '|' ? "\\" : "", *text);
    puts(" |");
}

static void print_parameters_markdown(rb_store *store, const rb_param *params)
{
    for (const rb_param *p = params; p && p->name; p++) {
        if (p == params)
            puts("\n| Parameter | Default | Values | Meaning |\n|---|---|---|---|");
        printf("| `%s` | `%s` | %s | ", p->name, default_text(p), values_text(store, p));
        print_last_cell(p->help);
    }
}

static void print_planner_markdown(rb_store *store, const rb_planner *planner)
{
    printf("\n## %s\n\n%s\n\n", planner->name, planner->summary);
    if (planner->citation)
        printf("- Source: %s\n", planner->citation);
    printf("- Needs: %s\n", needs_text(store, planner));
    print_parameters_markdown(store, planner->params);
    for (const rb_counter *c = planner->counters; c && c->name; c++) {
        if (c == planner->counters)
            puts("\n| Counter | Meaning |\n|---|---|");
        printf("| `%s` | ", c->name);
        print_last_cell(c->help);
    }
}

static void print_kind(rb_store *store, const rb_problem_kind *kind, bool markdown)
{
    printf(markdown ? "\n## %s\n\nA kind of problem: %s\n" : "\n%s, a kind of problem: %s\n", kind->name,
           kind->summary);
    (markdown ? print_parameters_markdown : print_parameters)(store, kind->params);
}

static void print_bundled(rb_store *store)
{
    size_t count, width = 0;
    const bundled_experiment *bundled = bundled_experiments(store, &count);
    for (size_t i = 0; i < count; i++)
        width = strlen(bundled[i].name) > width ? strlen(bundled[i].name) : width;
    puts("\nBundled experiments (`rrtbench run NAME`)\n");
    for (size_t i = 0; i < count; i++)
        printf("%-*s  %.*s%s\n", (int)width, bundled[i].name, (int)strcspn(bundled[i].description, "\n"),
               bundled[i].description, bundled[i].needs_data ? " (needs --set data=FOLDER)" : "");
    if (count == 0)
        puts("None found. Set RRTBENCH_DATA to the folder that holds configs/.");
}

static bool load_catalogue(word_list paths, rb_store *store, catalogue *known, rb_error *error)
{
    rb_yaml *plugins = rb_yaml_new(store, RB_YAML_LIST);
    for (size_t i = 0; i < paths.count; i++)
        rb_yaml_append(store, plugins, rb_yaml_new_text(store, paths.items[i]));
    return catalogue_load(&(rb_loader){.store = store, .error = error}, plugins, known);
}

static bool lists_planners(const catalogue *known)
{
    for (size_t i = 0; i < known->plugin_count; i++)
        if (known->plugins[i].offers.planner_count > 0)
            return true;
    return known->plugin_count == 0;
}

static exit_status run_list(const arguments *given, rb_store *store, rb_error *error)
{
    const word_list plugins = option_list(given, "plugin");
    const bool markdown = option_given(given, "markdown");
    catalogue known;
    if (!load_catalogue(plugins, store, &known, error))
        return EXIT_BAD_INPUT;
    if (markdown)
        puts("# Planner reference\n\n"
             "Written by `rrtbench list --markdown` from the planners' own tables. `auto` leaves a value to "
             "the\n"
             "problem. Each counter is a column of `trials.csv`.");
    else
        printf("%s, with their parameters' defaults\n",
               lists_planners(&known) ? "Planners" : "Kinds of problem");
    void (*print)(rb_store *, const rb_planner *) = markdown ? print_planner_markdown : print_planner;
    for (const rb_planner *const *planner = rb_planners; plugins.count == 0 && *planner; planner++)
        print(store, *planner);
    for (const plugin *p = known.plugins; p < known.plugins + known.plugin_count; p++) {
        for (size_t i = 0; i < p->offers.planner_count; i++)
            print(store, &p->offers.planners[i]);
        for (size_t i = 0; i < p->offers.kind_count; i++)
            print_kind(store, &p->offers.kinds[i], markdown);
    }
    if (!lists_planners(&known))
        return EXIT_DONE;
    printf("%sEvery planner that does not need dynamics also takes these.\n",
           markdown ? "\n## Post-processing\n\n" : "\n");
    (markdown ? print_parameters_markdown : print_parameters)(store, rb_post_params);
    if (!markdown && plugins.count == 0)
        print_bundled(store);
    return EXIT_DONE;
}

const command list_command = {
    .name = "list",
    .summary = "show the planners, their parameters, and the bundled experiments",
    .options =
        (const command_option[]){
            {.name = "markdown", .help = "print the planner reference as Markdown instead"},
            {.name = "plugin",
             .value = "FILE",
             .help = "show only the planners and kinds of problem of this shared object",
             .repeats = true},
            {0},
        },
    .example = "rrtbench list",
    .run = run_list,
};
