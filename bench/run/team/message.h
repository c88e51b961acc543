/* A worker's reports on its trials. The same bytes travel to its supervisor, and on from there to rank 0. */
#ifndef BENCH_RUN_TEAM_MESSAGE_H
#define BENCH_RUN_TEAM_MESSAGE_H

#include "run/schedule.h"
#include "support/byte_buffer.h"

typedef enum message_kind {
    MESSAGE_ROW,     /* the trial's row of trials.csv; the last message about that trial */
    MESSAGE_CAUSE,   /* why the trial got its status */
    MESSAGE_PATH,    /* the text of the trial's path file */
    MESSAGE_WARNING, /* about no one trial */
    MESSAGE_FAILURE, /* why the run cannot go on */
} message_kind;

typedef struct message {
    message_kind kind;
    rb_status status;
    uint32_t job; /* the supervisor's number for the trial */
    uint32_t size;
    task task;
    uint64_t digest;
    double seconds;
    const char *text; /* `size` bytes with no NUL after them */
} message;

/* A copy of the message, with another kind and text. */
message message_with_text(message about, message_kind kind, const char *text);
void message_append(byte_buffer *stream, const message *m);
/* Reads the message at `*offset`, and moves past it. False if it is incomplete. The text is not copied. */
bool message_next(const byte_buffer *stream, size_t *offset, message *m);

#endif
