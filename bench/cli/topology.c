/* `rrtbench topology`: the machine, and where `run` would pin its workers. */
#include <stdlib.h>

#include "base/dispatch.h"
#include "cli/run_options.h"
#include "support/notice.h"

static void print_machine(rb_store *store, const machine *m, const placement *p, rb_simd simd)
{
    printf("host:     %s\n", m->host);
    printf("cpu:      %s\n", m->cpu);
    printf("vectors:  %s\n", rb_simd_name(simd));
    printf("machine:  packages %zu, NUMA nodes %zu, cores %zu, hardware threads %zu\n",
           machine_count(m, HWLOC_OBJ_PACKAGE), machine_count(m, HWLOC_OBJ_NUMANODE),
           machine_count(m, HWLOC_OBJ_CORE), machine_count(m, HWLOC_OBJ_PU));
    printf("allowed:  cores %zu, CPUs %s\n", p->allowed_cores, cpus_text(store, m->allowed));
    if (m->cpu_quota > 0)
        printf("quota:    %g CPUs\n", m->cpu_quota);
    printf("workers:  %zu\n", p->worker_count);
    printf("pin:      %s\n", pin_mode_name(p->pin));
}

static void print_places(const placement *p)
{
    printf("\nworker  core  node  CPUs\n");
    for (size_t i = 0; i < p->worker_count; i++)
        printf("%6zu  %4d  %4d  %s\n", i, p->places[i].core, p->places[i].numa_node, p->places[i].cpus);
}

static exit_status show_topology(const arguments *given, rb_store *store, rb_error *error)
{
    placement_request request;
    rb_simd simd = RB_SIMD_BASELINE;
    if (!placement_options_read(given, &request, error) ||
        !rb_simd_choose(getenv("RRTBENCH_SIMD"), &simd, error))
        return EXIT_BAD_INPUT;
    machine m;
    const bool opened = machine_open(&m, store, error);
    if (opened) {
        const placement p = placement_plan(store, &m, request);
        for (size_t i = 0; i < p.warning_count; i++)
            notice_warning("%s", p.warnings[i]);
        print_machine(store, &m, &p, simd);
        if (p.pin != PIN_NONE)
            print_places(&p);
    }
    machine_close(&m);
    return opened ? EXIT_DONE : EXIT_FAILED;
}

const command topology_command = {
    .name = "topology",
    .summary = "show this machine, and where `run` would pin its workers",
    .options = (const command_option[]){JOBS_OPTION, PIN_OPTION, {0}},
    .example = "rrtbench topology -j 4",
    .run = show_topology,
};
