#include "trusted/tptp/typing.h"

#include <algorithm>
#include <string>
#include <vector>

#include "trusted/tptp/background.h"
#include "trusted/tptp/formula_typer.h"
#include "trusted/tptp/modal_reader.h"
#include "trusted/tptp/scope.h"
#include "trusted/tptp/selections.h"

namespace margay::tptp {
namespace {

void warn_of_several_conjectures(Problem& problem) {
  const auto count = problem.count(Role::kConjecture);
  if (count < 2) return;
  problem.warnings.push_back(
      {"several-conjectures", "There are " + std::to_string(count) +
                                  " conjectures, and the status is that of their conjunction.\n"
                                  "--each gives each one its own."});
}

// The modal reader sees to the subroles of its own formulas.
void note_subrole(Problem& problem, const Statement& statement, bool is_modal) {
  if (statement.subrole.empty() || (is_modal && statement.is_formula())) return;
  const std::string_view role = statement.wording.role;
  std::string_view word = statement.subrole.substr(0, statement.subrole.find_first_of("( \t\r\n"));
  word.remove_prefix(word.starts_with('$'));
  if (statement.is_logic_specification()) {
    statement.source->fail(Status::kInputError, statement.body->offset,
                           "the role 'logic' has no subrole " + quoted(word));
  }
  // Classical logic has one world, and the last two only say which part of a model a formula gives.
  if (statement.is_formula() && (word == "local" || word == "global")) return;
  if (role == "interpretation" && (word == "domains" || word == "mappings")) return;
  if (word == "datatype" || word == "datatype_constructor")
    return problem.leave_unstated("datatypes");
  problem.leave_unstated("the role " + quoted(std::string(role) + "-" + std::string(word)));
}

bool is_readable_as_selected(std::span<const Statement> statements, const SyntaxStore& store,
                             const ReadLimits& limits) {
  std::vector<Statement> selected(statements.begin(), statements.end());
  std::erase_if(selected, [](const Statement& statement) { return statement.is_omitted; });
  try {
    Problem problem;
    add_statements(problem, selected, store, limits);
    return true;
  } catch (const InputFailure&) {
    return false;
  }
}

}  // namespace

// Types go first, then symbols, then formulas, so that a declaration may follow its use.
std::optional<ModalLogic> add_statements(Problem& problem, std::span<const Statement> statements,
                                         const SyntaxStore& store, const ReadLimits& limits) {
  Background background(problem, store.has_type_variables());
  Scope scope(problem, store, background, limits);
  ModalReader modal(problem, scope, store, statements);
  for (const Statement& statement : statements) {
    note_subrole(problem, statement, modal.is_modal());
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
  check_omitted_statements(problem, statements, scope,
                           [&] { return is_readable_as_selected(statements, store, limits); });
  warn_of_several_conjectures(problem);
  return modal.finish();
}

}  // namespace margay::tptp
