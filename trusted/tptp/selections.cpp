#include "trusted/tptp/selections.h"

#include <algorithm>
#include <optional>
#include <set>

namespace margay::tptp {
namespace {

[[noreturn]] void refuse_omitted(const Statement& statement, const std::string& effect) {
  statement.source->fail(
      Status::kInputError, statement.body->offset,
      "an include's selection omits " + quoted(statement.name.text) + ", which " + effect,
      "select it too, or else remove it");
}

// Without one, it cannot matter what has which type, or how large a type is.
bool has_binder(const Problem& problem) {
  bool found = false;
  for (const Formula& formula : problem.formulas) {
    for_each_subexpression(formula.body,
                           [&](const Expression* part) { found |= part->is_binder(); });
  }
  return found;
}

// The type that it would have had without a declaration.
bool has_default_type(const Declaration& symbol, const Types& types) {
  return (symbol.type->result == types.individual() || symbol.type->is_predicate()) &&
         std::ranges::count(symbol.type->parameters(), types.individual()) == symbol.type->arity;
}

}  // namespace

void check_omitted_statements(const Problem& problem, std::span<const Statement> statements,
                              Scope& scope, absl::FunctionRef<bool()> is_readable) {
  if (std::ranges::none_of(statements, &Statement::is_omitted)) return;
  const Statement* passes_truth = scope.passes_truth_as_type();
  if (passes_truth != nullptr && passes_truth->is_omitted &&
      std::ranges::any_of(problem.formulas, &Formula::ranges_over_sorts)) {
    refuse_omitted(*passes_truth, "lets type variables range over $o");
  }
  std::set<WordId> declared;
  for (const Statement& statement : statements) {
    if (statement.is_declaration() && !statement.is_omitted) declared.insert(statement.body->word);
  }
  const bool is_quantified = has_binder(problem);
  const Statement* changes_reading = nullptr;
  for (const Statement& statement : statements) {
    if (!statement.is_omitted) continue;
    if (statement.is_logic_specification()) changes_reading = &statement;
    if (!statement.is_declaration() || !is_quantified || declared.contains(statement.body->word))
      continue;
    const Meaning& word = scope.meaning(*statement.body);
    if (word.symbol == nullptr) continue;
    const bool may_be_used = word.constant != nullptr || !word.symbol->type_parameters.empty();
    if (word.symbol->is_distinct_object && !may_be_used)
      refuse_omitted(statement, "adds an object to its type");
    if (may_be_used && !has_default_type(*word.symbol, problem.types)) changes_reading = &statement;
  }
  if (changes_reading != nullptr && is_readable()) {
    refuse_omitted(*changes_reading, "changes what the other formulas mean");
  }
}

}  // namespace margay::tptp
