/* Lets a worker that crashes, or calls exit, name itself before its process ends. */
#ifndef BENCH_RUN_TEAM_FAULT_TRAP_H
#define BENCH_RUN_TEAM_FAULT_TRAP_H

#include <stdatomic.h>

#include "base/store.h"

/* Once, in the workers' process. A fault then ends it at once, with 128 plus the signal as its status, and
 * with no core dump, which could take minutes. A write to the read-only pages is told apart from other
 * faults. */
void fault_trap_install(const rb_pages *read_only);
/* On each worker's thread, until it disarms. `fault` gets the signal's number, or a FAULT_ value. The
 * store gets a stack for the handler, since the thread's own may be what overflowed. */
void fault_trap_arm(rb_store *store, atomic_int *fault);
void fault_trap_disarm(void);

#endif
