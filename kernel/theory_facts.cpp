#include "kernel/theory_facts.h"

#include <array>
#include <string>
#include <vector>

#include "trusted/problem/expression.h"

namespace margay {
namespace {

struct FactWriter {
  Terms& terms;
  Expressions make;
  std::vector<const BoundVariable*> variables;

  const Expression* universal(Term predicate) {
    constexpr std::array<std::string_view, 3> kNames = {"X", "Y", "Z"};
    const auto level = static_cast<uint32_t>(variables.size());
    const BoundVariable* variable =
        make.new_variable(kNames[level % kNames.size()], predicate->type->domain(), level);
    variables.push_back(variable);
    const Expression* body = expression(terms.body_of(predicate));
    variables.pop_back();
    return make.bind(ExpressionKind::kForall, variable, body);
  }

  const Expression* expression(Term term) {
    using enum ExpressionKind;
    if (term->kind == TermKind::kBound) return make.variable(variables.rbegin()[term->index]);
    if (term->is(Logic::kForall)) return universal(term->argument(0));
    const bool is_disequation = term->is(Logic::kNot) && term->argument(0)->is(Logic::kEquals);
    if (is_disequation) term = term->argument(0);
    std::vector<const Expression*> operands;
    for (Term argument : term->arguments()) operands.push_back(expression(argument));
    if (term->is(Logic::kEquals))
      return make.connect(is_disequation ? kNotEquals : kEquals, operands);
    if (term->is(Logic::kNot)) return make.negation(operands[0]);
    if (term->is(Logic::kAnd)) return make.connect(kAnd, operands);
    if (term->is(Logic::kOr)) return make.connect(kOr, operands);
    if (term->is(Logic::kImplies)) return make.connect(kImplies, operands);
    if (term->is(Logic::kIff)) return make.connect(kIff, operands);
    Symbol head = term->symbol();
    return make.apply(make.constant(head->declaration, head->type_arguments), operands);
  }
};

}  // namespace

const InputFormula& TheoryFacts::state(Terms& terms, std::string_view name, Term fact,
                                       const Formula* implied_by) {
  FactWriter writer{terms, terms.signature().expressions()};
  formulas_.push_back(
      {.name = std::string(name), .role = Role::kBackground, .body = writer.expression(fact)});
  inputs_.push_back({.source = &formulas_.back(),
                     .role = Role::kBackground,
                     .term = fact,
                     .implied_by = implied_by});
  return inputs_.back();
}

}  // namespace margay
