// Runs the program on small random values, to drop false conjectures before any work is spent on
// them, as QuickCheck does (Claessen and Hughes, 2000). No answer rests on this.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <optional>

#include "prover/induction/program.h"

namespace margay::induction {

enum class Verdict : uint8_t { kFalse, kUntested, kPlausible };

class Evaluator {
 public:
  Evaluator(Terms& terms, const Program& program) : terms_(terms), program_(program) {}

  // Looks for meanings of the undefined symbols under which `laws` pass the tests. If it finds
  // none, those symbols have no value.
  void respect(const ClauseList& laws);

  // Of the disjunction, for all values of its variables.
  Verdict test(LiteralSpan literals);
  // The value that the test with this number gives to a variable.
  Term sample(Term variable, uint32_t test);
  // Of a ground term. Null if it is unknown, or costs too much.
  Term value_of(Term term);

  uint64_t work() const { return work_; }

 private:
  Term evaluate(Term term, TermSpan values);
  Term evaluate_formula(Term formula, TermSpan values);
  Term evaluate_quantifier(Term formula, TermSpan values);
  Term call(Term term);
  Term compute(Term term);
  bool bind(Term pattern, Term value, TermList& values) const;
  void solve_hypotheses(LiteralSpan literals, TermList& values);
  std::optional<bool> holds(LiteralSpan literals, TermSpan values);

  const TermList& samples_of(Type type);
  Term random_value(Type type, int size, int depth);
  Term opaque_value(Type type, uint64_t number);
  uint64_t random(uint64_t bound);

  Terms& terms_;
  const Program& program_;
  absl::flat_hash_map<Term, Term> results_;
  absl::node_hash_map<Type, TermList> samples_;
  absl::node_hash_map<Type, TermList> opaque_;
  uint64_t state_ = 0;
  uint64_t meaning_ = 0;  // Decides what the undefined symbols return.
  bool knows_meanings_ = true;
  int fuel_ = 0;
  uint64_t work_ = 0;
};

}  // namespace margay::induction
