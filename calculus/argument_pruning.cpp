#include "calculus/argument_pruning.h"

#include <algorithm>
#include <vector>

#include "kernel/traversal.h"

namespace margay {
namespace {

struct Uses {
  Term variable;
  TermList common;  // By position, the closed argument that all of them have, or null.
};

std::vector<Uses> uses_in(const Clause& clause) {
  std::vector<Uses> all;
  for_each_subterm(clause.literals(), [&](Term term) {
    if (!term->is_flex() || !term->head()->is_function()) return !term->is_ground();
    auto uses = std::ranges::find(all, term->head(), &Uses::variable);
    if (uses == all.end()) {
      const TermSpan arguments = term->arguments();
      uses = all.insert(uses, {term->head(), {arguments.begin(), arguments.end()}});
    }
    for (uint32_t i = 0; i < uses->common.size(); ++i) {
      if (i >= term->arity || uses->common[i] != term->argument(i) ||
          !term->argument(i)->is_closed()) {
        uses->common[i] = nullptr;
      }
    }
    return true;
  });
  return all;
}

}  // namespace

const Clause* prune_arguments(Context& context, const Clause* clause) {
  bool has_applied_variable = false;
  for (const Literal& literal : clause->literals())
    literal.for_each_side([&](Term side) { has_applied_variable |= side->has_applied_variable; });
  if (!has_applied_variable) return nullptr;

  Terms& terms = context.terms;
  for (const auto& [variable, common] : uses_in(*clause)) {
    if (std::ranges::count(common, nullptr) == std::ssize(common)) continue;
    const TermList parameters =
        variables_for(terms, variable->type->parameters(), clause->variable_bound() + 1);
    TermList kept;
    std::vector<Type> types;
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (i < common.size() && common[i] != nullptr) continue;
      kept.push_back(parameters[i]);
      types.push_back(parameters[i]->type);
    }
    Term pruned = terms.variable(clause->variable_bound(),
                                 terms.types().arrow(types, variable->type->result));
    return derive_instance(context, Rule::kBind, clause, variable,
                           abstract(terms, parameters, terms.apply(pruned, kept)));
  }
  return nullptr;
}

}  // namespace margay
