#include "format/stream/label_reader.h"

#include "data/formula.h"
#include "format/graph/reader.h"
#include "io/unicode.h"

typedef struct {
    const Input *input;
    EdgeList list;
    Labelling *labelling;
} Reader;

#define NOT_IMPLICATIONS "these labels are not those of an implication graph: "

static int32_t shown(const Reader *reader, Literal literal)
{
    return literal_to_dimacs(original_literal(&reader->labelling->numbering, literal));
}

static bool check_kind(const Reader *reader, const FrameNotes *notes)
{
    const Input *input = reader->input;
    const EdgeList *list = &reader->list;
    if (!frame_is_open(&list->frame) && !list->edges.count)
        return FILE_ERROR(input, "no labels: the input is empty; did an earlier stage fail?");
    if (list->frame.kind == STREAM_EDGES)
        return FILE_ERROR(input, "these are edges, not labels; pass them through scc");
    if (!notes->literals)
        return FILE_ERROR(input,
                          NOT_IMPLICATIONS "they lack the # lines that 'cnf2graph | scc' writes");
    if (notes->partial)
        return FILE_ERROR(
            input,
            "the graph is partial, so it gives no answer; run scc without --cyclic and --inner, "
            "and cnf2graph without --skip-wide (cnf-solve takes wide clauses)");
    if (list->frame.kind == STREAM_LABELLED_EDGES ? list->labels.count != list->edges.count
                                                  : list->labels.count != 0)
        return FILE_ERROR(input,
                          "some lines have the wrong number of columns for this kind of stream");
    return true;
}

/* A component is read as a vertex is: as a name, once it is past the range of the codes. */
static bool decode_component(const Reader *reader, uint32_t *code)
{
    uint64_t number = *code % 2 ? 0 : *code / 2;
    if (*code >= NAME_CODE &&
        !span_number(names_get(&reader->list.names, *code - NAME_CODE), &number))
        number = 0;
    *code = (uint32_t)number;
    return number - 1 < MAX_VERTICES ||
           FILE_ERROR(reader->input, "a component is not a number from 1 to %u", MAX_VERTICES);
}

static bool check_literal(const Reader *reader, uint32_t code, Variable variables)
{
    if (code >= NAME_CODE)
        return FILE_ERROR(reader->input, NOT_IMPLICATIONS "'%s' is no literal",
                          excerpt(names_get(&reader->list.names, code - NAME_CODE)).text);
    return variable_of(code) - 1 < variables ||
           FILE_ERROR(reader->input, NOT_IMPLICATIONS "%d is no literal of its %u variables",
                      literal_to_dimacs(code), variables);
}

/* The edges' ends hold a literal at every `stride`-th place. */
static bool renumber(Labelling *labelling, uint32_t *ends, size_t count, size_t stride)
{
    Variable *keys;
    if (!ALLOCATE(keys, count + 1))
        return false;
    for (size_t i = 0; i < count; i++)
        keys[i] = variable_of(ends[i * stride]);
    keys[count] = 0;
    const bool ok = numbering_build(&labelling->numbering, keys, count + 1);
    for (size_t i = 0; ok && i < count; i++)
        ends[i * stride] = literal_of(keys[i], is_negative(ends[i * stride]));
    labelling->variables = labelling->numbering.count - 1;
    memory_free(keys);
    return ok;
}

/* The usual labels are literals with plain numbers, and one quick pass can tell that. */
static bool are_plain(const Reader *reader, Variable variables)
{
    const Edge *labels = reader->list.edges.items;
    const size_t count = reader->list.edges.count;
    uint32_t largest = 0, odd = 0;
    for (size_t i = 0; i < count; i++) {
        largest = MAX(largest, labels[i].from);
        odd |= (labels[i].from < 2) | (labels[i].to < 2) | (labels[i].to & (NAME_CODE | 1));
    }
    if (odd || variable_of(largest) > variables)
        return false;
    reader->labelling->variables = variable_of(largest);
    return true;
}

