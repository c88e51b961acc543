#include "support/display_text.h"

#include <locale.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

enum { LONGEST_CHARACTER = 4, LONGEST_ESCAPE = 4 }; /* in bytes */

typedef struct glyph {
    size_t bytes;
    int width; /* negative if it must not be printed */
} glyph;

/* Where the system has no C.UTF-8, this is 0, which uselocale ignores: all but ASCII is then escaped. */
static locale_t utf8_locale(void)
{
    static locale_t utf8;
    if (!utf8)
        utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    return utf8;
}

/* Unicode's bidirectional controls: embeddings and overrides, isolates, and marks. */
static bool changes_direction(wchar_t c)
{
    return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069) || c == 0x200e || c == 0x200f;
}

static glyph glyph_at(const char *text)
{
    if (*text >= ' ' && *text <= '~')
        return (glyph){.bytes = 1, .width = 1};
    const locale_t previous = uselocale(utf8_locale());
    wchar_t c = 0;
    const size_t bytes = mbrtowc(&c, text, strnlen(text, LONGEST_CHARACTER), &(mbstate_t){0});
    const int width = bytes > LONGEST_CHARACTER || changes_direction(c) ? -1 : wcwidth(c);
    uselocale(previous);
    return (glyph){.bytes = width < 0 ? 1 : bytes, .width = width};
}

const char *display_text(rb_store *store, const char *text)
{
    char *harmless = RB_NEW(store, char, strlen(text) * LONGEST_ESCAPE + 1);
    for (char *end = harmless; *text;) {
        const glyph g = glyph_at(text);
        if (g.width >= 0)
            end = mempcpy(end, text, g.bytes);
        else if (*text == '\n' || *text == '\t')
            end = stpcpy(end, *text == '\n' ? "\\n" : "\\t");
        else
            end += snprintf(end, LONGEST_ESCAPE + 1, "\\x%02x", (unsigned char)*text);
        text += g.bytes;
    }
    return harmless;
}

/* Moves past the glyphs that fit in this many columns, and gives the columns that they take. */
static size_t advance(const char **text, size_t columns)
{
    size_t taken = 0;
    while (**text) {
        const glyph g = glyph_at(*text);
        const size_t width = g.width < 0 ? 0 : (size_t)g.width;
        if (width > columns - taken)
            break;
        taken += width;
        *text += g.bytes;
    }
    return taken;
}

size_t display_width(const char *harmless)
{
    return advance(&harmless, SIZE_MAX);
}

const char *display_shortened(rb_store *store, const char *text, size_t width)
{
    const char *harmless = display_text(store, text);
    const size_t whole = display_width(harmless);
    if (whole <= width)
        return harmless;
    /* The end gets the larger part, since swept values stand there. */
    const char *head_end = harmless;
    const char *tail = harmless;
    const size_t head = advance(&head_end, width / 3);
    const size_t skip = whole - (width - head - 1);
    if (advance(&tail, skip) < skip)
        advance(&tail, 2); /* a wide character lay across the cut */
    return rb_store_format(store, "%.*s…%s", (int)(head_end - harmless), harmless, tail);
}
