#include "run/cluster/hub.h"

#include <string.h>
#include <unistd.h>

#include "base/yaml/yaml.h"
#include "run/cluster/parcels.h"
#include "run/differences.h"
#include "run/interrupt.h"
#include "run/team/job_queue.h"
#include "run/team/supervisor.h"

typedef struct hub {
    coordinator coordinator;
    recorder *recorder;
    coordinator *inner; /* the recorder's */
    const run_record *own_record;
    size_t ranks_working;
    task *tasks;
    byte_buffer parcel;
} hub;

/* A rank reads its own copies of the program and the files, and they must be the same as here. */
static bool admit(hub *h, size_t rank, const char *bytes, size_t size, rb_error *error)
{
    recorder *r = h->recorder;
    const char *name = rb_store_format(r->store, "rank %zu", rank);
    rb_text text;
    const rb_yaml *root = rb_text_decode(r->store, name, bytes, size, &text, error)
                              ? rb_yaml_parse(r->store, &text, error)
                              : NULL;
    const run_record *theirs = root ? run_record_of(r->store, root, name, error) : NULL;
    if (!theirs)
        return false;
    const char *differences = record_differences(r->store, h->own_record, theirs);
    if (differences)
        return rb_fail(error, "%s on %s has another experiment or build than rank 0:%s", name, theirs->host,
                       differences);

    for (size_t i = 0; i < theirs->warning_count; i++)
        recorder_warn(r, rb_store_format(r->store, "%s on %s: %s", name, theirs->host, theirs->warnings[i]));
    if (times_are_unlike(h->own_record, theirs->cpu, theirs->simd))
        recorder_warn(r, mixed_times_warning(r->store, h->own_record, theirs->cpu, theirs->simd));
    rb_yaml_set(r->store, record_add_start(&r->record, "other_ranks", root), "rank",
                rb_yaml_new_count(r->store, rank));
    /* Saved before its first row can come, but once for all the ranks that start together. */
    r->record_is_urgent = true;
    return true;
}

static void reply(hub *h, size_t rank, size_t trials_wanted)
{
    const schedule *s = h->recorder->schedule;
    const size_t count =
        h->inner->fetch(h->inner, h->tasks, trials_wanted < MOST_JOBS ? trials_wanted : MOST_JOBS);
    const reply_head head = {(uint32_t)count, h->inner->exhausted};
    h->parcel.size = 0;
    byte_buffer_append(&h->parcel, &head, sizeof head);
    byte_buffer_append(&h->parcel, h->tasks, count * sizeof *h->tasks);
    if (s->abandoned)
        byte_buffer_append(&h->parcel, s->given_up, s->cell_count * sizeof *s->given_up);
    cluster_send(h->recorder->plan->cluster, rank, &h->parcel);
}

static bool serve(hub *h, size_t rank, rb_error *error)
{
    request_head head;
    memcpy(&head, h->parcel.bytes, sizeof head);
    if (head.record_size && !admit(h, rank, h->parcel.bytes + sizeof head, head.record_size, error))
        return false;
    size_t offset = sizeof head + head.record_size;
    for (message m; message_next(&h->parcel, &offset, &m);)
        if (!h->inner->deliver(h->inner, &m, error))
            return false;
    if (head.is_last)
        h->ranks_working--;
    else
        reply(h, rank, head.trials_wanted);
    return true;
}

static bool begin(coordinator *c, const binding *bindings, size_t worker_count, rb_error *error)
{
    const hub *h = (const hub *)c;
    return h->inner->begin(h->inner, bindings, worker_count, error);
}

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    const hub *h = (const hub *)c;
    const size_t count = h->inner->fetch(h->inner, tasks, room);
    c->exhausted = h->inner->exhausted;
    return count;
}

static bool deliver(coordinator *c, const message *m, rb_error *error)
{
    const hub *h = (const hub *)c;
    return h->inner->deliver(h->inner, m, error);
}

/* Bounded, so that quick ranks cannot keep this one from its own workers. */
static bool tick(coordinator *c, rb_error *error)
{
    hub *h = (hub *)c;
    size_t rank = 0;
    for (size_t served = 0; served < h->recorder->plan->cluster->size && cluster_receive(&rank, &h->parcel);
         served++)
        if (!serve(h, rank, error))
            return false;
    return h->inner->tick(h->inner, error);
}

bool hub_supervise(recorder *r, rb_error *error)
{
    hub h = {.coordinator = {begin, fetch, deliver, tick, MAIL_TICK_MILLISECONDS, .shared = true,
                             .given_up = r->coordinator.given_up},
             .recorder = r,
             .inner = &r->coordinator,
             .own_record = run_record_of(r->store, r->record.root, RUN_FILE, error),
             .ranks_working = r->plan->cluster->size - 1,
             .tasks = RB_NEW(r->store, task, MOST_JOBS)};
    bool going = h.own_record && supervise(r->plan, &h.coordinator, error);
    while (going && h.ranks_working > 0 && !interrupt_received()) {
        usleep(1000 * MAIL_TICK_MILLISECONDS);
        going = tick(&h.coordinator, error);
    }
    byte_buffer_free(&h.parcel);
    return going;
}
