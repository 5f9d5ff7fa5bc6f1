// The given-clause loop, in the DISCOUNT style: only the active clauses are indexed, and simplify.
#pragma once

#include <deque>
#include <optional>

#include "calculus/guards.h"
#include "prover/engine/statistics.h"
#include "prover/guidance/guide.h"
#include "prover/search/binary_inferences.h"
#include "prover/search/branch.h"
#include "prover/search/clause_history.h"
#include "prover/search/clausifier.h"
#include "prover/search/distinct_objects.h"
#include "prover/search/extensionality_resolution.h"
#include "prover/search/passive_set.h"
#include "prover/search/permutations.h"
#include "prover/search/simplifier.h"
#include "prover/search/soft_types.h"
#include "prover/search/unary_inferences.h"

namespace margay {

class Saturation {
 public:
  // `log` may be null.
  Saturation(Context& context, const Strategy& strategy, Statistics& statistics, SearchLog* log);

  // The empty clause, or null if no clause is left.
  const Clause* refute(const ClauseList& formulas);

 private:
  void clausify_input(ClauseList pending, ClauseList& input);
  void start(const ClauseList& formulas);
  void study_input(const ClauseList& input);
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
  void make_passive(const Clause* clause);

  Context& context_;
  const Strategy& strategy_;
  Statistics& statistics_;
  SearchLog* log_;
  Clausifier clausifier_;
  Simplifier simplifier_;
  DistinctObjects objects_;
  Permutations permutations_;
  SoftTypes soft_types_;
  UnaryInferences unary_;
  BinaryInferences binary_;
  ExtensionalityResolution extensionality_;
  ClauseWeigher weigher_;
  std::optional<Guide> guide_;
  PassiveSet passive_;
  ClauseHistory history_;
  Branch branch_;
  std::optional<Guards> guards_;
  std::deque<ActiveClause> active_;
  const Clause* refutation_ = nullptr;
};

}  // namespace margay
