#include "planners/registry.h"

#include <string.h>

#include "gathered.h"

#define DECLARE(name) extern const rb_planner rb_planner_##name;
#define ADDRESS(name) &rb_planner_##name,

EACH_PLANNER(DECLARE)

const rb_planner *const rb_planners[] = {EACH_PLANNER(ADDRESS) NULL};

const rb_planner *rb_planner_named(const char *name)
{
    for (const rb_planner *const *planner = rb_planners; *planner; planner++)
        if (strcmp((*planner)->name, name) == 0)
            return *planner;
    return NULL;
}

bool rb_planner_is_built_in(const rb_planner *planner)
{
    const rb_planner *const *entry = rb_planners;
    while (*entry && *entry != planner)
        entry++;
    return *entry != NULL;
}
