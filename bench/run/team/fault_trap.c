#include "run/team/fault_trap.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "run/team/shared_memory.h"

enum { HANDLER_STACK_BYTES = 64 << 10, SIGNALLED_STATUS = 128 };

static const rb_pages *problem_pages;
static _Thread_local atomic_int *own_fault;
static _Thread_local stack_t stack_before;

static void on_fault(int number, siginfo_t *info, void *context)
{
    (void)context;
    /* A signal sent to the whole process lands on any thread, and says nothing of that one. */
    const bool from_this_thread = info->si_code > 0 || info->si_code == SI_TKILL;
    const bool wrote = number == SIGSEGV && info->si_code > 0 && rb_pages_hold(problem_pages, info->si_addr);
    if (own_fault && from_this_thread)
        *own_fault = wrote ? FAULT_WROTE_TO_PROBLEM : number;
    _exit(SIGNALLED_STATUS + number);
}

/* It runs first, and ends the process before any handler inherited from the supervisor can. */
static void on_exit_call(int status, void *context)
{
    (void)context;
    if (own_fault)
        *own_fault = FAULT_CALLED_EXIT;
    _exit(status);
}

void fault_trap_install(const rb_pages *read_only)
{
    problem_pages = read_only;
    static const int faults[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGSYS};
    const struct sigaction action = {.sa_sigaction = on_fault, .sa_flags = SA_SIGINFO | SA_ONSTACK};
    for (size_t i = 0; i < RB_COUNT_OF(faults); i++)
        sigaction(faults[i], &action, NULL);
    on_exit(on_exit_call, NULL);
}

void fault_trap_arm(rb_store *store, atomic_int *fault)
{
    const stack_t stack = {.ss_sp = RB_NEW(store, char, HANDLER_STACK_BYTES), .ss_size = HANDLER_STACK_BYTES};
    sigaltstack(&stack, &stack_before);
    own_fault = fault;
}

void fault_trap_disarm(void)
{
    own_fault = NULL;
    sigaltstack(&stack_before, NULL);
}
