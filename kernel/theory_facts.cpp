#include "kernel/theory_facts.h"

#include <string>
#include <vector>

#include "kernel/expression.h"

namespace margay {
namespace {

const Expression* expression_of_fact(Expressions& make, Term term) {
  const bool is_disequation = term->is(Logic::kNot) && term->argument(0)->is(Logic::kEquals);
  if (is_disequation) term = term->argument(0);
  std::vector<const Expression*> operands;
  for (Term argument : term->arguments()) operands.push_back(expression_of_fact(make, argument));
  if (is_disequation) return make.connect(ExpressionKind::kNotEquals, operands);
  if (term->is(Logic::kEquals)) return make.connect(ExpressionKind::kEquals, operands);
  if (term->is(Logic::kNot)) return make.negation(operands[0]);
  Symbol head = term->symbol();
  return make.apply(make.constant(head->declaration, head->type_arguments), operands);
}

}  // namespace

const InputFormula& TheoryFacts::state(Terms& terms, std::string_view name, Term fact) {
  Expressions make(terms.types(), arena_);
  formulas_.push_back({.name = std::string(name),
                       .role = Role::kBackground,
                       .body = expression_of_fact(make, fact)});
  inputs_.push_back({.source = &formulas_.back(), .role = Role::kBackground, .term = fact});
  return inputs_.back();
}

}  // namespace margay
