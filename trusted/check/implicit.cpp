// Implicit arguments, by first-order matching of the type that a symbol asks for with the one
// found.
#include "trusted/check/typing.h"

namespace margay::check {

size_t Typing::implicit_count(const Expression& head) {
  if (head.kind != Expression::Kind::kName) return 0;
  const Term symbol = terms_.symbol(head.name);
  if (const auto bound = variables_.find(symbol); bound != variables_.end() && bound->second.type)
    return 0;
  const auto found = signature_.find(symbol);
  return found == signature_.end() ? 0 : found->second.implicit_count;
}

void Typing::solve(Term pattern, Term actual, TermList& pending, int line) {
  match(pattern, actual, pending);
  expect_equal(actual, terms_.instantiate(pattern, pending), line);
}

// It passes only through symbols that do not unfold, and below no binder. So once solve() has found
// the two sides equal, each value has the type of the variable that it was matched with.
void Typing::match(Term pattern, Term actual, TermList& pending) {
  const Budget::Level level(budget_);
  if (!actual || pattern->scope == 0) return;
  if (pattern->form == Form::kVariable) {
    if (pattern->number >= pending.size()) return;
    Term& value = pending[pending.size() - 1 - pattern->number];
    if (!value) value = actual;
  } else if (pattern->form == Form::kTermsOf) {
    match(pattern->left, set_of(actual), pending);
  } else if (pattern->is_type()) {
    if (pattern->form != actual->form) {
      pattern = conversion_.expose(pattern);
      actual = conversion_.expose(actual);
    }
    if (pattern->form != actual->form) return;
    match(pattern->left, actual->left, pending);
    if (pattern->form == Form::kImplication) match(pattern->right, actual->right, pending);
  } else {
    const Spine one = terms_.spine(conversion_.head_normal_form(pattern));
    const Spine other = terms_.spine(conversion_.head_normal_form(actual));
    if (one.head != other.head || one.head->form != Form::kSymbol ||
        one.arguments.size() != other.arguments.size())
      return;
    for (size_t i = 0; i < one.arguments.size(); ++i)
      match(one.arguments[i], other.arguments[i], pending);
  }
}

}  // namespace margay::check
