#include "support/files.h"

#include <assert.h>
#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/hash.h"
#include "base/text/suggest.h"

bool path_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *path_join(rb_store *store, const char *folder, const char *name)
{
    const size_t length = strlen(folder);
    return rb_store_format(store, "%s%s%s", folder, length && folder[length - 1] != '/' ? "/" : "", name);
}

bool make_folders(const char *path, rb_error *error)
{
    char above[PATH_MAX];
    const size_t length = strlen(path);
    if (length >= sizeof above)
        return rb_fail(error, "cannot make the folder %.200s...: %s", path, strerror(ENAMETOOLONG));
    for (size_t end = 1; end <= length; end++) {
        if (path[end] != '/' && path[end] != '\0')
            continue;
        memcpy(above, path, end);
        above[end] = '\0';
        const int cause = mkdir(above, 0777) == 0 ? 0 : errno;
        if (cause && !is_folder(above))
            return rb_fail(error, "cannot make the folder %s: %s", above,
                           cause == EEXIST ? "a file has that name" : strerror(cause));
    }
    return true;
}

bool folder_first_entry(rb_store *store, const char *folder, const char *const *except, const char **name)
{
    *name = NULL;
    DIR *listing = opendir(folder);
    if (!listing)
        return false;
    for (const struct dirent *entry; !*name && (entry = readdir(listing));)
        if (!rb_names_include(RB_NAMES(".", ".."), entry->d_name) && !rb_names_include(except, entry->d_name))
            *name = rb_store_text(store, entry->d_name);
    closedir(listing);
    return true;
}

const char *make_temporary_folder(rb_store *store, const char *prefix, rb_error *error)
{
    const char *parent = getenv("TMPDIR");
    char *path = rb_store_format(store, "%s/%s-XXXXXX", parent && *parent ? parent : "/tmp", prefix);
    if (mkdtemp(path))
        return path;
    rb_fail(error, "%s: cannot make the folder: %s", path, strerror(errno));
    return NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

void remove_folder(const char *path)
{
    enum { MOST_OPEN_FOLDERS = 16 };
    nftw(path, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

bool copy_file_part(const char *path, uint64_t start, uint64_t end, FILE *to)
{
    FILE *from = fopen(path, "re");
    if (!from)
        return false;
    char block[BUFSIZ];
    fseeko(from, (off_t)start, SEEK_SET);
    for (size_t got = 1; got && start < end; start += got) {
        got = fread(block, 1, end - start < sizeof block ? end - start : sizeof block, from);
        fwrite(block, 1, got, to);
    }
    const bool copied = !ferror(from) && (start == end || end == UINT64_MAX);
    const int cause = ferror(from) ? errno : ENODATA;
    fclose(from);
    errno = cause;
    return copied;
}

bool atomic_file_open(atomic_file *file, const char *path, rb_error *error)
{
    file->stream = NULL;
    file->durable = false;
    if (strlen(path) + sizeof PARTIAL_SUFFIX > sizeof file->partial)
        return rb_fail(error, "cannot write %.200s...: %s", path, strerror(ENAMETOOLONG));
    snprintf(file->path, sizeof file->path, "%s", path);
    snprintf(file->partial, sizeof file->partial, "%s" PARTIAL_SUFFIX, path);
    file->stream = fopen(file->partial, "we");
    return file->stream || rb_fail(error, "cannot write %s: %s", path, strerror(errno));
}

/* The errno of the first step that fails, or 0. */
static int finish_stream(FILE *stream, bool durable)
{
    int cause = 0;
    if (fflush(stream) != 0 || ferror(stream) || (durable && fsync(fileno(stream)) != 0))
        cause = errno ? errno : EIO;
    if (fclose(stream) != 0 && !cause)
        cause = errno;
    return cause;
}

bool atomic_file_commit(atomic_file *file, rb_error *error)
{
    assert(file->stream);
    int cause = finish_stream(file->stream, file->durable);
    file->stream = NULL;
    if (!cause && rename(file->partial, file->path) != 0)
        cause = errno;
    if (!cause)
        return true;
    unlink(file->partial);
    return rb_fail(error, "cannot write %s: %s", file->path, strerror(cause));
}

void atomic_file_abandon(atomic_file *file)
{
    if (!file->stream)
        return;
    fclose(file->stream);
    file->stream = NULL;
    unlink(file->partial);
}

bool write_whole_file(const char *path, const char *bytes, size_t size, rb_error *error)
{
    atomic_file file;
    if (!atomic_file_open(&file, path, error))
        return false;
    fwrite(bytes, 1, size, file.stream);
    return atomic_file_commit(&file, error);
}

#define PLAIN_LETTERS "abcdefghijklmnopqrstuvwxyz0123456789-_"

const char *safe_file_name(rb_store *store, const char *label)
{
    enum { LONGEST_STEM = 80 };
    const size_t size = strlen(label);
    if (size > 0 && size <= LONGEST_STEM && label[0] != '-' && strspn(label, PLAIN_LETTERS) == size)
        return rb_store_text(store, label);

    char stem[LONGEST_STEM + 1];
    size_t length = 0;
    for (const char *c = label; *c && length < LONGEST_STEM; c++) {
        const bool kept = strchr(PLAIN_LETTERS "ABCDEFGHIJKLMNOPQRSTUVWXYZ", *c) && (length || *c != '-');
        if (kept)
            stem[length++] = *c;
        else if (length && stem[length - 1] != '_')
            stem[length++] = '_';
    }
    /* The hash separates labels with the same stem. Many can share an empty or cut one, so it is longer. */
    const bool says_little = length == 0 || length == LONGEST_STEM;
    while (length && stem[length - 1] == '_')
        length--;
    stem[length] = '\0';
    const uint64_t hash = rb_hash_text(0, label);
    return rb_store_format(store, "%s.%0*" PRIx64, length ? stem : "_", says_little ? 16 : 8,
                           says_little ? hash : hash >> 32);
}
