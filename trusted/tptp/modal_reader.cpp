#include "trusted/tptp/modal_reader.h"

#include <algorithm>
#include <string>
#include <utility>

#include "trusted/problem/numbers.h"
#include "trusted/tptp/modal_words.h"
#include "trusted/tptp/rigid_variables.h"

namespace margay::tptp {
namespace {

DomainKind domain_kind_of(std::string_view value) {
  if (value == "$varying") return DomainKind::kVarying;
  if (value == "$cumulative") return DomainKind::kCumulative;
  return value == "$decreasing" ? DomainKind::kDecreasing : DomainKind::kConstant;
}

FrameConditions conditions_of_setting(const ModalSetting& setting) {
  FrameConditions conditions;
  for (const std::string_view value : setting.values) {
    conditions.merge(frame_conditions_of(value).value_or(FrameConditions()));
  }
  return conditions;
}

std::string describe_modality(const Modality& modality) {
  return modality.index.empty() ? "{$box}" : "the index " + quoted(modality.index);
}

// Numbers, distinct objects and the operators of TPTP mean the same in every world.
bool is_users_symbol(const Declaration* symbol) {
  if (symbol->is_distinct_object) return false;
  return symbol->notation <= Notation::kReserved || symbol->name.starts_with("$$");
}

}  // namespace

std::string_view ModalReader::Choices::of(Type type) const {
  const auto exception = of_types.find(type);
  return exception == of_types.end() ? usual : exception->second;
}

std::string_view ModalReader::Choices::of(const Declaration* symbol) const {
  const auto exception = of_symbols.find(symbol->name);
  return exception == of_symbols.end() ? of(symbol->type->result) : exception->second;
}

ModalReader::ModalReader(Problem& problem, Scope& scope, const SyntaxStore& store,
                         std::span<const Statement> statements, Logics logics)
    : problem_(problem), scope_(scope), logics_(logics), specification_(statements, store, logics) {
  const Statement* statement = specification_.statement();
  if (statement == nullptr) return;
  scope_.enter(*statement);
  if (store.has_type_variables())
    scope_.refuse(*statement->body, "type variables in a modal logic");
  logic_.definition = &specification_.logic();
  logic_.values = specification_.values();
  for (const LogicDefinition::Relation& relation : logic_.definition->relations) {
    if (logic_.applies(relation.when)) logic_.modalities.push_back({.fixed = &relation});
  }
}

void ModalReader::note_role(const Statement& statement, size_t position) {
  if (specification_.statement() == nullptr) return;
  const std::string_view subrole = statement.subrole.substr(statement.subrole.starts_with('$'));
  if (!statement.subrole.empty() && subrole != "local" && subrole != "global") {
    const auto offset = statement.subrole.data() - statement.source->text.data();
    statement.source->fail(
        Status::kInputError, static_cast<uint32_t>(offset),
        "expected the subrole local or global, found " + quoted(statement.subrole),
        "write, for example: axiom-local");
  }
  if (subrole.empty() ? statement.is_usually_local : subrole == "local") {
    logic_.local_formulas.insert(position);
  }
}

std::optional<ModalLogic> ModalReader::finish(bool is_intensional) {
  if (specification_.statement() == nullptr) return std::nullopt;
  logic_.is_intensional = is_intensional || choices(ModalKey::kVariables).usual == "$$intensional";
  for (const ModalSetting& setting : specification_.settings(ModalKey::kVariables)) {
    if (setting.subject != nullptr) setting.fail("makes no exceptions", setting.values[0]);
  }
  if (logic_.definition->is_propositional) refuse_binders();
  settle_modalities();
  settle_domains();
  settle_symbols();
  require_domains_for_local_terms();
  warn_of_rigid_variables(problem_, logic_);
  return std::move(logic_);
}

void ModalReader::refuse_binders() {
  for (const Formula& formula : problem_.formulas) {
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (!part->is_binder() || formula.role == Role::kBackground) return;
      scope_.enter(*specification_.statement());
      scope_.refuse(*specification_.statement()->body,
                    "this logic is propositional, so variables such as " +
                        quoted(part->variable->name) + " of " + quoted(formula.name));
    });
  }
}

void ModalReader::settle_modalities() {
  if (const std::string system(logic_.definition->system); !system.empty()) {
    for (Modality& modality : logic_.modalities)
      modality.conditions = frame_conditions_of(system).value();
    return;
  }
  const size_t used = modalities_in_formulas_;
  std::map<std::optional<size_t>, const ModalSetting*> given;  // By position; the default has none.
  for (const ModalSetting& setting : specification_.settings(ModalKey::kModalities)) {
    std::optional<size_t> position;
    if (setting.subject != nullptr) {
      scope_.enter(*setting.statement);
      position = modality_of(*setting.subject);
      note_family(*position, form_of(*setting.subject).family);
      if (*position >= used && !given.contains(position)) {
        problem_.warnings.push_back(
            {"unused-modality", "The logic makes an exception for " +
                                    describe_modality(logic_.modalities[*position]) +
                                    ", which no formula uses."});
      }
    }
    const ModalSetting& first = *given.try_emplace(position, &setting).first->second;
    if (conditions_of_setting(first) != conditions_of_setting(setting)) {
      setting.fail("is given twice, with different values", "$modal_system_K");
    }
  }
  if (logic_.modalities.empty() && !given.empty()) modality_at(nullptr);
  for (size_t i = 0; i < logic_.modalities.size(); ++i) {
    Modality& modality = logic_.modalities[i];
    const auto setting = given.contains(i) ? given.find(i) : given.find(std::nullopt);
    if (setting == given.end()) {
      specification_.fail_on_missing(ModalKey::kModalities, describe_modality(modality));
    }
    modality.conditions = conditions_of_setting(*setting->second);
  }
}

