/* Makefiles, and what `gcc -M` writes: an edge from each target to each of its prerequisites. */
#include "core/io/unicode.h"
#include "import/graph/macros.h"
#include "import/graph/parser.h"

struct Makefile {
    Macros macros;
    Bytes line; /* with those that it continues */
    Bytes expanded, target, prerequisite;
    bool in_rule, in_define;
};

#define NOT_SIMPLE " is beyond the simple makefiles that this reads; write the rules out"

void makefile_free(Makefile *makefile)
{
    if (!makefile)
        return;
    macros_free(&makefile->macros);
    memory_free(makefile->line.items);
    memory_free(makefile->expanded.items);
    memory_free(makefile->target.items);
    memory_free(makefile->prerequisite.items);
    memory_free(makefile);
}

static Span span_in(const Bytes *bytes)
{
    return (Span){bytes->count ? bytes->items : "", bytes->count};
}

/* The colon in C:\dir or C:/dir. */
static bool is_drive(Span text, size_t colon)
{
    return colon && (colon == 1 || text.text[colon - 2] == ' ') && colon + 1 < text.length &&
           span_holds(span_of("/\\"), text.text[colon + 1]);
}

/* The place of the first of some bytes that is neither escaped nor in a reference, or the end. */
static size_t find_any(Span text, const char *bytes)
{
    size_t i = 0;
    while (i < text.length && (!span_holds(span_of(bytes), text.text[i]) ||
                               (text.text[i] == ':' && is_drive(text, i))))
        i += text.text[i] == '$' ? reference_length(span_after(text, i))
                                 : 1 + (text.text[i] == '\\');
    return MIN(i, text.length);
}

/* Takes the next file name off `rest`, without its escapes. It is empty if there is none. */
static bool take_name(Span *rest, Bytes *name)
{
    name->count = 0;
    for (; rest->length; *rest = span_after(*rest, 1)) {
        const bool escapes =
            rest->text[0] == '\\' && rest->length > 1 && span_holds(span_of(" #:"), rest->text[1]);
        const bool parts = span_holds(span_of(" \t|"), rest->text[0]);
        if (parts && name->count)
            break;
        *rest = span_after(*rest, escapes);
        if (!parts && !ARRAY_PUSH(name, rest->text[0]))
            return false;
    }
    return true;
}

static bool add_rule(EdgeParser *parser, Span targets, Span prerequisites)
{
    Bytes *target = &parser->makefile->target, *prerequisite = &parser->makefile->prerequisite;
    while (take_name(&targets, target)) {
        if (!target->count)
            return true;
        const size_t before = parser->list->edges.count;
        for (Span rest = prerequisites; rest.length;)
            if (!take_name(&rest, prerequisite) ||
                (prerequisite->count &&
                 !edges_add_edge(parser, span_in(target), span_in(prerequisite))))
                return false;
        if (before == parser->list->edges.count && !edges_add_vertex(parser, span_in(target)))
            return false;
    }
    return false;
}

/* .PHONY and its kin say something of their prerequisites, and depend on nothing. */
static bool is_special(Span target)
{
    size_t length = 1;
    while (length < target.length && ((target.text[length] >= 'A' && target.text[length] <= 'Z') ||
                                      target.text[length] == '_'))
        length++;
    return span_starts(target, ".") && length > 2 && length == target.length;
}

/* Such as ".c.o:" */
static bool is_suffix_rule(Span target, Span prerequisites)
{
    return span_starts(target, ".") && !span_trim(prerequisites).length &&
           !span_holds(target, '/') && !span_holds(target, ' ') &&
           span_holds(span_after(target, 1), '.');
}

static bool read_rule(EdgeParser *parser, Span line, size_t colon)
{
    Makefile *makefile = parser->makefile;
    Span after = span_after(line, colon + 1), culprit;
    after = span_after(after, span_starts(after, ":"));
    after.length = find_any(after, ";");
    makefile->in_rule = true;
    if (find_any(after, "=") < after.length) /* a variable for these targets */
        return true;

    makefile->expanded.count = 0;
    const Span before = {line.text, colon - (colon && line.text[colon - 1] == '&')};
    if (!macros_expand(&makefile->macros, before, &makefile->expanded, &culprit))
        return false;
    const size_t middle = makefile->expanded.count;
    if (!culprit.length && !macros_expand(&makefile->macros, after, &makefile->expanded, &culprit))
        return false;
    const Span targets = span_trim((Span){makefile->expanded.items, middle}),
               prerequisites = span_after(span_in(&makefile->expanded), middle);
    if (span_holds(targets, '%') || is_suffix_rule(targets, prerequisites) ||
        find_any(after, ":") < after.length) {
        note_sign(parser, SIGN_PATTERN, parser->input->line);
        return true;
    }
    if (is_special(targets))
        return true;
    if (culprit.length)
        return INPUT_ERROR(parser->input, "'%s'" NOT_SIMPLE, excerpt(culprit).text);
    return add_rule(parser, targets, prerequisites);
}

