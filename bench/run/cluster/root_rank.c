#include "run/cluster/root_rank.h"

#include <assert.h>
#include <string.h>
#include <unistd.h>

#include "base/yaml/yaml.h"
#include "run/cluster/protocol.h"
#include "run/differences.h"
#include "run/interrupt.h"
#include "run/team/job_queue.h"
#include "run/team/supervisor.h"

/* Wraps the recorder's coordinator, and serves the other ranks on each tick. */
typedef struct root_rank {
    coordinator coordinator;
    recorder *recorder;
    coordinator *inner; /* the recorder's */
    const run_record *own_record;
    size_t ranks_working;
    task *tasks;
    byte_buffer buffer;
} root_rank;

/* A rank reads its own copies of the program and the files, and they must be the same as here. */
static bool admit(root_rank *root, size_t rank, const char *bytes, size_t size, rb_error *error)
{
    recorder *r = root->recorder;
    const char *name = rb_store_format(r->store, "rank %zu", rank);
    rb_text text;
    if (!rb_text_decode(r->store, name, bytes, size, &text, error))
        return false;
    const rb_yaml *tree = rb_yaml_parse(r->store, &text, error);
    const run_record *theirs = tree ? run_record_of(r->store, tree, name, error) : NULL;
    if (!theirs)
        return false;
    const char *differences = record_differences(r->store, root->own_record, theirs);
    if (differences)
        return rb_fail(error, "%s on %s has another experiment or build than rank 0:%s", name, theirs->host,
                       differences);

    for (size_t i = 0; i < theirs->warning_count; i++)
        recorder_warn(r, rb_store_format(r->store, "%s on %s: %s", name, theirs->host, theirs->warnings[i]));
    const char *mixed = mixed_times_warning(r->store, root->own_record, theirs->cpu, theirs->simd);
    if (mixed)
        recorder_warn(r, mixed);
    rb_yaml_set(r->store, record_add_start(&r->record, "other_ranks", tree), "rank",
                rb_yaml_new_count(r->store, rank));
    /* The next tick saves the record before this rank's first row, and once for ranks that start together. */
    r->record_is_urgent = true;
    return true;
}

static void reply(root_rank *root, size_t rank, size_t trials_wanted)
{
    const schedule *s = root->recorder->schedule;
    const size_t count =
        root->inner->fetch(root->inner, root->tasks, trials_wanted < MOST_JOBS ? trials_wanted : MOST_JOBS);
    const reply_head head = {.task_count = (uint32_t)count, .exhausted = root->inner->exhausted};
    root->buffer.size = 0;
    byte_buffer_append(&root->buffer, &head, sizeof head);
    byte_buffer_append(&root->buffer, root->tasks, count * sizeof *root->tasks);
    if (s->abandoned)
        byte_buffer_append(&root->buffer, s->given_up, s->cell_count * sizeof *s->given_up);
    cluster_send(root->recorder->plan->cluster, rank, &root->buffer);
}

static bool serve(root_rank *root, size_t rank, rb_error *error)
{
    request_head head;
    assert(root->ranks_working > 0 && root->buffer.size >= sizeof head);
    memcpy(&head, root->buffer.bytes, sizeof head);
    if (head.record_size && !admit(root, rank, root->buffer.bytes + sizeof head, head.record_size, error))
        return false;
    size_t offset = sizeof head + head.record_size;
    for (message m; message_next(&root->buffer, &offset, &m);)
        if (!root->inner->deliver(root->inner, &m, error))
            return false;
    if (head.is_last)
        root->ranks_working--;
    else
        reply(root, rank, head.trials_wanted);
    return true;
}

static bool begin(coordinator *c, const binding *bindings, size_t worker_count, rb_error *error)
{
    const root_rank *root = (const root_rank *)c;
    return root->inner->begin(root->inner, bindings, worker_count, error);
}

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    const root_rank *root = (const root_rank *)c;
    const size_t count = root->inner->fetch(root->inner, tasks, room);
    c->exhausted = root->inner->exhausted;
    return count;
}

static bool deliver(coordinator *c, const message *m, rb_error *error)
{
    const root_rank *root = (const root_rank *)c;
    return root->inner->deliver(root->inner, m, error);
}

/* Serves at most as many requests as there are ranks, so that they cannot starve this rank's own workers. */
static bool tick(coordinator *c, rb_error *error)
{
    root_rank *root = (root_rank *)c;
    const size_t most = root->recorder->plan->cluster->size;
    for (size_t served = 0, rank = 0; served < most && cluster_receive(&rank, &root->buffer); served++)
        if (!serve(root, rank, error))
            return false;
    return root->inner->tick(root->inner, error);
}

bool root_rank_supervise(recorder *r, rb_error *error)
{
    root_rank root = {.coordinator = {begin, fetch, deliver, tick, POLL_MILLISECONDS, .shared = true,
                                      .given_up = r->coordinator.given_up},
                      .recorder = r,
                      .inner = &r->coordinator,
                      .own_record = run_record_of(r->store, r->record.root, RUN_FILE, error),
                      .ranks_working = r->plan->cluster->size - 1,
                      .tasks = RB_NEW(r->store, task, MOST_JOBS)};
    bool going = root.own_record && supervise(r->plan, &root.coordinator, error);
    while (going && root.ranks_working > 0 && !interrupt_received()) {
        usleep(1000 * POLL_MILLISECONDS);
        going = tick(&root.coordinator, error);
    }
    byte_buffer_free(&root.buffer);
    return going;
}
