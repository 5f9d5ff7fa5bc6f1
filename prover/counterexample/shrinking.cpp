#include "prover/counterexample/shrinking.h"

namespace margay::counterexample {
namespace {

constexpr int kMostShrinkingTries = 2000;

// `value` with one part replaced by a field of its own type, in each way.
TermList smaller_than(Terms& terms, Term value) {
  TermList smaller;
  if (value->is_function()) return smaller;
  for (Term field : value->arguments()) {
    if (field->type == value->type) smaller.push_back(field);
  }
  for (uint32_t i = 0; i < value->arity; ++i) {
    TermList fields(value->arguments().begin(), value->arguments().end());
    for (Term field : smaller_than(terms, value->argument(i))) {
      fields[i] = field;
      smaller.push_back(terms.with_arguments(value, fields));
    }
  }
  return smaller;
}

}  // namespace

void shrink(Terms& terms, TermList& values, absl::FunctionRef<bool()> still_fails) {
  int tries = 0;
  for (Term& value : values) {
    for (Term best = nullptr; best != value;) {
      best = value;
      for (Term smaller : smaller_than(terms, best)) {
        value = smaller;
        if (++tries < kMostShrinkingTries && still_fails()) break;
        value = best;
      }
    }
  }
}

}  // namespace margay::counterexample
