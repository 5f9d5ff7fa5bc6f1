#include "trusted/tptp/binders.h"

#include <cstdint>
#include <string>

namespace margay::tptp {

Binders::Mark Binders::mark() const { return {scope_.mark(), variables_.size()}; }

const Expression* Binders::push_variable(std::string_view name, Type type) {
  const auto level = static_cast<uint32_t>(variables_.size());
  return make_.variable(variables_.emplace_back(make_.new_variable(name, type, level)));
}

const BoundVariable* Binders::bind_variable(const Syntax& word, Type type) {
  scope_.bind(word.word, push_variable(scope_.text(word), type));
  return variables_.back();
}

void Binders::bind_free_variables(const Syntax& syntax) {
  if (syntax.is_variable() && scope_.meaning(syntax).variable == nullptr) {
    if (variables_.size() == limits_.nesting) {
      scope_.fail_on_limit(syntax, "the clause passes the limit of " +
                                       std::to_string(limits_.nesting) + " variables");
    }
    bind_variable(syntax, types_.individual());
  }
  for (const Syntax* child : syntax.children()) bind_free_variables(*child);
}

const Expression* Binders::close(Mark outer, ExpressionKind kind, const Expression* body) {
  body = enclose(outer, kind, body);
  leave(outer);
  return body;
}

const Expression* Binders::enclose(Mark outer, ExpressionKind kind, const Expression* body) {
  for (size_t i = variables_.size(); i-- > outer.variables;)
    body = make_.bind(kind, variables_[i], body);
  return body;
}

void Binders::leave(Mark outer) {
  variables_.resize(outer.variables);
  scope_.unbind(outer.scope);
}

const Expression* Binders::connective_term(ExpressionKind connective, Type type) {
  const Mark outer = mark();
  const Expression* x = push_variable("X", type);
  return close(outer, ExpressionKind::kLambda,
               connective == ExpressionKind::kNot
                   ? make_.negation(x)
                   : make_.connect(connective, x, push_variable("Y", type)));
}

const Expression* Binders::quantifier_term(ExpressionKind quantifier, Type type) {
  const Mark outer = mark();
  const Expression* predicate = push_variable("P", types_.arrow(type, types_.boolean()));
  const Mark inner = mark();
  const Expression* body = make_.apply(predicate, push_variable("X", type));
  return close(outer, ExpressionKind::kLambda, close(inner, quantifier, body));
}

}  // namespace margay::tptp
