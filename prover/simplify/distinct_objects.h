// Distinct objects differ, and the search learns that one pair at a time. Objects are the least
// terms of the ordering, so whatever makes two of them equal ends in an equation between the two,
// or in one that has a variable for a side. The same goes for numerals.
//
// It follows no paper.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <utility>

#include "calculus/context.h"
#include "prover/technique/technique.h"

namespace margay {

class DistinctObjects final : public SimplifyingTechnique, public GeneratingTechnique {
 public:
  // Whether there are distinct objects, or the values of a theory.
  static bool has_any(const Context& context);

  explicit DistinctObjects(Context& context);

  // Whether `clause` holds because two objects differ, and is not the fact that says so.
  bool is_redundant(const Clause* clause) override;
  // Drops an equation between two objects.
  Simplified simplify(const Clause* clause, ClauseList& parts) override;
  // A clause such as X = a ∨ X = b bounds the size of a type. If an eligible literal is of that
  // kind, appends the facts about enough objects to exceed the bound.
  void generate(Given& given, ClauseList& facts) override;

 private:
  bool relates_two_objects(const Literal& literal) const;
  TermList objects_against_bound(const Clause& clause, Type type) const;
  // The unit clause that says that the two differ.
  const Clause* fact(Term left, Term right);

  Context& context_;
  absl::flat_hash_map<Type, TermList> objects_;
  absl::flat_hash_map<std::pair<Term, Term>, const Clause*> facts_;
};

}  // namespace margay
