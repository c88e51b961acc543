#include "run/machine/placement.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "support/notice.h"

static const char *const pin_names[] = {"cores", "threads", "none"};

const char *pin_mode_name(pin_mode pin)
{
    return pin_names[pin];
}

bool pin_mode_parse(const char *text, pin_mode *pin, rb_error *error)
{
    for (size_t i = 0; i < RB_COUNT_OF(pin_names); i++) {
        if (strcmp(text, pin_names[i]) == 0) {
            *pin = (pin_mode)i;
            return true;
        }
    }
    return rb_fail(error, "--pin takes cores, threads or none, not '%s'", text);
}

/* ---- The order in which hardware threads are taken ---- */

typedef enum domain { DOMAIN_CACHE, DOMAIN_NUMA, DOMAIN_COUNT } domain;

typedef struct hardware_thread {
    hwloc_obj_t unit, core;
    int sibling; /* how many allowed threads of its core come before it */
    int kind;    /* higher is faster */
    int domains[DOMAIN_COUNT];
    int turn;     /* how many like threads of its domain come before it */
    int position; /* in the order before this sort, which keeps the sort stable */
} hardware_thread;

typedef struct thread_list {
    hardware_thread *items;
    size_t count, core_count;
} thread_list;

static int index_above(const machine *m, hwloc_obj_t unit, hwloc_obj_type_t type)
{
    for (hwloc_obj_t o = NULL; (o = hwloc_get_next_obj_by_type(m->topology, type, o));)
        if (hwloc_bitmap_intersects(o->cpuset, unit->cpuset))
            return (int)o->logical_index;
    return 0;
}

static thread_list list_threads(rb_store *store, const machine *m)
{
    thread_list list = {.items = RB_NEW(store, hardware_thread, machine_count(m, HWLOC_OBJ_PU))};
    for (hwloc_obj_t unit = NULL; (unit = hwloc_get_next_obj_by_type(m->topology, HWLOC_OBJ_PU, unit));) {
        if (!hwloc_bitmap_isset(m->allowed, unit->os_index))
            continue;
        hwloc_obj_t core = hwloc_get_ancestor_obj_by_type(m->topology, HWLOC_OBJ_CORE, unit);
        hardware_thread *t = &list.items[list.count];
        *t = (hardware_thread){
            .unit = unit,
            .core = core ? core : unit,
            .kind = hwloc_cpukinds_get_by_cpuset(m->topology, unit->cpuset, 0),
            .domains = {index_above(m, unit, HWLOC_OBJ_L3CACHE), index_above(m, unit, HWLOC_OBJ_NUMANODE)}};
        t->sibling = list.count && t[-1].core == t->core ? t[-1].sibling + 1 : 0;
        list.core_count += t->sibling == 0;
        list.count++;
    }
    return list;
}

static int by_preference(const void *left, const void *right)
{
    const hardware_thread *a = left;
    const hardware_thread *b = right;
    if (a->sibling != b->sibling)
        return a->sibling - b->sibling;
    if (a->kind != b->kind)
        return b->kind - a->kind;
    return a->turn != b->turn ? a->turn - b->turn : a->position - b->position;
}

/* Orders the threads round-robin over the caches or NUMA nodes, and keeps the order within each. */
static void spread_over(thread_list *list, domain d)
{
    for (hardware_thread *t = list->items; t < list->items + list->count; t++) {
        t->position = (int)(t - list->items);
        t->turn = 0;
        for (const hardware_thread *before = list->items; before < t; before++)
            t->turn += before->domains[d] == t->domains[d] && before->sibling == t->sibling &&
                       before->kind == t->kind;
    }
    qsort(list->items, list->count, sizeof *list->items, by_preference);
}

static worker_place place_at(rb_store *store, const machine *m, const hardware_thread *t, pin_mode pin)
{
    if (pin == PIN_NONE)
        return (worker_place){.cpus = cpus_text(store, m->allowed), .core = -1, .numa_node = -1};
    hwloc_bitmap_t cpus = hwloc_bitmap_dup(pin == PIN_CORES ? t->core->cpuset : t->unit->cpuset);
    if (!cpus)
        abort();
    hwloc_bitmap_and(cpus, cpus, m->allowed);
    const worker_place s = {cpus_text(store, cpus), (int)t->core->logical_index, t->domains[DOMAIN_NUMA]};
    hwloc_bitmap_free(cpus);
    return s;
}

/* ---- How many ---- */

typedef struct warning_list {
    rb_store *store;
    const char **items;
    size_t count;
} warning_list;

