#include "trusted/tptp/typing.h"

#include <algorithm>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include <optional>
#include "trusted/tptp/background.h"
#include "trusted/tptp/formula_typer.h"
#include "trusted/tptp/modal_reader.h"
#include "trusted/tptp/scope.h"
#include "trusted/tptp/selections.h"
#include "trusted/tptp/used_names.h"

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

void warn_of_added_brackets(Problem& problem, std::span<const Statement> statements) {
  constexpr size_t kMostShown = 5;
  size_t count = 0;
  for (const Statement& statement : statements) {
    if (statement.regrouped.empty() || ++count > kMostShown) continue;
    problem.warnings.push_back(
        {"added-brackets", quoted(statement.name.text) +
                               " mixes operators without brackets. Margay reads " +
                               quoted(statement.regrouped) + "."});
  }
  if (count > kMostShown)
    problem.warnings.back().text +=
        "\nSo do " + std::to_string(count - kMostShown) + " more formulas.";
}

std::string_view subrole_of(const Statement& statement) {
  std::string_view word = statement.subrole.substr(0, statement.subrole.find_first_of("( \t\r\n"));
  word.remove_prefix(word.starts_with('$'));
  return word;
}

bool declares_datatype_member(const Statement& statement) {
  const std::string_view word = subrole_of(statement);
  if (word != "datatype" && word != "datatype_constructor") return false;
  if (!statement.is_declaration() ||
      Scope::declares_type(*statement.body) != (word == "datatype")) {
    statement.source->fail(Status::kSemanticError, statement.body->offset,
                           "the subrole " + quoted(word) + " is for the declaration of a " +
                               (word == "datatype" ? "type" : "symbol"));
  }
  return true;
}

// The modal reader sees to the subroles of its own formulas.
void note_subrole(Problem& problem, const Statement& statement, bool is_modal) {
  if (statement.subrole.empty() || (is_modal && statement.is_formula())) return;
  const std::string_view role = statement.wording.role;
  const std::string_view word = subrole_of(statement);
  if (statement.is_logic_specification()) {
    statement.source->fail(Status::kInputError, statement.body->offset,
                           "the role 'logic' has no subrole " + quoted(word));
  }
  // Classical logic has one world, and the last two only say which part of a model a formula gives.
  if (statement.is_formula() && (word == "local" || word == "global")) return;
  if (role == "interpretation" && (word == "domains" || word == "mappings")) return;
  if (declares_datatype_member(statement)) return;
  problem.leave_unstated("the role " + quoted(std::string(role) + "-" + std::string(word)));
}

void note_unknown_meanings(Problem& problem, std::span<const Statement> statements, bool is_modal) {
  std::optional<absl::flat_hash_set<WordId>> used;
  for (const Statement& statement : statements) {
    const bool is_reserved =
        statement.is_declaration() && statement.body->token == TokenKind::kDollarWord;
    if (statement.is_declaration()) {
      if (!is_reserved && (statement.subrole.empty() || declares_datatype_member(statement)))
        continue;
      if (!used) used = used_names(statements);
      if (!used->contains(statement.body->word)) continue;
    }
    if (is_reserved) note_interpreted(problem);
    note_subrole(problem, statement, is_modal);
  }
}

void declare_symbols(std::span<const Statement> statements, Scope& scope, Reading& reading) {
  for (const Statement& statement : statements) {
    if (!statement.is_declaration() || Scope::declares_type(*statement.body)) continue;
    scope.enter(statement);
    const Declaration* symbol = scope.declare_constant(*statement.body);
    if (declares_datatype_member(statement))
      reading.datatype_members.push_back(
          {nullptr, symbol, statement.source, statement.body->offset});
  }
}

// Types and symbols now mention each other, so they go in the order of the file.
void declare_dependent_symbols(std::span<const Statement> statements, Scope& scope,
                               FormulaTyper& typer) {
  std::set<std::string_view> seen;
  for (const Statement& statement : statements) {
    if (statement.dialect != Dialect::kThf)
      statement.source->fail(
          Status::kInappropriate, statement.body->offset,
          "dependent types are out of scope beside formulas that are not in thf");
    if (!statement.is_declaration() || statement.body->child(0).is_word(SyntaxStore::kTType))
      continue;
    if (!statement.wording.text.empty() && !seen.insert(statement.wording.text).second) continue;
    scope.enter(statement);
    typer.declare_dependent(*statement.body);
  }
}

bool is_readable_as_selected(std::span<const Statement> statements, const SyntaxStore& store,
                             const ReadOptions& options) {
  std::vector<Statement> selected(statements.begin(), statements.end());
  std::erase_if(selected, [](const Statement& statement) { return statement.is_omitted; });
  try {
    Reading reading{std::make_unique<Problem>()};
    add_statements(reading, selected, store, options);
    return true;
  } catch (const InputFailure&) {
    return false;
  }
}

}  // namespace

// Types go first, then symbols, then formulas, so that a declaration may follow its use.
void add_statements(Reading& reading, std::span<const Statement> statements,
                    const SyntaxStore& store, const ReadOptions& options) {
  Problem& problem = *reading.problem;
  const ReadLimits& limits = options.limits;
  problem.non_sorts.insert(problem.types.boolean()->constructor);
  Background background(problem, store.has_type_variables());
  Scope scope(problem, store, background, limits);
  ModalReader modal(problem, scope, store, statements, options.logics);
  note_unknown_meanings(problem, statements, modal.is_modal());
  for (const Statement& statement : statements) {
    if (!statement.is_declaration() || !Scope::declares_type(*statement.body)) continue;
    scope.enter(statement);
    scope.declare_constructor(*statement.body);
    if (declares_datatype_member(statement)) {
      reading.datatype_members.push_back({scope.meaning(*statement.body).constructor, nullptr,
                                          statement.source, statement.body->offset});
    }
  }
  FormulaTyper typer(problem, scope, background, modal, limits);
  const auto dependent = std::ranges::find_if(statements, [](const Statement& statement) {
    return statement.is_declaration() && is_dependent(*statement.body);
  });
  if (dependent == statements.end()) {
    declare_symbols(statements, scope, reading);
  } else {
    scope.enter(*dependent);
    if (modal.is_modal())
      scope.refuse(*dependent->body, "dependent types in a non-classical logic");
    typer.allow_dependent_types(reading.dependent_types.emplace());
    declare_dependent_symbols(statements, scope, typer);
  }
  for (const Statement& statement : statements) {
    if (!statement.is_formula()) continue;
    scope.enter(statement);
    typer.add(statement);
  }
  modal.read_frames([&](const Syntax& formula, SyntaxSpan variables) {
    return typer.over_propositions(ExpressionKind::kForall, variables, formula);
  });
  check_omitted_statements(problem, statements, scope,
                           [&] { return is_readable_as_selected(statements, store, options); });
  warn_of_several_conjectures(problem);
  warn_of_added_brackets(problem, statements);
  reading.logic = modal.finish(options.focus.is_intensional);
  if (!problem.tuples.empty() && (reading.logic || reading.dependent_types)) {
    throw InputFailure(Status::kInappropriate,
                       "unsupported: tuples as values are out of scope beside dependent types and "
                       "in non-classical logics");
  }
}

}  // namespace margay::tptp
