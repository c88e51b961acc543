/* How a command ended. A function that returns one of the failures has also set the error. */
#ifndef BENCH_SUPPORT_EXIT_STATUS_H
#define BENCH_SUPPORT_EXIT_STATUS_H

typedef enum exit_status {
    EXIT_DONE = 0,
    EXIT_VERDICT = 1,       /* no failure, but a negative answer: a regression, a colliding path */
    EXIT_BAD_INPUT = 2,     /* bad usage or input; nothing was changed */
    EXIT_FAILED = 3,        /* a failure while running */
    EXIT_INTERRUPTED = 130, /* 128 + SIGINT, as shells report it */
} exit_status;

#endif
