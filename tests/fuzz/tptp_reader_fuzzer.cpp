// Any bytes are either refused with an InputFailure, or give a problem that can be printed.
// Build it with clang++ -fsanitize=fuzzer,address,undefined, and seed it with a copy of
// tests/cases.
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "certify/lambdapi/problem_module.h"
#include "prover/modal/embedding.h"
#include "prover/preprocess/instances.h"
#include "prover/tptp/reader.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  // The fuzzer runs on an ordinary stack, and must not wander through the file system.
  const margay::ReadOptions options{.follow_includes = false,
                                    .limits = {.nesting = 200, .distinct_terms = 2000}};
  try {
    const auto [problem, logic] =
        margay::parse_input({reinterpret_cast<const char*>(data), size}, "fuzz.p", options);
    if (logic) margay::embed(*problem, *logic);
    margay::write_whole_problem_module(*problem);
    margay::Terms terms(problem->signature);
    for (const margay::InputFormula& formula : margay::input_formulas(*problem, terms)) {
      if (!formula.term->is_boolean() || !formula.term->is_closed()) __builtin_trap();
    }
  } catch (const margay::InputFailure& failure) {
    if (std::string_view(failure.what()).empty()) __builtin_trap();
  }
  return 0;
}
