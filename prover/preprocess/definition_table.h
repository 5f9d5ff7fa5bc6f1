// The definitions of a problem. Each is unfolded, or kept as an axiom, only once something uses it.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "calculus/definitions.h"
#include "prover/strategy/strategy.h"

namespace margay {

class DefinitionTable {
 public:
  DefinitionTable(Context& context, const Strategy& strategy)
      : context_(context), strategy_(strategy) {}

  // True if `clause` is taken as the definition of a constant.
  bool add(const Clause* clause, bool declared);
  // A role proves nothing: what is circular goes back among the `formulas`.
  void remove_cycles(ClauseList& formulas);

  // The body as it was given, or null.
  Term body_of(Term constant) const;

  const Clause* unfold(const Clause* clause);
  // The definitions that were met but not unfolded.
  const ClauseList& kept() const { return kept_; }
  // All that the table refers to.
  ClauseList clauses() const;

 private:
  enum class State : uint8_t { kUnchecked, kChecking, kAcyclic, kCircular, kUnfolded, kKept };
  struct Entry {
    Definition definition;
    State state = State::kUnchecked;
  };

  Entry* find(Term constant);
  void check_cycles(Entry& entry);
  std::vector<Definition> unfoldable_in(Term term);

  Context& context_;
  const Strategy& strategy_;
  std::vector<Entry> entries_;
  absl::flat_hash_map<Term, size_t> positions_;
  ClauseList kept_;
};

}  // namespace margay
