#include "prover/model/stated_entries.h"

#include <algorithm>

namespace margay::finder {
namespace {

void preset_entry(Term application, Term result, const Placement& placement, Grounder& grounder) {
  const auto is_placed = [&](Term term) {
    return term->has_proper_head() && placement.elements.contains(term->symbol());
  };
  if (!is_placed(result) || !application->has_proper_head() ||
      !std::ranges::all_of(application->arguments(), is_placed)) {
    return;
  }
  SymbolicList arguments;
  for (Term argument : application->arguments()) arguments.push_back(grounder.value(argument));
  grounder.tables().preset(application->symbol(), arguments, grounder.value(result));
}

}  // namespace

void preset_stated_entries(std::span<const Term> requirements, const Placement& placement,
                           Grounder& grounder) {
  for (Term formula : requirements) {
    if (!formula->is(Logic::kEquals)) continue;
    preset_entry(formula->argument(0), formula->argument(1), placement, grounder);
    preset_entry(formula->argument(1), formula->argument(0), placement, grounder);
  }
}

}  // namespace margay::finder
