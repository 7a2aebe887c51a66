#include "support/text.h"

#include <stdio.h>
#include <stdlib.h>

#include "format/cnf/writer.h"
#include "format/stream/label_writer.h"

const Delivery at_once = {SIZE_MAX, false, 1}, plainly = {SIZE_MAX, true, 1};

static Output gatherer;

void requirement_failed(const char *condition, const char *file, int line)
{
    fprintf(stderr, "%s:%d: not so: %s\n", file, line, condition);
    abort();
}

void open_text(Input *input, Span text, Delivery delivery, Report *report)
{
    Source *source = source_from_memory(text, delivery.step, report);
    REQUIRE(source && source_transcode(&source));
    input_from_source(input, source, delivery.threads);
    input->general_only = delivery.general_only;
}

Output *start_text(Bytes *bytes)
{
    gatherer.memory = bytes;
    gatherer.used = bytes->count = 0;
    return &gatherer;
}

Span finish_text(Output *output)
{
    output_char(output, '\0');
    REQUIRE(output_flush(output));
    return (Span){output->memory->items, --output->memory->count};
}

static void note_warning(const char *message)
{
    output_text(&gatherer, message);
    output_char(&gatherer, '\n');
}

static char *conclude(Output *output, Input *input, bool ok)
{
    if (!ok) {
        output_text(output, "refused: ");
        output_text(output, report_cause(input->report));
    }
    input_close(input);
    return (char *)finish_text(output).text;
}

char *describe_cnf(Span text, Strictness strictness, Delivery delivery)
{
    Bytes bytes = {0};
    Output *output = start_text(&bytes);
    Report report = {.warn = note_warning};
    CnfNotes notes = {.strictness = strictness};
    Formula formula = {0};
    Input input;
    open_text(&input, text, delivery, &report);
    const bool ok = cnf_read_formula(&input, &notes, &formula);
    if (ok)
        cnf_write(output, &formula, &notes.symbols, &notes.origins);
    formula_free(&formula);
    cnf_notes_free(&notes);
    return conclude(output, &input, ok);
}

char *describe_edges(Span text, EdgeOptions options, Delivery delivery)
{
    Bytes bytes = {0};
    Output *output = start_text(&bytes);
    Report report = {.warn = note_warning};
    EdgeList list = {0};
    Input input;
    open_text(&input, text, delivery, &report);
    const bool ok = edges_read_graph(&input, &options, &list);
    if (ok)
        output_format(output, "%u:", edge_list_vertices(&list) + list.isolated);
    for (size_t i = 0; ok && i < list.edges.count; i++) {
        output_char(output, ' ');
        write_vertex(output, &list, list.edges.items[i].from);
        output_char(output, '>');
        write_vertex(output, &list, list.edges.items[i].to);
    }
    edge_list_free(&list);
    return conclude(output, &input, ok);
}
