/* Tables of parameters, by which an experiment's keys are validated, swept, listed and read into a struct. */
#ifndef RRTBENCH_PARAMETERS_H
#define RRTBENCH_PARAMETERS_H

#include "common.h"

RB_BEGIN_API

/* Each names the C type of the field that it fills. */
typedef enum rb_param_type {
    RB_PARAM_REAL,    /* double */
    RB_PARAM_INTEGER, /* int64_t */
    RB_PARAM_BOOL,    /* bool */
    RB_PARAM_CHOICE,  /* an enum, which gets the index of the choice */
    RB_PARAM_NUMBERS, /* rb_numbers */
    RB_PARAM_FILE,    /* const char *: the absolute path of a file that exists, or NULL for "" */
} rb_param_type;

/* A list such as [1, 2], which is one row, or a list of equally long rows such as [[1, 2], [3, 4]]. */
typedef struct rb_numbers {
    const double *values; /* row after row */
    size_t rows, columns; /* both 0 for [] */
} rb_numbers;

/* A number whose default is "auto" may be set to `auto`, and then holds this: the problem decides. */
#define RB_AUTO 0

/* One row of a table. A table ends with a row whose name is NULL. */
typedef struct rb_param {
    const char *name; /* a letter, and then letters, digits or _ */
    rb_param_type type;
    size_t offset;        /* of its field in the struct */
    const char *fallback; /* the default, as a user would write it; NULL makes a problem's key required */
    double min, max;      /* inclusive, for a number or for each of a list's */
    const char *help;
    const char *const *choices; /* ends with NULL */
} rb_param;

RB_END_API

#endif
