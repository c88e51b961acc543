#include "run/cluster/remote_rank.h"

#include <assert.h>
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
    byte_buffer prefetched; /* tasks that have arrived, and that the supervisor has yet to fetch */
    size_t trials_wanted;
    bool awaiting_reply, no_more;
    bool *given_up;
} remote_rank;

static void send_request(remote_rank *remote, bool is_last)
{
    assert(!remote->awaiting_reply);
    const request_head head = {.trials_wanted = (uint32_t)remote->trials_wanted,
                               .record_size = (uint32_t)strlen(remote->unsent_record),
                               .is_last = is_last};
    remote->buffer.size = 0;
    byte_buffer_append(&remote->buffer, &head, sizeof head);
    byte_buffer_append(&remote->buffer, remote->unsent_record, head.record_size);
    byte_buffer_append(&remote->buffer, remote->unsent_messages.bytes, remote->unsent_messages.size);
    cluster_send(remote->plan->cluster, 0, &remote->buffer);
    remote->unsent_record = "";
    remote->unsent_messages.size = remote->trials_wanted = 0;
    remote->awaiting_reply = true;
}

static void look_for_reply(remote_rank *remote)
{
    size_t from = 0;
    if (!remote->awaiting_reply || !cluster_receive(&from, &remote->buffer))
        return;
    reply_head head;
    memcpy(&head, remote->buffer.bytes, sizeof head);
    const size_t tasks_end = sizeof head + head.task_count * sizeof(task);
    byte_buffer_append(&remote->prefetched, remote->buffer.bytes + sizeof head, tasks_end - sizeof head);
    if (remote->buffer.size == tasks_end + remote->plan->experiment->cell_count * sizeof *remote->given_up)
        memcpy(remote->given_up, remote->buffer.bytes + tasks_end, remote->buffer.size - tasks_end);
    remote->no_more = head.exhausted;
    remote->awaiting_reply = false;
}

static bool begin(coordinator *c, const binding *bindings, size_t worker_count, rb_error *error)
{
    (void)error;
    remote_rank *remote = (remote_rank *)c;
    const placement p = placement_as_bound(remote->store, remote->plan->placement, bindings, worker_count);
    record_writer record = record_begin(remote->store, remote->plan, NULL);
    record_set_workers(&record, &p, bindings);
    for (size_t i = 0; i < p.warning_count; i++)
        record_add_warning(&record, p.warnings[i]);
    remote->unsent_record = rb_yaml_emit(remote->store, record.root);
    return true;
}

static size_t fetch(coordinator *c, task *tasks, size_t room)
{
    remote_rank *remote = (remote_rank *)c;
    look_for_reply(remote);
    const size_t held = remote->prefetched.size / sizeof *tasks;
    const size_t count = held < room ? held : room;
    if (count)
        memcpy(tasks, remote->prefetched.bytes, count * sizeof *tasks);
    byte_buffer_drop_front(&remote->prefetched, count * sizeof *tasks);
    remote->trials_wanted = remote->no_more ? 0 : room - count;
    c->exhausted = remote->no_more && remote->prefetched.size == 0;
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
    remote_rank *remote = (remote_rank *)c;
    if (!remote->awaiting_reply && (remote->trials_wanted || remote->unsent_messages.size))
        send_request(remote, false);
    c->tick_milliseconds = remote->awaiting_reply ? POLL_MILLISECONDS : USUAL_TICK_MILLISECONDS;
    return true;
}

bool remote_rank_supervise(rb_store *store, const run_plan *plan, rb_error *error)
{
    remote_rank remote = {
        .coordinator = {begin, fetch, deliver, tick, USUAL_TICK_MILLISECONDS, .shared = true},
        .store = store,
        .plan = plan,
        .unsent_record = "",
        .given_up = RB_NEW(store, bool, plan->experiment->cell_count)};
    remote.coordinator.given_up = remote.given_up;
    const bool ran = supervise(plan, &remote.coordinator, error);
    if (ran) {
        for (look_for_reply(&remote); remote.awaiting_reply; look_for_reply(&remote))
            usleep(1000 * POLL_MILLISECONDS);
        send_request(&remote, true);
    }
    byte_buffer_free(&remote.unsent_messages);
    byte_buffer_free(&remote.buffer);
    byte_buffer_free(&remote.prefetched);
    return ran;
}