static bool gather(Reader *reader, Variable variables)
{
    Labelling *labelling = reader->labelling;
    const size_t stride = labelling->has_edges ? 1 : 2,
                 count = 2 * reader->list.edges.count / stride;
    uint32_t *ends = (uint32_t *)reader->list.edges.items;
    const bool plain = stride == 2 && are_plain(reader, variables);
    for (size_t i = 0; !plain && i < count; i++) {
        if (!check_literal(reader, ends[i * stride], variables) ||
            (stride == 2 && !decode_component(reader, &ends[2 * i + 1])))
            return false;
        labelling->variables = MAX(labelling->variables, variable_of(ends[i * stride]));
    }
    if ((!is_dense(labelling->variables, count) && !renumber(labelling, ends, count, stride)) ||
        !ALLOCATE_ZEROED(labelling->components.of, literal_limit(labelling->variables)))
        return false;

    const uint32_t *labels =
        stride == 2 && count ? ends + 1 : (const uint32_t *)reader->list.labels.items;
    Component *of = labelling->components.of, largest = 0;
    for (size_t i = 0; i < count * stride; i += stride) {
        const Component component = labels[i] >> plain;
        if (UNLIKELY(of[ends[i]] && of[ends[i]] != component))
            return FILE_ERROR(reader->input, "the literal %d is in two components",
                              shown(reader, ends[i]));
        of[ends[i]] = component;
        largest = MAX(largest, component);
    }
    labelling->components.count = largest;
    return true;
}

/* Another tool may leave gaps between the components' numbers. */
static bool close_gaps(Labelling *labelling)
{
    const uint32_t limit = literal_limit(labelling->variables);
    if (labelling->components.count <= limit)
        return true;
    Numbering numbering;
    const bool ok = numbering_build(&numbering, labelling->components.of, limit);
    labelling->components.count = numbering.count - 1;
    numbering_free(&numbering);
    return ok;
}

/* The negations of a component's literals are a component. */
static bool check_symmetry(const Reader *reader)
{
    enum { AHEAD = 64 };
    const Component *of = reader->labelling->components.of;
    const uint32_t limit = literal_limit(reader->labelling->variables);
    Component *mirror;
    bool ok = ALLOCATE_ZEROED(mirror, (size_t)reader->labelling->components.count + 1);
    for (Literal literal = 2; ok && literal < limit; literal++) {
        if (limit - literal > AHEAD)
            PREFETCH(&mirror[of[literal + AHEAD]]);
        const Component own = of[literal], opposite = of[negation(literal)];
        if (UNLIKELY((own != 0) & !opposite))
            ok = FILE_ERROR(reader->input,
                            NOT_IMPLICATIONS "%d has a label, and its negation has none",
                            shown(reader, literal));
        else if (UNLIKELY((own != 0) & (mirror[own] != 0) & (mirror[own] != opposite)))
            ok = FILE_ERROR(reader->input,
                            NOT_IMPLICATIONS "the component of %d has no mirror image",
                            shown(reader, literal));
        mirror[own] = opposite;
    }
    memory_free(mirror);
    return ok;
}

/* Each edge, and the contrapositive that must be there with it, keeps to the order. */
static bool check_order(const Reader *reader)
{
    const Component *of = reader->labelling->components.of;
    for (size_t i = 0; i < reader->list.edges.count; i++) {
        const Edge edge = reader->list.edges.items[i];
        if (of[edge.from] > of[edge.to] || of[negation(edge.to)] > of[negation(edge.from)])
            return FILE_ERROR(
                reader->input,
                NOT_IMPLICATIONS
                "the edge from %d to %d, or its contrapositive, leads to a lower component",
                shown(reader, edge.from), shown(reader, edge.to));
    }
    return true;
}

bool labels_read(Input *input, Labelling *labelling, Symbols *symbols)
{
    const EdgeOptions options = {.header = HEADER_ABSENT,
                                 .separator = ' ',
                                 .wants_labels = true,
                                 .given = {.form = true, .no_comments = true}};
    Reader reader = {.input = input, .labelling = labelling};
    FrameNotes notes = {0};
    bool ok = edges_read(input, &options, &reader.list) &&
              frame_read_notes(&reader.list.frame, input, &notes) && check_kind(&reader, &notes);
    *symbols = notes.symbols;
    labelling->has_edges = reader.list.frame.kind == STREAM_LABELLED_EDGES;
    ok = ok && gather(&reader, symbols->variables) && close_gaps(labelling) &&
         check_symmetry(&reader);
    if (ok && labelling->has_edges)
        ok =
            check_order(&reader) &&
            graph_build(&labelling->graph, literal_limit(labelling->variables), &reader.list.edges);
    edge_list_free(&reader.list);
    return ok;
}
