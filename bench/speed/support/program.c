#include "speed/support/program.h"

#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/text/suggest.h"
#include "rrtbench/solve.h"
#include "support/files.h"
#include "support/process.h"

const char *speed_folder(rb_store *store)
{
    rb_error error;
    const char *folder = make_temporary_folder(store, "rrtbench-speed", &error);
    if (!folder)
        give_up("%s", error.message);
    return folder;
}

static double measure_run(void *context, size_t round)
{
    (void)round;
    const program_run *run = context;
    rb_store store = {0};
    const char *folder = speed_folder(&store);
    const char *chosen = getenv("RRTBENCH_PROGRAM"), *program = chosen ? chosen : "build/rrtbench";
    const process_request request = {.words = RB_NAMES(program, "run", run->file, "-j",
                                                       rb_store_format(&store, "%u", run->workers), "-o",
                                                       path_join(&store, folder, "results"), "--no-report"),
                                     .log = path_join(&store, folder, "log")};

    const double start = rb_wall_clock();
    const process_result result = process_run(&store, &request);
    const double seconds = rb_wall_clock() - start;

    if (result.start_error)
        give_up("cannot run %s: %s", program, strerror(result.start_error));
    if (result.wait_status != 0)
        give_up("%s failed; its output is in %s", program, request.log);
    remove_folder(folder);
    rb_store_free(&store);
    return seconds;
}

speed_side program_side(program_run *run)
{
    return (speed_side){measure_run, run};
}
