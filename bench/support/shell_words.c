#include "support/shell_words.h"

#include <stdlib.h>
#include <string.h>

void put_shell_word(FILE *out, const char *word)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@%";
    if (*word && word[strspn(word, plain)] == '\0') {
        fputs(word, out);
        return;
    }
    fputc('\'', out);
    for (; *word; word++) {
        if (*word == '\'')
            fputs("'\\''", out);
        else
            fputc(*word, out);
    }
    fputc('\'', out);
}

const char *shell_line(rb_store *store, size_t count, const char *const *words)
{
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (!out)
        abort();
    for (size_t i = 0; i < count; i++) {
        fputs(i ? " " : "", out);
        put_shell_word(out, words[i]);
    }
    fclose(out);
    const char *line = rb_store_text(store, text);
    free(text);
    return line;
}
