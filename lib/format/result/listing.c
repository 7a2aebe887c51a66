#include "format/result/listing.h"

#include "format/text/symbol_lines.h"
#include "io/unicode.h"
#include "question/models/enumerate.h"

/* A model differs from the one before mostly in its last few variables, so the line is kept, and
 * written again only from the first change on. */
typedef struct {
    const Symbols *symbols;
    AnswerFormat format;
    char *text;
    size_t *starts; /* by column, and one past the last */
} Line;

/* A literal with the separator before it. Takes DECIMAL_ROOM + 2 bytes, and those of the name. */
ALWAYS_INLINE char *put_column(char *out, const Line *line, Literal literal)
{
    if (line->format != FORMAT_NAMES) {
        *out++ = line->format == FORMAT_TABLE ? '\t' : ' ';
        return line->format != FORMAT_DIMACS ? put_decimal(out, !is_negative(literal))
                                             : put_signed(out, literal);
    }
    const Span name = symbols_name(line->symbols, variable_of(literal));

    *out++ = '\t';
    if (!name.length)
        return put_signed(out, literal);
    *out = '!';
    out += is_negative(literal);
    memcpy(out, name.text, name.length);
    return out + name.length;
}

/* Bits and tables have no "v", and so no separator before the first. */
static void write_start(Output *output, AnswerFormat format, Span columns)
{
    const bool is_bare = format == FORMAT_BITS || format == FORMAT_TABLE;
    if (!is_bare)
        output_char(output, 'v');
    output_span(output, span_after(columns, is_bare && columns.length));
}

void warn_of_negated_name(const Symbols *symbols, Report *report)
{
    for (size_t i = 0; i < symbols->entries.count; i++) {
        const Span name = names_get(&symbols->names, symbols->entries.items[i].name);
        if (name.text[0] == '!') {
            report_warning(report, NULL, 0,
                           "the name '%s' starts with '!', so it looks false where it is true; "
                           "rename it, or use another --format",
                           excerpt(name).text);
            return;
        }
    }
}

/* A spreadsheet takes a cell for a formula or a quotation by its first character, unless that is an
 * apostrophe. */
void write_table_header(Output *output, const Symbols *symbols)
{
    const size_t count = symbols->projected ? symbols->shown.count : symbols->variables;
    for (size_t i = 0; i < count && !output->error; i++) {
        const Variable variable = symbols->projected ? symbols->shown.items[i] : (Variable)i + 1;
        const Span name = symbols_name(symbols, variable);
        output_text(output, i ? "\t" : "");
        if (name.length && span_holds(span_of("=+-@\"'"), name.text[0]))
            output_char(output, '\'');
        write_named_literal(output, symbols, literal_of(variable, false));
    }
    output_char(output, '\n');
}

static void write_kept_line(Output *output, const Line *line, const Enumerator *enumerator)
{
    const Space *space = enumerator->space;
    const Value *values = space->assignment->values;
    char *out = line->text + line->starts[enumerator->unchanged];
    for (size_t column = enumerator->unchanged; column < enumerator->columns.count; column++) {
        const Variable variable = enumerator->columns.items[column];
        out = put_column(
            out, line,
            literal_of(numbering_key(space->numbering, variable), values[variable] == VALUE_FALSE));
        line->starts[column + 1] = (size_t)(out - line->text);
    }
    write_start(output, line->format, (Span){line->text, (size_t)(out - line->text)});
}

/* With spare variables, the line would be out of all proportion to the formula. */
static void write_streamed_line(Output *output, const Line *line, const Space *space)
{
    const Answer answer = {SATISFIABLE, space->assignment->values, space->assignment->variables,
                           *space->numbering, false};
    for (Variable variable = 1; variable <= line->symbols->variables && !output->error;
         variable++) {
        const char *end =
            put_column(line->text, line, literal_of(variable, !answer_value(&answer, variable)));
        const Span column = {line->text, (size_t)(end - line->text)};
        if (variable == 1)
            write_start(output, line->format, column);
        else
            output_span(output, column);
    }
}

