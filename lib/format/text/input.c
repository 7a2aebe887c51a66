#include "format/text/input.h"

#include "format/io/unicode.h"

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

void input_close(Input *input)
{
    source_close(input->feed.cutter.source);
    feed_free(&input->feed);
    memory_free(input->long_line.items);
    memory_free(input->joined.items);
    *input = (Input){.name = input->name, .report = input->report};
}

static bool fail(Input *input)
{
    input->failed = true;
    input->rest.length = 0;
    return report_error(input->report, NULL, 0, "%s", report_cause(input->report));
}

static bool next_block(Input *input)
{
    Block *block;
    if (!feed_next(&input->feed, &block))
        return fail(input);
    if (!block) {
        if (!input->oddity && input->feed.cutter.lone_return)
            input->oddity = ODD_LINE_END;
        return false;
    }
    input->block = block;
    if (input->kind == TEXT_UNSEEN)
        input->kind = text_kind((Span){block->text, block->length});
    input->has_soft_end |= block->has_soft_end;
    if (!input->oddity)
        input->oddity = block->oddity;
    effort_continue(input->effort, input->feed.bytes);
    return true;
}

/* A soft end closes a comment only in a text without any hard end. So once one has been seen, the
 * text must be read on until a hard end or its own end shows which kind it is. */
static bool awaits_hard_end(const Input *input)
{
    return input->has_soft_end && !input->feed.cutter.has_hard_end;
}

/* Replaces the soft ends from here to the first `stop`, or all that are at hand if `stop` is 0.
 * Tells whether there were any. */
static bool replace_soft_ends(const Input *input, char with, char stop)
{
    char *text = (char *)input->rest.text;
    bool any = false;
    for (size_t i = 0; i < input->rest.length && (!stop || text[i] != stop); i++)
        if (text[i] == SOFT_END) {
            text[i] = with;
            any = true;
        }
    return any;
}

/* Joins blocks to what is at hand, until that has `wanted` bytes and its line ends are known. */
static bool join_blocks(Input *input, size_t wanted)
{
    Bytes joined = {0};
    bool ok = ARRAY_APPEND(&joined, input->rest.text, input->rest.length);
    while (ok && (joined.count < wanted || awaits_hard_end(input)) && next_block(input))
        ok = ARRAY_APPEND(&joined, input->block->text, input->block->length);
    ok = ok && !input->failed && ARRAY_RESERVE(&joined, SCAN_PADDING);
    memory_free(input->joined.items);
    input->joined = joined;
    if (!ok)
        return fail(input);
    memset(joined.items + joined.count, 0, SCAN_PADDING);
    input->rest = (Span){joined.items, joined.count};
    if (awaits_hard_end(input)) {
        replace_soft_ends(input, '\n', '\0');
        input->has_soft_end = false;
        input->oddity = input->oddity ? input->oddity : ODD_LINE_END;
    }
    return true;
}

bool input_refill(Input *input)
{
    while (!input->rest.length && !input->failed) {
        if (!next_block(input))
            return false;
        input->rest = (Span){input->block->text, input->block->length};
        if (awaits_hard_end(input) && !join_blocks(input, 0))
            return false;
        if (input->in_comment)
            input_begin_comment(input);
    }
    return !input->failed;
}

bool input_peek(Input *input, size_t wanted, Span *text)
{
    const bool ok = input->rest.length >= wanted || join_blocks(input, wanted);
    *text = (Span){input->rest.text, MIN(input->rest.length, wanted)};
    return ok;
}

void input_begin_comment(Input *input)
{
    input->in_comment = true;
    if (input->has_soft_end)
        input->hid_soft_end |= replace_soft_ends(input, ' ', '\n');
}

/* The length of the blank that the text starts with, or 0. */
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
    while (length < rest.length && rest.text[length] != '\n' && rest.text[length] != SOFT_END &&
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

static const char *find_line_end(const Input *input)
{
    const Span rest = input->rest;
    if (!input->has_soft_end)
        return rest.length && rest.text[0] == '\n' ? rest.text
                                                   : memchr(rest.text, '\n', rest.length);
    for (size_t i = 0; i < rest.length; i++)
        if (rest.text[i] == '\n' || rest.text[i] == SOFT_END)
            return rest.text + i;
    return NULL;
}

/* Takes the part of this line that is in this block. */
static Span take_line_part(Input *input)
{
    const Span rest = input->rest;
    const char *end = find_line_end(input);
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

/* An editor may have added one last LF to a text whose lines end in Unicode's line ends. That makes
 * the text's first comment run to the very end, and swallow all after it. This warns of that. */
static void pass_first_hard_end(Input *input)
{
    input->past_hard_end = true;
    if (!input->hid_soft_end)
        return;
    Span after;
    bool is_last = input_peek(input, 8, &after) && after.length < 8;
    for (size_t i = 0; i < after.length; i++)
        is_last &= (uint8_t)after.text[i] <= ' ';
    if (is_last)
        INPUT_WARNING(input, "this comment runs to the end of the text, past Unicode line ends; if "
                             "those end its lines, remove the last LF or CR");
}

void input_next_line(Input *input)
{
    do
        take_line_part(input);
    while (!input->rest.length && input_refill(input));
    input->in_comment = false;
    if (!input->past_hard_end && span_starts(input->rest, "\n"))
        pass_first_hard_end(input);
    if (input->rest.length) {
        if (input->rest.text[0] == SOFT_END && !input->oddity)
            input->oddity = ODD_LINE_END;
        input->rest = span_after(input->rest, 1);
        input->line++;
    } else {
        input->unterminated = true;
    }
}

/* Leaves in the block's run what the text has of these shapes, and moves past that. The scan that
 * prepared the block serves, if it had the same shapes and started here. */
static bool scan(Input *input, LineShape shape, const ClauseShape *clauses)
{
    Block *block = input->block;
    size_t taken = block->scanned;
    if (input->rest.text != block->text || !taken || !same_shape(block->shape, shape) ||
        !same_clause_shape(&block->clauses, clauses)) {
        if (!block_expect(block, shape, clauses))
            return fail(input);
        taken = (size_t)(block_scan(block, input->rest.text) - input->rest.text);
        block->scanned = 0;
    }
    const size_t lines = clauses->scan ? block->asides->lines : block->run.lines;
    input->rest = span_after(input->rest, taken);
    input->line += lines;
    input->past_hard_end |= lines > 0;
    return true;
}

const Run *input_scan(Input *input, LineShape shape)
{
    static const Run nothing = {0};
    static const ClauseShape no_clauses = {0};
    if (input->general_only || shape.kind == SCAN_NOTHING)
        return &nothing;
    input->feed.shape = shape;
    return input_more(input) && scan(input, shape, &no_clauses) ? &input->block->run : &nothing;
}

bool input_scan_clauses(Input *input, LineShape shape, const ClauseShape *clauses)
{
    assert(input->rest.length);
    input->feed.shape = shape;
    input->feed.clauses = *clauses;
    return scan(input, shape, clauses);
}

size_t input_scan_names(Input *input, LineShape shape, Span *names, size_t most)
{
    if (input->general_only || !input_more(input))
        return 0;
    const char *end = scan_names(input->rest.text, shape, names, &most);
    input->rest = span_after(input->rest, (size_t)(end - input->rest.text));
    input->line += most / 2;
    return most;
}
