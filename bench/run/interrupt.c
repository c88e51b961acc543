#include "run/interrupt.h"

#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#include "support/exit_status.h"

static atomic_bool received, is_deferred;
static _Atomic(const char *) exit_message;

static void on_signal(int number)
{
    (void)number;
    received = true;
    if (is_deferred)
        return;
    const char *text = exit_message;
    const ssize_t written = text ? write(STDERR_FILENO, text, strlen(text)) : 0;
    (void)written;
    _exit(EXIT_INTERRUPTED);
}

void interrupt_install(void)
{
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    /* A limit on file size then fails the write, like a full disk, instead of killing the process. */
    signal(SIGXFSZ, SIG_IGN);
}

void interrupt_set_message(const char *text)
{
    exit_message = text;
}

void interrupt_defer(bool deferred)
{
    is_deferred = deferred;
}

bool interrupt_received(void)
{
    return received;
}
