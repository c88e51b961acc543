#include "solve/offers.h"

#include <inttypes.h>
#include <string.h>

#include "problems/custom/reader.h"
#include "solve/planner_check.h"

#define REBUILD "build it again against this program's rrtbench.h"
#define SIZE_THROUGH(type, member) (offsetof(type, member) + sizeof((type){0}.member))

typedef struct descriptor_layout {
    const char *name;
    size_t first_size; /* in the release that brought it */
    size_t size;
} descriptor_layout;

static const descriptor_layout planner_layout = {"rb_planner", SIZE_THROUGH(rb_planner, preparation),
                                                 sizeof(rb_planner)};
static const descriptor_layout kind_layout = {"rb_problem_kind", SIZE_THROUGH(rb_problem_kind, project),
                                              sizeof(rb_problem_kind)};

static bool check_version(uint32_t abi_version, size_t size, const descriptor_layout *ours, rb_error *error)
{
    if (abi_version != RB_ABI_VERSION)
        return rb_fail(
            error, "built for plug-in ABI version %" PRIu32 ", but this rrtbench has version %d; " REBUILD,
            abi_version, RB_ABI_VERSION);
    if (size > ours->size)
        return rb_fail(error, "built for a newer rrtbench; upgrade, or " REBUILD);
    if (size < ours->first_size)
        return rb_fail(error, "its %s is not laid out as this program's; " REBUILD, ours->name);
    return true;
}

static bool take_planners(rb_store *store, const rb_plugin *offer, rb_offers *offers, rb_error *error)
{
    if (!check_version(offer->abi_version, offer->planner_size, &planner_layout, error))
        return false;
    size_t count = 0;
    while (offer->planners && count <= RB_MAX_OFFERED && offer->planners[count])
        count++;
    if (count == 0 || count > RB_MAX_OFFERED)
        return rb_fail(error, "a plug-in must offer 1 to %d planners", RB_MAX_OFFERED);
    rb_planner *planners = RB_NEW(store, rb_planner, count);
    for (size_t i = 0; i < count; i++) {
        memcpy(&planners[i], offer->planners[i], offer->planner_size);
        /* A robot moves by edges or by controls, and the first plug-ins did not have to say which. */
        planners[i].needs |= planners[i].needs & (RB_DYNAMICS | RB_LOCAL_FRAME) ? RB_DYNAMICS : RB_EDGES;
        if (!rb_planner_check(&planners[i], error))
            return false;
    }
    offers->planners = planners;
    offers->planner_count = count;
    return true;
}

static bool take_kinds(rb_store *store, const rb_problem_plugin *offer, rb_offers *offers, rb_error *error)
{
    if (!check_version(offer->abi_version, offer->kind_size, &kind_layout, error))
        return false;
    size_t count = 0;
    while (offer->kinds && count <= RB_MAX_OFFERED && offer->kinds[count])
        count++;
    if (count == 0 || count > RB_MAX_OFFERED)
        return rb_fail(error, "a plug-in must offer 1 to %d kinds of problem", RB_MAX_OFFERED);
    rb_problem_kind *kinds = RB_NEW(store, rb_problem_kind, count);
    for (size_t i = 0; i < count; i++) {
        memcpy(&kinds[i], offer->kinds[i], offer->kind_size);
        if (!rb_kind_check(&kinds[i], error))
            return false;
    }
    offers->kinds = kinds;
    offers->kind_count = count;
    return true;
}

bool rb_offers_take(rb_store *store, const rb_plugin *planners, const rb_problem_plugin *kinds,
                    rb_offers *offers, rb_error *error)
{
    *offers = (rb_offers){0};
    if (planners && !take_planners(store, planners, offers, error))
        return false;
    return !kinds || take_kinds(store, kinds, offers, error);
}

const rb_planner *rb_offered_planner(const rb_offers *offers, const char *name)
{
    for (size_t i = 0; i < offers->planner_count; i++)
        if (strcmp(offers->planners[i].name, name) == 0)
            return &offers->planners[i];
    return NULL;
}
