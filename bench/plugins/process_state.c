#include "plugins/process_state.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

void process_state_unshare(void)
{
    unshare(CLONE_FS);
}

/* A umask can be read only by setting it, so threads that share one take turns. */
static mode_t present_file_mask(void)
{
    mode_t mask;
#pragma omp critical(file_mask)
    {
        mask = umask(0);
        umask(mask);
    }
    return mask;
}

process_state process_state_save(void)
{
    process_state state = {.c_locale = newlocale(LC_ALL_MASK, "C", NULL),
                           .directory = open(".", O_PATH | O_DIRECTORY | O_CLOEXEC),
                           .file_mask = present_file_mask()};
    state.locale_before = uselocale(state.c_locale);
    fegetmode(&state.floating_point);
    pthread_sigmask(SIG_SETMASK, NULL, &state.blocked_signals);
    if (sched_getaffinity(0, sizeof state.cpus, &state.cpus) != 0)
        CPU_ZERO(&state.cpus);
    return state;
}

/* Asking is much cheaper than setting. */
static void restore_cpus(const cpu_set_t *cpus)
{
    cpu_set_t now;
    if (sched_getaffinity(0, sizeof now, &now) == 0 && !CPU_EQUAL(&now, cpus))
        sched_setaffinity(0, sizeof *cpus, cpus);
}

void process_state_restore(const process_state *saved)
{
    fesetmode(&saved->floating_point);
    uselocale(saved->c_locale);
    const int moved = fchdir(saved->directory);
    (void)moved; /* a directory that could not be opened held nothing that we could use */
    umask(saved->file_mask);
    pthread_sigmask(SIG_SETMASK, &saved->blocked_signals, NULL);
    restore_cpus(&saved->cpus);
}

void process_state_close(process_state *saved)
{
    process_state_restore(saved);
    setlocale(LC_ALL, "C");
    uselocale(saved->locale_before);
    if (saved->c_locale)
        freelocale(saved->c_locale);
    if (saved->directory >= 0)
        close(saved->directory);
}
