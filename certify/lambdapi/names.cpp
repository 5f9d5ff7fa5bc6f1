#include "certify/lambdapi/names.h"

#include <algorithm>

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include "kernel/theory_facts.h"
#include "trusted/statement/identifiers.h"
#include "trusted/statement/number_meanings.h"

namespace margay {

LambdapiNames::LambdapiNames(const Statement& statement, const Signature& signature)
    : stated_(statement.names()) {
  const Problem& problem = statement.problem();
  for (const TypeConstructor* type : signature.problem().number_types)
    added_[type] = name_in_basis(number_sort(signature.problem(), type).value());
  for (const Declaration* added :
       std::span(signature.named_declarations()).subspan(problem.declarations.size())) {
    Symbol symbol = signature.arithmetic_symbol(added);
    if (symbol == nullptr) {
      add(added, added->name);
      name_type_variables(added->type_parameters);
      continue;
    }
    const bool is_numeral = symbol->op == Operator::kNumeral;
    added_[added] = lambdapi_spelling(
        {signature.sort_of(is_numeral ? symbol->type : symbol->type->domain()).value(),
         is_numeral ? symbol->value.text() : std::string(word_of(symbol->op))});
  }
  for (const Declaration* declaration : problem.declarations)
    name_type_variables(declaration->type_parameters);
  for (const Formula& formula : problem.formulas) name_type_variables(formula.type_parameters);
  // In a model, they are bound around proofs as well.
  if (&signature.problem() != &problem) {
    for (const auto& [item, name] : added_) fact_names_.try_take(name);
  }
  for (const Formula& fact : signature.facts().formulas()) {
    std::string& name = added_[&fact];
    while (name.empty() || stated_.is_taken(name))
      name = fact_names_.take(plain_identifier(fact.name));
  }
}

// They are bound, so they need only differ from each other and from what is global.
void LambdapiNames::name_type_variables(std::span<const Type> variables) {
  for (Type variable : variables) {
    std::string& name = added_[variable];
    while (name.empty() || stated_.is_taken(name)) name = type_variables_.take(variable->name);
  }
}

// A mark that no name of a problem has keeps it apart from those, and from the names in proofs.
void LambdapiNames::add(const void* item, std::string_view wish) {
  std::vector<std::string> parts = absl::StrSplit(std::string(wish), "·");
  for (std::string& part : parts) {
    const size_t mark = std::min(part.rfind('#'), part.size());
    part =
        plain_identifier(part.substr(0, mark)) +
        (mark == part.size() ? "" : "#" + plain_identifier("x" + part.substr(mark + 1)).substr(1));
  }
  const std::string name = absl::StrJoin(parts, "∙");
  added_[item] =
      fact_names_.take(parts.size() == 1 && name.find('#') == name.npos ? name + "∙" : name);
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
