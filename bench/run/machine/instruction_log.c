#include "run/machine/instruction_log.h"

#include <inttypes.h>
#include <linux/perf_event.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Counts this thread in user space, which needs no privilege. */
static int open_counter(void)
{
    const struct perf_event_attr event = {
        .type = PERF_TYPE_HARDWARE,
        .size = sizeof event,
        .config = PERF_COUNT_HW_INSTRUCTIONS,
        .read_format = PERF_FORMAT_TOTAL_TIME_ENABLED | PERF_FORMAT_TOTAL_TIME_RUNNING,
        .exclude_kernel = 1,
        .exclude_hv = 1,
    };
    return (int)syscall(SYS_perf_event_open, &event, 0, -1, -1, PERF_FLAG_FD_CLOEXEC);
}

/* All zeros on failure. */
static counter_reading read_counter(int counter)
{
    counter_reading reading;
    if (read(counter, &reading, sizeof reading) != sizeof reading)
        return (counter_reading){0};
    return reading;
}

/* Returns 0 if the kernel multiplexed the counter meanwhile, since the count would only be an estimate. */
static uint64_t counted_since(int counter, counter_reading before)
{
    const counter_reading now = read_counter(counter);
    if (now.count <= before.count ||
        now.time_running - before.time_running != now.time_enabled - before.time_enabled)
        return 0;
    return now.count - before.count;
}

bool instruction_log_open(instruction_log *log, rb_error *error)
{
    const char *path = getenv(INSTRUCTION_LOG_VARIABLE);
    *log = (instruction_log){0};
    if (!path)
        return true;
    log->file = fopen(path, "ae");
    if (!log->file)
        return rb_fail(error, INSTRUCTION_LOG_VARIABLE ": cannot write %s: %m", path);
    setvbuf(log->file, NULL, _IOLBF, 0); /* so that a crash loses no line */
    fputs(INSTRUCTION_LOG_HEADING "\n", log->file);
    log->counter = open_counter();
    log->fixed_stride = getenv(FIXED_STRIDE_VARIABLE) != NULL;
    return true;
}

void instruction_log_begin(instruction_log *log)
{
    if (log->file)
        log->at_begin = read_counter(log->counter);
}

void instruction_log_end(instruction_log *log, size_t cell, uint64_t trial)
{
    if (log->file)
        fprintf(log->file, "%zu %" PRIu64 " %" PRIu64 "\n", cell, trial,
                counted_since(log->counter, log->at_begin));
}

void instruction_log_close(instruction_log *log)
{
    if (!log->file)
        return;
    fclose(log->file);
    if (log->counter >= 0)
        close(log->counter);
}
