/* Users' text, made fit to print in columns. The user's locale plays no part: text is UTF-8. */
#ifndef BENCH_SUPPORT_DISPLAY_TEXT_H
#define BENCH_SUPPORT_DISPLAY_TEXT_H

#include "base/store.h"

/* Control characters, changes of direction and bytes that are no UTF-8 become escapes such as \n and \x1b. */
const char *display_text(rb_store *store, const char *text);
/* The columns of a terminal that such harmless text takes. */
size_t display_width(const char *harmless);
/* As display_text, with an ellipsis for its middle if it is wider than this. */
const char *display_shortened(rb_store *store, const char *text, size_t width);

#endif
