/* Lines that start with a letter: comments, the header, and the marks of other formats. */
#include "format/cnf/parser.h"
#include "format/io/unicode.h"
#include "format/text/frame.h"
#include "format/text/numbers.h"
#include "format/text/symbol_lines.h"

enum { LONGEST_KEPT = 256 }; /* bytes of a keyword, or of a name that is only guessed to be one */

/* A copy of a word, for use after the next call on the input, which may overwrite the original. */
typedef struct {
    char text[LONGEST_KEPT];
    size_t length;
} Kept;

static Span keep(Kept *kept, Span word)
{
    kept->length = MIN(word.length, sizeof kept->text);
    memcpy(kept->text, word.text, kept->length);
    return (Span){kept->text, kept->length};
}

/* Is the word a type of Kconfig, such as bool or choice_bool? Feature models put one after each
 * name. */
static bool is_type(Span word)
{
    const char *bar = memchr(word.text, '_', word.length);
    const Span type =
        bar && span_among((Span){word.text, (size_t)(bar - word.text)}, "choice|hidden")
            ? span_after(word, (size_t)(bar - word.text) + 1)
            : word;
    return type.length && type.text[0] >= 'a' &&
           span_among(type, "bool|boolean|nonbool|tristate|string|int|hex");
}

/* Does this word after a comment's number show that the comment is a remark, such as "c 3 clauses"
 * or "c 3 is the root", and gives no name? */
static bool starts_remark(Span word, bool is_alone)
{
    Integer number;
    if (parse_integer(word, &number) || span_is(word, "clauses") || span_is(word, "variables"))
        return true;
    return !is_alone && (span_among(word, "=|-|->|:|x|*|+|/") ||
                         (word.text[0] >= 'a' &&
                          span_among(word, "clause|variable|vars|literals|models|solutions|is|are|"
                                           "means|and|or|of|to|in|for")));
}

/* "c 3 rain", "c 3 heavy rain" and "c 3 RAIN bool" give names. */
static bool guess_name(Parser *parser, Variable variable)
{
    char text[LONGEST_KEPT];
    size_t length = 0, first = 0;
    if (parser->header_line && !parser->notes->is_stream && variable > parser->promised_variables)
        return true;
    for (Span word; input_word(parser->input, &word) && !(length && is_type(word));
         length += word.length) {
        if (length + (length > 0) + word.length > sizeof text)
            return true;
        if (length)
            text[length++] = ' ';
        memcpy(text + length, word.text, word.length);
        first = first ? first : word.length;
    }
    const bool is_word = length == first;
    return !length || starts_remark((Span){text, first}, is_word) ||
           (!is_word && parser->notes->is_stream) ||
           symbols_add(&parser->notes->symbols, variable, (Span){text, length},
                       is_word ? NAME_WORD : NAME_PHRASE);
}

/* Each of these three takes something off the start of `rest`, and tells whether it was there. */
ALWAYS_INLINE bool take_blanks(Span *rest)
{
    const size_t before = rest->length;
    *rest = span_skip_blanks(*rest);
    return rest->length < before;
}

ALWAYS_INLINE bool take_text(Span *rest, const char *text)
{
    const bool is_there = span_starts(*rest, text);
    *rest = span_after(*rest, is_there ? strlen(text) : 0);
    return is_there;
}

ALWAYS_INLINE bool take_number(Span *rest, uint64_t *number)
{
    const size_t digits = span_leading_number(*rest, number);
    *rest = span_after(*rest, digits);
    return digits;
}

bool parser_read_rule(Parser *parser, ClauseIndex first, Span keyword, Span rest)
{
    uint64_t line, count;
    if (!(take_blanks(&rest) && take_number(&rest, &line) && take_blanks(&rest) &&
          take_text(&rest, "clauses") && take_blanks(&rest) && take_number(&rest, &count) &&
          take_text(&rest, ":") && take_blanks(&rest)) ||
        count > MAX_CLAUSES || !rest.length)
        return true;
    return (span_is(keyword, "part") ? origins_add_part : origins_add_rule)(
        &parser->notes->origins, first, (uint32_t)count, line, span_trim(rest));
}

/* Other model counters read the weights of literals, and a factor for the count, from comments.
 * Such a comment changes what a count means, so it is kept, to be written out with the formula.
 * `first_line` gets the line of the first comment of its kind. */
static bool keep_for_counting(Parser *parser, uint64_t *first_line, Span keyword, Span rest)
{
    Bytes *kept = &parser->notes->symbols.counting;
    *first_line = *first_line ? *first_line : parser->input->line;
    return !parser->notes->wants_rules ||
           (ARRAY_APPEND(kept, "c ", 2) && ARRAY_APPEND(kept, keyword.text, keyword.length) &&
            ARRAY_APPEND(kept, rest.text, rest.length) && ARRAY_PUSH(kept, '\n'));
}

