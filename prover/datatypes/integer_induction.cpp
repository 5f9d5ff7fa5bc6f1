#include "prover/datatypes/integer_induction.h"

#include <algorithm>
#include <array>
#include <optional>

#include "calculus/numbers/laws.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kMostIntegerInductions = 3;

// The first term that the pieces say `number` to be at least; or else 0.
Term lower_bound_of(Algebra& algebra, const ClauseList& pieces, Term number) {
  Terms& terms = algebra.terms();
  for (const Clause* piece : pieces) {
    const std::optional<Sides> sides = algebra.sides_of((*piece)[0]);
    if (!sides || sides->sign > Sign::kNotNegative || sides->greater != number ||
        has_subterm(sides->smaller, number))
      continue;
    if (sides->sign == Sign::kNotNegative) return sides->smaller;
    return terms.operate(Operator::kSum, sides->smaller, terms.numeral(number->type, 1));
  }
  return terms.numeral(number->type, 0);
}

// That the pieces which mention `varying` cannot all hold.
Term claim_about(Terms& terms, const ClauseList& pieces, TermSpan varying) {
  Term claim = nullptr;
  for (size_t i = pieces.size(); i-- > 0;) {
    const Literal& literal = (*pieces[i])[0];
    const auto is_varying = [&](Term each) { return std::ranges::count(varying, each) > 0; };
    if (std::ranges::none_of(constants_of(literal.left), is_varying)) continue;
    Term part =
        literal.positive == (claim != nullptr) ? literal.left : terms.negation(literal.left);
    claim = claim == nullptr ? part : terms.connect(Logic::kImplies, part, claim);
  }
  return claim;
}

// Whether a function of the problem's own is applied to something with `number` in it.
bool is_passed_on(Term formula, Term number) {
  bool found = false;
  for_each_subterm(formula, [&](Term part) {
    found = found || (part->has_proper_head() && part->op() == Operator::kNone && part != number &&
                      has_subterm(part, number));
    return !found;
  });
  return found;
}

}  // namespace

ClauseList integer_inductions(Context& context, const ClauseList& pieces) {
  Terms& terms = context.terms;
  Algebra algebra(terms);
  Term all = terms.truth(true);
  Term conclusions = all;
  for (const Clause* piece : pieces) {
    if (piece->variable_bound() > 0) return {};
    all = terms.conjoin(all, (*piece)[0].left);
    if (!(*piece)[0].positive) conclusions = terms.conjoin(conclusions, (*piece)[0].left);
  }
  TermList numbers;
  TermList witnesses;
  for (Term constant : constants_of(all)) {
    if (constant->symbol()->origin == Origin::kSkolem) witnesses.push_back(constant);
    if (terms.is_integer(constant) && !constant->is_numeral() && has_subterm(conclusions, constant))
      numbers.push_back(constant);
  }
  std::ranges::stable_sort(numbers, {},
                           [&](Term each) { return !is_passed_on(conclusions, each); });
  std::stable_partition(numbers.begin(), numbers.end(), [&](Term each) {
    return std::ranges::any_of(pieces, [&](const Clause* piece) {
      const std::optional<Sides> sides = algebra.sides_of((*piece)[0]);
      return sides && sides->sign <= Sign::kNotNegative && sides->greater == each;
    });
  });
  ClauseList instances;
  for (Term number : numbers) {
    if (instances.size() == kMostIntegerInductions) break;
    Term bound = lower_bound_of(algebra, pieces, number);
    TermList others;
    for (Term witness : witnesses) {
      if (witness != number && std::ranges::count(constants_of(bound), witness) == 0)
        others.push_back(witness);
    }
    TermList varying = others;
    varying.push_back(number);
    Term claim = quantify_over(terms, Logic::kForall, others, claim_about(terms, pieces, varying));
    instances.push_back(state_law(context.clauses, algebra, law_called("induction"),
                                  std::array{bound, number, abstract(terms, number, claim)}));
    instances.back()->set_from_goal(true);
  }
  return instances;
}

}  // namespace margay
