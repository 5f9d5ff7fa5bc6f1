// A problem whose definitions were expanded says the same thing many times, of different terms.
// Giving all those formulas one name brings the definition back: they then meet by unification, and
// share their clauses and Skolem functions.
//
// It follows no paper.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "calculus/context.h"

namespace margay {

class Folding {
 public:
  // With `over_sets`, formulas may differ in their predicates and functions too.
  Folding(Context& context, const ClauseList& formulas, bool over_sets);

  // Names one quantified literal that recurs, or returns false.
  bool fold(const Clause* clause, ClauseList& out);

 private:
  // A quantified formula, with a variable for each part that its own binders do not reach.
  struct Pattern {
    Term formula;
    TermList arguments;
  };

  Pattern pattern_of(Term formula) const;
  void count(Term term);

  Context& context_;
  bool over_sets_;
  absl::flat_hash_set<Term> counted_;
  absl::flat_hash_map<Term, int> occurrences_;
};

}  // namespace margay
