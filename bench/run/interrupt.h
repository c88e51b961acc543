/* Ctrl-C and SIGTERM. Every file of a run is safe to leave at any moment, so by default a signal ends the
 * process at once. While trials run, it only raises a flag, so that the supervisor can save the last rows. */
#ifndef BENCH_RUN_INTERRUPT_H
#define BENCH_RUN_INTERRUPT_H

#include <stdbool.h>

void interrupt_install(void);
/* What is printed if a signal ends the process. The text must last until it is replaced; NULL for none. */
void interrupt_set_message(const char *text);
/* While deferred, a signal only sets the flag. */
void interrupt_defer(bool deferred);
bool interrupt_received(void);

#endif
