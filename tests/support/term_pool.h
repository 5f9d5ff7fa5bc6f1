// Random terms and substitutions, for the laws of the kernel.
#pragma once

#include <vector>

#include "kernel/traversal.h"
#include "support/clause_bench.h"
#include "support/random_thf.h"

namespace margay {

class TermPool : public ClauseBench {
 public:
  // Individuals, formulas and predicates.
  Term higher_order_term() { return term(random.term(random.pick(std::string_view("aaassp")), 3)); }
  Term first_order_term() { return term(random.first_order_term(3)); }

  // `count` terms, of both kinds.
  std::vector<Term> mixed_terms(size_t count) {
    std::vector<Term> pool;
    while (pool.size() < count) {
      pool.push_back(random.one_in(3) ? first_order_term() : higher_order_term());
    }
    return pool;
  }

  // Values for the variables that those terms have, as instantiate() takes them.
  TermList substitution() {
    TermList values(kFreshVariable);
    for (const auto& [name, type] : std::initializer_list<RandomThf::Variable>{
             {"X", 'a'}, {"Y", 'a'}, {"Z", 'a'}, {"B", 's'}, {"F", 'f'}, {"P", 'p'}, {"R", 'r'}}) {
      if (random.one_in(4)) continue;
      Term value = term(random.term(type, 2));
      values[term(name)->index] = value;
    }
    return values;
  }

  // A variant whose variables lie between kFreshVariable and twice that.
  Term renamed_apart(Term original) {
    TermList values(kFreshVariable);
    for (Term variable : variables_of(original)) {
      values[variable->index] = terms.variable(variable->index + kFreshVariable, variable->type);
    }
    return instantiate(terms, original, values);
  }

  RandomThf random = RandomThf::with_variables(1);
};

}  // namespace margay
