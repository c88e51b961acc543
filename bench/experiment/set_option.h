/* --set KEY=VALUE: changing an experiment's tree from the command line. */
#ifndef BENCH_EXPERIMENT_SET_OPTION_H
#define BENCH_EXPERIMENT_SET_OPTION_H

#include "experiment/catalogue.h"

/* Splits and parses KEY=VALUE. The node's key is KEY, and messages about it name the option. */
rb_yaml *set_option_parse(rb_loader *loader, const char *text);
/* Needs normalised entries. Fails if nothing in the experiment has the key. */
bool set_option_apply(rb_loader *loader, const catalogue *known, rb_yaml *root, const char *const *top_keys,
                      const rb_yaml *setting);

#endif
