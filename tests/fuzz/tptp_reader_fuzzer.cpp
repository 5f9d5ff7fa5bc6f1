// Any bytes are either refused with an InputFailure, or give a problem that can be printed.
// Build it with clang++ -fsanitize=fuzzer,address,undefined, and seed it with a copy of
// tests/cases.
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "certify/lambdapi/problem_module.h"
#include "prover/monomorphise/instances.h"
#include "trusted/translate/read_problem.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  // The fuzzer runs on an ordinary stack, and must not wander through the file system.
  const margay::ReadOptions options{.follow_includes = false,
                                    .limits = {.nesting = 200, .distinct_terms = 2000}};
  try {
    const auto problem =
        margay::parse_problem({reinterpret_cast<const char*>(data), size}, "fuzz.p", options);
    const margay::Statement statement(*problem);
    margay::Signature signature(*problem);
    margay::ProblemUse use{.declarations = problem->declarations};
    for (const margay::Formula& formula : problem->formulas) use.formulas.push_back(&formula);
    margay::write_problem_module(signature, {statement, signature}, use);
    margay::Terms terms(signature);
    for (const margay::InputFormula& formula : margay::input_formulas(terms)) {
      if (!formula.term->is_boolean() || !formula.term->is_closed()) __builtin_trap();
    }
  } catch (const margay::InputFailure& failure) {
    if (std::string_view(failure.what()).empty()) __builtin_trap();
  }
  return 0;
}
