#include "trusted/statement/statement.h"

#include <absl/strings/str_replace.h>

#include "trusted/problem/mentions.h"
#include "trusted/statement/encoding.h"
#include "trusted/statement/number_meanings.h"

namespace margay {

namespace {

check::Term proofs_of_sort(check::Term type, check::Terms& terms) {
  return terms.make(check::Form::kProofsOf, terms.apply(terms.symbol(kSortPredicate), {type}));
}

// Π A₁ … Aₙ : Set, π (is·sort A₁) → … → π (is·sort Aₙ) → `body`
check::Term for_all_sorts(uint32_t count, check::Term body, check::Terms& terms) {
  for (uint32_t i = 0; i < count; ++i) {
    body = terms.make(check::Form::kImplication, proofs_of_sort(terms.variable(i), terms), body);
  }
  for (uint32_t i = 0; i < count; ++i) body = terms.make(check::Form::kProduct, terms.set(), body);
  return body;
}

}  // namespace

Statement::Statement(const Problem& problem)
    : problem_(problem), names_(problem), conjectures_(problem.conjectures()) {
  for (const Formula& premise : problem.formulas) {
    for (const Expression* group : distinct_groups(premise)) {
      groups_.push_back({*names_.name_of(&premise)});
      for (const Expression* member : group->operands()) {
        groups_.back().members.emplace_back(*names_.name_of(member->declaration));
        groups_of_member_[member->declaration].push_back(groups_.size() - 1);
      }
    }
  }
}

template <typename Kind>
const Kind* Statement::named(std::string_view name) const {
  const auto* item = std::get_if<const Kind*>(names_.find(name));
  return item == nullptr ? nullptr : *item;
}

const Formula* Statement::premise_named(std::string_view name) const {
  const auto* formula = named<Formula>(name);
  return formula != nullptr && formula->role != Role::kConjecture ? formula : nullptr;
}

std::optional<Statement::Item> Statement::find(std::string_view name, check::Terms& terms) const {
  using enum check::Form;
  if (const auto* constructor = named<TypeConstructor>(name)) {
    check::Term kind = terms.set();
    for (uint32_t i = 0; i < constructor->arity; ++i)
      kind = terms.make(kProduct, terms.set(), kind);
    const std::optional<NumberSort> sort = number_sort(problem_, constructor);
    return Item{kind, sort ? terms.symbol(name_in_basis(*sort)) : nullptr};
  }
  if (const auto* symbol = named<Declaration>(name)) {
    Encoding encoding(names_, terms, symbol->type_parameters);
    const std::optional<ArithmeticMeaning> meaning = arithmetic_meaning(problem_, *symbol);
    return Item{encoding.for_all_types(terms.make(kTermsOf, encoding.type(symbol->type))),
                meaning ? meaning_in_basis(*meaning, terms) : nullptr};
  }
  if (const Formula* premise = premise_named(name)) {
    Encoding encoding(names_, terms, premise->type_parameters);
    const check::Term body = terms.make(kProofsOf, encoding.term(premise->body));
    return Item{encoding.for_all_types(body), nullptr,
                premise->ranges_over_sorts
                    ? for_all_sorts(premise->type_parameters.size(), body, terms)
                    : nullptr};
  }
  if (name == kSortPredicate)
    return Item{terms.make(kProduct, terms.set(), terms.make(kTermsOf, terms.symbol("o")))};
  if (name.starts_with(kSortPremisePrefix)) {
    name.remove_prefix(kSortPremisePrefix.size());
    const auto* constructor = named<TypeConstructor>(name);
    if (constructor == nullptr || problem_.non_sorts.contains(constructor)) return std::nullopt;
    check::Term type = terms.symbol(name);
    for (uint32_t i = constructor->arity; i-- > 0;) type = terms.apply(type, {terms.variable(i)});
    return Item{for_all_sorts(constructor->arity, proofs_of_sort(type, terms), terms)};
  }
  if (name != "conjecture" || !has_conjecture()) return std::nullopt;
  return Item{terms.prop(), Encoding(names_, terms).chain("∧", conjectures_)};
}

void Statement::add_notes(std::string_view name, check::Notes& notes) const {
  if (const auto* constructor = named<TypeConstructor>(name)) {
    if (!problem_.non_sorts.contains(constructor)) notes.sorts.insert(name);
    if (const std::optional<NumberSort> sort = number_sort(problem_, constructor)) {
      notes.number_types[notes.meanings[name] = lambdapi_spelling({*sort, ""})] = name;
    }
  } else if (const auto* symbol = named<Declaration>(name)) {
    if (symbol->is_distinct_object) notes.distinct_objects.insert(name);
    if (groups_of_member_.contains(symbol)) notes.groups[name] = groups_of_member_.at(symbol);
    if (const auto meaning = arithmetic_meaning(problem_, *symbol)) {
      notes.meanings[name] = lambdapi_spelling(*meaning);
    }
  } else if (const Formula* premise = premise_named(name); premise && premise->ranges_over_sorts) {
    notes.premises_over_sorts.insert(name);
  }
}

std::vector<std::string_view> Statement::objects() const {
  std::vector<std::string_view> names;
  for (const Declaration* symbol : problem_.declarations) {
    if (problem_.differs_in_models(*symbol)) names.emplace_back(*names_.name_of(symbol));
  }
  return names;
}

std::vector<std::string_view> Statement::names_to_interpret() const {
  const Mentions mentions(problem_);
  std::vector<std::string_view> names;
  for (const TypeConstructor* type : problem_.type_constructors) {
    if (mentions.contains(type)) names.emplace_back(*names_.name_of(type));
  }
  for (const Declaration* symbol : problem_.declarations) {
    if (mentions.contains(symbol)) names.emplace_back(*names_.name_of(symbol));
  }
  for (const Formula& formula : problem_.formulas) {
    if (formula.role != Role::kConjecture) names.emplace_back(*names_.name_of(&formula));
  }
  if (has_conjecture()) names.emplace_back("conjecture");
  return names;
}

std::string lambdapi_spelling(const ArithmeticMeaning& meaning) {
  return std::string(name_in_basis(meaning.sort)) + absl::StrReplaceAll(meaning.word, {{"/", "÷"}});
}

}  // namespace margay
