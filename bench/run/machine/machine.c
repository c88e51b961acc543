#include "run/machine/machine.h"

#include <errno.h>
#include <limits.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "run/machine/cpu_quota.h"

/* With OMP_PROC_BIND or OMP_PLACES set, OpenMP has bound this thread to one place before main(), and only
 * its list of places still shows the mask that the process inherited. */
static void add_openmp_places(hwloc_bitmap_t cpus, rb_store *store)
{
    for (int place = 0; place < omp_get_num_places(); place++) {
        const int count = omp_get_place_num_procs(place);
        int *ids = RB_NEW(store, int, (size_t)count);
        omp_get_place_proc_ids(place, ids);
        for (int i = 0; i < count; i++)
            hwloc_bitmap_set(cpus, (unsigned)ids[i]);
    }
}

static void find_allowed(machine *m, rb_store *store)
{
    hwloc_const_bitmap_t present = hwloc_topology_get_allowed_cpuset(m->topology);
    if (hwloc_topology_is_thissystem(m->topology) &&
        hwloc_get_cpubind(m->topology, m->allowed, HWLOC_CPUBIND_THREAD) == 0) {
        add_openmp_places(m->allowed, store);
        hwloc_bitmap_and(m->allowed, m->allowed, present);
    }
    if (hwloc_bitmap_iszero(m->allowed))
        hwloc_bitmap_copy(m->allowed, present);
}

static void find_names(machine *m, rb_store *store)
{
    struct utsname names = {0};
    uname(&names);
    m->host = rb_store_text(store, names.nodename);
    m->system = rb_store_format(store, "%s %s %s", names.sysname, names.release, names.machine);
    hwloc_obj_t package = hwloc_get_obj_by_type(m->topology, HWLOC_OBJ_PACKAGE, 0);
    const char *model =
        hwloc_obj_get_info_by_name(package ? package : hwloc_get_root_obj(m->topology), "CPUModel");
    char *cpu = rb_store_text(store, model ? model : "unknown");
    for (size_t end = strlen(cpu); end > 0 && cpu[end - 1] == ' '; end--)
        cpu[end - 1] = '\0';
    m->cpu = cpu;
}

bool machine_open(machine *m, rb_store *store, rb_error *error)
{
    *m = (machine){.allowed = hwloc_bitmap_alloc()};
    if (!m->allowed || hwloc_topology_init(&m->topology) != 0 || hwloc_topology_load(m->topology) != 0)
        return rb_fail(error, "cannot read this machine's topology: %s", strerror(errno));
    find_allowed(m, store);
    find_names(m, store);
    if (hwloc_topology_is_thissystem(m->topology))
        m->cpu_quota = cpu_quota("");
    const char *request = getenv("OMP_NUM_THREADS");
    if (request && strtol(request, NULL, 10) > 0)
        m->thread_request = (size_t)omp_get_max_threads();
    if (omp_get_thread_limit() < INT_MAX)
        m->thread_limit = (size_t)omp_get_thread_limit();
    return true;
}

void machine_close(machine *m)
{
    if (m->topology)
        hwloc_topology_destroy(m->topology);
    hwloc_bitmap_free(m->allowed);
    *m = (machine){0};
}

size_t machine_count(const machine *m, hwloc_obj_type_t type)
{
    const int count = hwloc_get_nbobjs_by_type(m->topology, type);
    return count > 0 ? (size_t)count : 0;
}

const char *cpus_text(rb_store *store, hwloc_const_bitmap_t cpus)
{
    const size_t size = (size_t)hwloc_bitmap_list_snprintf(NULL, 0, cpus) + 1;
    char *text = RB_NEW(store, char, size);
    hwloc_bitmap_list_snprintf(text, size, cpus);
    return text;
}

binding machine_bind(const machine *m, const char *cpus)
{
    if (!hwloc_topology_is_thissystem(m->topology))
        return (binding){.failure = "hwloc describes another machine than this one"};
    binding result = {0};
    hwloc_bitmap_t wanted = hwloc_bitmap_alloc();
    hwloc_bitmap_t got = hwloc_bitmap_alloc();
    if (!wanted || !got)
        abort();
    hwloc_bitmap_list_sscanf(wanted, cpus);
    if (hwloc_set_cpubind(m->topology, wanted, HWLOC_CPUBIND_THREAD) != 0)
        result.failure = "the system denies it";
    if (hwloc_get_cpubind(m->topology, got, HWLOC_CPUBIND_THREAD) == 0)
        hwloc_bitmap_list_snprintf(result.cpus, sizeof result.cpus, got);
    if (!result.failure && !hwloc_bitmap_isequal(wanted, got))
        result.failure = "the system reports other CPUs than were asked for";
    hwloc_bitmap_free(wanted);
    hwloc_bitmap_free(got);
    return result;
}

void machine_release(const machine *m)
{
    hwloc_set_cpubind(m->topology, m->allowed, HWLOC_CPUBIND_THREAD);
}
