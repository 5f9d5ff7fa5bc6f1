// What may be said of a vocabulary's symbols. Each fact is an instance of a claim, which is stated
// when first needed. Only a confirmation goes on to prove those claims.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "kernel/defined_model.h"
#include "prover/definitions/vocabulary.h"

namespace margay::definitions {

class Facts {
 public:
  explicit Facts(Vocabulary& vocabulary);

  Vocabulary& vocabulary() const { return vocabulary_; }

  Claim* state(std::string name, std::vector<Type> parameters, Term statement);
  // Without `types`, the claim is taken at its own parameters.
  const InputFormula& instance(const Claim* claim, std::span<const Type> types = {});
  const Clause* clause(const Claim* claim, std::span<const Type> types = {});
  const Clause* denial_of(Term formula);
  // For a search whose refutations are never certified.
  const Clause* suppose(Term formula);

  // The laws of all datatypes, and those of one.
  const std::vector<Claim*>& laws() const { return laws_; }
  std::vector<const Claim*> laws_of(Type datatype) const;
  // Of a defined symbol or a conditional, or of the branch of a match with that number.
  const Claim* equation_of(Term symbol, size_t branch = 0);

  // Those that have been asked for.
  const std::vector<model_step::DivisionByZero>& divisions_by_zero() const { return divisions_; }

  // These quantify over the fields or the arguments, in order.
  const Clause* equation(Term symbol, size_t branch = 0);
  // Injectivity for one constructor. For two, the first that is declared must come first.
  const Clause* comparison(Term first, Term second);
  const Clause* induction(Type datatype);
  const Clause* division_by_zero(Term symbol);
  // That the variable 0 is built by one of the constructors.
  const Clause* exhaustion(Type type);

 private:
  Term equation_for(Term symbol, size_t branch);

  Vocabulary& vocabulary_;
  Terms& terms_;
  std::deque<Claim> claims_;
  std::deque<InputFormula> inputs_;
  std::vector<Claim*> laws_;
  std::vector<model_step::DivisionByZero> divisions_;
  absl::flat_hash_map<const TypeConstructor*, std::vector<const Claim*>> laws_by_type_;
  absl::flat_hash_map<std::pair<const Declaration*, const Declaration*>, const Claim*> comparisons_;
  absl::flat_hash_map<std::pair<const Declaration*, size_t>, const Claim*> equations_;
  absl::flat_hash_map<std::pair<const Claim*, std::vector<Type>>, const InputFormula*> instances_;
  absl::flat_hash_map<const InputFormula*, const Clause*> clauses_;
  absl::flat_hash_map<Type, const Clause*> exhaustions_;
};

// (c ⇒ value = x) ∧ (¬c ⇒ value = y), for the arguments c, x and y.
Term is_conditional_value(Terms& terms, TermSpan arguments, Term value);

}  // namespace margay::definitions