/* A formula from rules2cnf may have millions of comments on rules and names. Their keywords are
 * therefore tried first, by span_is, which is quicker than span_among. */
bool parser_heeds_comment(const Parser *parser, Span keyword)
{
    if (quotes_rule(keyword) || span_is(keyword, "rules-from"))
        return parser->notes->wants_rules;
    return span_is(keyword, "varname") || span_among(keyword, SYMBOL_KEYWORDS "|must|weights");
}

bool parser_take_comment(Parser *parser, Span word, Span rest)
{
    if (quotes_rule(word))
        return parser_read_rule(parser, parser->sent, word, rest);
    if (span_is(word, "rules-from"))
        return !span_trim(rest).length ||
               origins_set_file(&parser->notes->origins, span_trim(rest));
    if (span_is(word, "varname"))
        return symbols_read_line(&parser->notes->symbols, word, rest);
    Span after = rest;
    const Span second = span_word(&after);
    if ((span_among(word, "p") && span_among(second, "weight")) ||
        (span_among(word, "weights") && second.length && is_digit(second.text[0])))
        return keep_for_counting(parser, &parser->notes->weight_line, word, rest);
    /* The word BY marks a factor even where MULTIPLY is misspelt, as one preprocessor has it. */
    if (span_among(word, "must") &&
        (span_among(second, "multiply") || span_among(span_word(&after), "by")))
        return keep_for_counting(parser, &parser->notes->factor_line, word, rest);
    const ProjectionFault fault = projection_fault(word, rest);
    if (fault == PROJECTION_BROKEN)
        return parser_tolerate(parser, parser->input->line,
                               "this projection is not a list of variables and 0, and is ignored");
    if (fault == PROJECTION_OF_WORDS) /* only a warning, even under --strict */
        INPUT_WARNING(parser->input, "this projection does not list numbers, and is ignored; "
                                     "--project takes names");
    return symbols_read_line(&parser->notes->symbols, word, rest);
}

/* Most comments are passed over without being held in memory, however long they are. */
bool parser_read_comment(Parser *parser)
{
    Span word, rest;
    Variable variable;
    if (!input_word(parser->input, &word))
        return true;
    if (parse_variable(word, &variable))
        return guess_name(parser, variable);
    if (!parser_heeds_comment(parser, word))
        return true;
    Kept keyword;
    word = keep(&keyword, word);
    return input_rest_of_line(parser->input, &rest) && parser_take_comment(parser, word, rest);
}

bool parser_refuse_frame(const Parser *parser)
{
    Input *input = parser->input;
    Span word;
    return !input_word(input, &word) || !span_is(word, "twosat") || !input_word(input, &word) ||
           frame_kind_named(word) == STREAM_PLAIN ||
           INPUT_ERROR(input, "this is a stream of %s, not a formula", excerpt(word).text);
}

static bool read_count(Input *input, const char *what, uint32_t limit, uint32_t *count)
{
    Span word;
    uint64_t number;
    if (!input_word(input, &word))
        return INPUT_ERROR(
            input, "the header lacks the number of %s; expected 'p cnf VARIABLES CLAUSES'", what);
    if (!span_number(word, &number))
        return INPUT_ERROR(input, "'%s' is not a number of %s; expected 'p cnf VARIABLES CLAUSES'",
                           excerpt(word).text, what);
    if (number > limit)
        return INPUT_ERROR(input, "the header's %s %s are past the limit of %u", excerpt(word).text,
                           what, limit);
    *count = (uint32_t)number;
    return true;
}

static bool read_counts(Parser *parser)
{
    parser->promises_clauses = true;
    return read_count(parser->input, "variables", MAX_VARIABLE, &parser->promised_variables) &&
           read_count(parser->input, "clauses", MAX_CLAUSES, &parser->promised_clauses) &&
           (!parser->notes->is_weighted || parser_read_top(parser));
}

