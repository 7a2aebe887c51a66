#include "format/graph/fields.h"

#include "io/unicode.h"

/* The length of the separator that the span starts with, or 0. */
static inline size_t separator_length(Span rest, char separator)
{
    return separator == ' ' ? blank_length(rest) : rest.length && rest.text[0] == separator;
}

static Span skip_padding(Span rest, char separator)
{
    for (size_t blank;
         (blank = blank_length(rest)) > 0 && (separator == ' ' || rest.text[0] != separator);)
        rest = span_after(rest, blank);
    return rest;
}

/* From just inside a quote to the end of its field. Copies the content, if there is a `copy`. */
static Quoting take_quoted(Span *rest, char separator, Bytes *copy)
{
    for (; !span_starts(*rest, "\"") || span_starts(*rest, "\"\"");
         *rest = span_after(*rest, rest->text[0] == '"' ? 2 : 1)) {
        if (!rest->length)
            return QUOTES_OPEN;
        if (copy)
            copy->items[copy->count++] = rest->text[0];
    }
    *rest = span_after(*rest, 1);
    if (separator != ' ')
        *rest = skip_padding(*rest, separator);
    return !rest->length || separator_length(*rest, separator) ? QUOTES_FINE : QUOTES_BROKEN;
}

/* Takes a field, and stops at the separator after it. */
static Quoting take_field(Span *rest, char separator, Bytes *copy, Span *field)
{
    *rest = skip_padding(*rest, separator);
    if (span_starts(*rest, "\"")) {
        const size_t start = copy ? copy->count : 0;
        *rest = span_after(*rest, 1);
        const Quoting quoting = take_quoted(rest, separator, copy);
        if (copy)
            *field = (Span){copy->items + start, copy->count - start};
        return quoting;
    }
    size_t length = 0;
    while (length < rest->length && !separator_length(span_after(*rest, length), separator))
        length++;
    *field = (Span){rest->text, length};
    if (separator != ' ')
        *field = span_trim(*field);
    *rest = span_after(*rest, length);
    return QUOTES_FINE;
}

bool fields_split(Fields *fields, Span line, char separator, bool merge)
{
    fields->count = fields->unquoted.count = 0;
    if (!ARRAY_RESERVE(&fields->unquoted, line.length + 1))
        return false;
    for (;;) {
        Span field;
        fields->quoting = take_field(&line, separator, &fields->unquoted, &field);
        if (fields->quoting != QUOTES_FINE)
            return true;
        if (fields->count < MAX_FIELDS && (field.length || !merge))
            fields->items[fields->count++] = field;
        if (!line.length)
            return true;
        line = span_after(line, separator_length(line, separator));
    }
}

Quoting fields_skip_quoted(Span line, char separator)
{
    Quoting quoting = take_quoted(&line, separator, NULL);
    for (Span field; quoting == QUOTES_FINE && line.length;) {
        line = span_after(line, 1);
        quoting = take_field(&line, separator, NULL, &field);
    }
    return quoting;
}

bool is_numeric(Span text)
{
    bool has_digit = false;
    for (size_t length; text.length; text = span_after(text, length)) {
        const char byte = text.text[0];
        has_digit |= is_digit(byte);
        length = is_digit(byte) || span_holds(span_of(has_digit ? "+.eE" : "+."), byte);
        if (!length)
            length = minus_length(text) + blank_length(text);
        if (!length)
            return false;
    }
    return has_digit;
}

/* A separator that yields two numbers wins. Otherwise a tab does, then whichever of ';' and ','
 * yields more fields, and blanks come last. */
bool fields_guess_separator(Fields *fields, Span line, char *separator)
{
    size_t most = 1;
    *separator = ' ';
    for (const char *candidate = "\t;, "; *candidate; candidate++) {
        if (!fields_split(fields, line, *candidate, *candidate == '\t' || *candidate == ' '))
            return false;
        const size_t count = fields->count + (fields->quoting == QUOTES_OPEN);
        if (fields->count >= 2 && is_numeric(fields->items[0]) && is_numeric(fields->items[1]) &&
            !span_holds(fields->items[0], ' ') && *separator != '\t') {
            *separator = *candidate;
            break;
        }
        if (count > most && *candidate != ' ' && *separator != '\t') {
            most = count;
            *separator = *candidate;
        }
    }
    return true;
}
