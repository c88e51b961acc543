/* How busy other programs kept the machine during a run, from the kernel's accounts in /proc/stat. */
#ifndef BENCH_RUN_MACHINE_CPU_USAGE_H
#define BENCH_RUN_MACHINE_CPU_USAGE_H

/* CPU seconds since an arbitrary origin, summed over all CPUs. */
typedef struct cpu_usage {
    double busy, idle; /* of the machine; both 0 if the system does not say */
    double own;        /* of this process, and of the children that it has waited for */
} cpu_usage;

cpu_usage cpu_usage_now(void);
/* The share of the CPU time between two readings that other programs, or other virtual machines, took. */
double cpu_share_of_others(cpu_usage before, cpu_usage after);

#endif
