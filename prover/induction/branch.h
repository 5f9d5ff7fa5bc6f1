// One case of a proof: what is known in it, kept in normal form. The aim is a contradiction, so the
// denial of the goal is one fact among the others.
#pragma once

#include <absl/container/flat_hash_set.h>

#include <utility>
#include <vector>

#include "prover/induction/simplifier.h"

namespace margay::induction {

class Branch {
 public:
  Branch(Steps& steps, const Program& program, Simplifier& simplifier)
      : steps_(&steps), program_(&program), simplifier_(&simplifier) {}

  // The equations of an induction hypothesis do not rewrite, since either way may be the useful
  // one.
  void add(const Clause* clause, bool is_hypothesis = false);
  void remove(const Clause* clause);
  void drop_equational_hypotheses() { std::erase_if(hypotheses_, is_unit_equation); }

  // The empty clause, once there is one.
  const Clause* contradiction() const { return contradiction_; }
  // Ground units, but for those that have replaced a parameter everywhere.
  const ClauseList& facts() const { return facts_; }
  // Ground disjunctions.
  const ClauseList& choices() const { return choices_; }
  // What is left of induction hypotheses, and the clauses with variables.
  const ClauseList& hypotheses() const { return hypotheses_; }

  Term normal_form(Term term) const { return simplifier_->normal_form(term, rules_); }
  Term open_escape(const Equation& equation, TermList& values) const {
    return simplifier_->open_escape(equation, values, rules_);
  }
  // True only the first time that it is asked of this formula.
  bool claim_instance(Term formula) { return instances_.insert(formula).second; }

 private:
  using Pending = std::vector<std::pair<const Clause*, bool>>;

  void place(const Clause* clause, bool is_hypothesis, Pending& pending);
  void add_fact(const Clause* fact, Pending& pending);
  void add_rule(const Equation& rule, Pending& pending);
  bool should_rewrite(Term from, Term to) const;

  Steps* steps_;
  const Program* program_;
  Simplifier* simplifier_;
  const Clause* contradiction_ = nullptr;
  ClauseList facts_;
  ClauseList choices_;
  ClauseList hypotheses_;
  LocalRules rules_;
  absl::flat_hash_map<const Clause*, TermList> redexes_;  // Of the rules that each fact has made.
  absl::flat_hash_set<Term> instances_;
};

}  // namespace margay::induction
