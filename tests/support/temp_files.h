/* Temporary folders, files and text for tests. Whatever goes wrong fails the test, and every string
 * returned lives until the test ends: do not free it. */
#ifndef TESTS_SUPPORT_TEMP_FILES_H
#define TESTS_SUPPORT_TEMP_FILES_H

#include <check.h>
#include <stdbool.h>
#include <string.h>

#define TEMP_ROOT_VARIABLE "RRTBENCH_TEST_TEMP"

#define assert_contains(text, part) \
    ck_assert_msg(strstr((text), (part)) != NULL, "no \"%s\" in:\n%.3000s", (part), (text))
#define assert_lacks(text, part) \
    ck_assert_msg(strstr((text), (part)) == NULL, "unwanted \"%s\" in:\n%.3000s", (part), (text))

const char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A new, empty folder. It is removed when all of the program's tests have passed. */
const char *temp_folder(void);
const char *path_in(const char *folder, const char *name);
bool file_exists(const char *path);

/* These make any folders that `name` needs, and return the file's path. */
const char *write_file(const char *folder, const char *name, const char *text);
const char *write_bytes(const char *folder, const char *name, const void *bytes, size_t size);
const char *read_file(const char *path);

#endif
