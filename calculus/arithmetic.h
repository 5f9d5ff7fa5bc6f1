// Arithmetic on numerals. It is no rule of its own: each result is a fact, which RW or NSR then
// uses like any other unit, and which the certificate lists among its premises.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <string>
#include <utility>

#include "calculus/context.h"
#include "trusted/problem/numbers.h"

namespace margay {

class Arithmetic final : public Theory {
 public:
  // A numeral or symbol that the problem lacks is added to the signature when it is needed.
  explicit Arithmetic(Context& context);

  // Null unless the arguments are numerals.
  const Clause* evaluate(Term term) override;
  bool differ(Term left, Term right) const override {
    return left != right && is_value(left) && is_value(right);
  }
  void forget_units() override { units_.clear(); }

  // The types of the problem's numbers, each with its sort.
  const std::vector<std::pair<Type, NumberSort>>& number_types() const { return number_types_; }
  bool has_symbol(const ArithmeticMeaning& meaning) const;
  Term symbol(const ArithmeticMeaning& meaning, Type type);

 private:
  // Of the numerals for one number, the first. The others are rewritten to it.
  bool is_value(Term term) const { return numbers_.contains(term); }
  const Clause* compute(Term term, const ArithmeticMeaning& meaning);
  const Clause* state(Term atom, bool holds);
  void add(Term constant, const ArithmeticMeaning& meaning);

  Context& context_;
  const Problem& problem_;
  std::vector<std::pair<Type, NumberSort>> number_types_;
  absl::flat_hash_map<std::pair<NumberSort, std::string>, Term> symbols_;
  absl::flat_hash_map<Term, std::string> numbers_;
  absl::flat_hash_map<Term, ArithmeticMeaning> reducible_;  // Operators, and other numerals.
  absl::flat_hash_map<Term, const Clause*> units_;
};

}  // namespace margay
