#include "compare/duel.h"

#include <errno.h>
#include <inttypes.h>
#include <sched.h>
#include <string.h>

#include "base/text/suggest.h"
#include "compare/instruction_duel.h"
#include "run/interrupt.h"
#include "support/files.h"

typedef struct duel {
    rb_store *store;
    const duel_plan *plan;
    const char *folder;
    uint64_t shard_count;
    run_pair *warm_up, *rounds;
    size_t round_count;
} duel;

/* Children inherit the affinity mask, and `run` keeps to it. A negative `cpu` becomes the current one. */
static bool pin_to(int *cpu, rb_error *error)
{
    if (*cpu < 0)
        *cpu = sched_getcpu();
    const size_t count = (size_t)(*cpu < 0 ? 0 : *cpu) + 1;
    cpu_set_t *set = CPU_ALLOC(count);
    CPU_ZERO_S(CPU_ALLOC_SIZE(count), set);
    CPU_SET_S(count - 1, CPU_ALLOC_SIZE(count), set);
    const int failure = sched_setaffinity(0, CPU_ALLOC_SIZE(count), set) == 0 ? 0 : errno;
    CPU_FREE(set);
    return !failure || rb_fail(error, "cannot pin the duel to CPU %d: %s", *cpu, strerror(failure));
}

/* The folder must be empty, or `run` would resume an earlier duel's rounds and reuse their times. */
static bool prepare_folder(duel *d, rb_error *error)
{
    if (!d->folder) {
        d->folder = make_temporary_folder(d->store, "rrtbench-duel", error);
        return d->folder != NULL;
    }
    const char *entry = NULL;
    if (folder_first_entry(d->store, d->folder, RB_NAMES(NULL), &entry) && entry)
        return rb_fail(error, "%s: the folder is not empty", d->folder);
    return make_folders(d->folder, error);
}

/* Round 0 only warms the caches. Who goes first changes each round, which cancels a steady trend. */
static exit_status run_round(const duel *d, size_t number, shard part, run_pair *round, rb_error *error)
{
    for (size_t turn = 0; turn < SIDE_COUNT; turn++) {
        const run_side s = (number + turn) % 2 ? NEW : OLD;
        const char *folder =
            rb_store_format(d->store, "%s/%s-%03zu", d->folder, s == OLD ? "old" : "new", number);
        const exit_status status =
            duel_build_run(d->store, &d->plan->sides[s], part, folder, &round->of[s], error);
        if (status != EXIT_DONE)
            return status;
    }
    return EXIT_DONE;
}

/* With fewer trials than rounds, the shards come round again, so that each round has every cell. */
static exit_status warm_up(duel *d, rb_error *error)
{
    d->warm_up = RB_NEW(d->store, run_pair, 1);
    const exit_status status = run_round(d, 0, (shard){1, d->plan->rounds}, d->warm_up, error);
    if (status != EXIT_DONE)
        return status;
    const uint64_t trials = d->warm_up->of[OLD]->record->trials;
    d->shard_count = trials > 0 && trials < d->plan->rounds ? trials : d->plan->rounds;
    return EXIT_DONE;
}

static exit_status run_pass(duel *d, rb_error *error)
{
    exit_status status = EXIT_DONE;
    for (uint64_t i = 0; i < d->plan->rounds && status == EXIT_DONE; i++) {
        const size_t index = d->round_count;
        run_pair *round = RB_APPEND(d->store, d->rounds, d->round_count);
        round->warm_up = index == 0 ? d->warm_up : NULL;
        round->is_repeat = index >= d->shard_count;
        status = run_round(d, index + 1, (shard){index % d->shard_count + 1, d->shard_count}, round, error);
    }
    return status;
}

static exit_status run_passes(duel *d, comparison **outcome, rb_error *error)
{
    int cpu = d->plan->cpu;
    if (!pin_to(&cpu, error))
        return EXIT_BAD_INPUT;
    fprintf(stderr, "Running %" PRIu64 " rounds of each build on CPU %d\n", d->plan->rounds, cpu);
    comparison_settings settings = d->plan->settings;
    settings.alpha /= (double)d->plan->passes;
    exit_status status = warm_up(d, error);
    for (uint64_t pass = 1; status == EXIT_DONE; pass++) {
        status = run_pass(d, error);
        if (status != EXIT_DONE)
            break;
        *outcome = comparison_make(d->store, d->rounds, d->round_count, &settings);
        if (pass == d->plan->passes || comparison_fails(*outcome) || !(*outcome)->has_suspect_time)
            break;
        fprintf(stderr, "A time looks worse, but is not certain: pass %" PRIu64 " of at most %" PRIu64 "\n",
                pass + 1, d->plan->passes);
    }
    return status;
}

exit_status duel_run(rb_store *store, const duel_plan *plan, const comparison **outcome, rb_error *error)
{
    duel d = {.store = store, .plan = plan, .folder = plan->folder};
    interrupt_install();
    interrupt_defer(true);
    if (!prepare_folder(&d, error))
        return EXIT_BAD_INPUT;
    comparison *judged = NULL;
    const exit_status status = plan->settings.by_instructions
                                   ? instruction_duel_run(store, plan, d.folder, &judged, error)
                                   : run_passes(&d, &judged, error);
    for (run_side s = OLD; judged && s < SIDE_COUNT; s++)
        judged->plugins[s] = plan->sides[s].plugin;
    *outcome = judged;
    if (status == EXIT_INTERRUPTED)
        *error = (rb_error){0}; /* it may hold a failure that the duel had got past */
    if (!plan->folder)
        remove_folder(d.folder);
    interrupt_defer(false);
    return status;
}
