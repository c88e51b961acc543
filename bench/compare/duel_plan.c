#include "compare/duel_plan.h"

#include <inttypes.h>
#include <string.h>
#include <sys/wait.h>

#include "base/text/suggest.h"
#include "run/interrupt.h"
#include "support/display_text.h"
#include "support/process.h"

void duel_build_set(rb_store *store, duel_build *d, const char *setting)
{
    experiment_overrides *o = &d->overrides;
    const char **sets = RB_NEW(store, const char *, o->set_count + 1);
    for (size_t i = 0; i < o->set_count; i++)
        sets[i] = o->sets[i];
    sets[o->set_count++] = setting;
    o->sets = sets;
}

static const char *const *command_words(rb_store *store, const duel_build *d, shard part, const char *folder)
{
    const experiment_overrides *o = &d->overrides;
    const char *shard_text = rb_store_format(store, SHARD_FORMAT, part.index, part.count);
    rb_name_list words = {0};
    if (d->launcher)
        rb_name_list_add_all(store, &words, d->launcher);
    rb_name_list_add_all(store, &words, RB_NAMES(d->program, "run", d->file, "-o", folder, "-j", "1"));
    rb_name_list_add_all(store, &words, RB_NAMES("--shard", shard_text, "--no-report"));
    if (o->trials)
        rb_name_list_add_all(store, &words, RB_NAMES("--trials", o->trials));
    if (o->seed)
        rb_name_list_add_all(store, &words, RB_NAMES("--seed", o->seed));
    for (size_t i = 0; i < o->set_count; i++)
        rb_name_list_add_all(store, &words, RB_NAMES("--set", o->sets[i]));
    for (size_t i = 0; i < o->planner_count; i++)
        rb_name_list_add_all(store, &words, RB_NAMES("--planner", o->planners[i]));
    return rb_name_list_end(store, &words);
}

static exit_status explain_failure(rb_store *store, const duel_build *d, const process_result *run,
                                   rb_error *error)
{
    if (WIFSIGNALED(run->wait_status)) {
        rb_fail(error, "%s was ended by a signal (%s)", d->name, strsignal(WTERMSIG(run->wait_status)));
        return EXIT_FAILED;
    }
    const int status = WEXITSTATUS(run->wait_status);
    rb_fail(error, "%s ended with status %d: %s", d->name, status,
            run->last_line ? display_text(store, run->last_line) : "it printed nothing");
    return status == EXIT_BAD_INPUT ? EXIT_BAD_INPUT : EXIT_FAILED;
}

exit_status duel_build_run(rb_store *store, const duel_build *d, shard part, const char *folder,
                           const results **ran, rb_error *error)
{
    const process_request request = {.words = command_words(store, d, part, folder),
                                     .log = rb_store_format(store, "%s.log", folder),
                                     .forward_interrupts = true};
    const process_result run = process_run(store, &request);
    if (run.interrupted || interrupt_received())
        return EXIT_INTERRUPTED;
    if (run.start_error) {
        rb_fail(error, "%s: cannot run it: %s", request.words[0], strerror(run.start_error));
        return EXIT_BAD_INPUT;
    }
    if (run.wait_status != 0)
        return explain_failure(store, d, &run, error);
    *ran = results_read(store, folder, error);
    if (*ran)
        return EXIT_DONE;
    rb_fail_within(error, "%s left no results that this rrtbench can read", d->name);
    return EXIT_BAD_INPUT;
}
