#include "run/cluster/remote_rank.h"

#include <string.h>
#include <unistd.h>

#include "base/yaml/yaml.h"
#include "run/cluster/protocol.h"
#include "run/record_writer.h"
#include "run/team/supervisor.h"

typedef struct remote_rank {
    coordinator coordinator;
    rb_store *store;
    const run_plan *plan;
    const char *unsent_record;
    byte_buffer unsent_messages, buffer;
    byte_buffer prefetched; /* tasks that have come and are not yet fetched */
    size_t trials_wanted;
    bool awaiting_reply, no_more;
    bool *given_up;
} remote_rank;

static void send_request(remote_rank *s, bool is_last)
{
    const request_head head = {(uint32_t)s->trials_wanted, (uint32_t)strlen(s->unsent_record), is_last};
    s->buffer.size = 0;
    byte_buffer_append(&s->buffer, &head, sizeof head);
    byte_buffer_append(&s->buffer, s->unsent_record, head.record_size);
    byte_buffer_append(&s->buffer, s->unsent_messages.bytes, s->unsent_messages.size);
    cluster_send(s->plan->cluster, 0, &s->buffer);
    s->unsent_record = "";
    s->unsent_messages.size = s->trials_wanted = 0;
    s->awaiting_reply = true;
}

static void look_for_reply(remote_rank *s)
{
    size_t from = 0;
    if (!s->awaiting_reply || !cluster_receive(&from, &s->buffer))
        return;
    reply_head head;
    memcpy(&head, s->buffer.bytes, sizeof head);
    const size_t tasks_end = sizeof head + head.task_count * sizeof(task);
    byte_buffer_append(&s->prefetched, s->buffer.bytes + sizeof head, tasks_end - sizeof head);
    if (s->buffer.size == tasks_end + s->plan->experiment->cell_count * sizeof *s->given_up)
        memcpy(s->given_up, s->buffer.bytes + tasks_end, s->buffer.size - tasks_end);
    s->no_more = head.exhausted;
    s->awaiting_reply = false;
}

static bool begin(coordinator *c, const binding *bindings, size_t worker_count, rb_error *error)
{
    (void)error;
    remote_rank *s = (remote_rank *)c;
    const placement p = placement_as_bound(s->store, s->plan->placement, bindings, worker_count);
    record_writer record = record_begin(s->store, s->plan, NULL);
    record_set_workers(&record, &p, bindings);
    for (size_t i = 0; i < p.warning_count; i++)
        record_add_warning(&record, p.warnings[i]);
    s->unsent_record = rb_yaml_emit(s->store, record.root);
    return true;
}

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    remote_rank *s = (remote_rank *)c;
    look_for_reply(s);
    const size_t held = s->prefetched.size / sizeof *tasks;
    const size_t count = held < room ? held : room;
    if (count)
        memcpy(tasks, s->prefetched.bytes, count * sizeof *tasks);
    byte_buffer_drop_front(&s->prefetched, count * sizeof *tasks);
    s->trials_wanted = s->no_more ? 0 : room - count;
    c->exhausted = s->no_more && s->prefetched.size == 0;
    return count;
}

static bool deliver(coordinator *c, const message *m, rb_error *error)
{
    (void)error;
    message_append(&((remote_rank *)c)->unsent_messages, m);
    return true;
}

static bool tick(coordinator *c, rb_error *error)
{
    (void)error;
    remote_rank *s = (remote_rank *)c;
    if (!s->awaiting_reply && (s->trials_wanted || s->unsent_messages.size))
        send_request(s, false);
    c->tick_milliseconds = s->awaiting_reply ? POLL_MILLISECONDS : USUAL_TICK_MILLISECONDS;
    return true;
}

bool remote_rank_supervise(rb_store *store, const run_plan *plan, rb_error *error)
{
    remote_rank s = {.coordinator = {begin, fetch, deliver, tick, USUAL_TICK_MILLISECONDS, .shared = true},
                     .store = store,
                     .plan = plan,
                     .unsent_record = "",
                     .given_up = RB_NEW(store, bool, plan->experiment->cell_count)};
    s.coordinator.given_up = s.given_up;
    const bool ran = supervise(plan, &s.coordinator, error);
    for (look_for_reply(&s); ran && s.awaiting_reply; look_for_reply(&s))
        usleep(1000 * POLL_MILLISECONDS);
    if (ran)
        send_request(&s, true);
    byte_buffer_free(&s.unsent_messages);
    byte_buffer_free(&s.buffer);
    byte_buffer_free(&s.prefetched);
    return ran;
}
