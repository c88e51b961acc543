/* Loading a world of 137,200 triangles from a file, beside FCL building its hierarchy from memory. */
#include <stdio.h>

#include "base/clock.h"
#include "io/geometry/body_reader.h"
#include "speed/peers/fcl_meshes.h"
#include "speed/support/mesh_scenes.h"
#include "speed/support/program.h"
#include "speed/support/rows.h"
#include "support/files.h"

enum { ROUNDS = 7, STL_HEADER_BYTES = 80 };

typedef struct world_file {
    const char *path;
    const double *coordinates;
    size_t count;
} world_file;

static void write_binary_stl(const world_file *w)
{
    FILE *file = fopen(w->path, "wb");
    if (!file)
        give_up("cannot write %s", w->path);
    const char header[STL_HEADER_BYTES] = {0};
    fwrite(header, sizeof header, 1, file);
    fwrite(&(uint32_t){(uint32_t)w->count}, sizeof(uint32_t), 1, file);
    for (size_t i = 0; i < w->count; i++) {
        float normal_and_corners[12] = {0};
        for (size_t k = 0; k < 9; k++)
            normal_and_corners[3 + k] = (float)w->coordinates[9 * i + k];
        fwrite(normal_and_corners, sizeof normal_and_corners, 1, file);
        fwrite(&(uint16_t){0}, sizeof(uint16_t), 1, file);
    }
    if (fclose(file) != 0)
        give_up("cannot write %s", w->path);
}

static double load_ours(void *context, size_t round)
{
    (void)round;
    const world_file *w = context;
    rb_store store = {0};
    rb_error error;
    rb_loader loader = {.store = &store, .error = &error};
    const double start = rb_wall_clock();
    const rb_body *body = rb_read_body(&loader, rb_yaml_new_text(&store, w->path));
    const double seconds = rb_wall_clock() - start;
    if (!body || body->mesh.count != w->count)
        give_up("%s", body ? "triangles were lost" : error.message);
    rb_store_free(&store);
    return seconds;
}

/* The driver also needs a robot, which is one triangle here. */
static double build_peer(void *context, size_t round)
{
    (void)round;
    const world_file *w = context;
    const double start = rb_wall_clock();
    fcl_meshes *meshes = fcl_meshes_new(w->coordinates, 1, w->coordinates, w->count);
    const double seconds = rb_wall_clock() - start;
    fcl_meshes_free(meshes);
    return seconds;
}

int main(void)
{
    rb_store store = {0};
    rb_rng rng = rb_rng_seeded(1);
    const rb_mesh rings = scattered_mesh(&store, &rng, ring_mesh(&store, 0.2, 49, 14), 100, 12);
    const char *folder = speed_folder(&store);
    world_file w = {path_join(&store, folder, "world.stl"), mesh_coordinates(&store, rings), rings.count};
    write_binary_stl(&w);
    speed_side sides[] = {{load_ours, &w}, {build_peer, &w}};
    const samples *seconds = measure_sides(&store, sides, RB_COUNT_OF(sides), round_count(ROUNDS));
    remove_folder(folder);
    print_heading("Loading 137,200 triangles from an STL file, with both hierarchies", round_count(ROUNDS));
    print_figure("seconds", median_figure(seconds[0]), AT_MOST(1));
    print_cost("over FCL's building alone", seconds[0], seconds[1], NO_GOAL);
    rb_store_free(&store);
    return 0;
}
