#include "plugins/object_file.h"

#include <errno.h>
#include <link.h>
#include <stdio.h>
#include <string.h>

#include "base/hash.h"

/* Its value is part of the hash that results record. */
enum { HASHED_BLOCK = 1 << 14 };

static bool check_header(FILE *file, ElfW(Ehdr) * header, rb_error *error)
{
    const bool whole = fread(header, sizeof *header, 1, file) == 1;
    if (ferror(file))
        return rb_fail(error, "%s", strerror(errno));
    if (!whole || memcmp(header->e_ident, ELFMAG, SELFMAG) != 0 || header->e_type != ET_DYN)
        return rb_fail(error, "not a shared object; build one with cc -shared -fPIC");
    return header->e_ident[EI_CLASS] == (sizeof(size_t) == 8 ? ELFCLASS64 : ELFCLASS32) ||
           rb_fail(error, "built for another kind of processor");
}

static uint64_t hash_all(FILE *file, uint64_t *size)
{
    unsigned char block[HASHED_BLOCK];
    uint64_t hash = 0;
    *size = 0;
    for (size_t got = sizeof block; got == sizeof block && !feof(file) && !ferror(file); *size += got) {
        got = fread(block, 1, sizeof block, file);
        hash = rb_hash_bytes(hash, block, got);
    }
    return hash;
}

static bool inspect(FILE *file, uint64_t *hash, rb_error *error)
{
    ElfW(Ehdr) header;
    if (!check_header(file, &header, error))
        return false;
    if (fseek(file, 0, SEEK_SET) != 0)
        return rb_fail(error, "%s", strerror(errno));
    uint64_t size;
    *hash = hash_all(file, &size);
    if (ferror(file))
        return rb_fail(error, "%s", strerror(errno));
    /* Linkers put the table of sections last. */
    return (header.e_shoff <= size &&
            (uint64_t)header.e_shnum * header.e_shentsize <= size - header.e_shoff) ||
           rb_fail(error, "the file is cut short; build or copy it again");
}

bool object_file_inspect(const char *path, uint64_t *hash, rb_error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return rb_fail(error, "%s", strerror(errno));
    const bool sound = inspect(file, hash, error);
    fclose(file);
    return sound;
}

static bool lacks_interpreter(FILE *file, const ElfW(Ehdr) * header)
{
    if (fseek(file, (long)header->e_phoff, SEEK_SET) != 0)
        return false;
    for (size_t i = 0; i < header->e_phnum; i++) {
        ElfW(Phdr) segment;
        if (fread(&segment, sizeof segment, 1, file) != 1 || segment.p_type == PT_INTERP)
            return false;
    }
    return true;
}

bool object_file_is_library(const char *path)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    ElfW(Ehdr) header;
    rb_error ignored;
    const bool is_library = check_header(file, &header, &ignored) && lacks_interpreter(file, &header);
    fclose(file);
    return is_library;
}
