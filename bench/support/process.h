/* Running another program to its end. */
#ifndef BENCH_SUPPORT_PROCESS_H
#define BENCH_SUPPORT_PROCESS_H

#include <sys/types.h>

#include "base/store.h"

typedef struct process_request {
    const char *const *words; /* the program, looked up in PATH, and its arguments; ends with NULL */
    const char *folder;       /* its working directory; NULL for ours */
    const char *log;          /* the file that keeps its standard output and error; NULL for none */
    bool forward_interrupts;  /* SIGINT and SIGTERM stop the child, and do not reach our handlers */
} process_request;

typedef struct process_result {
    int start_error;       /* an errno if it could not be started, or else 0 */
    int wait_status;       /* as from waitpid, so 0 for success */
    bool interrupted;      /* an interrupt was forwarded */
    const char *last_line; /* the last that it printed and that is not blank, trimmed; or NULL */
} process_result;

/* The program reads /dev/null. The caller sleeps meanwhile, and so does not disturb a timed core. */
process_result process_run(rb_store *store, const process_request *request);
/* The wait status of a child, once it has ended. SIGCHLD must not be ignored. */
int process_wait(pid_t child);

#endif