#define WARN(list, ...) \
    (*RB_APPEND((list)->store, (list)->items, (list)->count) = rb_store_format((list)->store, __VA_ARGS__))

static size_t default_worker_count(const machine *m, size_t capacity, size_t sharers, warning_list *warnings)
{
    /* Rounded down: a worker that is throttled reports the wait as its planner's time. */
    const size_t paid_for = m->cpu_quota < 1 ? 1 : (size_t)m->cpu_quota;
    size_t count = capacity < MOST_WORKERS ? capacity : MOST_WORKERS;
    if (m->cpu_quota > 0 && paid_for < count) {
        WARN(warnings, "a CPU quota of %g limits the workers to %zu of %zu", m->cpu_quota, paid_for, count);
        count = paid_for;
    }
    count = count > sharers ? count / sharers : 1;
    if (m->thread_request && m->thread_request < count) {
        WARN(warnings, "OMP_NUM_THREADS limits the workers to %zu of %zu; -j overrides it", m->thread_request,
             count);
        count = m->thread_request;
    }
    return count;
}

static void warn_of_unfair_times(const machine *m, const thread_list *threads, size_t workers,
                                 size_t capacity, warning_list *warnings)
{
    if (workers > capacity)
        WARN(warnings, "%zu workers share %zu allowed %s%s, which inflates their times", workers, capacity,
             capacity == threads->core_count ? "core" : "hardware thread", plural(capacity));
    if (m->cpu_quota > 0 && (double)workers > m->cpu_quota)
        WARN(warnings, "a CPU quota of %g is too small for %zu worker%s: throttling inflates times",
             m->cpu_quota, workers, plural(workers));
    size_t alike = 1;
    while (alike < threads->core_count && threads->items[alike].kind == threads->items[0].kind)
        alike++;
    if (alike < threads->core_count && workers > alike)
        WARN(warnings,
             "the cores are of unlike kinds, so times depend on the worker; -j %zu keeps to the fastest",
             alike);
}

placement placement_plan(rb_store *store, const machine *m, placement_request request)
{
    assert(request.share_index == 0 || request.share_index < request.sharers);
    thread_list threads = list_threads(store, m);
    spread_over(&threads, DOMAIN_CACHE);
    spread_over(&threads, DOMAIN_NUMA);

    warning_list warnings = {.store = store};
    const size_t capacity = request.pin == PIN_THREADS ? threads.count : threads.core_count;
    const size_t sharers = request.sharers ? request.sharers : 1;
    size_t workers =
        request.workers ? request.workers : default_worker_count(m, capacity, sharers, &warnings);
    if (m->thread_limit && m->thread_limit < workers) {
        WARN(&warnings, "OMP_THREAD_LIMIT limits the workers to %zu of %zu", m->thread_limit, workers);
        workers = m->thread_limit;
    }
    warn_of_unfair_times(m, &threads, workers * sharers, capacity, &warnings);
    const size_t cores = machine_count(m, HWLOC_OBJ_CORE);
    if (threads.core_count == 1 && request.ranks_on_host && request.ranks_on_host < cores)
        WARN(&warnings, "the launcher left this rank one of %zu cores; see its options for binding", cores);

    worker_place *places = RB_NEW(store, worker_place, workers);
    for (size_t i = 0; i < workers && threads.count; i++)
        places[i] = place_at(store, m, &threads.items[(i * sharers + request.share_index) % threads.count],
                             request.pin);
    return (placement){.pin = request.pin,
                       .places = places,
                       .worker_count = workers,
                       .allowed_cores = threads.core_count,
                       .warnings = warnings.items,
                       .warning_count = warnings.count};
}

placement placement_as_bound(rb_store *store, placement planned, const binding *bindings, size_t count)
{
    assert(count <= planned.worker_count);
    warning_list warnings = {.store = store};
    for (size_t i = 0; i < planned.warning_count; i++)
        WARN(&warnings, "%s", planned.warnings[i]);
    const char *failure = NULL;
    size_t unbound = 0;
    for (size_t i = 0; i < count && planned.pin != PIN_NONE; i++) {
        failure = bindings[i].failure ? bindings[i].failure : failure;
        unbound += bindings[i].failure != NULL;
    }
    if (failure)
        WARN(&warnings, "%zu of %zu workers run unpinned, since %s", unbound, count, failure);
    if (count < planned.worker_count)
        WARN(&warnings, "OpenMP started only %zu of %zu workers", count, planned.worker_count);
    planned.worker_count = count;
    planned.warnings = warnings.items;
    planned.warning_count = warnings.count;
    return planned;
}
