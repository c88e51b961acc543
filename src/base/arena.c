#include "base/arena.h"

#include <assert.h>
#include <errno.h>
#include <string.h>
#include <sys/mman.h>

#include "base/memory_checker.h"

enum { ALIGNMENT = 64, WIDEST_RED_ZONE = 4096 };

/* No red zone is wider than its allocation, but for the one before the first. A capacity so vast that the sum
 * would overflow is left for mmap to refuse. */
static size_t reserved_bytes(const rb_arena *arena)
{
    return arena->checked && arena->capacity < SIZE_MAX / 4 ? 2 * arena->capacity + WIDEST_RED_ZONE
                                                            : arena->capacity;
}

bool rb_arena_open(rb_arena *arena, size_t capacity, rb_error *error)
{
    rb_arena opened = {.capacity = capacity, .limit = capacity, .checked = rb_memory_is_checked()};
    opened.base = mmap(NULL, reserved_bytes(&opened), PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (opened.base == MAP_FAILED)
        return rb_fail(error, "cannot reserve %zu MB for a worker (%s); lower budget.memory_mb",
                       capacity >> 20, strerror(errno));
#ifdef MADV_HUGEPAGE
    /* Fewer page faults land on the clock of the first trial that needs the memory. */
    madvise(opened.base, capacity, MADV_HUGEPAGE);
#endif
    *arena = opened;
    return true;
}

void rb_arena_close(rb_arena *arena)
{
    if (arena->base) {
        rb_memory_allow(arena->base, arena->high_water);
        munmap(arena->base, reserved_bytes(arena));
    }
    *arena = (rb_arena){0};
}

/* Tells the memory checker to forbid the next `size` bytes that would be handed out, and a red zone after. */
static void forbid_ahead(rb_arena *arena, size_t size)
{
    const size_t start = arena->used + arena->red_bytes, room = reserved_bytes(arena) - start;
    const size_t end = start + (size + WIDEST_RED_ZONE < room ? size + WIDEST_RED_ZONE : room);
    rb_memory_forbid(arena->base + start, end - start);
    if (end > arena->high_water)
        arena->high_water = end;
}

void rb_arena_reset(rb_arena *arena, size_t limit)
{
    const size_t spanned = arena->used + arena->red_bytes;
    arena->used = arena->red_bytes = 0;
    arena->limit = limit != 0 && limit < arena->capacity ? limit : arena->capacity;
    if (!arena->checked)
        return;
    forbid_ahead(arena, spanned);
    arena->red_bytes = WIDEST_RED_ZONE;
}

static void *alloc_checked(rb_arena *arena, size_t bytes, size_t padded)
{
    unsigned char *start = arena->base + arena->used + arena->red_bytes;
    /* An empty allocation has no zone of its own, and points into the one before it. */
    if (bytes == 0)
        return arena->red_bytes ? start - ALIGNMENT : start;
    forbid_ahead(arena, padded);
    rb_memory_allow(start, bytes);
    arena->used += padded;
    arena->red_bytes += padded < WIDEST_RED_ZONE ? padded : WIDEST_RED_ZONE;
    return start;
}

void *rb_arena_alloc(rb_arena *arena, size_t count, size_t size)
{
    const size_t room = (arena->limit - arena->used) & ~(size_t)(ALIGNMENT - 1);
    size_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > room)
        return NULL;
    const size_t padded = (bytes + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (arena->checked)
        return alloc_checked(arena, bytes, padded);
    unsigned char *start = arena->base + arena->used;
    arena->used += padded;
    return start;
}

void *rb_arena_take(rb_arena *arena, size_t count, size_t size)
{
    void *memory = rb_arena_alloc(arena, count, size);
    if (!memory)
        longjmp(*arena->out_of_memory, 1);
    return memory;
}

void *rb_arena_regrow(rb_arena *arena, const void *items, size_t count, size_t room, size_t size)
{
    assert(count <= room);
    void *grown = rb_arena_take(arena, room, size);
    return count > 0 ? memcpy(grown, items, count * size) : grown;
}
