#include "trusted/statement/statement.h"

#include <absl/strings/str_replace.h>

#include <array>

#include "trusted/statement/encoding.h"

namespace margay {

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
    return Item{kind};
  }
  if (const auto* symbol = named<Declaration>(name)) {
    Encoding encoding(names_, terms, symbol->type_parameters);
    return Item{encoding.for_all_types(terms.make(kTermsOf, encoding.type(symbol->type)))};
  }
  if (const Formula* premise = premise_named(name)) {
    Encoding encoding(names_, terms, premise->type_parameters);
    return Item{encoding.for_all_types(terms.make(kProofsOf, encoding.term(premise->body)))};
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

std::vector<std::string_view> Statement::all_names() const {
  std::vector<std::string_view> names;
  for (const TypeConstructor* type : problem_.type_constructors)
    names.emplace_back(*names_.name_of(type));
  for (const Declaration* symbol : problem_.declarations)
    names.emplace_back(*names_.name_of(symbol));
  for (const Formula& formula : problem_.formulas) {
    if (formula.role != Role::kConjecture) names.emplace_back(*names_.name_of(&formula));
  }
  if (has_conjecture()) names.emplace_back("conjecture");
  return names;
}

std::string lambdapi_spelling(const ArithmeticMeaning& meaning) {
  constexpr std::array kSigns = {"ℤ", "ℚ", "ℝ"};
  return kSigns[static_cast<size_t>(meaning.sort)] +
         absl::StrReplaceAll(meaning.word, {{"/", "÷"}});
}

}  // namespace margay
