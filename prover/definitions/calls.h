// Which defined functions call each other, and with what.
#pragma once

#include <optional>
#include <vector>

#include "prover/definitions/vocabulary.h"

namespace margay::definitions {

// `symbol` and the symbols that its definition rests on, each declaration once.
TermList symbols_behind(Vocabulary& vocabulary, Term symbol);

// The functions that `symbol` calls and that call it in turn, itself first. Empty if it is not
// recursive.
TermList group_of(Vocabulary& vocabulary, Term symbol);

// One of a group's functions calls another. Their places in the group stand for them.
struct Call {
  size_t caller;
  TermList patterns;  // What its parameters are known to be, in new constants.
  TermList conditions;
  size_t callee;
  TermList arguments;
};

struct Calls {
  std::vector<TermList> parameters;  // New constants, for each function.
  std::vector<Call> calls;
};

// Nothing if one is below a binder, lacks arguments, or is at other types.
std::optional<Calls> calls_in(Vocabulary& vocabulary, TermSpan group);

}  // namespace margay::definitions
