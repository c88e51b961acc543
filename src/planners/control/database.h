/* The motion database of Lee's thesis, section 5.3.1: random motions, simulated once and stored as the robot
 * itself sees them, so that they serve at any pose and in any scene. */
#ifndef RB_PLANNERS_CONTROL_DATABASE_H
#define RB_PLANNERS_CONTROL_DATABASE_H

#include "planners/control/local_index.h"

/* A longer motion keeps this many of its states, evenly spread. */
enum { RB_STORED_STATES = 8 };

/* It is the first member of the settings that rb_database_preparation gets. */
typedef struct rb_database_settings {
    int64_t motions, seed;
} rb_database_settings;

extern const rb_preparation rb_database_preparation;

/* A view of a prepared block. */
typedef struct rb_database {
    rb_trial *trial;
    const rb_dynamics *dynamics;
    size_t state_size;
    const unsigned char *motions, *index;
    size_t motion_size, control_bytes;
    rb_local_points sources;
    double *source, *wanted, *end; /* scratch, a state each */
    float *search_scratch;
} rb_database;

rb_database rb_database_open(rb_trial *trial, const rb_database_settings *settings,
                             const unsigned char *bytes);
/* The radius within which a local state far from its bounds has about this many motions. */
double rb_database_radius_for(const rb_database *database, double motions);

/* A motion that blew up has no steps. */
rb_control rb_database_control(const rb_database *database, size_t motion);
/* The local state from which the motion was simulated. */
void rb_database_source(const rb_database *database, size_t motion, double *local);
size_t rb_database_state_count(const rb_control *control);
/* The step, from 1, at which a stored state lies. The last one ends the motion. */
size_t rb_database_step_of(const rb_control *control, size_t index);
/* A stored state, fitted to a motion that begins in this local state, and seen from that beginning. */
void rb_database_state(const rb_database *database, size_t motion, size_t index, const double *local,
                       double *seen);

typedef struct rb_retrieval {
    size_t count; /* of the motions found */
    size_t best;  /* the one that ends nearest the target */
} rb_retrieval;

/* RetrieveControls and FindBestControlAmong. The query's centre is the local state of `from`, and `found` has
 * room for its `most`. */
rb_retrieval rb_database_retrieve(const rb_database *database, rb_local_query query, const double *from,
                                  const double *target, uint32_t *found);

#endif
