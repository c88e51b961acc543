#include "support/trials.h"

#include <stdio.h>
#include <stdlib.h>

#include "results/trial_reader.h"
#include "support/temp_files.h"

const char *rows_without_times(const char *folder)
{
    rb_store store = {0};
    rb_error error;
    trial_reader reader;
    ck_assert_msg(trial_reader_open(&reader, &store, path_in(folder, "trials.csv"), &error), "%s",
                  error.message);
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    trial_row row;
    csv_step step;
    while ((step = trial_reader_next(&reader, &row, &error)) == CSV_ROW) {
        for (size_t i = 0; i < row.source.count; i++)
            if (!strstr(reader.names[i], "seconds"))
                fprintf(out, "%s|", row.source.fields[i]);
        fputc('\n', out);
    }
    ck_assert_msg(step == CSV_END, "%s", error.message);
    fclose(out);
    trial_reader_close(&reader);
    rb_store_free(&store);
    const char *rows = text_of("%s", text);
    free(text);
    return rows;
}

size_t count_of(const char *text, const char *part)
{
    size_t count = 0;
    for (const char *at = strstr(text, part); at; at = strstr(at + 1, part))
        count++;
    return count;
}

const char *write_small_experiment(const char *folder)
{
    write_file(folder, "scene.yaml",
               "name: arm\n"
               "type: planar-arm\n"
               "length: 1\n"
               "joint_limit: 2.5\n"
               "start: 0\n"
               "goal: {tip: [-0.45, 0.55], tolerance: 0.05}\n"
               "obstacles: [{box: {min: [0.55, 0.25], max: [0.75, 0.45]}}]\n");
    return write_file(folder, "small.yaml",
                      "name: small\n"
                      "trials: 6\n"
                      "seed: 1\n"
                      "budget: {seconds: 100, iterations: 1500}\n"
                      "problems: [{file: scene.yaml, sweep: {links: [4, 21]}}]\n"
                      "planners: [rrt-connect, ts-rrt]\n");
}