/* `equals` is the place of the = in =, :=, ::=, +=, ?= or !=. */
static bool read_assignment(Makefile *makefile, Span line, size_t equals)
{
    Span name = {line.text, equals}, value = span_trim(span_after(line, equals + 1)), culprit = {0};
    const char kind = (char)(equals ? line.text[equals - 1] : ' ');
    while (name.length && span_holds(span_of(":+?!"), name.text[name.length - 1]))
        name.length--;
    for (Span words = name, word; (word = span_word(&words)).length;)
        name = word; /* after any "export" or "override" */
    makefile->in_rule = false;
    if (kind == '?' && names_find(&makefile->macros.names, name) != NO_NAME)
        return true;
    if (kind == ':') {
        makefile->expanded.count = 0;
        if (!macros_expand(&makefile->macros, value, &makefile->expanded, &culprit))
            return false;
        value = span_in(&makefile->expanded);
    }
    return macros_set(&makefile->macros, name, kind == '!' || culprit.length ? NULL : &value,
                      kind == '+');
}

static bool read_statement(EdgeParser *parser, Span line)
{
    Makefile *makefile = parser->makefile;
    Span rest = line;
    const Span word = span_word(&rest);
    const size_t sign = find_any(line, ":=");
    const bool is_keyword = sign > word.length && !span_starts(span_trim(rest), ":") &&
                            !span_starts(span_trim(rest), "=");
    if (is_keyword && span_among(word, "define")) {
        makefile->in_define = true;
        return macros_set(&makefile->macros, span_word(&rest), NULL, false);
    }
    if (is_keyword && span_among(word, "include|-include|sinclude")) {
        note_sign(parser, SIGN_INCLUDE, parser->input->line);
        return true;
    }
    if (is_keyword && span_among(word, "ifeq|ifneq|ifdef|ifndef"))
        return INPUT_ERROR(parser->input, "a conditional" NOT_SIMPLE);
    if (sign == line.length)
        return span_among(word, "vpath|export|unexport") ||
               INPUT_ERROR(parser->input, "'%s' is no rule: it has no colon", excerpt(line).text);
    const size_t colons = span_starts(span_after(line, sign), ":=")    ? 1
                          : span_starts(span_after(line, sign), "::=") ? 2
                                                                       : 0;
    return line.text[sign] == '=' || colons ? read_assignment(makefile, line, sign + colons)
                                            : read_rule(parser, line, sign);
}

static bool read_joined(EdgeParser *parser)
{
    Makefile *makefile = parser->makefile;
    Span line = span_in(&makefile->line);
    makefile->line.count = 0;
    if (makefile->in_define) {
        makefile->in_define = !span_is(span_word(&line), "endef");
        return true;
    }
    const size_t comment = find_any(line, "#");
    const bool is_recipe = makefile->in_rule && span_starts(line, "\t");
    if (comment < line.length || is_recipe)
        input_begin_comment(parser->input);
    line = span_trim((Span){line.text, comment});
    return is_recipe || !line.length || read_statement(parser, line);
}

static bool read_line(EdgeParser *parser, Span line)
{
    if (!parser->makefile && !ALLOCATE_ZEROED(parser->makefile, 1))
        return false;
    Bytes *joined = &parser->makefile->line;
    const bool goes_on = line.length && line.text[line.length - 1] == '\\';
    return ARRAY_APPEND(joined, line.text, line.length - goes_on) &&
           (goes_on ? ARRAY_PUSH(joined, ' ') : read_joined(parser));
}

static bool finish(EdgeParser *parser)
{
    return !parser->makefile || !parser->makefile->line.count ||
           FILE_ERROR(parser->input, "the last line ends in a backslash: the input may be cut off");
}

const Form make_form = {.read_line = read_line, .finish = finish, .takes_every_line = true};
