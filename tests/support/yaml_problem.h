/* Problems written as YAML inside a test. Their memory is never freed. */
#ifndef TESTS_SUPPORT_YAML_PROBLEM_H
#define TESTS_SUPPORT_YAML_PROBLEM_H

#include "trial/problem.h"

/* Fails the test if the text is refused. */
const rb_problem *problem_from_yaml(const char *text);
/* The message with which the text, in a file called scene.yaml, is refused. Fails the test if it is not. */
const char *refusal_of_yaml(const char *text);

#endif
