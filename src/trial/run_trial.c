#include "trial/run_trial.h"

#include <fenv.h>
#include <math.h>
#include <string.h>

#include "base/hash.h"
#include "search/graph.h"
#include "search/tree.h"
#include "trial/post_process.h"

static size_t row_width(const rb_problem *problem)
{
    return problem->space.size + problem->path_extra;
}

/* A trial's status follows from whether a path was handed in, and when. The planner's own claim only says why
 * there is none. */
static rb_status judge(const rb_trial *trial, rb_status claimed)
{
    const double found = trial->solution.found_seconds;
    const double allowed = trial->spec.budget.seconds;
    if (!isnan(found))
        return allowed != 0 && found > allowed ? RB_TIMEOUT : RB_SOLVED;
    if (claimed == RB_SOLVED || claimed > RB_NO_PATH)
        return RB_INVALID;
    /* Past the deadline, checks call free edges blocked, so a planner's "no path" means nothing. */
    return trial->out_of_time && claimed != RB_OUT_OF_MEMORY ? RB_TIMEOUT : claimed;
}

static rb_status solve_present_goal(rb_trial *trial)
{
    if (rb_at_goal(trial, trial->start)) {
        double *row = rb_trial_path_rows(trial, 1);
        memmove(row, trial->start, rb_state_size(trial) * sizeof *row);
        memset(row + rb_state_size(trial), 0, trial->spec.problem->path_extra * sizeof *row);
        rb_trial_path_done(trial);
        return RB_SOLVED;
    }
    const rb_status status = judge(trial, trial->spec.planner->solve(trial, trial->spec.settings));
    if (status == RB_SOLVED && rb_post_wanted(&trial->spec.post))
        rb_post_process(trial);
    return status;
}

/* Each goal gets a fresh search from the state that the last one reached, on what is left of one budget. */
static rb_status solve_goals(rb_trial *trial)
{
    const rb_problem *problem = trial->spec.problem;
    rb_solution *solution = &trial->solution;
    rb_trial_begin_checks(trial);

    for (;;) {
        const rb_status status = solve_present_goal(trial);
        if (status != RB_SOLVED || rb_later_goals(trial) == 0)
            return status;
        trial->checker->goal++;
        trial->informed = NULL;
        const double *reached = solution->rows + (solution->count - 1) * row_width(problem);
        trial->start = memcpy(rb_state_new(trial), reached, problem->space.size * sizeof *reached);
        solution->settled = solution->count;
        solution->found_seconds = NAN;
    }
}

static rb_status solve_within_memory(rb_trial *trial)
{
    if (setjmp(trial->out_of_memory) == 0)
        return solve_goals(trial);
    /* A planner that keeps improving may have a path already. */
    const bool at_last_goal = trial->checker && rb_later_goals(trial) == 0;
    return at_last_goal ? judge(trial, RB_OUT_OF_MEMORY) : RB_OUT_OF_MEMORY;
}

uint64_t rb_outcome_digest(const rb_outcome *outcome)
{
    uint64_t hash = 0;
    for (const rb_tree *tree = outcome->first_tree; tree; tree = tree->next)
        hash = rb_tree_digest(tree, hash);
    for (const rb_graph *graph = outcome->first_graph; graph; graph = graph->next)
        hash = rb_graph_digest(graph, hash);
    return rb_hash_bytes(hash, outcome->path.rows,
                         outcome->path.count * outcome->path.width * sizeof(double));
}

void rb_run_trial(const rb_trial_spec *spec, rb_arena *arena, rb_outcome *outcome)
{
    rb_trial trial;
    femode_t modes;
    fegetmode(&modes);
    const double cpu_began = rb_cpu_clock();
    rb_trial_begin(&trial, spec, arena);
    const rb_status ending = solve_within_memory(&trial);
    fesetmode(&modes);
    const rb_status status = trial.stray_count.happened ? RB_CRASHED : ending;
    const double seconds = rb_trial_seconds(&trial);

    *outcome = (rb_outcome){
        .status = status,
        .interrupted = trial.interrupted,
        .seconds = seconds,
        .cpu_seconds = rb_cpu_clock() - cpu_began,
        .iterations = trial.iterations,
        .nodes = trial.search.nodes,
        .checks = trial.checker ? trial.checker->checks : 0,
        .memory_bytes = rb_trial_memory(&trial),
        .path_length = NAN,
        .post = {.seconds = NAN, .raw_length = NAN},
        .path = {.width = row_width(spec->problem)},
        .refusal = trial.refusal,
        .stray_count = trial.stray_count,
        .first_tree = trial.search.first_tree,
        .first_graph = trial.search.first_graph,
    };
    memcpy(outcome->counters, trial.counters, sizeof trial.counters);
    if (status == RB_SOLVED) {
        outcome->path = rb_trial_path(&trial);
        outcome->improvements = trial.improvements;
        /* A planner that stops at its first path delivers it by returning. */
        const bool goes_on = spec->planner->keeps_improving || rb_post_wanted(&spec->post);
        outcome->first_path_seconds = goes_on ? trial.solution.found_seconds : seconds;
        if (rb_post_wanted(&spec->post))
            outcome->post = trial.post;
        outcome->path_length = rb_path_length(spec->problem, &outcome->path);
    }
    outcome->digest = rb_outcome_digest(outcome);
    if (trial.clean_ups) {
        rb_trial_end(&trial);
        fesetmode(&modes);
    }
}

bool rb_verify_outcome(const rb_problem *problem, rb_outcome *outcome, rb_error *why)
{
    const rb_stray_count *stray = &outcome->stray_count;
    if (stray->happened)
        return rb_fail(why, "it used the counter at index %zu, but its `counters` table declares %zu",
                       stray->index, stray->declared);
    if (outcome->status == RB_INVALID && outcome->path.count == 0) {
        if (!rb_refusal_explain(&outcome->refusal, why))
            rb_fail(why, "the planner claimed a path but handed in none");
        return false;
    }
    if (outcome->status != RB_SOLVED || rb_verify_path(problem, &outcome->path, why))
        return true;
    outcome->status = RB_INVALID;
    return false;
}

uint64_t rb_trial_seed(uint64_t experiment_seed, const char *problem_label, uint64_t trial)
{
    return rb_hash_word(rb_hash_text(rb_hash_word(0, experiment_seed), problem_label), trial);
}

const char *rb_status_name(rb_status status)
{
    static const char *const names[] = {"solved",  "timeout", "exhausted", "out-of-memory",
                                        "no-path", "invalid", "crashed"};
    return (size_t)status < RB_COUNT_OF(names) ? names[status] : "unknown";
}
