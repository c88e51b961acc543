/* Showing how far a run is: a bar on a terminal, and ever rarer plain lines anywhere else. */
#ifndef BENCH_RUN_PROGRESS_H
#define BENCH_RUN_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct progress {
    FILE *stream;
    bool on_terminal;
    uint64_t done_before, total; /* trials */
    double next_line_at;         /* seconds */
} progress;

progress progress_start(FILE *stream, uint64_t done_before, uint64_t total);
/* `added` trials have ended in the `seconds` since the start. */
void progress_show(progress *p, uint64_t added, double seconds);
/* Takes the bar away, to make room for other text. */
void progress_clear(const progress *p);

typedef struct duration_text {
    char text[32];
} duration_text;

/* Such as "0.25 s", "3 min 20 s" or "2 h 05 min". */
duration_text duration_of(double seconds);

#endif
