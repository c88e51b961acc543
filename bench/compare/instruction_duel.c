#include "compare/instruction_duel.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "compare/callgrind.h"
#include "compare/instruction_counts.h"
#include "run/machine/instruction_log.h"
#include "support/files.h"
#include "support/notice.h"

/* Valgrind slows a trial about 40 times. A limit far beyond that still ends one that hangs. */
#define VALGRIND_ALLOWANCE 1000
#define VALGRIND_LEAST_SECONDS 60

typedef struct counting {
    rb_store *store;
    const duel_plan *plan;
    const char *folder;
    run_pair *native, *counted;
} counting;

static const char *place_of(const counting *c, run_side s, const char *suffix)
{
    return rb_store_format(c->store, "%s/%s%s", c->folder, s == OLD ? "old" : "new", suffix);
}

static const char *log_of(const counting *c, const char *results_folder)
{
    return rb_store_format(c->store, "%s.instructions", results_folder);
}

static exit_status run_logged(const counting *c, const duel_build *d, const char *folder, const results **ran,
                              rb_error *error)
{
    setenv(INSTRUCTION_LOG_VARIABLE, log_of(c, folder), true);
    const exit_status status = duel_build_run(c->store, d, (shard){1, 1}, folder, ran, error);
    unsetenv(INSTRUCTION_LOG_VARIABLE);
    return status;
}

/* ---- What cannot be counted ---- */

static bool check_no_clock(const results *r, const char *name, rb_error *error)
{
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t row = 0; row < c->count; row++)
            if (trial_ending((trial_ref){c, row}) == ENDED_BY_CLOCK)
                return rb_fail(error,
                               "%s: the clock ended trial %" PRIu64 " of %s on %s, so its instructions "
                               "depend on the machine; limit iterations, as in --set budget.iterations=1000",
                               name, c->trial[row], c->planner.text, c->problem.text);
    return true;
}

static size_t lost_trials(const results *r)
{
    size_t count = 0;
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t row = 0; row < c->count; row++)
            count += !trial_returned((trial_ref){c, row});
    return count;
}

/* Two builds that valgrind cannot run would otherwise crash alike, and pass. */
static bool check_valgrind_coped(const results *slow, const results *native, const char *name,
                                 rb_error *error)
{
    return lost_trials(slow) <= lost_trials(native) ||
           rb_fail(error,
                   "%s: %zu trials were lost under valgrind, and %zu without it; valgrind lacks some "
                   "instructions, such as AVX-512's, so build without -march=native",
                   name, lost_trials(slow), lost_trials(native));
}

/* ---- The two counters ---- */

static bool take_hardware_counts(const counting *c, rb_error *error)
{
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        const results *r = c->native->of[s];
        c->counted->of[s] = with_instruction_counts(c->store, r, log_of(c, place_of(c, s, "")), NULL, error);
        if (!c->counted->of[s])
            return rb_fail_within(error, "%s", c->plan->sides[s].name);
    }
    c->counted->counter = COUNTER_HARDWARE;
    return true;
}

static double longest_seconds(const run_pair *runs)
{
    double longest = 0;
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        for (const result_cell *c = runs->of[s]->cells; c < runs->of[s]->cells + runs->of[s]->cell_count; c++)
            for (size_t row = 0; row < c->count; row++)
                longest = fmax(longest, c->metrics[METRIC_SECONDS][row]);
    return longest;
}

static exit_status count_side(const counting *c, run_side s, rb_error *error)
{
    const char *folder = place_of(c, s, "-valgrind");
    const char *profiles = place_of(c, s, "-profiles");
    const double seconds = VALGRIND_LEAST_SECONDS + VALGRIND_ALLOWANCE * longest_seconds(c->native);
    duel_build d = c->plan->sides[s];
    d.launcher = callgrind_launcher(c->store, profiles);
    duel_build_set(c->store, &d, rb_store_format(c->store, "budget.seconds=%.0f", seconds));
    if (!make_folders(profiles, error))
        return EXIT_FAILED;
    const results *ran = NULL;
    const exit_status status = run_logged(c, &d, folder, &ran, error);
    if (status != EXIT_DONE) {
        rb_fail_within(error, "counting instructions with valgrind");
        return status;
    }
    number_list counts;
    if (!check_no_clock(ran, d.name, error) || !check_valgrind_coped(ran, c->native->of[s], d.name, error) ||
        !callgrind_read(c->store, profiles, &counts, error))
        return EXIT_FAILED;
    c->counted->of[s] = with_instruction_counts(c->store, ran, log_of(c, folder), &counts, error);
    if (c->counted->of[s])
        return EXIT_DONE;
    rb_fail_within(error, "%s", d.name);
    return EXIT_FAILED;
}

static exit_status take_valgrind_counts(const counting *c, rb_error *error)
{
    fputs("Running each build under valgrind, which takes about 40 times as long\n", stderr);
    *c->counted = (run_pair){.counter = COUNTER_VALGRIND, .warm_up = c->native};
    /* A build that writes no log cannot fix how often it reads the clock, so to be fair neither does. */
    if (path_exists(log_of(c, place_of(c, OLD, ""))) && path_exists(log_of(c, place_of(c, NEW, ""))))
        setenv(FIXED_STRIDE_VARIABLE, "1", true);
    else
        notice_warning(
            "release 0.1.0 reads the clock more often under load, so counts may be off by about 1%%");
    exit_status status = count_side(c, OLD, error);
    if (status == EXIT_DONE)
        status = count_side(c, NEW, error);
    unsetenv(FIXED_STRIDE_VARIABLE);
    return status;
}

static exit_status count_both(const counting *c, rb_error *error)
{
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        if (!check_no_clock(c->native->of[s], c->plan->sides[s].name, error))
            return EXIT_BAD_INPUT;
    if (c->plan->counter != COUNTER_VALGRIND && take_hardware_counts(c, error))
        return EXIT_DONE;
    return c->plan->counter == COUNTER_HARDWARE ? EXIT_FAILED : take_valgrind_counts(c, error);
}

exit_status instruction_duel_run(rb_store *store, const duel_plan *plan, const char *folder,
                                 comparison **outcome, rb_error *error)
{
    run_pair *runs = RB_NEW(store, run_pair, 2);
    const counting c = {.store = store, .plan = plan, .folder = folder, .native = runs, .counted = runs + 1};
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        const exit_status status =
            run_logged(&c, &plan->sides[s], place_of(&c, s, ""), &c.native->of[s], error);
        if (status != EXIT_DONE)
            return status;
    }
    const exit_status status = count_both(&c, error);
    if (status == EXIT_INTERRUPTED)
        return status;
    *outcome = comparison_make(store, status == EXIT_DONE ? c.counted : c.native, 1, &plan->settings);
    /* A build that hangs or crashes has its verdict, even if that keeps it from being counted. */
    if (status == EXIT_DONE || (*outcome)->verdict != VERDICT_REGRESSION)
        return status;
    notice_warning("no instructions were counted: %s", error->message);
    return EXIT_DONE;
}
