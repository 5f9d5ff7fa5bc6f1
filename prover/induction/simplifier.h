// RW for the induction engine. Definitions rewrite from left to right whatever the ordering says,
// and lemmas along the program's path order.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "prover/arithmetic/arithmetic.h"
#include "prover/induction/program.h"

namespace margay::induction {

// By redex: what the facts of one case rewrite it to.
using LocalRules = absl::flat_hash_map<Term, Equation>;

class Simplifier {
 public:
  Simplifier(Steps& steps, const Program& program)
      : steps_(steps), program_(program), arithmetic_(steps.context().clauses, true) {}

  // `clause` is one that Steps::take_apart() leaves alone, and has no assumptions.
  void add_lemma(const Clause* clause);
  // The lemmas that do not rewrite: equations that have no direction, and longer clauses.
  const ClauseList& undirected_lemmas() const { return undirected_; }
  const ClauseList& conditional_lemmas() const { return conditional_; }

  // Without false literals. It is `clause` itself if that is normal, or if rewriting does not end.
  const Clause* normalise(const Clause* clause, const LocalRules& local);
  Term normal_form(Term term, const LocalRules& local);

  // The first escape of `equation` that is not known to be false, in normal form; or its subject,
  // if it binds variables. Null if there is none. `values` come from the call, and get those
  // variables.
  Term open_escape(const Equation& equation, TermList& values, const LocalRules& local);

  uint64_t work() const { return work_; }

 private:
  struct Policy;
  struct Lemma {
    Equation equation;
    bool is_permutation = false;  // It rewrites only where that makes the term smaller.
  };

  void add_equation(const Clause* clause, Term left, Term right);
  void add_rule(const Equation& equation, bool is_permutation = false);

  Steps& steps_;
  const Program& program_;
  Arithmetic arithmetic_;
  absl::flat_hash_map<Term, std::vector<Lemma>> lemmas_;  // By head.
  ClauseList undirected_;
  ClauseList conditional_;
  int nesting_ = 0;  // Of the conditions that are being decided.
  uint64_t work_ = 0;
};

}  // namespace margay::induction
