/* A look at a shared object's file before the dynamic loader maps it. */
#ifndef BENCH_PLUGINS_OBJECT_FILE_H
#define BENCH_PLUGINS_OBJECT_FILE_H

#include <stdint.h>

#include "base/error.h"

/* Refuses what is no shared object, and one cut short, on which dlopen would crash. Errors name no file. */
bool object_file_inspect(const char *path, uint64_t *hash, rb_error *error);
/* Whether it is a shared object and no program, which would name a dynamic loader. */
bool object_file_is_library(const char *path);

#endif
