#include "support/outside.h"

#include <stdio.h>
#include <stdlib.h>

#include "support/temp_files.h"

const char *outside_data(const char *name)
{
    for (const char *rest = getenv("DATA"); rest && *rest;) {
        const size_t length = strcspn(rest, ":");
        const char *path = text_of("%.*s/%s", (int)length, rest, name);
        if (length > 0 && file_exists(path))
            return path;
        rest += length + (rest[length] == ':');
    }
    printf("skipped %s: no %s under DATA\n", tcase_name(), name);
    return NULL;
}
