#include "results/csv_reader.h"

#include <assert.h>
#include <csv.h>
#include <errno.h>
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/text/text.h"
#include "results/csv_writer.h"
#include "support/strings.h"
#include "support/utf8_stream.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* The limit is far above any real row. Without it, a lost quote would swallow the rest of the file. */
enum { LONGEST_ROW = 1 << 20, BLOCK_BYTES = 1 << 16 };

struct csv_reader {
    rb_store store;
    const char *path;
    FILE *stream;
    bool recoded;
    struct csv_parser parser;

    char block[BLOCK_BYTES + 1];
    size_t block_size, block_at;
    uint64_t offset; /* of block_at in the file */
    size_t line;
    bool after_return;

    /* The row being read. No field is longer than its source, and each has a separator for its NUL. */
    char text[LONGEST_ROW + 2];
    const char *fields[LONGEST_ROW + 2];
    size_t text_size, field_count;
    bool row_ended;
    rb_store row_store; /* fields that were not UTF-8 */
};

static void on_field(void *bytes, size_t size, void *context)
{
    csv_reader *r = context;
    char *field = r->text + r->text_size;
    if (size)
        memcpy(field, bytes, size);
    field[size] = '\0';
    r->fields[r->field_count++] = field;
    r->text_size += size + 1;
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    ((csv_reader *)context)->row_ended = true;
}

/* False at the end of the file. */
static bool fill_block(csv_reader *r)
{
    if (r->block_at == r->block_size) {
        r->block_size = fread(r->block, 1, BLOCK_BYTES, r->stream);
        r->block[r->block_size] = '\0';
        r->block_at = 0;
    }
    return r->block_at < r->block_size;
}

static void skip(csv_reader *r, size_t size)
{
    assert(size <= r->block_size - r->block_at);
    r->block_at += size;
    r->offset += size;
}

csv_reader *csv_reader_open(const char *path, char separator, rb_error *error)
{
    bool recoded = false;
    FILE *stream = utf8_stream_open(path, &recoded);
    if (!stream) {
        rb_fail(error, "%s: %s", path, strerror(errno));
        return NULL;
    }
    rb_store store = {0};
    csv_reader *r = RB_NEW(&store, csv_reader, 1);
    r->path = rb_store_text(&store, path);
    r->store = store;
    r->stream = stream;
    r->recoded = recoded;
    r->line = 1;
    csv_init(&r->parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    csv_set_delim(&r->parser, (unsigned char)separator);
    csv_set_blk_size(&r->parser, BLOCK_BYTES);
    if (fill_block(r) && starts_with(r->block, BYTE_ORDER_MARK))
        skip(r, strlen(BYTE_ORDER_MARK));
    return r;
}

void csv_reader_close(csv_reader *reader)
{
    if (!reader)
        return;
    csv_free(&reader->parser);
    fclose(reader->stream);
    rb_store_free(&reader->row_store);
    rb_store store = reader->store;
    rb_store_free(&store);
}

/* Gives the parser the block up to the next line break, so that it ends at most one row. */
static bool feed_line(csv_reader *r, const csv_row *row, rb_error *error)
{
    const char *piece = r->block + r->block_at;
    const size_t left = r->block_size - r->block_at;
    const size_t length = strcspn(piece, "\r\n");
    if (length < left && piece[length] == '\0')
        return rb_fail(error, "%s:%zu: a zero byte: the file is damaged, or is not text", r->path, r->line);
    const size_t size = length < left ? length + 1 : length;
    if (r->offset - row->start + size > LONGEST_ROW)
        return rb_fail(error, "%s:%zu: the row is longer than 1 MB; is a closing quote missing?", r->path,
                       row->line);
    if (csv_parse(&r->parser, piece, size, on_field, on_row, r) != size)
        return rb_fail(error, "%s:%zu: a quote in the wrong place", r->path, r->line);

    const char last = piece[size - 1];
    if (last == '\r' || (last == '\n' && !(size == 1 && r->after_return)))
        r->line++;
    r->after_return = last == '\r';
    skip(r, size);
    return true;
}

/* Spreadsheets on Windows save plain CSV in Windows-1252. */
static void decode_legacy_fields(csv_reader *r)
{
    rb_store_free(&r->row_store);
    if (rb_is_ascii(r->text, r->text_size))
        return;
    for (size_t i = 0; i < r->field_count; i++) {
        const size_t size = strlen(r->fields[i]);
        rb_text decoded;
        rb_error ignored;
        if (!rb_is_ascii(r->fields[i], size) &&
            rb_text_decode(&r->row_store, "", r->fields[i], size, &decoded, &ignored) && decoded.guessed)
            r->fields[i] = decoded.data;
    }
}

static csv_step read_row(csv_reader *r, csv_row *row, rb_error *error)
{
    *row = (csv_row){.fields = r->fields, .line = r->line, .start = r->offset};
    r->text_size = r->field_count = 0;
    r->row_ended = false;
    while (!r->row_ended && fill_block(r))
        if (!feed_line(r, row, error))
            return CSV_FAILED;
    if (ferror(r->stream)) {
        rb_fail(error, "%s:%zu: %s", r->path, r->line, strerror(errno));
        return CSV_FAILED;
    }
    if (!r->row_ended) {
        if (r->offset == row->start)
            return CSV_END;
        row->unterminated = true;
        row->open_quote = csv_fini(&r->parser, on_field, on_row, r) != 0;
    }
    /* The parser ends a row at the first byte of CRLF. The row keeps both, since resuming cuts at its end. */
    if (r->after_return && fill_block(r) && r->block[r->block_at] == '\n') {
        r->after_return = false;
        skip(r, 1);
    }
    decode_legacy_fields(r);
    row->count = r->field_count;
    row->end = r->offset;
    return CSV_ROW;
}

csv_step csv_reader_next(csv_reader *reader, csv_row *row, rb_error *error)
{
    for (;;) {
        const csv_step step = read_row(reader, row, error);
        const bool holds_text = reader->text_size > reader->field_count;
        if (step != CSV_ROW || holds_text || row->open_quote)
            return step;
    }
}

bool csv_reader_is_recoded(const csv_reader *reader)
{
    return reader->recoded;
}

const char *csv_text(const char *field)
{
    return field[0] == '\'' && csv_needs_guard(field) ? field + 1 : field;
}

/* Most fields are counts, for which strtod is slow. */
static bool read_digits(const char *field, double *number)
{
    enum { EXACT_DIGITS = 15 };
    uint64_t value = 0;
    size_t length = 0;
    for (; length < EXACT_DIGITS && field[length] >= '0' && field[length] <= '9'; length++)
        value = value * 10 + (uint64_t)(field[length] - '0');
    *number = length ? (double)value : NAN;
    return field[length] == '\0';
}

static locale_t plain_locale(void)
{
    static _Thread_local locale_t plain;
    if (!plain)
        plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain;
}

bool csv_number(const char *field, bool decimal_comma, double *number)
{
    if (read_digits(field, number))
        return true;
    char plain[64];
    const bool as_written = !(decimal_comma && strchr(field, ',')) && rb_is_ascii(field, strlen(field));
    if (!as_written && strlen(field) < sizeof plain) {
        snprintf(plain, sizeof plain, "%s", field);
        char *comma = decimal_comma ? strchr(plain, ',') : NULL;
        if (comma)
            *comma = '.';
        field = rb_trim_spaces(plain);
        if (!*field)
            return read_digits(field, number);
    }
    char *end = NULL;
    *number = strtod_l(field, &end, plain_locale());
    return *end == '\0';
}
