/* What the program made of a file, as text that differs whenever results could, and names no folder. */
#ifndef TESTS_SUPPORT_INPUT_MEANING_H
#define TESTS_SUPPORT_INPUT_MEANING_H

#include "base/store.h"

/* NULL if the file is refused. */
typedef const char *input_meaning(rb_store *store, const char *path, rb_error *error);

/* Aborts unless what run.yaml would record of the experiment loads again, with the same meaning. */
input_meaning experiment_meaning;
input_meaning states_meaning; /* of a rigid body */
input_meaning mesh_meaning;
input_meaning results_meaning; /* of a folder */
input_meaning ompl_log_meaning;
input_meaning cloud_meaning; /* of a point cloud or a map */

#endif
