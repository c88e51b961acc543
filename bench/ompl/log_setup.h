/* What the free text of a log says about its problem. Logs of one name need not be of one problem. */
#ifndef BENCH_OMPL_LOG_SETUP_H
#define BENCH_OMPL_LOG_SETUP_H

#include <stdint.h>

#include "base/store.h"

typedef enum setup_fact {
    SETUP_SPACE,
    SETUP_QUERY,
    SETUP_OBJECTIVE,
    SETUP_ROBOT,
    SETUP_GROUP,
    SETUP_SCENE,
    SETUP_FACT_COUNT,
} setup_fact;

/* All zeros says nothing. */
typedef struct log_setup {
    uint64_t facts[SETUP_FACT_COUNT]; /* a hash of each one's lines, or 0 */
    bool has_valid_share;
    double valid_share; /* of OMPL's random states */
    bool in_query;      /* the lines now being taken are starts and goals */
} log_setup;

/* Takes the text a line at a time. A line that says nothing of the problem is passed over. */
void log_setup_take(log_setup *setup, const char *line);
/* Such as "start or goal", or NULL if nothing that both state differs. */
const char *log_setup_difference(const log_setup *a, const log_setup *b);

#endif