static bool make_room(Line *line, size_t columns)
{
    size_t room = (columns + 1) * (DECIMAL_ROOM + 2);
    for (size_t i = 0; line->format == FORMAT_NAMES && i < line->symbols->entries.count; i++)
        room += names_get(&line->symbols->names, line->symbols->entries.items[i].name).length;
    return ALLOCATE(line->text, room) && ALLOCATE_ZEROED(line->starts, columns + 1);
}

bool write_models(Output *output, const Space *space, const Symbols *symbols, AnswerFormat format,
                  uint64_t limit, Effort *effort)
{
    const uint64_t between_reports =
        space->explorer->is_wide ? 1 : 1 + (1 << 16) / (symbols->variables + 16);
    const Span line_end = span_of(format == FORMAT_DIMACS ? " 0\n" : "\n");
    Line line = {.symbols = symbols, .format = format};
    Enumerator enumerator;
    bool ok = enumerator_start(&enumerator, space) && make_room(&line, enumerator.columns.count);
    uint64_t count = 0, report = between_reports;
    while (ok && enumerator.verdict == SATISFIABLE && count < limit && !output->error) {
        if (space->spare)
            write_streamed_line(output, &line, space);
        else
            write_kept_line(output, &line, &enumerator);
        output_span(output, line_end);
        ok = ++count == limit || enumerator_next(&enumerator);
        if (count == report && count < limit && enumerator.verdict == SATISFIABLE) {
            enumerator.verdict = effort_continue(effort, count) ? SATISFIABLE : UNKNOWN;
            report += between_reports;
        }
    }
    if (enumerator.verdict == UNKNOWN)
        space->explorer->solver->verdict = UNKNOWN;
    effort_continue(effort, count);
    enumerator_free(&enumerator);
    memory_free(line.text);
    memory_free(line.starts);
    return ok;
}

static void write_fixed(Output *output, const Solver *solver, const Symbols *symbols,
                        AnswerFormat format)
{
    for (Variable variable = 1; variable <= solver->variables; variable++) {
        const Value value = solver->assignment.values[variable];
        if (value == VALUE_UNSET)
            continue;
        const Literal literal =
            literal_of(numbering_key(&solver->numbering, variable), value == VALUE_FALSE);
        if (format == FORMAT_NAMES) {
            write_named_value(output, symbols, literal);
        } else {
            output_char(output, 'b');
            output_char(output, ' ');
            output_signed(output, literal);
            output_char(output, '\n');
        }
    }
}

/* By name, helpers are left out, and with them a class that has only one other member. */
static void write_class(Output *output, const Literal *members, const Numbering *numbering,
                        const Symbols *symbols, bool by_name)
{
    uint32_t visible = 0;
    for (const Literal *member = members; *member; member++)
        visible +=
            !by_name || !symbols_is_helper(symbols, numbering_key(numbering, variable_of(*member)));
    if (visible < 2)
        return;
    output_char(output, 'e');
    for (const Literal *member = members; *member; member++) {
        const Literal literal = original_literal(numbering, *member);
        if (!by_name) {
            output_char(output, ' ');
            output_signed(output, literal);
        } else if (!symbols_is_helper(symbols, variable_of(literal))) {
            output_char(output, '\t');
            write_named_literal(output, symbols, literal);
        }
    }
    output_text(output, by_name ? "\n" : " 0\n");
}

void write_backbone(Output *output, const Solver *solver, const Words *classes,
                    const Symbols *symbols, AnswerFormat format)
{
    const bool by_name = format == FORMAT_NAMES;
    if (by_name)
        write_verdict(output, solver->verdict, format);
    if (solver->verdict == SATISFIABLE) {
        write_fixed(output, solver, symbols, format);
        if (!by_name)
            output_text(output, "b 0\n");
    }
    for (size_t i = 0; solver->verdict == SATISFIABLE && i < classes->count; i++)
        if (i == 0 || classes->items[i - 1] == NO_LITERAL)
            write_class(output, &classes->items[i], &solver->numbering, symbols, by_name);
    if (!by_name)
        write_verdict(output, solver->verdict, format);
}
