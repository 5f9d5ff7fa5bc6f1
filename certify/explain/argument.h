// Groups the inferences of a refutation into the passages of an argument, each of which becomes a
// line. A clause that is not worth a line is merged into those that use it, and they cite what it
// would have cited. Nothing is worded here.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <vector>

#include "certify/explain/rule_kinds.h"
#include "kernel/clause.h"

namespace margay::explain {

// The value that is given to a variable of a cited passage.
struct Binding {
  const Clause* clause;  // That has the variable free. Null if a quantifier binds it.
  Term variable;         // The free variable, or the argument of the quantifier.
  Term value;            // In the variables of the citing passage.
};

struct Citation {
  enum class Use : uint8_t { kFact, kEquation, kDefinition, kChoice };

  size_t passage;
  Use use = Use::kFact;
  std::vector<Binding> bindings;
};

// How a clause follows from earlier passages.
struct Grounds {
  std::vector<Citation> citations;
  RuleSet rules;
  std::vector<Symbol> taken;  // The Skolem symbols that it introduces.
};

// It states a clause, or else chooses the one Skolem symbol in `grounds.taken` by its definition.
struct Passage {
  const Clause* clause = nullptr;
  Grounds grounds;
  ClauseList inferences;  // Each step of the refutation is in one passage.
};

struct Argument {
  ClauseList steps;  // Each comes shortly before its first use.
  std::vector<Passage> passages;
};

// Whether `value` is a set, function or formula that was put together, rather than merely named.
bool is_invention(Term value);

Argument argument_of(Terms& terms, const Clause* refutation);

}  // namespace margay::explain
