/* Reading a problem of a plug-in's kind. */
#ifndef RB_PROBLEMS_CUSTOM_READER_H
#define RB_PROBLEMS_CUSTOM_READER_H

#include "problems/problem_reader.h"

/* The kind must have passed rb_kind_check, and must last as long as the store. */
const rb_problem_type *rb_custom_type(rb_store *store, const rb_problem_kind *kind);
/* Finds the mistakes in a descriptor that would otherwise corrupt its data or its results. */
bool rb_kind_check(const rb_problem_kind *kind, rb_error *error);

#endif
