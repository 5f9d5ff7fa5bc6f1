#include "trusted/tptp/typing.h"

#include <algorithm>
#include <string>

#include "trusted/tptp/background.h"
#include "trusted/tptp/formula_typer.h"
#include "trusted/tptp/modal_reader.h"
#include "trusted/tptp/scope.h"

namespace margay::tptp {
namespace {

void warn_of_several_conjectures(Problem& problem) {
  const auto count = problem.count(Role::kConjecture);
  if (count < 2) return;
  problem.warnings.push_back(
      {"several-conjectures", "There are " + std::to_string(count) +
                                  " conjectures, and the status is that of their conjunction."});
}

}  // namespace

// Types go first, then symbols, then formulas, so that a declaration may follow its use.
std::optional<ModalLogic> add_statements(Problem& problem, std::span<const Statement> statements,
                                         const SyntaxStore& store, const ReadLimits& limits) {
  Background background(problem, store.has_type_variables());
  Scope scope(problem, store, background, limits);
  ModalReader modal(problem, scope, store, statements);
  for (const Statement& statement : statements) {
    // A subrole, as in type-datatype, says more of a type or symbol than a model would respect.
    if (statement.is_declaration() && !statement.subrole.empty()) problem.ignores_theory = true;
    if (!statement.is_declaration() || !Scope::declares_type(*statement.body)) continue;
    scope.enter(statement);
    scope.declare_constructor(*statement.body);
  }
  for (const Statement& statement : statements) {
    if (!statement.is_declaration() || Scope::declares_type(*statement.body)) continue;
    scope.enter(statement);
    scope.declare_constant(*statement.body);
  }
  FormulaTyper typer(problem, scope, background, modal, limits);
  for (const Statement& statement : statements) {
    if (!statement.is_formula()) continue;
    scope.enter(statement);
    typer.add(statement);
  }
  warn_of_several_conjectures(problem);
  return modal.finish();
}

}  // namespace margay::tptp
