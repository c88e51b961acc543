/* What each test program defines. Tests run from the root of the source tree. */
#ifndef TESTS_SUPPORT_SUITE_H
#define TESTS_SUPPORT_SUITE_H

#include <check.h>

#include "support/temp_files.h"

Suite *test_suite(void);

#endif
