/* One problem's entry that stands for many, such as a folder of scenes. */
#ifndef BENCH_EXPERIMENT_SPLIT_H
#define BENCH_EXPERIMENT_SPLIT_H

#include "experiment/sweep.h"

/* sweep_expand, and then whatever the problem's type splits each combination into. */
bool split_and_sweep(rb_loader *loader, const rb_yaml *entry, variant_list *list);

#endif
