#include "core/arena.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, size) ((void)0)
#endif

enum { ALIGNMENT = 64 };

bool rb_arena_open(rb_arena *arena, size_t capacity, rb_error *error)
{
    unsigned char *base =
        mmap(NULL, capacity, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (base == MAP_FAILED)
        return rb_fail(error, "cannot reserve %zu MB for a worker (%s); lower budget.memory_mb",
                       capacity >> 20, strerror(errno));
#ifdef MADV_HUGEPAGE
    /* Fewer page faults land on the clock of the first trial that needs the memory. */
    madvise(base, capacity, MADV_HUGEPAGE);
#endif
    *arena = (rb_arena){.base = base, .capacity = capacity, .limit = capacity};
    return true;
}

void rb_arena_close(rb_arena *arena)
{
    if (arena->base) {
        ASAN_UNPOISON_MEMORY_REGION(arena->base, arena->high_water);
        munmap(arena->base, arena->capacity);
    }
    *arena = (rb_arena){0};
}

void rb_arena_reset(rb_arena *arena, size_t limit)
{
    ASAN_POISON_MEMORY_REGION(arena->base, arena->used);
    arena->used = 0;
    arena->limit = limit != 0 && limit < arena->capacity ? limit : arena->capacity;
}

void *rb_arena_alloc(rb_arena *arena, size_t count, size_t size)
{
    const size_t room = (arena->limit - arena->used) & ~(size_t)(ALIGNMENT - 1);
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > room)
        return NULL;
    const size_t padded = (bytes + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    unsigned char *start = arena->base + arena->used;
    arena->used += padded;
    if (arena->used > arena->high_water)
        arena->high_water = arena->used;
    ASAN_POISON_MEMORY_REGION(start, padded);
    ASAN_UNPOISON_MEMORY_REGION(start, bytes);
    return start;
}
