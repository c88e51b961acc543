/* What the public headers share. They include no other standard header than these, so that a plug-in's own
 * names, such as `gamma` or `y1`, never meet those of <math.h>. */
#ifndef RRTBENCH_COMMON_H
#define RRTBENCH_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What stands between these two is exported, with C linkage. */
#ifdef __cplusplus
#define RB_BEGIN_API \
    _Pragma("GCC visibility push(default)") extern "C" \
    {
#define RB_END_API \
    } \
    _Pragma("GCC visibility pop")
#else
#define RB_BEGIN_API _Pragma("GCC visibility push(default)")
#define RB_END_API _Pragma("GCC visibility pop")
#endif

/* One run of one planner on one problem. It holds the random numbers, the budget and the memory. */
typedef struct rb_trial rb_trial;

/* A failure's message, as one line of UTF-8. One about a file starts with "FILE:LINE: ". */
typedef struct rb_error {
    char message[1024];
} rb_error;

/* A point or a vector in the workspace. */
typedef struct rb_point {
    double x, y, z; /* z is 0 in the plane */
} rb_point;

#endif
