#include "support/utf8_stream.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct recoder {
    FILE *source;
    iconv_t converter;
    char bytes[BUFSIZ];
    size_t size; /* read, and not yet converted */
} recoder;

/* NULL unless the file is UTF-16 or UTF-32. Without a byte-order mark, a zero byte gives UTF-16 away. */
static const char *wide_encoding(FILE *file)
{
    char start[4];
    if (pread(fileno(file), start, sizeof start, 0) != sizeof start)
        return NULL;
    if (memcmp(start, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (memcmp(start, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (memcmp(start, "\xFF\xFE", 2) == 0 || (start[0] && !start[1]))
        return "UTF-16LE";
    return memcmp(start, "\xFE\xFF", 2) == 0 || (!start[0] && start[1]) ? "UTF-16BE" : NULL;
}

static ssize_t read_recoded(void *cookie, char *out, size_t room)
{
    recoder *r = cookie;
    r->size += fread(r->bytes + r->size, 1, sizeof r->bytes - r->size, r->source);
    if (ferror(r->source))
        return -1;
    char *in = r->bytes;
    size_t room_left = room;
    iconv(r->converter, &in, &r->size, &out, &room_left);
    memmove(r->bytes, in, r->size);
    if (room_left < room || r->size == 0)
        return (ssize_t)(room - room_left);
    errno = EILSEQ;
    return -1;
}

static int close_recoder(void *cookie)
{
    recoder *r = cookie;
    if ((intptr_t)r->converter != -1)
        iconv_close(r->converter);
    const int result = fclose(r->source);
    free(r);
    return result;
}

FILE *utf8_stream_open(const char *path, bool *recoded)
{
    FILE *file = fopen(path, "re");
    const char *encoding = file ? wide_encoding(file) : NULL;
    *recoded = encoding != NULL;
    if (!encoding)
        return file;
    recoder *r = malloc(sizeof *r);
    if (!r)
        abort();
    *r = (recoder){.source = file, .converter = iconv_open("UTF-8", encoding)};
    const cookie_io_functions_t functions = {.read = read_recoded, .close = close_recoder};
    FILE *stream = (intptr_t)r->converter == -1 ? NULL : fopencookie(r, "r", functions);
    if (!stream)
        close_recoder(r);
    return stream;
}
