#include "cli/run_options.h"

bool placement_options_read(const arguments *given, placement_request *request, rb_error *error)
{
    uint64_t workers = 0;
    if (!option_whole(given, "jobs", 1, MOST_WORKERS, &workers, error))
        return false;
    *request = (placement_request){.pin = PIN_CORES, .workers = workers};
    return !option_given(given, "pin") || pin_mode_parse(option_text(given, "pin"), &request->pin, error);
}

experiment_overrides override_options_read(const arguments *given)
{
    const word_list sets = option_list(given, "set"), planners = option_list(given, "planner");
    return (experiment_overrides){.trials = option_text(given, "trials"),
                                  .seed = option_text(given, "seed"),
                                  .sets = sets.items,
                                  .set_count = sets.count,
                                  .planners = planners.items,
                                  .planner_count = planners.count};
}
