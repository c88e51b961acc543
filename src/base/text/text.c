#include "base/text/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/hash.h"

typedef struct encoding {
    const char *name;
    const char *mark;
    size_t mark_size;
} encoding;

/* Byte-order marks. That of UTF-32LE is tried before that of UTF-16LE, with which it begins. */
static const encoding marked_encodings[] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4}, {"UTF-32BE", "\0\0\xFE\xFF", 4}, {"UTF-16LE", "\xFF\xFE", 2},
    {"UTF-16BE", "\xFE\xFF", 2},     {"UTF-8", "\xEF\xBB\xBF", 3},
};

static encoding detect_encoding(const char *bytes, size_t size)
{
    for (size_t i = 0; i < RB_COUNT_OF(marked_encodings); i++) {
        const encoding e = marked_encodings[i];
        if (size >= e.mark_size && memcmp(bytes, e.mark, e.mark_size) == 0)
            return e;
    }
    /* Without a mark, UTF-16 shows in the zero half of its first, ASCII, character. */
    if (size >= 2 && size % 2 == 0 && !bytes[0] != !bytes[1])
        return (encoding){bytes[0] ? "UTF-16LE" : "UTF-16BE", "", 0};
    return (encoding){"UTF-8", "", 0};
}

bool rb_has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcasecmp(dot, extension) == 0;
}

bool rb_is_ascii(const char *bytes, size_t size)
{
    unsigned char all = 0;
    for (size_t i = 0; i < size; i++)
        all |= (unsigned char)bytes[i];
    return all < 0x80;
}

typedef struct conversion {
    char *in, *out;
    size_t in_left, out_left;
} conversion;

/* False where the bytes stop being valid; the conversion is left there. */
static bool convert(iconv_t converter, conversion *c)
{
    return (intptr_t)converter != -1 &&
           iconv(converter, &c->in, &c->in_left, &c->out, &c->out_left) != (size_t)-1;
}

static void close_converter(iconv_t converter)
{
    if ((intptr_t)converter != -1)
        iconv_close(converter);
}

/* Converts one byte from Windows-1252, so that a stray character does not garble a file that is otherwise
 * UTF-8. */
static bool convert_stray_byte(iconv_t legacy, conversion *c)
{
    const size_t after = c->in_left - 1;
    c->in_left = 1;
    const bool converted = convert(legacy, c);
    c->in_left = after;
    return converted;
}

static bool convert_to_utf8(rb_store *store, const char *bytes, size_t size, rb_text *text)
{
    enum { MOST_GROWTH = 3 }; /* no byte becomes more than three bytes of UTF-8 */
    const encoding e = detect_encoding(bytes, size);
    const bool is_utf8 = strcmp(e.name, "UTF-8") == 0;
    bytes += e.mark_size;
    size -= e.mark_size;
    if (is_utf8 && rb_is_ascii(bytes, size)) {
        text->data = memcpy(rb_store_alloc(store, size + 1, 1), bytes, size);
        text->size = size;
        return true;
    }
    text->data = rb_store_alloc(store, size + 1, MOST_GROWTH);
    conversion c = {.in = (char *)bytes, .out = text->data, .in_left = size, .out_left = size * MOST_GROWTH};
    iconv_t converter = iconv_open("UTF-8", e.name), legacy = iconv_open("UTF-8", "WINDOWS-1252");
    bool valid = true;
    while (valid && c.in_left > 0 && !convert(converter, &c)) {
        text->guessed = true;
        valid = is_utf8 && convert_stray_byte(legacy, &c);
    }
    close_converter(converter);
    close_converter(legacy);
    text->size = (size_t)(c.out - text->data);
    return valid;
}

static void unify_line_ends(rb_text *text)
{
    char *out = text->data;
    for (const char *in = text->data; *in; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n')
            *out++ = '\n';
    }
    *out = '\0';
    text->size = (size_t)(out - text->data);
}

bool rb_text_decode(rb_store *store, const char *path, const char *bytes, size_t size, rb_text *text,
                    rb_error *error)
{
    *text = (rb_text){.path = rb_store_text(store, path)};
    if (!convert_to_utf8(store, bytes, size, text) || strlen(text->data) != text->size)
        return rb_fail(error, "%s: not a text file, or damaged; save it as UTF-8", path);
    unify_line_ends(text);
    text->hash = rb_hash_bytes(0, text->data, text->size);
    return true;
}

/* Reads in chunks and stops once past the limit, since a pipe has no size to ask for. */
static bool read_open_file(rb_store *scratch, FILE *file, size_t max_bytes, rb_bytes *bytes, rb_error *error)
{
    enum { CHUNK = 1 << 14 };
    struct stat status;
    if (fstat(fileno(file), &status) != 0)
        return rb_fail(error, "%s", strerror(errno));
    if (S_ISDIR(status.st_mode))
        return rb_fail(error, "is a folder, not a file");
    while ((size_t)status.st_size <= max_bytes && bytes->size <= max_bytes) {
        bytes->data = rb_store_grow(scratch, bytes->data, bytes->size / CHUNK, CHUNK);
        bytes->size += fread(bytes->data + bytes->size, 1, CHUNK, file);
        if (ferror(file))
            return rb_fail(error, "%s", strerror(errno));
        if (feof(file) && bytes->size <= max_bytes)
            return true;
    }
    return rb_fail(error, "larger than the limit of %zu MB", max_bytes / RB_MEGABYTE);
}

bool rb_text_read(rb_store *store, const char *path, size_t max_bytes, rb_text *text, rb_error *error)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return rb_fail(error, "%s: %s", path, strerror(errno));
    rb_store scratch = {0};
    rb_bytes bytes = {.data = ""};
    const bool read = read_open_file(&scratch, file, max_bytes, &bytes, error);
    fclose(file);
    const bool decoded = read ? rb_text_decode(store, path, bytes.data, bytes.size, text, error)
                              : rb_fail_within(error, "%s", path);
    rb_store_free(&scratch);
    return decoded;
}

size_t rb_space_length(const char *text)
{
    /* The ordinary, the narrow and the figure-wide no-break space. */
    static const char *const no_break[] = {RB_NO_BREAK_SPACE, "\xE2\x80\xAF", "\xE2\x80\x87"};
    if ((unsigned char)*text < 0x80)
        return *text == ' ' || *text == '\t' || *text == '\r';
    for (size_t i = 0; i < RB_COUNT_OF(no_break); i++)
        if (rb_starts_with(text, no_break[i]))
            return strlen(no_break[i]);
    return 0;
}

char *rb_trim_spaces(char *text)
{
    while (rb_space_length(text) > 0)
        text += rb_space_length(text);
    char *end = text;
    for (char *at = text; *at;) {
        const size_t space = rb_space_length(at);
        at += space ? space : 1;
        end = space ? end : at;
    }
    *end = '\0';
    return text;
}

rb_lines rb_text_lines(rb_text *text)
{
    return (rb_lines){.rest = text->data};
}

char *rb_lines_next(rb_lines *lines)
{
    if (!*lines->rest)
        return NULL;
    char *start = lines->rest + strspn(lines->rest, " \t");
    char *end = start + strcspn(start, "\n");
    lines->rest = *end ? end + 1 : end;
    lines->number++;
    while (end > start && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *end = '\0';
    return start;
}
