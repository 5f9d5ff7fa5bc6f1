// The given-clause loop. As a rule only the active clauses simplify, so the many passive ones cost
// little. What is done to a clause is left to the techniques.
//
// After Denzinger, Kronenburg and Schulz, "DISCOUNT - A Distributed and Learning Equational Prover"
// (1997).
#pragma once

#include <utility>

#include "prover/engine/statistics.h"
#include "prover/sat/avatar.h"
#include "prover/search/clause_history.h"
#include "prover/search/passive_set.h"
#include "prover/search/techniques.h"

namespace margay {

class Saturation {
 public:
  // `reserve` and `log` may be null.
  Saturation(Context& context, const Strategy& strategy, Statistics& statistics, Reserve* reserve,
             SearchLog* log);

  void withhold(ClauseList opened) { techniques_.clausifier().withhold(std::move(opened)); }
  ClauseList clausify(const ClauseList& formulas);
  // An empty clause among the lemmas is a case that is refuted already.
  void start(const ClauseList& formulas, const ClauseList& lemmas);
  // Takes one clause. False if there is none, or no need of one.
  bool take_turn();

  const Clause* refutation() const { return refutation_; }
  ClauseList active_clauses() const { return active_.in_use(); }
  ClauseList refuted_cases() const { return avatar_.conflicts(); }

 private:
  using Stage = Techniques::Stage;

  void clausify_input(ClauseList pending, ClauseList& input);
  void study_input(const ClauseList& input);
  void split_ground_instances(ClauseList& input);
  void process(const Clause* clause);
  const Clause* simplify_given(const Clause* clause);
  bool wants_split(const Clause& clause) const;
  void activate(const Clause* clause, bool generates);
  Eligible choose_eligible(const Clause* clause, bool generates);
  void limit_sizes();
  void switch_branch();

  // Simplifies and clausifies `pending`, which it empties. If `thorough`, as taken clauses are.
  ClauseList refine(ClauseList& pending, bool thorough);
  void set_aside(const Clause* clause, Simplified outcome, ClauseList& pending);
  void admit(ClauseList& pending);

  Context& context_;
  const Strategy& strategy_;
  Statistics& statistics_;
  ActiveSet active_;
  PassiveSet passive_;
  ClauseHistory history_;
  SoftTypes soft_types_;
  Avatar avatar_;
  Techniques techniques_;
  const Clause* refutation_ = nullptr;
};

}  // namespace margay
