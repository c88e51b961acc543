/* rrtbench check: validates a file, and judges states and paths against one of its problems. */
#include <inttypes.h>

#include "base/text/number.h"
#include "base/yaml/yaml.h"
#include "cli/command.h"
#include "cli/problem_details.h"
#include "experiment/experiment.h"
#include "problems/states.h"
#include "support/display_text.h"
#include "support/notice.h"

enum { MOST_IN_DETAIL = 3 };

static void print_budget(const rb_budget *budget)
{
    printf("  budget: ");
    if (budget->seconds > 0)
        printf("%s s, ", rb_format_real(budget->seconds).text);
    if (budget->iterations > 0)
        printf("%" PRIu64 " iterations, ", budget->iterations);
    if (budget->nodes > 0)
        printf("%" PRIu64 " nodes, ", budget->nodes);
    printf("%g MB\n", (double)budget->memory_bytes / (double)RB_MEGABYTE);
}

static void print_problem(rb_store *store, const experiment *e, const labelled_problem *p, bool in_detail)
{
    const rb_problem *problem = p->problem;
    const rb_yaml *entry = rb_yaml_get(e->resolved, "problems")->items[p - e->problems];
    const rb_yaml *obstacles = rb_yaml_given(entry, "obstacles");
    printf("%s: %s, %zu dof, ", display_text(store, p->label.text), problem->type, problem->dof);
    if (obstacles) {
        /* A body may be one part, given as a mapping or a file's name. */
        const size_t count = obstacles->kind == RB_YAML_LIST ? obstacles->count : 1;
        printf("%zu obstacle%s, ", count, plural(count));
    }
    if (problem->goal_count > 1)
        printf("%zu goals, ", problem->goal_count);
    if (problem->edges.mode == RB_EDGES_SAMPLED)
        printf("edges sampled every %g\n", problem->edges.resolution);
    else if (problem->verification == RB_VERIFIED_BY_SAMPLES)
        printf("edges sampled every %g, and a path's every %g\n", problem->edges.resolution,
               problem->edges.resolution / RB_VERIFY_REFINEMENT);
    else
        printf("certified edges\n");

    if (in_detail)
        print_details(store, problem);

    size_t listed = 0;
    for (const cell *c = e->cells; c < e->cells + e->cell_count; c++)
        if (c->problem == problem)
            printf("%s%s", listed++ ? ", " : "  planners: ", display_text(store, c->planner_label.text));
    if (listed > 0) {
        putchar('\n');
        print_budget(&p->budget);
    }
}

static void print_experiment(rb_store *store, const experiment *e)
{
    printf("%s: %zu problem%s", display_text(store, e->name), e->problem_count, plural(e->problem_count));
    if (e->cell_count > 0)
        printf(", %zu cell%s of %" PRIu64 " trial%s, seed %" PRIu64, e->cell_count, plural(e->cell_count),
               e->trials, plural(e->trials), e->seed);
    printf("\n\n");
    for (size_t i = 0; i < e->problem_count; i++)
        print_problem(store, e, &e->problems[i], e->problem_count <= MOST_IN_DETAIL);
    if (e->problem_count > MOST_IN_DETAIL)
        printf("\nAdd --problem LABEL to see what one of them holds.\n");
}

static exit_status judge_states(const rb_problem *problem, const char *file, rb_store *store, rb_error *error)
{
    rb_path states;
    if (!rb_states_read(store, file, problem, 0, &states, error))
        return EXIT_BAD_INPUT;
    for (size_t i = 0; i < states.count; i++)
        puts(rb_state_collides(problem, rb_path_row(&states, i)) ? "collides" : "free");
    return EXIT_DONE;
}

static exit_status judge_path(const rb_problem *problem, const char *file, rb_store *store, rb_error *error)
{
    rb_path path;
    if (!rb_states_read(store, file, problem, problem->path_extra, &path, error))
        return EXIT_BAD_INPUT;
    rb_error why;
    if (!rb_verify_path(problem, &path, &why)) {
        printf("invalid: %s\n", why.message);
        return EXIT_VERDICT;
    }
    printf("valid: %zu state%s, length %g\n", path.count, plural(path.count), rb_path_length(problem, &path));
    if (problem->verification == RB_VERIFIED_BY_SAMPLES)
        printf("It was checked at states %g apart, and is not certified between them.\n",
               problem->edges.resolution / RB_VERIFY_REFINEMENT);
    return EXIT_DONE;
}

static const experiment *load(const arguments *given, bool judging, rb_store *store, rb_error *error)
{
    const word_list sets = option_list(given, "set");
    const experiment_overrides overrides = {
        .sets = sets.items,
        .set_count = sets.count,
        .planners_optional = judging ? PLANNERS_OPTIONAL : PLANNERS_OPTIONAL_IN_PROBLEM_FILES,
    };
    const experiment *e = experiment_load(store, given->operands.items[0], &overrides, error);
    for (size_t i = 0; e && i < e->warning_count; i++)
        notice_warning("%s", e->warnings[i]);
    return e;
}

static exit_status run_check(const arguments *given, rb_store *store, rb_error *error)
{
    const char *states = option_text(given, "states"), *path = option_text(given, "path");
    const char *wanted = option_text(given, "problem");
    const bool resolved = option_given(given, "resolved");
    if ((states != NULL) + (path != NULL) + resolved > 1) {
        rb_fail(error, "give only one of --states, --path and --resolved");
        return EXIT_BAD_INPUT;
    }
    const experiment *e = load(given, states || path, store, error);
    if (!e)
        return EXIT_BAD_INPUT;
    const labelled_problem *chosen = NULL;
    if (states || path || wanted) {
        chosen = experiment_find_problem(e, wanted, error);
        if (!chosen)
            return EXIT_BAD_INPUT;
    }
    if (states)
        return judge_states(chosen->problem, states, store, error);
    if (path)
        return judge_path(chosen->problem, path, store, error);
    if (resolved)
        fputs(rb_yaml_emit(store, chosen ? rb_yaml_get(e->resolved, "problems")->items[chosen - e->problems]
                                         : e->resolved),
              stdout);
    else if (chosen)
        print_problem(store, e, chosen, true);
    else
        print_experiment(store, e);
    return EXIT_DONE;
}

const command check_command = {
    .name = "check",
    .summary = "validate an experiment or problem file; judge states or a path",
    .details =
        "FILE may be a bundled experiment's name. A file of states or a path has one state on each line.\n"
        "The exit status is 1 for a path that is not a solution, and 2 for bad input.",
    .operands = "FILE",
    .min_operands = 1,
    .max_operands = 1,
    .options =
        (const command_option[]){
            {.name = "problem", .value = "LABEL", .help = "the problem to use, if the file has several"},
            {.name = "states", .value = "F", .help = "print `free` or `collides` for each state in F"},
            {.name = "path", .value = "F", .help = "verify that the path in F solves the problem"},
            {.name = "set",
             .value = "KEY=VALUE",
             .help = "change a key of the file, as for `run`",
             .repeats = true},
            {.name = "resolved", .help = "print the file with sweeps written out and defaults filled in"},
            {0},
        },
    .example = "rrtbench check reach.yaml --problem 'reach[links=20]' --path path.txt",
    .run = run_check,
};
