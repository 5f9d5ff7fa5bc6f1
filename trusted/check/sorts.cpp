#include "trusted/check/sorts.h"

#include <algorithm>

#include "trusted/check/fault.h"

namespace margay::check {

// A name that problem.lp leaves out could be defined as anything, so only declared ones count.
SortRule::SortRule(const Notes& notes, const Signature& signature, const Terms& terms) {
  for (const auto& [symbol, declaration] : signature) {
    if (declaration.module == Module::kRules) continue;
    const std::string_view name = terms.name(symbol);
    if (notes.sorts.contains(name)) sorts_.insert(name);
    if (!notes.premises_over_sorts.contains(name)) continue;
    for (Term type = declaration.type; type->form == Form::kProduct; type = type->right) {
      ++type_counts_[name];
    }
  }
}

// Only a proof can mention a premise, and no type holds a proof.
void SortRule::enforce(const Command& command) const {
  if (!type_counts_.empty()) enforce(command.definition);
}

void SortRule::enforce(const Expression* expression,
                       std::span<const Expression* const> arguments) const {
  if (expression == nullptr) return;
  if (const auto premise = type_counts_.find(expression->name); premise != type_counts_.end()) {
    if (arguments.size() < premise->second ||
        !std::ranges::all_of(arguments.first(premise->second),
                             [&](const Expression* type) { return is_sort(type); })) {
      throw Fault{quote(premise->first) + " is first-order, and must be applied to sorts",
                  expression->line};
    }
  }
  for (const Token& variable : expression->variables) {
    if (sorts_.contains(variable.text)) {
      throw Fault{"a variable hides the sort " + quote(variable.text), variable.line};
    }
  }
  std::span<const Expression* const> operands = expression->operands;
  if (expression->kind == Expression::Kind::kApplication) {
    enforce(operands[0], operands.subspan(1));
    operands = operands.subspan(1);
  }
  for (const Expression* operand : operands) enforce(operand);
  enforce(expression->body);
}

bool SortRule::is_sort(const Expression* type) const {
  if (type->kind == Expression::Kind::kName) return sorts_.contains(type->name);
  return type->kind == Expression::Kind::kApplication &&
         std::ranges::all_of(type->operands, [&](const Expression* part) { return is_sort(part); });
}

}  // namespace margay::check
