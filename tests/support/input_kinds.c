#include "support/input_kinds.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "support/files.h"

#define HASH "# %s"
#define XML "<!-- %s -->"

const input_kind input_kinds[] = {
    {"experiment", "study.yaml", experiment_meaning, .comment = HASH},
    {"states", "states.txt", states_meaning, .comment = HASH},
    {"obj", "mesh.obj", mesh_meaning, .comment = HASH},
    {"stl", "mesh.stl", mesh_meaning, .comment = NULL},
    {"ply", "mesh.ply", mesh_meaning, .comment = "comment %s"},
    {"byu", "mesh.g", mesh_meaning, .comment = NULL},
    {"collada", "mesh.dae", mesh_meaning, .comment = XML},
    {"rigid-body", "body.yaml", experiment_meaning, .comment = HASH},
    {"cfg", "problem.cfg", experiment_meaning, .comment = HASH},
    {"vehicle", "vehicle.yaml", experiment_meaning, .comment = HASH},
    {"dynobench", "envs/cart/yard.yaml", experiment_meaning, .comment = HASH},
    {"dynobench-model", "models/cart.yaml", experiment_meaning, "envs/cart/yard.yaml", .comment = HASH},
    {"ompl-log", "runs.log", ompl_log_meaning, .blank_lines_count = true, .needs_c_locale = true},
    {"urdf-arm", "arm.yaml", experiment_meaning, .comment = HASH},
    {"urdf", "arm.urdf", experiment_meaning, "arm.yaml", .comment = XML},
    {"srdf", "arm.srdf", experiment_meaning, "arm.yaml", .comment = XML, .telling = "hand\" reason=\"Never"},
    {"moveit-scene", "scene.yaml", experiment_meaning, "arm.yaml", .comment = HASH},
    {"moveit-request", "request.yaml", experiment_meaning, "arm.yaml", .comment = HASH},
    {"cloud-xyz", "cloud.xyz", cloud_meaning, .comment = HASH},
    {"cloud-pcd", "cloud.pcd", cloud_meaning, .comment = HASH},
    {"cloud-ply", "cloud.ply", cloud_meaning, .comment = "comment %s"},
    {"octomap", "map.bt", cloud_meaning, .binary = true},
    {"trials", "trials.csv", results_meaning, .entry = "."},
    {"run-record", "run.yaml", results_meaning, .entry = ".", .comment = HASH},
};
const size_t input_kind_count = RB_COUNT_OF(input_kinds);

const input_kind *input_kind_named(const char *name)
{
    for (size_t i = 0; i < input_kind_count; i++)
        if (strcmp(input_kinds[i].name, name) == 0)
            return &input_kinds[i];
    return NULL;
}

static void require(bool done, const char *path)
{
    if (!done) {
        perror(path);
        abort();
    }
}

input_bytes input_bytes_of(rb_store *store, const char *path)
{
    struct stat status;
    FILE *file = fopen(path, "rb");
    require(file && fstat(fileno(file), &status) == 0, path);
    const size_t size = (size_t)status.st_size;
    char *data = RB_NEW(store, char, size + 1);
    require(fread(data, 1, size, file) == size && fclose(file) == 0, path);
    return (input_bytes){data, size};
}

input_bytes input_sample(rb_store *store, const input_kind *kind)
{
    return input_bytes_of(store,
                          rb_store_format(store, INPUT_SAMPLES "/%s/%s", kind->name, basename(kind->file)));
}

static void put(const char *path, input_bytes bytes)
{
    FILE *file = fopen(path, "wb");
    require(file && fwrite(bytes.data, 1, bytes.size, file) == bytes.size && fclose(file) == 0, path);
}

void input_samples_copy(const char *folder)
{
    rb_store store = {0};
    rb_error error;
    for (size_t i = 0; i < input_kind_count; i++) {
        const char *path = path_join(&store, folder, input_kinds[i].file);
        require(make_folders(rb_store_format(&store, "%.*s", (int)(basename(path) - path - 1), path), &error),
                path);
        put(path, input_sample(&store, &input_kinds[i]));
    }
    rb_store_free(&store);
}

const char *input_read(rb_store *store, const input_kind *kind, const char *folder, input_bytes bytes,
                       rb_error *error)
{
    put(path_join(store, folder, kind->file), bytes);
    return kind->meaning(store, path_join(store, folder, kind->entry ? kind->entry : kind->file), error);
}
