/* Finding data that is not in this repository, for the tests in tests/outside/. */
#ifndef TESTS_SUPPORT_OUTSIDE_H
#define TESTS_SUPPORT_OUTSIDE_H

/* The path of `name` in the first folder of $DATA (separated by colons) that has it. If none does, this
 * reports the test as skipped and returns NULL, and the test must then return. */
const char *outside_data(const char *name);

#endif
