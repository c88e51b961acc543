#include "prepare/cache.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/hash.h"
#include "support/build_info.h"
#include "support/files.h"

enum { CACHE_VERSION = 1 };
static const char MAGIC[8] = {'r', 'r', 't', 'b', 'p', 'r', 'e', 'p'};

/* In the machine's byte order: another order shows as another version. */
typedef struct file_header {
    char magic[sizeof MAGIC];
    uint64_t version;
    uint64_t source; /* a hash of the program's sources, since any of them may shape the block */
    uint64_t key, size;
    build_time built;
    uint64_t checksum; /* of all above, and the block */
} file_header;

static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static const char *cache_folder(rb_store *store)
{
    const char *own = variable("RRTBENCH_CACHE");
    const char *shared = variable("XDG_CACHE_HOME");
    const char *home = variable("HOME");
    if (own)
        return strcmp(own, "none") == 0 ? NULL : own;
    if (shared && shared[0] == '/') /* the XDG specification says to ignore a relative path */
        return path_join(store, shared, "rrtbench");
    return home ? path_join(store, home, ".cache/rrtbench") : NULL;
}

const char *cache_path(rb_store *store, const char *name, uint64_t key)
{
    const char *folder = cache_folder(store);
    if (!folder)
        return NULL;
    char *file = rb_store_format(store, "%s-%016" PRIx64 ".bin", name, key);
    for (char *space = strchr(file, ' '); space; space = strchr(space, ' '))
        *space = '-';
    return path_join(store, folder, file);
}

static uint64_t source_hash(void)
{
    return rb_hash_text(0, this_build().source_hash);
}

static uint64_t checksum(const file_header *header, const cache_entry *entry)
{
    return rb_hash_bytes(rb_hash_bytes(0, header, offsetof(file_header, checksum)), entry->bytes,
                         entry->size);
}

static bool read_header(FILE *file, const cache_entry *wanted, file_header *header, rb_error *why)
{
    if (fread(header, sizeof *header, 1, file) != 1 || memcmp(header->magic, MAGIC, sizeof MAGIC) != 0)
        return rb_fail(why, "it is damaged: it does not begin as a cache file does");
    if (header->version != CACHE_VERSION)
        return rb_fail(why, "it is stale: its format is version %" PRIu64 ", not %d", header->version,
                       CACHE_VERSION);
    return (header->key == wanted->key && header->size == wanted->size) ||
           rb_fail(why, "it is stale: it was made for other dynamics or settings");
}

static bool read_entry(FILE *file, cache_entry *entry, file_header *header, rb_error *why)
{
    if (!read_header(file, entry, header, why))
        return false;
    if (fread(entry->bytes, 1, entry->size, file) != entry->size || fgetc(file) != EOF)
        return rb_fail(why, "it is damaged: its length is wrong");
    entry->built = header->built;
    return checksum(header, entry) == header->checksum ||
           rb_fail(why, "it is damaged: its checksum is wrong");
}

cache_result cache_read(const char *path, cache_entry *entry, rb_error *why)
{
    FILE *file = fopen(path, "rbe");
    if (!file) {
        const int cause = errno;
        rb_fail(why, "%s", strerror(cause));
        return cause == ENOENT || cause == ENOTDIR ? CACHE_MISS : CACHE_UNUSABLE;
    }
    file_header header;
    const bool whole = read_entry(file, entry, &header, why);
    fclose(file);
    if (!whole)
        return CACHE_UNUSABLE;
    return header.source == source_hash() ? CACHE_HIT : CACHE_OTHER_BUILD;
}

static bool write_entry(const char *path, const cache_entry *entry, rb_error *error)
{
    file_header header = {.version = CACHE_VERSION,
                          .source = source_hash(),
                          .key = entry->key,
                          .size = entry->size,
                          .built = entry->built};
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    header.checksum = checksum(&header, entry);

    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    fwrite(&header, sizeof header, 1, file.stream);
    fwrite(entry->bytes, 1, entry->size, file.stream);
    return atomic_file_commit(&file, error);
}

bool cache_write(const char *path, const cache_entry *entry, rb_error *error)
{
    rb_store store = {0};
    char *folder = rb_store_text(&store, path);
    char *slash = strrchr(folder, '/');
    if (slash)
        *slash = '\0';
    /* Shards on many machines may share a cache, so each writes under a name of its own first. */
    char host[256] = "";
    gethostname(host, sizeof host - 1);
    const char *own =
        rb_store_format(&store, "%s.%" PRIx64, path, rb_hash_word(rb_hash_text(0, host), (uint64_t)getpid()));
    bool written = (!slash || make_folders(folder, error)) && write_entry(own, entry, error);
    if (written && rename(own, path) != 0) {
        written = rb_fail(error, "cannot write %s: %s", path, strerror(errno));
        unlink(own);
    }
    rb_store_free(&store);
    return written;
}
