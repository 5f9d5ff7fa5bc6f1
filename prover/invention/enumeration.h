// Where no demand gives a set away, the trials go through the small ones. The values of a type of
// sets or functions, cheapest first. A set is a property of its parameters: a subformula of the
// problem, a small atom, or two of those under a connective.
//
// It follows no paper.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "prover/invention/material.h"
#include "prover/strategy/strategy.h"

namespace margay {

class Enumeration {
 public:
  Enumeration(Terms& terms, const Strategy& strategy, const Material& material, Type type);

  Type type() const { return type_; }
  size_t size() const { return recipes_.size(); }
  int cost(size_t rank) const { return recipes_[rank].cost; }
  // Closed. It is built only now, since most never are.
  Term value(size_t rank) const;

 private:
  struct Recipe {
    int cost;
    Term left;
    Term right = nullptr;
    Logic connective = Logic::kNone;
    bool negates_left = false;
    bool negates_right = false;
    Logic quantifier = Logic::kNone;  // Over the spare variable.
  };

  void add_body(Term body, int cost);
  void add_properties(const Priced& subformula, const TermList& subjects, TermList& chosen);
  void add_closures(Term formula, int cost);
  void add_small_terms(const Material& material);
  void add_singles();
  void add_pairs(bool quantified);
  void combine(const Priced& left, const Priced& right, bool quantified);
  std::vector<Priced> cheapest(bool with_spare, size_t count) const;

  Terms& terms_;
  const Strategy& strategy_;
  Type type_;
  TermList parameters_;
  Term spare_;  // A further variable, of the first parameter's type.
  std::vector<Priced> constants_;
  std::vector<Priced> bodies_;
  absl::flat_hash_map<Term, size_t> positions_;
  std::vector<Recipe> recipes_;
};

}  // namespace margay
