/* Reads the frame of a stream, and what its other # lines say. */
#include "format/io/unicode.h"
#include "format/text/frame.h"
#include "format/text/symbol_lines.h"

static bool refuse_cut(const Input *input)
{
    return FILE_ERROR(input,
                      "the stream is cut off before the end of its closing line, '# twosat end'; "
                      "did an earlier stage fail?");
}

static bool read_opening(Frame *frame, const Input *input, StreamKind kind, uint64_t version)
{
    if (version != FORMAT_VERSION)
        return INPUT_ERROR(
            input, "this twosat reads version %d of the format only; the stream needs a newer one",
            FORMAT_VERSION);
    if (frame_is_open(frame))
        return INPUT_ERROR(input, "a second opening line: were two streams joined?");
    frame->kind = kind;
    return true;
}

bool frame_read_line(Frame *frame, const Input *input, Span line)
{
    static const char mark[] = "# twosat ";
    if (input->unterminated && memcmp(line.text, mark, MIN(line.length, strlen(mark))) == 0)
        return refuse_cut(input);

    Span rest = span_after(line, 1);
    if (span_is(span_word(&rest), "twosat")) {
        const Span word = span_word(&rest);
        uint64_t version;
        if (span_is(word, "end") && !span_trim(rest).length) {
            frame->closed = true;
            return true;
        }
        const StreamKind kind = frame_kind_named(word);
        if (kind != STREAM_PLAIN && span_number(span_trim(rest), &version))
            return read_opening(frame, input, kind, version);
    }
    return ARRAY_APPEND(&frame->notes, line.text, line.length) && ARRAY_PUSH(&frame->notes, '\n');
}

bool frame_check(const Frame *frame, const Input *input)
{
    if (frame->closed && !frame_is_open(frame))
        return FILE_ERROR(
            input, "the stream has a closing line but no opening line: its start is cut off");
    return !frame_is_open(frame) || (frame->closed && !input->unterminated) || refuse_cut(input);
}

static bool read_note(FrameNotes *notes, const Input *input, Span rest)
{
    const Span keyword = span_word(&rest);
    uint64_t count;
    if (span_is(keyword, "variables") && span_number(span_trim(rest), &count)) {
        if (count > MAX_VARIABLE)
            return FILE_ERROR(input, "%s variables are past the limit of %u",
                              excerpt(span_trim(rest)).text, MAX_VARIABLE);
        notes->literals = true;
        notes->symbols.variables = MAX(notes->symbols.variables, (Variable)count);
    }
    notes->partial |= span_is(keyword, "partial") && !span_trim(rest).length;
    return symbols_read_line(&notes->symbols, keyword, rest);
}

bool frame_read_notes(const Frame *frame, const Input *input, FrameNotes *notes)
{
    Span rest = {frame->notes.items, frame_is_open(frame) ? frame->notes.count : 0};
    while (rest.length)
        if (!read_note(notes, input, span_after(span_line(&rest), 1)))
            return false;
    return symbols_finish(&notes->symbols);
}

void frame_free(Frame *frame)
{
    memory_free(frame->notes.items);
    *frame = (Frame){0};
}
