#include "prepare/prepare.h"

#include <inttypes.h>
#include <omp.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/mman.h>

#include "base/hash.h"
#include "base/yaml/yaml.h"
#include "plugins/process_state.h"
#include "trial/preparation.h"
#include "trial/worker.h"

typedef enum build_failure { NO_FAILURE, NO_WORKER, NO_MEMORY } build_failure;

typedef struct build {
    const cell *cell;
    rb_preparation_shape shape;
    size_t stride; /* 1 builds every chunk */
    cache_entry *entry;
    atomic_size_t next_chunk;
    _Atomic build_failure failure;
} build;

/* Each gives false if memory ran out. */
typedef bool build_stage(build *b, const rb_preparer *preparer);

static bool find_shape(build *b, const rb_preparer *preparer)
{
    return rb_prepare_shape(preparer, &b->shape);
}

static bool take_chunks(build *b, const rb_preparer *preparer)
{
    const size_t count = b->shape.chunk_count;
    for (size_t chunk = b->next_chunk++; chunk < count && b->failure == NO_FAILURE; chunk = b->next_chunk++) {
        const bool wanted = chunk % b->stride == 0 || chunk + 1 == count;
        if (wanted && !rb_prepare_chunk(preparer, &b->shape, b->entry->bytes, chunk))
            return false;
    }
    return true;
}

static bool finish(build *b, const rb_preparer *preparer)
{
    return rb_prepare_finish(preparer, &b->shape, b->entry->bytes);
}

/* Sets this thread up for the problem, runs the stage, and gives the CPU time that it spent. */
static double run_stage(build *b, build_stage *stage)
{
    const double began = rb_cpu_clock();
    const cell *c = b->cell;
    rb_worker worker;
    rb_error unused;
    if (!rb_worker_open(&worker, c->problem, rb_preparation_memory(&c->budget), &unused)) {
        b->failure = NO_WORKER;
        return 0;
    }
    const rb_preparer preparer = {
        .spec = {.problem = c->problem,
                 .planner = c->planner,
                 .settings = c->settings,
                 .simd = rb_simd_widest(),
                 .worker_state = worker.state},
        .arena = &worker.arena,
    };
    if (!stage(b, &preparer))
        b->failure = NO_MEMORY;
    rb_worker_close(&worker);
    return rb_cpu_clock() - began;
}

static bool succeeded(const build *b, rb_error *error)
{
    const cell *c = b->cell;
    if (b->failure == NO_WORKER)
        return rb_fail(error, "cannot set up %s for a worker", c->problem_label.text);
    if (b->failure == NO_MEMORY)
        return rb_fail(error, "%s ran out of memory while preparing its %s for %s; raise budget.memory_mb",
                       c->planner_label.text, c->planner->preparation->name, c->problem_label.text);
    return true;
}

static bool build_block(build *b, size_t workers, rb_error *error)
{
    const double began = rb_wall_clock();
    double cpu_seconds = 0;
    uint64_t threads = 0;
    memset(b->entry->bytes, 0, b->entry->size);
#pragma omp parallel num_threads((int)workers) reduction(+ : cpu_seconds, threads)
    {
        cpu_seconds += run_stage(b, take_chunks);
        threads++;
    }
    /* Ends the pool's threads, which a forked child would wait for in vain. */
    omp_pause_resource_all(omp_pause_soft);
    if (b->failure == NO_FAILURE)
        cpu_seconds += run_stage(b, finish);
    b->entry->built = (build_time){rb_wall_clock() - began, cpu_seconds, threads};
    return succeeded(b, error);
}

/* The key covers what a block is meant to depend on, but any source file may shape it. So this build makes an
 * even sample of the chunks and the whole index again, in place, and no byte may change. */
static bool builds_the_same(const cell *c, rb_preparation_shape shape, cache_entry *entry)
{
    enum { SAMPLED_CHUNKS = 8 };
    const uint64_t before = rb_hash_bytes(0, entry->bytes, entry->size);
    build b = {.cell = c, .shape = shape, .stride = 1 + shape.chunk_count / SAMPLED_CHUNKS, .entry = entry};
    run_stage(&b, take_chunks);
    if (b.failure == NO_FAILURE)
        run_stage(&b, finish);
    return b.failure == NO_FAILURE && rb_hash_bytes(0, entry->bytes, entry->size) == before;
}

static bool fetch(const char *path, const cell *c, rb_preparation_shape shape, cache_entry *entry,
                  FILE *messages)
{
    rb_error why;
    cache_result result = path ? cache_read(path, entry, &why) : CACHE_MISS;
    if (result == CACHE_OTHER_BUILD) {
        result = builds_the_same(c, shape, entry) ? CACHE_HIT : CACHE_UNUSABLE;
        rb_fail(&why, "it is stale: another build of rrtbench made it, and this one builds other bytes");
    }
    if (result == CACHE_UNUSABLE && messages)
        fprintf(messages, "warning: rebuilding %s: %s\n", path, why.message);
    return result == CACHE_HIT;
}

/* A cache that cannot be written costs the next run time, and nothing else. */
static void keep(const char *path, const char *name, const cache_entry *entry, FILE *messages)
{
    rb_error why;
    const bool kept = path && cache_write(path, entry, &why);
    if (!messages)
        return;
    fprintf(messages, "Built the %s (%.1f MB) in %.2f s%s%s\n", name, (double)entry->size / 1e6,
            entry->built.seconds, kept ? ", and kept it in " : ".", kept ? path : "");
    if (path && !kept)
        fprintf(messages, "warning: the %s is not cached: %s\n", name, why.message);
}

