#include "support/temp_files.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct kept_text {
    struct kept_text *next;
    char text[];
} kept_text;

/* Strings stay reachable from here, so that the leak checker reports only the product's leaks. */
static kept_text *volatile kept;

static char *new_text(size_t length)
{
    kept_text *entry = calloc(1, sizeof *entry + length + 1);
    if (!entry)
        abort();
    entry->next = kept;
    kept = entry;
    return entry->text;
}

const char *text_of(const char *format, ...)
{
    char *formatted = NULL;
    va_list arguments;
    va_start(arguments, format);
    const int length = vasprintf(&formatted, format, arguments);
    va_end(arguments);
    if (length < 0)
        abort();
    const char *text = memcpy(new_text((size_t)length), formatted, (size_t)length);
    free(formatted);
    return text;
}

const char *temp_folder(void)
{
    char *folder = mkdtemp((char *)path_in(getenv(TEMP_ROOT_VARIABLE), "XXXXXX"));
    ck_assert_msg(folder != NULL, "cannot make a temporary folder: %s", strerror(errno));
    return folder;
}

const char *path_in(const char *folder, const char *name)
{
    return text_of("%s/%s", folder, name);
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

const char *write_bytes(const char *folder, const char *name, const void *bytes, size_t size)
{
    for (const char *slash = strchr(name, '/'); slash; slash = strchr(slash + 1, '/'))
        mkdir(text_of("%s/%.*s", folder, (int)(slash - name), name), 0777);
    const char *path = path_in(folder, name);
    FILE *file = fopen(path, "wb");
    ck_assert_msg(file != NULL, "cannot write %s: %s", path, strerror(errno));
    ck_assert_uint_eq(fwrite(bytes, 1, size, file), size);
    ck_assert_int_eq(fclose(file), 0);
    return path;
}

const char *write_file(const char *folder, const char *name, const char *text)
{
    return write_bytes(folder, name, text, strlen(text));
}

const char *read_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    ck_assert_msg(file != NULL, "cannot read %s: %s", path, strerror(errno));
    struct stat status;
    ck_assert_int_eq(fstat(fileno(file), &status), 0);
    const size_t size = (size_t)status.st_size;
    char *text = new_text(size);
    ck_assert_uint_eq(fread(text, 1, size, file), size);
    fclose(file);
    return text;
}
