#include "format/text/input.h"

#include "io/unicode.h"

void input_from_source(Input *input, Source *source, uint32_t threads)
{
    *input = (Input){.name = source->name,
                     .report = source->report,
                     .line = 1,
                     .rest = span_of(""),
                     .feed = {.cutter = {.source = source}, .may_share = threads > 1}};
    if (source->transcoded)
        input->oddity = "UTF-16 or UTF-32 text";
}

bool input_open(Input *input, const char *path, uint32_t threads, Report *report)
{
    *input = (Input){0};
    Source *source = source_open(path, report);
    if (!source)
        return false;
    const bool ok = source_decompress(&source) && source_transcode(&source);
    input_from_source(input, source, threads);
    return ok;
}

void input_close(Input *input)
{
    source_close(input->feed.cutter.source);
    feed_free(&input->feed);
    memory_free(input->long_line.items);
    *input = (Input){.name = input->name, .report = input->report};
}

static bool fail(Input *input)
{
    input->failed = true;
    input->rest.length = 0;
    return report_error(input->report, NULL, 0, "%s", report_cause(input->report));
}

bool input_refill(Input *input)
{
    while (!input->rest.length && !input->failed) {
        if (!feed_next(&input->feed, &input->block))
            return fail(input);
        if (!input->block) {
            if (!input->oddity && input->feed.cutter.lone_return)
                input->oddity = ODD_LINE_END;
            return false;
        }
        input->rest = (Span){input->block->text, input->block->length};
        if (!input->oddity)
            input->oddity = input->block->oddity;
        effort_continue(input->effort, input->feed.bytes);
    }
    return !input->failed;
}

static size_t gap_length(Span rest)
{
    return rest.text[0] == LATIN_1_SPACE ? 1 : blank_length(rest);
}

bool input_word(Input *input, Span *word)
{
    for (size_t gap = 1; gap; input->rest = span_after(input->rest, gap)) {
        if (!input_more(input))
            return false;
        gap = gap_length(input->rest);
        input->odd_blank |= gap && input->rest.text[0] != ' ' && input->rest.text[0] != '\t';
    }
    const Span rest = input->rest;
    size_t length = 0;
    while (length < rest.length && rest.text[length] != '\n' &&
           !gap_length(span_after(rest, length))) {
        uint32_t code;
        const size_t character =
            (uint8_t)rest.text[length] < 0x80 ? 1 : unicode_decode(span_after(rest, length), &code);
        length += MAX(character, 1);
    }
    *word = (Span){rest.text, length};
    input->rest = span_after(rest, length);
    return length > 0;
}

/* Takes the part of this line that is in this block. */
static Span take_line_part(Input *input)
{
    const Span rest = input->rest;
    const char *end =
        rest.length && rest.text[0] == '\n' ? rest.text : memchr(rest.text, '\n', rest.length);
    const Span part = {rest.text, end ? (size_t)(end - rest.text) : rest.length};
    input->rest = span_after(rest, part.length);
    return part;
}

bool input_rest_of_line(Input *input, Span *line)
{
    *line = take_line_part(input);
    if (input->rest.length)
        return true;
    input->long_line.count = 0;
    for (Span part = *line;; part = take_line_part(input)) {
        if (!ARRAY_APPEND(&input->long_line, part.text, part.length))
            return fail(input);
        if (input->rest.length || !input_refill(input))
            break;
    }
    *line = input->long_line.count ? (Span){input->long_line.items, input->long_line.count}
                                   : span_of("");
    input->unterminated = !input->rest.length;
    return !input->failed;
}

void input_next_line(Input *input)
{
    do
        take_line_part(input);
    while (!input->rest.length && input_refill(input));
    if (input->rest.length) {
        input->rest = span_after(input->rest, 1);
        input->line++;
    } else {
        input->unterminated = true;
    }
}

const Run *input_scan(Input *input, LineShape shape)
{
    static const Run nothing = {0};
    if (input->general_only || shape.kind == SCAN_NOTHING)
        return &nothing;
    input->feed.shape = shape;
    if (!input_more(input))
        return &nothing;

    Block *block = input->block;
    size_t taken = block->scanned;
    if (input->rest.text != block->text || !taken) {
        block->run.lines = 0;
        block->run.largest = 0;
        taken = (size_t)(scan_lines(input->rest.text, shape, &block->run) - input->rest.text);
    }
    input->rest = span_after(input->rest, taken);
    input->line += block->run.lines;
    return &block->run;
}
