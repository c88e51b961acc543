/* Signal and exit handlers that record which worker crashed, before its process ends. */
#ifndef BENCH_RUN_TEAM_FAULT_TRAP_H
#define BENCH_RUN_TEAM_FAULT_TRAP_H

#include <stdatomic.h>

#include "base/store.h"

/* Call it once, in the workers' process. A fault then exits with 128 plus the signal, and with no core dump,
 * which could take minutes. A write to the read-only pages is told apart from other faults. */
void fault_trap_install(const rb_pages *read_only);
/* Call it on each worker's thread. `fault` gets the signal's number, or a FAULT_ value. The handler has an
 * alternate stack in the store, since the thread's own may be what overflowed. */
void fault_trap_arm(rb_store *store, atomic_int *fault);
void fault_trap_disarm(void);

#endif
