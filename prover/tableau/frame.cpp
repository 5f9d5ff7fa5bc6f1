#include "prover/tableau/frame.h"

#include <algorithm>
#include <array>

#include "calculus/heuristic_instantiation.h"

namespace margay::tableau {

bool Frame::recognise(Context& context, Term relation, const Clause* clause) {
  Terms& terms = context.terms;
  const auto world = [&](uint32_t i) { return terms.variable(i, relation->type->domain()); };
  const auto sees = [&](uint32_t from, uint32_t to) {
    return atom_literal(terms.apply(relation, std::array{world(from), world(to)}), true);
  };
  const auto says = [&](const LiteralList& literals) {
    return std::ranges::equal(clause->literals(), literals);
  };
  if (says({sees(0, 0)})) {
    reflexive = clause;
  } else if (says({sees(0, 1).negated(), sees(1, 0)})) {
    symmetric = clause;
  } else if (says({sees(0, 1).negated(), sees(1, 2).negated(), sees(0, 2)})) {
    transitive = clause;
  } else if (says({sees(0, 1).negated(), sees(0, 2).negated(), sees(1, 2)})) {
    euclidean = clause;
  } else if (says({sees(0, 1)})) {
    const auto at = [&](uint32_t from, uint32_t to) {
      return instantiate_variables(context, clause, std::array{world(0), world(1)},
                                   std::array{world(from), world(to)});
    };
    *this = {at(0, 0), at(1, 0), at(0, 2), at(1, 2)};
  } else {
    return false;
  }
  return true;
}

}  // namespace margay::tableau
