#include "format/stream/implication_writer.h"

#include "format/frame/frame.h"

typedef struct {
    Output *output;
    const Input *input;
    uint64_t edges;
    bool has_empty_clause;
} Writer;

/* A variable's digits, worked out once and then written for both edges of its clause. */
typedef struct {
    char text[DECIMAL_ROOM];
    size_t length;
} Digits;

ALWAYS_INLINE void set_digits(Digits *digits, Literal literal)
{
    digits->length = (size_t)(put_decimal(digits->text, variable_of(literal)) - digits->text);
}

ALWAYS_INLINE char *put_vertex(char *out, Literal literal, const Digits *digits, char after)
{
    *out = '-';
    out += is_negative(literal);
    store_word(out, load_word(digits->text));
    if (UNLIKELY(digits->length > 8))
        store_word(out + 8, load_word(digits->text + 8));
    out[digits->length] = after;
    return out + digits->length + 1;
}

ALWAYS_INLINE void write_clause(Output *output, Clause clause)
{
    Digits a = {0}, b = {0};
    set_digits(&a, clause.a);
    set_digits(&b, clause.b);
    char *out = output_reserve(output, 4 * (size_t)DECIMAL_ROOM);
    out = put_vertex(put_vertex(out, negation(clause.a), &a, '\t'), clause.b, &b, '\n');
    if (clause.a != clause.b)
        out = put_vertex(put_vertex(out, negation(clause.b), &b, '\t'), clause.a, &a, '\n');
    output_commit(output, out);
}

static bool take_clauses(void *context, const Batch *batch)
{
    Writer *writer = context;
    if (batch->wide.width && batch->spans_lines)
        report_warning(writer->input->report, writer->input->name, batch->line,
                       "does this line lack its closing 0?");
    if (batch->wide.width)
        return refuse_wide_clause(writer->input, batch->line, batch->wide, &(Numbering){0});
    uint64_t edges = 0;
    for (size_t i = 0; i < batch->count; i++) {
        const Clause clause = batch->clauses[i];
        if (UNLIKELY(clause.a == NO_LITERAL)) {
            /* Written as a contradiction, it survives any tool that keeps the edges. */
            output_text(writer->output, "1\t-1\n-1\t1\n");
            writer->has_empty_clause = true;
        } else {
            write_clause(writer->output, clause);
        }
        edges += clause.a != clause.b || clause.a == NO_LITERAL ? 2 : 1;
    }
    writer->edges += edges;
    return !writer->output->error;
}

bool write_implications(Output *output, Input *input, CnfNotes *notes, bool plain, uint64_t *edges)
{
    Writer writer = {output, input, 0, false};

    if (!cnf_read(input, notes, (ClauseSink){take_clauses, &writer}))
        return false;
    *edges = writer.edges;
    if (plain)
        return true;
    if (writer.has_empty_clause) {
        notes->symbols.variables = MAX(notes->symbols.variables, 1);
        output_text(output, "# the edges between 1 and -1 stand for an empty clause\n");
    }
    frame_write_symbols(output, &notes->symbols);
    frame_write_closing(output);
    return true;
}
