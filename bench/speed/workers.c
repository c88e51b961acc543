/* Two workers against one, on the whole command: start-up, verification and writing included. */
#include "speed/support/program.h"
#include "speed/support/rows.h"
#include "speed/support/trials.h"

int main(void)
{
    rb_store store = {0};
    const size_t rounds = round_count(11);
    const char *file = speed_file(&store, "workers.yaml");
    program_run two = {file, 2}, one = {file, 1};
    side sides[] = {program_side(&two), program_side(&one)};

    print_heading("Two workers against one: times faster", rounds);
    measure_sides(&store, sides, RB_COUNT_OF(sides), rounds);
    print_speedup("ts-rrt, 200 links, whole run", sides[0].seconds, sides[1].seconds, AT_LEAST(1.95));
    rb_store_free(&store);
    return 0;
}
