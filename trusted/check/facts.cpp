#include "trusted/check/facts.h"

#include <algorithm>

#include "trusted/check/arithmetic.h"

namespace margay::check {

bool is_theory_fact(Term formula, const Notes& notes, bool may_be_arithmetic, Terms& terms) {
  const auto [head, arguments] = terms.spine(formula);
  if (terms.name(head) == "∧" && arguments.size() == 2) {
    return is_theory_fact(arguments[0], notes, may_be_arithmetic, terms) &&
           is_theory_fact(arguments[1], notes, may_be_arithmetic, terms);
  }
  if (may_be_arithmetic && is_arithmetic_fact(formula, notes, terms)) return true;
  const auto is_object = [&](Term term) {
    return notes.distinct_objects.contains(terms.name(term));
  };
  // The first argument is the type.
  return terms.name(head) == "≠" && arguments.size() == 3 && arguments[1] != arguments[2] &&
         is_object(arguments[1]) && is_object(arguments[2]);
}

const Group* group_that_implies(Term formula, const Reference& problem, const Notes& notes,
                                Terms& terms) {
  const auto [head, arguments] = terms.spine(formula);
  if (terms.name(head) != "≠" || arguments.size() != 3) return nullptr;
  const auto left = notes.groups.find(terms.name(arguments[1]));
  const auto right = notes.groups.find(terms.name(arguments[2]));
  if (left == notes.groups.end() || right == notes.groups.end() || left == right) return nullptr;
  const auto shared = std::ranges::find_first_of(left->second, right->second);
  return shared == left->second.end() ? nullptr : &problem.groups()[*shared];
}

}  // namespace margay::check