/* An empty block needs an address too. */
static size_t mapped_size(const prepared_cell *item)
{
    return item->size > 0 ? item->size : 1;
}

static bool fetch_or_build(preparations *set, prepared_cell *item, rb_preparation_shape shape,
                           prepare_request request, rb_error *error)
{
    const char *name = item->cell->planner->preparation->name;
    void *pages = mmap(NULL, mapped_size(item), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED)
        return rb_fail(error, "no memory for a %s of %.0f MB", name, (double)shape.size / 1e6);
    item->block = pages;
    item->owns_block = true;

    cache_entry entry = {.key = item->key, .bytes = item->block, .size = shape.size};
    const char *path = item->key ? cache_path(&set->store, name, item->key) : NULL;
    item->cached = fetch(path, item->cell, shape, &entry, request.messages);
    if (!item->cached) {
        build b = {.cell = item->cell, .shape = shape, .stride = 1, .entry = &entry};
        if (!build_block(&b, request.workers ? request.workers : (size_t)omp_get_num_procs(), error))
            return false;
        keep(path, name, &entry, request.messages);
    }
    /* A trial that wrote to the block would change the trials after it. */
    mprotect(item->block, mapped_size(item), PROT_READ);
    item->checksum = rb_hash_bytes(0, entry.bytes, entry.size);
    item->built = entry.built;
    return true;
}

/* A plug-in's key cannot know of a change to its own code, and may forget its shape. */
static uint64_t key_of(const cell *c, rb_preparation_shape shape)
{
    if (shape.key == 0 || c->plugin_hash == 0)
        return shape.key;
    const uint64_t inputs[] = {c->plugin_hash, shape.key, shape.seed, shape.size, shape.chunk_count};
    return rb_hash_bytes(0, inputs, sizeof inputs);
}

static bool prepare_cell(preparations *set, const cell *c, prepare_request request, rb_error *error)
{
    build b = {.cell = c};
    run_stage(&b, find_shape);
    if (!succeeded(&b, error))
        return false;
    const uint64_t key = key_of(c, b.shape);
    prepared_cell *item = RB_APPEND(&set->store, set->items, set->count);
    for (const prepared_cell *earlier = set->items; key != 0 && earlier < item; earlier++) {
        if (earlier->key != key || earlier->cell->planner->preparation != c->planner->preparation)
            continue;
        *item = *earlier;
        item->cell = c;
        item->owns_block = false;
        return true;
    }
    *item = (prepared_cell){.cell = c, .size = b.shape.size, .key = key};
    return fetch_or_build(set, item, b.shape, request, error);
}

bool preparations_make(preparations *set, const cell *cells, size_t cell_count, prepare_request request,
                       rb_error *error)
{
    process_state state = process_state_save();
    bool made = true;
    for (size_t i = 0; i < cell_count && made; i++) {
        if (cells[i].planner->preparation) {
            made = prepare_cell(set, &cells[i], request, error);
            process_state_restore(&state);
        }
    }
    process_state_close(&state);
    return made;
}

const unsigned char *preparations_find(const preparations *set, const cell *c)
{
    for (size_t i = 0; set && c->planner->preparation && i < set->count; i++)
        if (set->items[i].cell == c)
            return set->items[i].block;
    return NULL;
}

static rb_yaml *hex(rb_store *store, uint64_t value)
{
    return rb_yaml_new_text(store, rb_store_format(store, "0x%016" PRIx64, value));
}

static rb_yaml *describe(rb_store *store, const prepared_cell *item)
{
    rb_yaml *map = rb_yaml_new(store, RB_YAML_MAP);
    rb_yaml_set(store, map, "problem", rb_yaml_new_text(store, item->cell->problem_label.text));
    rb_yaml_set(store, map, "planner", rb_yaml_new_text(store, item->cell->planner_label.text));
    rb_yaml_set(store, map, "what", rb_yaml_new_text(store, item->cell->planner->preparation->name));
    rb_yaml_set(store, map, "key", hex(store, item->key));
    rb_yaml_set(store, map, "checksum", hex(store, item->checksum));
    rb_yaml_set(store, map, "bytes", rb_yaml_new_count(store, item->size));
    rb_yaml_set(store, map, "cached", rb_yaml_new_bool(store, item->cached));
    rb_yaml_set(store, map, "seconds", rb_yaml_new_real(store, item->built.seconds));
    rb_yaml_set(store, map, "cpu_seconds", rb_yaml_new_real(store, item->built.cpu_seconds));
    rb_yaml_set(store, map, "workers", rb_yaml_new_count(store, item->built.workers));
    return map;
}

void preparations_record(const preparations *set, rb_store *store, rb_yaml *root)
{
    if (!set || set->count == 0)
        return;
    rb_yaml *list = rb_yaml_set(store, root, "prepared", rb_yaml_new(store, RB_YAML_LIST));
    for (size_t i = 0; i < set->count; i++)
        rb_yaml_append(store, list, describe(store, &set->items[i]));
}

void preparations_close(preparations *set)
{
    for (size_t i = 0; i < set->count; i++)
        if (set->items[i].owns_block)
            munmap(set->items[i].block, mapped_size(&set->items[i]));
    rb_store_free(&set->store);
    *set = (preparations){0};
}
