// Applications, and what the word or term at their head stands for.
#include <string>
#include <string_view>

#include "trusted/tptp/formula_typer.h"

namespace margay::tptp {

const Expression* FormulaTyper::application(const Syntax& syntax, Type expected) {
  const Spine spine(syntax);
  const Partial partial = head(*spine.head, spine.arguments, expected);
  const size_t start = pending_.size();
  Type type = partial.function->type;
  for (const Syntax* argument : partial.rest) {
    if (!type->is_arrow()) fail_on_extra_argument(syntax, *argument, partial.function->type);
    const bool was_read = partial.first != nullptr && pending_.size() == start;
    const Expression* value = was_read ? partial.first : infer(*argument, type->domain());
    require_type(*argument, value, type->domain(), &syntax);
    pending_.push_back(value);
    type = type->codomain();
  }
  const Expression* made = make_.apply(partial.function, ExpressionSpan(pending_).subspan(start));
  pending_.resize(start);
  return made;
}

void FormulaTyper::fail_on_extra_argument(const Syntax& whole, const Syntax& argument,
                                          Type type) const {
  scope_.fail(argument, "one argument too many for a term of type " + describe(type),
              Spine(whole).head->kind == SyntaxKind::kBinder
                  ? "the body of a binder needs parentheses, as in ^ [X: $i] : (f @ X)"
                  : bare_equation_hint(whole));
}

FormulaTyper::Partial FormulaTyper::head(const Syntax& syntax, SyntaxSpan arguments,
                                         Type expected) {
  if (syntax.kind == SyntaxKind::kOperator) return operator_term(syntax, arguments, expected);
  if (syntax.kind == SyntaxKind::kModal) return modal_head(syntax, arguments);
  if (syntax.kind != SyntaxKind::kWord) return compound_head(syntax, arguments);
  Meaning& word = scope_.meaning(syntax);
  if (word.variable != nullptr) return {word.variable, arguments};
  if (word.symbol == nullptr) return undeclared(syntax, arguments, expected);
  const Declaration* overload = scope_.overload(syntax, arguments.size());
  const Declaration* symbol = overload != nullptr ? overload : word.symbol;
  const size_t count = symbol->type_parameters.size();
  if (count == 0 && symbol == word.symbol) {
    if (word.constant == nullptr) word.constant = make_.constant(symbol);
    return {word.constant, arguments};
  }
  if (arguments.size() < count) {
    scope_.fail(syntax, quoted(scope_.text(syntax)) + " is polymorphic, and takes " +
                            std::to_string(count) + " type arguments first");
  }
  return {instance(symbol, arguments.first(count)), arguments.subspan(count)};
}

FormulaTyper::Partial FormulaTyper::compound_head(const Syntax& syntax, SyntaxSpan arguments) {
  const size_t count = polymorphism_.awaited_types(syntax).size();
  if (arguments.size() < count) scope_.refuse(syntax, "type abstractions that lack their types");
  return {at_types(syntax, scope_.type_arguments(arguments.first(count)), nullptr),
          arguments.subspan(count)};
}

FormulaTyper::Partial FormulaTyper::undeclared(const Syntax& syntax, SyntaxSpan arguments,
                                               Type expected) {
  const std::string_view name = scope_.text(syntax);
  const bool is_untyped = scope_.statement().dialect >= Dialect::kFof;
  if (scope_.is_type(syntax)) fail_on_type(syntax);
  switch (syntax.token) {
    case TokenKind::kUpperWord:
      scope_.fail(syntax, "the variable " + quoted(name) + " is not bound",
                  "a capital letter starts a variable, which needs a quantifier; the body of a "
                  "quantifier needs parentheses if it has a connective");
    case TokenKind::kDistinctObject:
      scope_.meaning(syntax).symbol = declare_distinct_object(problem_, name, types_.individual());
      return head(syntax, arguments, expected);
    case TokenKind::kInteger:
      return {number(syntax, is_untyped ? nullptr : "$int"), arguments};
    case TokenKind::kRational:
      return {number(syntax, is_untyped ? nullptr : "$rat"), arguments};
    case TokenKind::kReal:
      return {number(syntax, is_untyped ? nullptr : "$real"), arguments};
    case TokenKind::kDollarWord:
      if (!name.starts_with("$$")) return defined_word(syntax, arguments, expected);
      note_interpreted(problem_);
      break;
    default:
      break;
  }
  if (scope_.statement().dialect == Dialect::kThf) {
    scope_.fail(syntax, "the symbol " + quoted(name) + " is not declared",
                "in thf every symbol needs a formula with the role 'type'");
  }
  Type result = expected == types_.boolean() ? expected : types_.individual();
  return {implicit_.symbol(syntax, arguments.size(), result), arguments};
}

}  // namespace margay::tptp
