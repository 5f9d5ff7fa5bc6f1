#include "certify/names/step_names.h"

#include <absl/container/flat_hash_set.h>

#include "trusted/statement/identifiers.h"

namespace margay {

StepNames::StepNames(const Problem& problem, const ClauseList& derivation) {
  absl::flat_hash_set<std::string> numbered_prefixes;
  const auto note = [&](const std::string& name) {
    if (!name.starts_with('c') && !name.starts_with('s') && !name.starts_with('l')) return;
    const size_t digits = name.find_last_not_of("0123456789") + 1;
    if (digits < name.size()) numbered_prefixes.insert(plain_identifier(name.substr(0, digits)));
  };
  for (const TypeConstructor* type : problem.type_constructors) note(type->name);
  for (const Declaration* symbol : problem.declarations) note(symbol->name);
  for (const Formula& formula : problem.formulas) note(formula.name);
  while (numbered_prefixes.contains(prefix_)) prefix_ = prefix_ == "c" ? "step" : prefix_ + "_";

  while (numbered_prefixes.contains(lemma_prefix_)) lemma_prefix_ += '_';
  for (const Clause* clause : derivation) {
    if (clause->step().rule == Rule::kInduct) lemmas_.emplace(clause, lemmas_.size() + 1);
  }

  for (const bool takes_goal : {true, false}) {
    for (const Clause* clause : derivation) {
      const InputFormula* input = clause->step().input();
      const bool is_goal = input != nullptr && input->source == nullptr;
      const bool is_quoted = input != nullptr && !is_goal && input->role != Role::kBackground &&
                             input->type_arguments.empty();
      if (is_goal == takes_goal && !is_quoted && !lemmas_.contains(clause))
        numbers_.emplace(clause, numbers_.size() + 1);
      has_goal_ |= is_goal;
    }
  }
}

std::string StepNames::of(const Clause* clause) const {
  if (const auto lemma = lemmas_.find(clause); lemma != lemmas_.end())
    return lemma_prefix_ + std::to_string(lemma->second);
  const auto found = numbers_.find(clause);
  return found == numbers_.end() ? "" : prefix_ + std::to_string(found->second);
}

}  // namespace margay
