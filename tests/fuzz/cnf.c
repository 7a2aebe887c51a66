/* The CNF reader: both paths and any size of read agree, and what is written reads back. */
#include "support/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const Span text = {(const char *)data, size};
    const Strictness strictness = (Strictness)(size % 3);
    const Weighting weighting = size % 5 < 2 ? WISHES_EXPECTED : WISHES_DROPPED;
    char *fast = describe_cnf(text, strictness, (Delivery){SIZE_MAX, false, 1, weighting});
    char *general = describe_cnf(text, strictness, (Delivery){SIZE_MAX, true, 1, weighting});
    char *piecemeal =
        describe_cnf(text, strictness, (Delivery){1 + size % 11, false, 1, weighting});
    REQUIRE(strcmp(fast, general) == 0);

    /* A flaw in the encoding may be met before a flaw in the text, or after it. */
    const bool refused = strstr(fast, "refused: ");
    REQUIRE(refused ? strstr(piecemeal, "refused: ") != NULL : strcmp(fast, piecemeal) == 0);
    if (!refused && *fast != '<' && size && !memchr(data, '\0', size)) {
        char *again =
            describe_cnf(span_of(fast), READ_STRICT, (Delivery){SIZE_MAX, false, 1, weighting});
        REQUIRE(strcmp(fast, again) == 0);
        memory_free(again);
    }
    memory_free(fast);
    memory_free(general);
    memory_free(piecemeal);
    return 0;
}
