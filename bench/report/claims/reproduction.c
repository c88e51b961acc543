#include "report/claims/reproduction.h"

#include <string.h>

judged_run *reproduction_find(const reproduction *all, const char *name)
{
    for (size_t i = 0; i < all->run_count; i++)
        if (strcmp(all->runs[i].results->record->name, name) == 0)
            return &all->runs[i];
    return NULL;
}

bool reproduction_add(rb_store *store, reproduction *all, const char *folder, rb_error *error)
{
    const results *r = results_read(store, folder, error);
    if (!r)
        return false;
    if (r->cell_count == 0)
        return true;
    const completeness covered = completeness_of(r);
    judged_run *run = reproduction_find(all, r->record->name);
    if (run && !completeness_exceeds(&covered, &run->completeness))
        return true;
    if (!run)
        run = RB_APPEND(store, all->runs, all->run_count);
    *run = (judged_run){.results = r, .completeness = covered};
    return claims_judge(store, r, &run->claim_report, error);
}
