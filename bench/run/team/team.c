#include "run/team/team.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "run/team/workers.h"
#include "support/process.h"

static _Noreturn void become_workers(const run_plan *plan, shared_memory *shared, int wake_pipe,
                                     pid_t supervisor)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != supervisor) /* it died before that was set */
        _exit(EXIT_FAILURE);
    /* Ctrl-C goes to both processes, and the supervisor acts on it. */
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, SIG_IGN);
    workers_run(plan, shared, wake_pipe);
    fflush(NULL); /* what plug-ins printed */
    _exit(EXIT_SUCCESS);
}

/* An errno, or 0. */
static int fork_workers(team *t, const run_plan *plan)
{
    int ends[2];
    if (pipe2(ends, O_NONBLOCK | O_CLOEXEC) != 0)
        return errno;
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, the exit status would be lost */
    fflush(NULL);
    const pid_t supervisor = getpid();
    t->process = fork();
    if (t->process == 0)
        become_workers(plan, t->shared, ends[1], supervisor);
    const int failure = t->process < 0 ? errno : 0;
    close(ends[1]);
    t->wake_pipe = ends[0];
    if (failure)
        close(ends[0]);
    return failure;
}

bool team_start(team *t, const run_plan *plan, rb_error *error)
{
    *t = (team){.shared_bytes = sizeof(shared_memory) + plan->placement.worker_count * sizeof(worker_slot)};
    t->shared = mmap(NULL, t->shared_bytes, PROT_READ | PROT_WRITE,
                     MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (t->shared == MAP_FAILED)
        return rb_fail(error, "cannot share memory with the workers: %s", strerror(errno));
    const int failure = fork_workers(t, plan);
    if (failure) {
        munmap(t->shared, t->shared_bytes);
        return rb_fail(error, "cannot start the workers' process: %s", strerror(failure));
    }
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/statm", (int)t->process);
    t->memory_file = open(path, O_RDONLY | O_CLOEXEC);
    return true;
}

void team_wait(team *t, int milliseconds)
{
    if (t->ended)
        return;
    enum { EXIT_MICROSECONDS = 100 }; /* the pipe closes a moment before the process can be waited for */
    struct pollfd readable = {.fd = t->wake_pipe, .events = POLLIN};
    char wakes[PIPE_BUF];
    if (poll(&readable, 1, milliseconds) > 0 && read(t->wake_pipe, wakes, sizeof wakes) == 0)
        usleep(EXIT_MICROSECONDS);
    t->ended = waitpid(t->process, &t->wait_status, WNOHANG) != 0;
}

size_t team_memory(const team *t)
{
    char text[128] = "";
    if (pread(t->memory_file, text, sizeof text - 1, 0) <= 0)
        return 0;
    char *rest = text + strcspn(text, " ");
    const size_t resident = strtoul(rest, &rest, 10);
    const size_t shared = strtoul(rest, NULL, 10);
    return resident > shared ? (resident - shared) * (size_t)sysconf(_SC_PAGESIZE) : 0;
}

void team_kill(team *t)
{
    if (t->ended)
        return;
    kill(t->process, SIGKILL);
    t->wait_status = process_wait(t->process);
    t->ended = true;
}

void team_dismiss(team *t)
{
    static const double PATIENCE_SECONDS = 0.5;
    enum { STEP_MILLISECONDS = 10 };
    job_queue_close(&t->shared->queue);
    const double until = rb_wall_clock() + PATIENCE_SECONDS;
    while (!t->ended && rb_wall_clock() < until)
        team_wait(t, STEP_MILLISECONDS);
}

void team_close(team *t)
{
    team_kill(t);
    close(t->wake_pipe);
    if (t->memory_file >= 0)
        close(t->memory_file);
    munmap(t->shared, t->shared_bytes);
}
