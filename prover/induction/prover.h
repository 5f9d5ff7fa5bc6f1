// The search for a proof by cases and induction. A branch is simplified, split on what it waits
// for, and rewritten with its hypotheses. One that is still open is generalised to a lemma, and
// each lemma is proved by an induction of its own.
//
// This is the waterfall of Boyer and Moore, "A Computational Logic" (1979), with backtracking.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <vector>

#include "prover/datatypes/principles.h"
#include "prover/engine/statistics.h"
#include "prover/induction/branch.h"
#include "prover/induction/generalisation.h"
#include "prover/induction/hypotheses.h"
#include "prover/strategy/strategy.h"

namespace margay::induction {

class Prover {
 public:
  Prover(Steps& steps, Program& program, Simplifier& simplifier, Evaluator& evaluator,
         std::vector<Principle> principles, const Strategy& strategy, Statistics& statistics);

  // Searches fail once work() has grown by this much.
  void allow(uint64_t work) { deadline_ = this->work() + work; }
  uint64_t work() const;
  bool is_tired() const { return work() > deadline_; }
  // Conjectures that have failed may be tried again, if there are new lemmas by now.
  void forgive() { ++epoch_; }
  size_t lemma_count() const { return lemma_count_; }

  // The conjecture as a clause, which the simplifier then has too. Null if no proof is found that
  // nests at most `depth` further lemmas.
  const Clause* prove(const Conjecture& conjecture, int depth);
  // The empty clause, or null.
  const Clause* refute(const ClauseList& clauses, int depth);

 private:
  struct Budget {
    int depth = 0;
    int splits = 0;
    int rounds = 0;   // Of instances.
    int nesting = 0;  // Of the cases so far.
  };
  struct Attempt {
    const Clause* lemma = nullptr;
    int failed_depth = -1;
    size_t lemma_count = 0;
    int epoch = 0;
  };

  // Branches, in prover.cpp.
  Budget budget_for(int depth) const;
  const Clause* refute(Branch branch, Budget budget);
  const Clause* refute_stuck(const Branch& branch, Budget budget);
  const Clause* refute_cases(const Branch& branch, LiteralSpan cases, const Clause* disjunction,
                             Budget budget, bool is_hypothesis = false);
  const Clause* split_on(const Branch& branch, Term term, Budget budget);
  const Clause* try_splits(const Branch& branch, Budget budget);
  const Clause* try_variants(std::vector<Fertilised>& variants, Budget budget);
  bool discharge_bounds(Branch& branch, int depth);
  const Clause* try_lemmas(const Branch& branch, int depth);

  // Lemmas, in inductions.cpp.
  const Clause* prove_directly(const Conjecture& conjecture, bool& is_redundant);
  const Clause* prove_by_induction(const Conjecture& conjecture, int depth);
  const Clause* induct_on(const Conjecture& conjecture, Term variable, int depth);
  const Clause* induct_as_stated(const Conjecture& conjecture, const Principle& principle,
                                 int depth);
  // `instance` has the subjects, and the predicates that are not to be ⊤.
  const Clause* induct(const Principle& principle, TermList instance, int depth);
  const Clause* refute_case(const Clause* denial, Term shape, int depth);
  const Clause* refute_claim(const Clause* denial, const ClauseList& hypotheses, int depth);
  const Clause* as_lemma(const Clause* claim, const Conjecture& conjecture, TermSpan subjects);
  const Clause* induct_on_bound(const Conjecture& conjecture, Term variable, int depth);
  Term measure_of(Type type);
  const Clause* exhaustion_of(Type type);
  const Principle& structural_principle(Type type) const;
  bool is_instance_of_pending(const Conjecture& conjecture);

  Steps& steps_;
  Terms& terms_;
  Program& program_;
  Simplifier& simplifier_;
  Evaluator& evaluator_;
  const std::vector<Principle> principles_;
  const Strategy& strategy_;
  Statistics& statistics_;
  Algebra algebra_;
  Generaliser generaliser_;
  absl::node_hash_map<Term, Attempt> attempts_;
  absl::flat_hash_map<Type, const Clause*> exhaustions_;
  absl::flat_hash_map<Type, Term> measures_;
  TermList pending_;                // The conjectures whose proofs are under way.
  std::vector<Conjecture> wished_;  // The lemmas that the latest failed induction asked for.
  size_t lemma_count_ = 0;
  int epoch_ = 0;
  uint64_t own_work_ = 0;
  uint64_t deadline_ = 0;
};

}  // namespace margay::induction
