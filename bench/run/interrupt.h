/* Ctrl-C and SIGTERM. Every file of a run is safe to leave at any moment, so by default a signal ends the
 * process at once. While trials run, it only raises a flag, so that the workers can stop in good order. */
#ifndef BENCH_RUN_INTERRUPT_H
#define BENCH_RUN_INTERRUPT_H

#include <stdatomic.h>
#include <stdbool.h>

void interrupt_install(void);
/* What interrupt_exit prints. The text must last until it is replaced; NULL for none. */
void interrupt_set_farewell(const char *text);
/* While deferred, a signal only sets the flag. */
void interrupt_defer(bool deferred);
bool interrupt_received(void);
/* Set by a deferred signal. The run sets it too, to stop the workers after a failure. */
atomic_bool *interrupt_flag(void);
/* Prints the farewell and exits with status 130. */
_Noreturn void interrupt_exit(void);

#endif
