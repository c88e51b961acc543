#include "compare/load.h"

#include <math.h>
#include <string.h>

#include "base/yaml/yaml.h"

/* On a quiet machine, the supervisor and the kernel take under 1% of a worker's time. */
#define LIGHT_WAIT 0.02
#define HEAVY_WAIT 0.2
/* In a very short run, one turn of the supervisor would pass those shares. */
#define LEAST_WAIT_SECONDS 0.002
#define BUSY_OTHERS 0.1 /* the share of the machine that other programs may take without counting as load */
/* Trials feel a neighbour about twice as much as the probe does. Drift allows for what stays below this. */
#define PROBE_NOISE 1.05

bool known_to_differ(const char *a, const char *b)
{
    return *a && *b && strcmp(a, b) != 0;
}

const char *host_of_only(const results *r, const results *other)
{
    for (size_t i = 0; i < r->host_count; i++) {
        bool shared = other->host_count == 0;
        for (size_t k = 0; k < other->host_count; k++)
            shared |= !known_to_differ(r->hosts[i], other->hosts[k]);
        if (!shared)
            return r->hosts[i];
    }
    return NULL;
}

bool ran_on_one_machine(const results *const of[SIDE_COUNT])
{
    return !known_to_differ(of[OLD]->record->host, of[NEW]->record->host) &&
           !known_to_differ(of[OLD]->record->cpu, of[NEW]->record->cpu) && !host_of_only(of[OLD], of[NEW]) &&
           !host_of_only(of[NEW], of[OLD]);
}

static double share_waited(const results *r)
{
    double wall = 0, cpu = 0;
    for (const result_cell *c = r->cells; c < r->cells + r->cell_count; c++)
        for (size_t i = 0; i < c->count; i++)
            if (c->metrics[METRIC_CPU_SECONDS][i] > 0) {
                wall += c->metrics[METRIC_SECONDS][i];
                cpu += c->metrics[METRIC_CPU_SECONDS][i];
            }
    return wall - cpu > LEAST_WAIT_SECONDS ? 1 - cpu / wall : 0;
}

static bool may_have_plugins(const run_record *record)
{
    const rb_yaml *plugins = rb_yaml_given(record->experiment, "plugins");
    return !record->experiment || (plugins && (plugins->kind == RB_YAML_SCALAR || plugins->count > 0));
}

seen_load load_seen_in(const results *r, bool may_sleep)
{
    seen_load load = {.waited = share_waited(r)};
    for (size_t i = 0; i < r->record->machine_count; i++)
        load.others = fmax(load.others, r->record->machines[i].load);
    if (may_sleep && may_have_plugins(r->record) && load.others <= BUSY_OTHERS)
        return load;
    if (load.waited > HEAVY_WAIT)
        load.level = LOAD_HEAVY;
    else if (load.waited > LIGHT_WAIT || load.others > BUSY_OTHERS)
        load.level = LOAD_LIGHT;
    return load;
}

double probe_slowdown(const results *const of[SIDE_COUNT])
{
    double slowest = 0, fastest = INFINITY;
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        for (size_t i = 0; i < of[s]->record->machine_count; i++) {
            const recorded_machine *m = &of[s]->record->machines[i];
            if (m->probe_seconds > 0 && strcmp(m->cpu, of[NEW]->record->cpu) == 0) {
                slowest = fmax(slowest, m->probe_seconds);
                fastest = fmin(fastest, m->probe_seconds);
            }
        }
    return slowest / fastest > PROBE_NOISE ? slowest / fastest : 1;
}
