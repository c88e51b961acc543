/* The CPU time that this process's control groups allow it, which neither OpenMP nor hwloc looks at. */
#ifndef BENCH_RUN_MACHINE_CPU_QUOTA_H
#define BENCH_RUN_MACHINE_CPU_QUOTA_H

/* In CPUs: the tightest limit of its group and those above, or 0 for none. `root` is the folder that holds
 * proc/ and sys/, and "" for the real ones. */
double cpu_quota(const char *root);

#endif
