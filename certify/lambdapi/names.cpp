#include "certify/lambdapi/names.h"

#include "kernel/theory_facts.h"
#include "trusted/statement/identifiers.h"

namespace margay {

LambdapiNames::LambdapiNames(const Statement& statement, const Signature& signature)
    : stated_(statement.names()) {
  const Problem& problem = statement.problem();
  for (const Declaration* added :
       std::span(signature.named_declarations()).subspan(problem.declarations.size())) {
    Symbol symbol = signature.arithmetic_symbol(added);
    const bool is_numeral = symbol->op == Operator::kNumeral;
    added_[added] = lambdapi_spelling(
        {signature.sort_of(is_numeral ? symbol->type : symbol->type->domain()).value(),
         is_numeral ? symbol->value.text() : std::string(word_of(symbol->op))});
  }
  name_type_variables(problem);
  for (const Formula& fact : signature.facts().formulas()) {
    std::string& name = added_[&fact];
    while (name.empty() || stated_.is_taken(name))
      name = fact_names_.take(plain_identifier(fact.name));
  }
}

// They are bound, so they need only differ from each other and from what is global.
void LambdapiNames::name_type_variables(const Problem& problem) {
  UniqueNames bound;
  const auto name_all = [&](const std::vector<Type>& variables) {
    for (Type variable : variables) {
      std::string& name = added_[variable];
      while (name.empty() || stated_.is_taken(name)) name = bound.take(variable->name);
    }
  };
  for (const Declaration* declaration : problem.declarations)
    name_all(declaration->type_parameters);
  for (const Formula& formula : problem.formulas) name_all(formula.type_parameters);
}

bool LambdapiNames::is_taken(std::string_view name) const {
  const std::string text(name);
  return stated_.is_taken(text) || fact_names_.is_taken(text);
}

std::string LambdapiNames::type(Type type) const {
  std::string text;
  append_type(text, type);
  return text;
}

void LambdapiNames::append_type(std::string& text, Type type, bool is_operand) const {
  const bool bracketed = is_operand && !type->arguments.empty();
  if (bracketed) text += '(';
  if (type->is_arrow()) {
    append_type(text, type->domain(), type->domain()->is_arrow());
    text += " ⤳ ";
    append_type(text, type->codomain(), false);
  } else if (type->kind == TypeKind::kVariable) {
    text += added_.at(type);
  } else {
    text += name_of(type->constructor);
    for (Type argument : type->arguments) {
      text += ' ';
      append_type(text, argument);
    }
  }
  if (bracketed) text += ')';
}

}  // namespace margay
