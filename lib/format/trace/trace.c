#include "format/trace/trace.h"

#include <inttypes.h>

/* The sentence for each kind of event. A field is a %, a letter and a digit. The digit picks the
 * event's subject (0), first (1) or second (2), and the letter says how to show that:
 *
 *     l  as a literal     m  as that literal's negation     v  as a vertex
 *     c  as a clause      n  as a number                    k  as a component's number in the
 * output
 *
 * A capital shows the event's list instead: L as literals, V as vertices, and S as a stack of
 * vertices, of which only the top is shown. */
static const char *const sentences[] = {
    [EVENT_FORCED] = "force %l0 by %c1\n",
    [EVENT_CONFLICT] = "conflict: no literal is left of %c1\n",
    [EVENT_PURE] = "fix %l0: it is pure, as %m0 is in no clause that is left\n",
    [EVENT_VISIT] = "visit %v0: index %n1, low-link %n1\n",
    [EVENT_TREE_EDGE] = "  tree edge %v0 -> %v1\n",
    [EVENT_BACK_EDGE] = "  back edge %v0 -> %v1: ",
    [EVENT_FORWARD_EDGE] = "  forward edge %v0 -> %v1: ",
    [EVENT_CROSS_EDGE] = "  cross edge %v0 -> %v1: ",
    [EVENT_ON_STACK] = "still on the stack; low-link of %v0 is %n2\n",
    [EVENT_OFF_STACK] = "not on the stack, as its component is finished; ignored\n",
    [EVENT_LEAVE] = "leave %v0: index %n1, low-link %n2\n",
    [EVENT_INHERIT] = "  %v0 takes low-link %n2 from %v1\n",
    [EVENT_FINISH] = "leave %v0: number %n1 in the finishing order\n",
    [EVENT_STACK] = "  stack:%S0\n",
    [EVENT_REVERSE] =
        "finishing order:%V0\nsecond search: the reversed graph, from the last vertex to finish\n",
    [EVENT_ROOT] = "start at %v0: number %n1 in the finishing order, the last that is left\n",
    [EVENT_BACKWARD] = "  edge %v1 -> %v0, followed backward: %v1 joins\n",
    [EVENT_BLOCKED] = "  edge %v1 -> %v0: %v1 is in component %n2 already\n",
    [EVENT_MEMBER] = "%v0",
    [EVENT_NUMBER] = "component %k1 in the output:%V0\n",
    [EVENT_CONTRADICTION] = "no model: %l0 and %m0 are both in component %n1\n",
    [EVENT_LATER] = "choose %l0: its component, %n1, comes after component %n2 of %m0\n",
    [EVENT_SINK] = "choose %l0: its component, %n1, is a sink; component %n2 of %m0 goes with it\n",
    [EVENT_SAFE] = "choose %l0: from component %n1 it cannot reach %m0 in component %n2\n",
    [EVENT_REACHED] = "  and so %l0, which %l1 reaches\n",
    [EVENT_START] = "start from a new assignment; false clauses: %n1\n",
    [EVENT_VALUES] = "  assignment:%L0\n",
    [EVENT_FLIP] = "to %l0, for %c1; false clauses: %n2\n",
};

static void show_vertex(const Narrator *narrator, Vertex vertex)
{
    const uint32_t code = edge_list_code(narrator->list, vertex);
    if (code >= NAME_CODE)
        output_escaped(narrator->context.output,
                       names_get(&narrator->list->names, code - NAME_CODE));
    else
        show_literal(&narrator->context, code);
}

static void show_field(const Narrator *narrator, char letter, uint32_t value)
{
    if (letter == 'l' || letter == 'm')
        show_literal(&narrator->context, letter == 'l' ? value : negation(value));
    else if (letter == 'v')
        show_vertex(narrator, value);
    else if (letter == 'c')
        narrator->context.show_clause(&narrator->context, value);
    else if (letter == 'k') /* the isolated vertices take the first numbers */
        output_number(narrator->context.output, narrator->list->isolated + value);
    else
        output_number(narrator->context.output, value);
}

static void show_list(const Narrator *narrator, char letter, Event event)
{
    enum { TOP = 20 }; /* a whole stack at each step would make the trace quadratic */
    const uint32_t first = letter == 'S' && event.subject > TOP ? event.subject - TOP : 0;
    output_text(narrator->context.output, first ? " ..." : event.subject ? "" : " empty");
    for (uint32_t i = first; i < event.subject; i++) {
        output_char(narrator->context.output, ' ');
        show_field(narrator, letter == 'L' ? 'l' : 'v', event.list[i]);
    }
}

static void say(const Narrator *narrator, const char *sentence, Event event)
{
    const uint32_t values[] = {event.subject, event.first, event.second};
    for (; *sentence; sentence++) {
        if (*sentence != '%') {
            output_char(narrator->context.output, *sentence);
            continue;
        }
        if (sentence[1] <= 'Z')
            show_list(narrator, sentence[1], event);
        else
            show_field(narrator, sentence[1], values[sentence[2] - '0']);
        sentence += 2;
    }
}

static void tell(void *context, Event event)
{
    Narrator *narrator = context;
    Output *output = narrator->context.output;
    if (event.kind == EVENT_FLIP)
        output_format(output, "flip %" PRIu64 ": ", ++narrator->flips);
    if (event.kind == EVENT_MEMBER)
        output_text(output, narrator->in_component ? " " : "component finished: {");

    say(narrator,
        event.kind == EVENT_VISIT && narrator->two_searches ? "visit %v0\n" : sentences[event.kind],
        event);

    narrator->in_component = event.kind == EVENT_MEMBER && !event.second;
    if (event.kind == EVENT_MEMBER && event.second)
        output_format(output, "}, number %u from the %s\n", event.first + 1,
                      narrator->two_searches ? "start" : "end");
}

Observer narrator_observer(Narrator *narrator)
{
    return (Observer){tell, narrator};
}
