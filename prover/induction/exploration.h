// Conjectures from small terms: two that agree on every test are guessed to be equal. Only one term
// of each class goes into larger ones.
//
// After Claessen, Johansson, Rosén and Smallbone, "Automating Inductive Proofs using Theory
// Exploration" (2013).
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <deque>
#include <vector>

#include "prover/induction/generalisation.h"

namespace margay::induction {

class Explorer {
 public:
  // The terms are made of the functions behind `goal`, and of the constructors of their types.
  // Unless it `may_repeat`, a large equation has a side without a repeated variable.
  Explorer(Terms& terms, const Program& program, Evaluator& evaluator, Term goal, bool may_repeat);

  uint32_t size() const { return by_size_.size() - 1; }
  // The conjectures about the terms of the next size, the most general first. It builds no more
  // terms than `most`.
  std::vector<Conjecture> grow(size_t most);

 private:
  struct Sample {
    Term term;
    std::vector<Term> values;  // One for each test; null where it is unknown.
  };

  void add_type(Type type);
  void apply(Term function, std::vector<const Sample*>& arguments, uint32_t size_left);
  void classify(Sample sample);
  void guess_conditionally(const Sample& sample);
  void guess(LiteralSpan literals);

  Terms& terms_;
  const Program& program_;
  Evaluator& evaluator_;
  const bool may_repeat_;
  TermList functions_;
  TermList variables_;
  std::vector<Type> types_;
  std::deque<std::deque<Sample>> by_size_{1};
  absl::flat_hash_map<uint64_t, Term> classes_;  // By a digest of type and values.
  std::vector<const Sample*> conditions_;        // Predicates of distinct variables.
  absl::flat_hash_set<Term> guessed_;
  std::vector<Conjecture> guesses_;
  size_t terms_left_ = 0;
};

}  // namespace margay::induction
