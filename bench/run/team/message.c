#include "run/team/message.h"

#include <assert.h>
#include <string.h>

enum { HEAD_SIZE = offsetof(message, text) };

message message_with_text(message about, message_kind kind, const char *text)
{
    about.kind = kind;
    about.text = text;
    about.size = (uint32_t)strlen(text);
    return about;
}

void message_append(byte_buffer *stream, const message *m)
{
    byte_buffer_append(stream, m, HEAD_SIZE);
    byte_buffer_append(stream, m->text, m->size);
}

bool message_next(const byte_buffer *stream, size_t *offset, message *m)
{
    assert(*offset <= stream->size);
    const size_t left = stream->size - *offset;
    if (left < HEAD_SIZE)
        return false;
    memcpy(m, stream->bytes + *offset, HEAD_SIZE);
    if (left - HEAD_SIZE < m->size)
        return false;
    m->text = stream->bytes + *offset + HEAD_SIZE;
    *offset += HEAD_SIZE + m->size;
    return true;
}
