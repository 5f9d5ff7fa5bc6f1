#include "prover/simplify/demodulation.h"

namespace margay {

void Demodulation::activate(ActiveClause& given, std::vector<Casualty>& casualties) {
  if (given.clause->size() != 1) return;
  std::vector<ActiveClause*> reducible;
  for (const Rewriter::Equation& equation : rewriter_.add(given.clause, &given.in_use)) {
    active_.for_each_instance(equation.left, [&](Term term, const auto& containers) {
      if (!rewriter_.rewrites(equation, term)) return;
      for (const auto [active] : containers) reducible.push_back(active);
    });
  }
  for (ActiveClause* active : reducible) {
    if (!active->in_use) continue;
    active->in_use = false;  // First, or a unit would rewrite itself.
    const Clause* normal = rewriter_.normalise(active->clause);
    active->in_use = normal == nullptr;
    if (normal != nullptr) casualties.push_back({active, {normal}});
  }
}

void Demodulation::withdraw_early_unit(const Clause* clause) {
  if (const auto early = is_early_.find(clause); early != is_early_.end()) early->second = false;
}

}  // namespace margay
