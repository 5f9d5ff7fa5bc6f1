// Where a refutation chooses its Skolem symbols, and where it mentions them.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <vector>

#include "kernel/clause.h"

namespace margay::explain {

// The Skolem symbol whose definition `step` relies on, if any.
Symbol symbol_chosen_by(const Step& step);

class SkolemUses {
 public:
  explicit SkolemUses(const ClauseList& steps);

  // To be called with each step in turn. Gives the symbols that must be chosen before it, each
  // after those that its definition mentions.
  //
  // "Take x such that" followed by a conclusion says less than the definition of x does. So a step
  // may introduce its symbol itself only if nothing before it mentions the symbol, and no other
  // step relies on the definition.
  std::vector<Symbol> needed_before(const Clause& step);

 private:
  void visit(Term term, Symbol own, std::vector<Symbol>& needed);

  absl::flat_hash_map<Symbol, size_t> choosers_;
  absl::flat_hash_set<Symbol> seen_symbols_;
  absl::flat_hash_set<Term> seen_terms_;
};

}  // namespace margay::explain
