#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#include "format/rules/syntax.h"
#include "io/unicode.h"

typedef struct {
    const char *text;
    TokenKind token;
} Spelling;

/* A spelling stands before any that it starts with. */
static const Spelling signs[] = {
    {"<->", TOKEN_IFF},   {"<=>", TOKEN_IFF},   {"↔", TOKEN_IFF},      {"⇔", TOKEN_IFF},
    {"⟷", TOKEN_IFF},     {"⟺", TOKEN_IFF},     {"->", TOKEN_IMPLIES}, {"=>", TOKEN_IMPLIES},
    {"→", TOKEN_IMPLIES}, {"⇒", TOKEN_IMPLIES}, {"⟶", TOKEN_IMPLIES},  {"⟹", TOKEN_IMPLIES},
    {"||", TOKEN_OR},     {"|", TOKEN_OR},      {"∨", TOKEN_OR},       {"^", TOKEN_XOR},
    {"⊕", TOKEN_XOR},     {"⊻", TOKEN_XOR},     {"&&", TOKEN_AND},     {"&", TOKEN_AND},
    {"∧", TOKEN_AND},     {"!", TOKEN_NOT},     {"~", TOKEN_NOT},      {"¬", TOKEN_NOT},
    {"(", TOKEN_OPEN},    {")", TOKEN_CLOSE},   {",", TOKEN_COMMA},
};

static const Spelling words[] = {
    {"or", TOKEN_OR},
    {"xor", TOKEN_XOR},
    {"and", TOKEN_AND},
    {"not", TOKEN_NOT},
    {"true", TOKEN_TRUE},
    {"false", TOKEN_FALSE},
    {"atmostone", TOKEN_AT_MOST_ONE},
};

bool rule_error(const Rule *rule, const char *place, const char *format, ...)
{
    char what[MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(what, sizeof what, format, arguments);
    va_end(arguments);
    size_t column = 1;
    for (const char *byte = rule->line.text; byte < place; byte++)
        column += !continues_character(*byte);
    const Input *input = rule->input;
    return report_error(input->report, NULL, 0, "%.400s:%" PRIu64 ":%zu: %s", input->name,
                        input->line, column, what);
}

/* Punctuation, arrows and mathematical signs are no letters: a sign that is not known must be an
 * error, and not join two names into one. */
static size_t letter_length(Span rest)
{
    uint32_t code = 0;
    const size_t length = unicode_decode(rest, &code);
    if (code < 0x80)
        return length && (is_digit((char)code) || (code | 0x20) - 'a' < 26 ||
                          span_holds(span_of("_.:@'[]"), (char)code));
    const bool sign = code < 0xc0 || code == 0xd7 || code == 0xf7 ||
                      (code >= 0x2000 && code < 0x2070) || (code >= 0x2190 && code < 0x2300) ||
                      (code >= 0x27c0 && code < 0x2800) || (code >= 0x2900 && code < 0x2b00) ||
                      (code >= 0x3000 && code < 0x3003) || (code >= 0xff00 && code < 0xff10) ||
                      code == 0xff5c || minus_length(rest) || blank_length(rest);
    return sign ? 0 : length;
}

/* A hyphen between two letters belongs to the name. */
static size_t name_length(Span rest)
{
    size_t length = 0;
    for (size_t more = letter_length(rest); more; length += more) {
        const Span next = span_after(rest, length);
        more = length && span_starts(next, "-") ? letter_length(span_after(next, 1)) > 0
                                                : letter_length(next);
    }
    return length;
}

static bool take(Rule *rule, TokenKind token, size_t length)
{
    rule->token = token;
    rule->spelling = (Span){rule->rest.text, length};
    rule->rest = span_after(rule->rest, length);
    return true;
}

static bool take_quoted(Rule *rule, const char *opening, const char *closing)
{
    Bytes *name = &rule->unquoted;
    Span rest = span_after(rule->rest, strlen(opening));
    for (name->count = 0; !span_starts(rest, closing);) {
        if (span_starts(rest, "\\\"") || span_starts(rest, "\\\\"))
            rest = span_after(rest, 1);
        uint32_t code = 0;
        const size_t length = unicode_decode(rest, &code);
        if (!rest.length)
            return rule_error(rule, rule->rest.text, "this quote is never closed");
        if (!length || code < ' ' || code == 0x7f)
            return rule_error(
                rule, rest.text,
                "'%s' cannot be part of a name: names are UTF-8, without control characters",
                excerpt((Span){rest.text, 1}).text);
        if (!ARRAY_APPEND(name, rest.text, length))
            return false;
        rest = span_after(rest, length);
    }
    rule->name = (Span){name->items, name->count};
    if (!name->count || span_trim(rule->name).length != name->count)
        return rule_error(rule, rule->rest.text,
                          "a name cannot be empty, or start or end with a blank");
    return take(rule, TOKEN_NAME, (size_t)(rest.text - rule->rest.text) + strlen(closing));
}

static bool take_word(Rule *rule, size_t length)
{
    rule->name = (Span){rule->rest.text, length};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (span_among(rule->name, words[i].text))
            return take(rule, words[i].token, length);
    return take(rule, TOKEN_NAME, length);
}

bool rule_next_token(Rule *rule)
{
    for (size_t blank; (blank = blank_length(rule->rest)) > 0;)
        rule->rest = span_after(rule->rest, blank);
    const Span rest = rule->rest;
    if (!rest.length || rest.text[0] == '#')
        return take(rule, TOKEN_END, 0);
    const size_t name = name_length(rest), minus = minus_length(rest);
    if (name)
        return take_word(rule, name);
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (span_starts(rest, signs[i].text))
            return take(rule, signs[i].token, strlen(signs[i].text));
    if (minus)
        return span_starts(span_after(rest, minus), ">") ? take(rule, TOKEN_IMPLIES, minus + 1)
                                                         : take(rule, TOKEN_NOT, minus);
    if (span_starts(rest, "\""))
        return take_quoted(rule, "\"", "\"");
    if (span_starts(rest, "“"))
        return take_quoted(rule, "“", "”");

    if (span_starts(rest, "=") || span_starts(rest, "<"))
        return rule_error(
            rule, rest.text,
            "this is no operator; write <-> for equal, ^ for different, and -> for implies");

    uint32_t code;
    const size_t length = unicode_decode(rest, &code);
    return rule_error(rule, rest.text, "'%s' is %s",
                      excerpt((Span){rest.text, MAX(length, 1)}).text,
                      length ? "no operator; to have it in a name, put the name in double quotes"
                             : "not UTF-8; save the file as UTF-8");
}