static bool read_format(Parser *parser)
{
    Input *input = parser->input;
    Span word = span_of("");
    input_word(input, &word);
    parser->notes->is_weighted = span_among(word, "wcnf");
    if (span_among(word, "sp|edge|edges|col|max|min|td|tw|ds|cep"))
        return INPUT_ERROR(input, "this is a DIMACS graph, not a formula; %s",
                           parser->notes->weighting ? AS_GRAPH : "scc reads such graphs");
    if (span_among(word, "inccnf") && !parser->notes->listener)
        return INPUT_ERROR(input,
                           "this is a stream of clauses and questions; cnf-solve answers it");
    parser->notes->is_stream = span_among(word, "inccnf");
    if (!span_among(word, "cnf|inccnf|wcnf"))
        return INPUT_ERROR(input, "the format is '%s'; expected 'p cnf VARIABLES CLAUSES'",
                           excerpt(word).text);
    return span_is(word, "cnf") || span_is(word, "inccnf") || span_is(word, "wcnf") ||
           parser->notes->strictness != READ_STRICT ||
           parser_tolerate(parser, input->line, "a header in capitals");
}

/* Some tools write the header again below their comments. That is no second formula if it says the
 * same, and no clause has begun. */
static bool read_header_again(Parser *parser)
{
    const Parser before = *parser;
    const bool was_weighted = parser->notes->is_weighted;
    parser->top = (FixedPoint){0};
    if (parser->notes->is_stream || parser->notes->clauses || parser->literals.count ||
        parser->has_weight || !read_format(parser) || parser->notes->is_stream ||
        !read_counts(parser) || parser->notes->is_weighted != was_weighted ||
        parser->promised_variables != before.promised_variables ||
        parser->promised_clauses != before.promised_clauses ||
        memcmp(&parser->top, &before.top, sizeof before.top) != 0)
        return INPUT_ERROR(parser->input,
                           "a second header: were two files joined? If so, " SEVERAL_FORMULAS);
    parser->header_line = parser->input->line;
    return parser_tolerate(parser, parser->header_line, "the header is repeated");
}

bool parser_read_header(Parser *parser)
{
    Input *input = parser->input;
    if (parser->promises_clauses || parser->notes->is_stream)
        return read_header_again(parser);
    if (parser->syntax != SYNTAX_UNDECIDED || parser->lookahead_count)
        return INPUT_ERROR(
            input, "the header must stand before any number; several formulas need a file each");
    if (!read_format(parser) ||
        !(parser->notes->is_stream ? parser_begin_stream(parser) : read_counts(parser)))
        return false;
    parser->syntax = SYNTAX_DIMACS;
    parser->header_line = input->line;
    return !parser->title_line ||
           parser_tolerate(parser, parser->title_line,
                           "text above the header is no part of the formula");
}

bool parser_refuse_word(const Parser *parser, Report *report, Span word, bool starts_line)
{
    const Input *input = parser->input;
    const char *format = NULL;
    Integer number;
    if (span_holds(word, '\0'))
        format = "binary data, not a formula";
    else if (starts_line && span_among(word, "h") && parser->has_weight)
        format = "a hard clause, but the clause before it has no closing 0";
    else if (starts_line && span_among(word, "h"))
        format = "a hard clause of WCNF, but the lines above were read as plain clauses; if they "
                 "have weights, move this one to the top, or end the file's name in .wcnf";
    else if (starts_line && !parser->header_line &&
             parse_rounded(word, &(FixedPoint){0}, &(bool){false}))
        format = "a clause with a weight, it seems; that needs the header 'p wcnf VARIABLES "
                 "CLAUSES', or a file whose name ends in .wcnf";
    else if (starts_line && span_is(word, "w"))
        format = "the weight of a literal; use a weighted model counter";
    else if (starts_line && span_is(word, "a"))
        format = "a question, which needs the header 'p inccnf'; or a quantifier of QDIMACS, which "
                 "needs a QBF solver";
    else if (starts_line && span_among(word, "a|e") && !parser->notes->is_stream)
        format = "a quantifier of QDIMACS; use a QBF solver";
    else if (starts_line && span_among((Span){word.text, 1}, "x") &&
             (word.length == 1 || parse_integer(span_after(word, 1), &number)))
        format = "an XOR line; use a solver that knows them, such as cryptominisat";
    if (span_is(word, "+") || (word.length && minus_length(word) == word.length))
        return report_error(
            report, input->name, input->line,
            "the sign '%s' stands apart from its number; join them with: sed -E 's/([-+]) "
            "+/\\1/g', and see that a first line of counts has the variables first",
            excerpt(word).text);
    if (format)
        return report_error(report, input->name, input->line, "'%s' starts %s", excerpt(word).text,
                            format);
    return report_error(
        report, input->name, input->line, "'%s' is not a literal%s", excerpt(word).text,
        parser->syntax != SYNTAX_UNDECIDED ? ""
        : input->kind == TEXT_OTHER        ? "; expected DIMACS CNF (rules2cnf reads named rules)"
                                           : "; expected DIMACS CNF");
}
