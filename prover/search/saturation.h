// The given-clause loop, in the DISCOUNT style: as a rule, only the active clauses simplify.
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
#include "prover/search/simplifier.h"
#include "prover/search/soft_types.h"
#include "prover/search/triggers.h"
#include "prover/search/unary_inferences.h"

namespace margay {

class Saturation {
 public:
  // `log` may be null.
  Saturation(Context& context, const Strategy& strategy, Statistics& statistics, SearchLog* log);

  void withhold(ClauseList opened) { clausifier_.withhold(std::move(opened)); }
  ClauseList clausify(const ClauseList& formulas);
  // An empty clause among the lemmas is a case that is refuted already.
  void start(const ClauseList& formulas, const ClauseList& lemmas);
  // Takes one clause. False if there is none, or no need of one.
  bool take_turn();

  const Clause* refutation() const { return refutation_; }
  ClauseList active_clauses() const;
  ClauseList refuted_cases() const { return branch_.conflicts(); }

 private:
  void clausify_input(ClauseList pending, ClauseList& input);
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
  SoftTypes soft_types_;
  UnaryInferences unary_;
  BinaryInferences binary_;
  ExtensionalityResolution extensionality_;
  Triggers triggers_;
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
