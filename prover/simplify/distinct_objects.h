// Distinct objects differ, and the search learns that one pair at a time. Objects are the least
// terms of the ordering, so whatever makes two of them equal ends in an equation between the two,
// or in one that has a variable for a side. The same goes for numerals.
//
// The members of a group (calculus/distinct_groups.h) come next in the ordering. Two of them may
// also be rewritten to one term outside their group, and never meet in an equation. So they are
// said to differ as soon as a chain of active equations links them.
//
// It follows no paper.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <memory>
#include <utility>
#include <vector>

#include "calculus/context.h"
#include "prover/technique/technique.h"

namespace margay {

class DistinctObjects final : public SimplifyingTechnique, public GeneratingTechnique {
 public:
  // Whether there are distinct objects, groups, or the values of a theory.
  static bool has_any(const Context& context);

  explicit DistinctObjects(Context& context);

  // Whether `clause` holds because two objects differ, and is not the fact that says so.
  bool is_redundant(const Clause* clause) override;
  // Drops an equation between two objects.
  Simplified simplify(const Clause* clause, ClauseList& parts) override;
  // A clause such as X = a ∨ X = b bounds the size of a type. If an eligible literal is of that
  // kind, appends the facts about enough objects to exceed the bound. Also appends those about
  // the members that it links.
  void generate(Given& given, ClauseList& facts) override;
  // For a search without equations to watch: the facts about all pairs in `formulas`, up to a
  // limit.
  ClauseList facts_about(const ClauseList& formulas);

 private:
  bool relates_two_objects(const Literal& literal) const;
  // Null unless both are members of one.
  const DistinctGroups::Group* group_of(Term left, Term right) const;
  void link(Term left, Term right, ClauseList& facts);
  void exceed_bound(const Clause& clause, Type type, ClauseList& facts);
  void state_pigeons(const TermList& pigeons, ClauseList& facts);
  // The unit clause that says that the two differ.
  const Clause* fact(Term left, Term right);

  Context& context_;
  absl::flat_hash_map<Type, std::vector<Symbol>> objects_;
  absl::flat_hash_map<Term, std::shared_ptr<TermList>> linked_;  // With each term, itself too.
  absl::flat_hash_map<std::pair<Term, Term>, const Clause*> facts_;
};

}  // namespace margay
