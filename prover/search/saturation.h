// The given-clause loop, in the DISCOUNT style: only the active clauses are indexed, and simplify.
#pragma once

#include <deque>

#include "prover/engine/statistics.h"
#include "prover/search/binary_inferences.h"
#include "prover/search/branch.h"
#include "prover/search/clause_history.h"
#include "prover/search/clausifier.h"
#include "prover/search/distinct_objects.h"
#include "prover/search/passive_set.h"
#include "prover/search/simplifier.h"
#include "prover/search/unary_inferences.h"

namespace margay {

class Saturation {
 public:
  Saturation(Context& context, const Strategy& strategy, Statistics& statistics);

  // The empty clause, or null if no clause is left.
  const Clause* refute(const ClauseList& formulas);

 private:
  void clausify_input(ClauseList pending, ClauseList& input);
  void start(const ClauseList& formulas);
  void split_ground_instances(ClauseList& input);
  void process(const Clause* clause);
  const Clause* simplify_given(const Clause* clause);
  bool wants_split(const Clause& clause) const;
  void activate(const Clause* clause, bool generates);
  Eligible choose_eligible(const Clause* clause, bool generates) const;
  void limit_sizes();
  void switch_branch();

  // Simplifies and clausifies `pending`, which it empties.
  ClauseList refine(ClauseList& pending, bool subsume);
  const Clause* simplify_once(const Clause* clause);
  void admit(ClauseList& pending);

  Context& context_;
  const Strategy& strategy_;
  Statistics& statistics_;
  Clausifier clausifier_;
  Simplifier simplifier_;
  DistinctObjects objects_;
  UnaryInferences unary_;
  BinaryInferences binary_;
  ClauseWeigher weigher_;
  PassiveSet passive_;
  ClauseHistory history_;
  Branch branch_;
  std::deque<ActiveClause> active_;
  const Clause* refutation_ = nullptr;
};

}  // namespace margay