bool ModalReader::is_built_in(Type type) const {
  return type->boolean || std::ranges::count(problem_.number_types, type->constructor) > 0;
}

// A word that names both a symbol and a type is the symbol, except to $domains.
ModalReader::Choices ModalReader::choices(ModalKey key) {
  Choices found;
  for (const ModalSetting& setting : specification_.settings(key)) {
    scope_.enter(*setting.statement);
    const Syntax* subject = setting.subject;
    const std::string_view value = setting.values[0];
    const std::string_view name =
        subject != nullptr && subject->kind == SyntaxKind::kWord ? scope_.text(*subject) : "";
    const auto is_meant = [&](const Declaration* d) {
      return d->name == name && is_users_symbol(d);
    };
    std::string_view* choice = nullptr;
    if (subject == nullptr) {
      choice = &found.usual;
    } else if (key != ModalKey::kDomains && std::ranges::any_of(problem_.declarations, is_meant)) {
      choice = &found.of_symbols[name];
    } else if (scope_.is_type(*subject)) {
      Type type = scope_.type(*subject);
      if (key == ModalKey::kDomains ? is_built_in(type) && value != "$constant"
                                    : type->boolean || type->is_arrow()) {
        setting.fail("cannot make this exception for the type " + describe(type), value);
      }
      choice = &found.of_types[type];
    } else {
      setting.fail("makes an exception for " + (name.empty() ? "something" : quoted(name)) +
                       ", which is no type" + (key == ModalKey::kDomains ? "" : " or symbol") +
                       " of the problem",
                   value);
    }
    if (!choice->empty() && *choice != value) {
      setting.fail("cannot be both " + std::string(*choice) + " and " + std::string(value),
                   *choice);
    }
    *choice = value;
  }
  return found;
}

void ModalReader::settle_domains() {
  const Choices domains = choices(ModalKey::kDomains);
  logic_.usual_domains = domain_kind_of(domains.usual);
  for (const auto& [type, value] : domains.of_types) {
    logic_.other_domains[type] = domain_kind_of(value);
  }
  Types& types = problem_.types;
  logic_.other_domains[types.boolean()] = DomainKind::kConstant;
  for (const TypeConstructor* number : problem_.number_types) {
    logic_.other_domains[types.base(number)] = DomainKind::kConstant;
  }
  has_usual_domains_ = !domains.usual.empty();
  for (const Formula& formula : problem_.formulas) {
    if (formula.role == Role::kBackground) continue;
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (!part->is_binder()) return;
      logic_.bound_types.insert(part->variable->type);
      if (has_usual_domains_ || part->kind == ExpressionKind::kLambda) return;
      if (logic_.other_domains.contains(part->variable->type)) return;
      if (logic_.is_intensional && part->variable->type->is_predicate()) return;
      specification_.fail_on_missing(ModalKey::kDomains,
                                     "the quantifier over " + describe(part->variable->type));
    });
  }
}

void ModalReader::settle_symbols() {
  const Choices designation = choices(ModalKey::kDesignation);
  const Choices terms = choices(ModalKey::kTerms);
  for (const Declaration* symbol : problem_.declarations) {
    if (!is_users_symbol(symbol) && !symbol->is_distinct_object) continue;
    if (terms.of(symbol) == "$local") logic_.local_symbols.insert(symbol);
    if (symbol->is_distinct_object) continue;
    const bool is_plain_predicate =
        symbol->type->is_predicate() && !designation.of_symbols.contains(symbol->name);
    std::string_view value = is_plain_predicate ? "$flexible" : designation.of(symbol);
    if (value.empty() && logic_.definition->is_propositional) value = "$rigid";
    if (std::ranges::count(logic_.nominals, symbol) > 0) value = "$flexible";
    if (value.empty()) {
      specification_.fail_on_missing(ModalKey::kDesignation, "the symbol " + quoted(symbol->name));
    }
    if (value == "$flexible") logic_.flexible_symbols.insert(symbol);
  }
}

// Whether the value of a local symbol exists depends on which arguments do.
void ModalReader::require_domains_for_local_terms() {
  for (const Declaration* symbol : problem_.declarations) {
    Type result = symbol->type->result;
    if (has_usual_domains_ || !logic_.local_symbols.contains(symbol) ||
        !logic_.bound_types.contains(result) ||
        logic_.domains_of(result) == DomainKind::kConstant) {
      continue;
    }
    for (Type parameter : symbol->type->parameters()) {
      if (logic_.other_domains.contains(parameter)) continue;
      specification_.fail_on_missing(ModalKey::kDomains, "the type " + describe(parameter) +
                                                             ", which the local symbol " +
                                                             quoted(symbol->name) + " takes");
    }
  }
}

}  // namespace margay::tptp
