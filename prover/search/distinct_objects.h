// Distinct objects differ, and the search learns that one pair at a time. Objects are the least
// terms of the ordering, so whatever makes two of them equal ends in an equation between the two,
// or in one that has a variable for a side. The same goes for numerals.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <span>
#include <utility>

#include "calculus/context.h"

namespace margay {

class DistinctObjects {
 public:
  explicit DistinctObjects(Context& context);

  // Whether `clause` holds because two objects differ, and is not the fact that says so.
  bool make_redundant(const Clause* clause) const;
  // `clause` without an equation between two objects; null if it has none.
  const Clause* drop_false_equation(const Clause* clause);

  // A clause such as X = a ∨ X = b bounds the size of a type. If one of the `eligible` literals is
  // of that kind, appends the facts about enough objects to exceed the bound.
  void state_against_bound(const Clause& clause, std::span<const uint32_t> eligible,
                           ClauseList& facts);

 private:
  bool has_any() const { return !objects_.empty() || !context_.theories.empty(); }
  bool relates_two_objects(const Literal& literal) const;
  TermList objects_against_bound(const Clause& clause, Type type) const;
  // The unit clause that says that the two differ.
  const Clause* fact(Term left, Term right);

  Context& context_;
  absl::flat_hash_map<Type, TermList> objects_;
  absl::flat_hash_map<std::pair<Term, Term>, const Clause*> facts_;
};

}  // namespace margay
