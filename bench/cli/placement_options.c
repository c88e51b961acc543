#include "cli/placement_options.h"

bool placement_options_read(const arguments *given, placement_request *request, rb_error *error)
{
    uint64_t workers = 0;
    if (!option_whole(given, "jobs", 1, MOST_WORKERS, &workers, error))
        return false;
    *request = (placement_request){.pin = PIN_CORES, .workers = workers};
    return !option_given(given, "pin") || pin_mode_parse(option_text(given, "pin"), &request->pin, error);
}
