/* The rule compiler, on any bytes: it either gives an error, or makes strictly valid DIMACS or WCNF
 * that reads back the same. The size of the input chooses the options. */
#include "format/cnf/writer.h"
#include "support/text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const RuleOptions options = {.is_linear = size % 4 == 0,
                                 .is_hard_only = size % 7 == 0,
                                 .keeps_numbers = size % 5 == 0,
                                 .names_files = size % 3 == 0};
    Report report = {0};
    Translation result = {0};
    if (read_rules_from((Span){(const char *)data, size}, options, &report, &result)) {
        Bytes bytes = {0};
        Output *output = start_text(&bytes);
        cnf_write(output, &result.formula, result.weights.count ? &result.weights : NULL,
                  &result.symbols, &result.origins);
        char *again =
            describe_cnf(finish_text(output), READ_STRICT,
                         (Delivery){.step = SIZE_MAX, .threads = 1, .weighting = WISHES_KEPT});
        REQUIRE(strcmp(again, bytes.items) == 0);
        memory_free(again);
        memory_free(bytes.items);
    } else {
        REQUIRE(report.message[0]);
    }
    translation_free(&result);
    return 0;
}
