#include "compare/faults.h"

#include <math.h>

void fault_tally_add(fault_tally *tally, const result_cell *const cells[SIDE_COUNT], rb_status fault,
                     bool is_repeat)
{
    for (run_side s = OLD; s < SIDE_COUNT; s++) {
        if (!cells[s] || (is_repeat && tally->faults[s] > 0))
            continue;
        for (size_t row = 0; row < cells[s]->count; row++)
            if (cells[s]->status[row] == fault && tally->faults[s]++ == 0 && s == NEW)
                tally->first_new_trial = cells[s]->trial[row];
        if (!is_repeat || tally->faults[s] > 0)
            tally->trials[s] += cells[s]->count;
    }
}

bool fault_is_new(const fault_tally *tally)
{
    return tally->faults[NEW] > 0 && tally->faults[OLD] == 0;
}

static difference paired_faults(const matched_trials *t, rb_status fault)
{
    size_t alone[SIDE_COUNT] = {0};
    for (const trial_pair *p = t->pairs; p < t->pairs + t->first_pair_count; p++) {
        const bool before = p->of[OLD].cell->status[p->of[OLD].row] == fault;
        const bool after = p->of[NEW].cell->status[p->of[NEW].row] == fault;
        alone[OLD] += before && !after;
        alone[NEW] += after && !before;
    }
    return difference_of_shares(alone, (size_t[]){t->first_pair_count, t->first_pair_count}, true);
}

evidence fault_evidence(const fault_tally *tally, const matched_trials *t, rb_status fault)
{
    evidence e = {0};
    if (tally->faults[OLD] + tally->faults[NEW] == 0 || tally->trials[NEW] == 0)
        return e;
    for (run_side s = OLD; s < SIDE_COUNT; s++)
        e.typical[s] = tally->trials[s] ? (double)tally->faults[s] / (double)tally->trials[s] : NAN;
    if (fault_is_new(tally))
        e.change = (difference){.kind = DIFFERENCE_EXACT, .point = e.typical[NEW]};
    else if (trials_are_paired(t))
        e.change = paired_faults(t, fault);
    else
        e.change = difference_of_shares(tally->faults, tally->trials, false);
    return e;
}
