/* What a plug-in can change for all the code that runs after it, and putting that back. */
#ifndef BENCH_PLUGINS_PROCESS_STATE_H
#define BENCH_PLUGINS_PROCESS_STATE_H

#include <fenv.h>
#include <locale.h>
#include <sched.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/types.h>

/* Of one thread. */
typedef struct process_state {
    femode_t floating_point; /* rounding, flushing to zero, traps and x87 precision */
    locale_t c_locale, locale_before;
    int directory; /* -1 if it cannot be opened */
    mode_t file_mask;
    sigset_t blocked_signals;
    cpu_set_t cpus; /* empty if the system will not say */
} process_state;

/* Gives the calling thread a working directory and a umask of its own, where the system allows that. */
void process_state_unshare(void);
/* Until the state is closed, the thread has the C locale, whatever setlocale is told on any thread. */
process_state process_state_save(void);
void process_state_restore(const process_state *saved);
/* Restores it a last time, and sets the process's locale back to C. */
void process_state_close(process_state *saved);

#endif
