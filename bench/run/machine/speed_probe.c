#include "run/machine/speed_probe.h"

#include <math.h>

#include "base/clock.h"
#include "rrtbench/solve.h"

/* Readings take tens of microseconds, so they lengthen a run by under 1%, and are in no trial's time. */
#define SECONDS_BETWEEN_READINGS 0.005

/* Six independent chains of additions fill the core's arithmetic units, and touch no memory. It is assembly,
 * aligned, so that every build runs it alike. Stored readings rely on this loop: it must not change. */
static double take_reading(void)
{
#ifdef __x86_64__
    const double began = rb_cpu_clock();
    __asm__ volatile("mov $10000, %%ecx\n"
                     ".p2align 6\n"
                     "1:\n"
                     ".rept 4\n"
                     "add %%ecx, %%eax; add %%ecx, %%edx; add %%ecx, %%esi\n"
                     "add %%ecx, %%edi; add %%ecx, %%r8d; add %%ecx, %%r9d\n"
                     ".endr\n"
                     "dec %%ecx; jnz 1b"
                     :
                     :
                     : "rax", "rcx", "rdx", "rsi", "rdi", "r8", "r9", "cc");
    return rb_cpu_clock() - began;
#else
    return 0;
#endif
}

void speed_probe_follow(speed_probe *probe, double trial_seconds)
{
    probe->due_in -= trial_seconds;
    if (probe->due_in > 0)
        return;
    probe->due_in = SECONDS_BETWEEN_READINGS;
    /* The lesser of two, since an interrupt may fall in one. */
    const double seconds = fmin(take_reading(), take_reading());
    if (seconds > 0) {
        probe->log_sum += log(seconds);
        probe->count++;
    }
}

void speed_probe_pool(speed_probe *into, const speed_probe *probe)
{
    into->log_sum += probe->log_sum;
    into->count += probe->count;
}

double speed_probe_seconds(const speed_probe *probe)
{
    return probe->count ? exp(probe->log_sum / (double)probe->count) : 0;
}
