#include "certify/explain/skolem_uses.h"

namespace margay::explain {

Symbol symbol_chosen_by(const Step& step) {
  if (const auto* inverse = step.find<payload::LeftInverse>()) return inverse->preimage->symbol();
  const bool chooses = step.rule == Rule::kCNFEx || step.rule == Rule::kNFE;
  return chooses ? step.as<payload::AtArgument>().argument->symbol() : nullptr;
}

SkolemUses::SkolemUses(const ClauseList& steps) {
  for (const Clause* clause : steps) {
    if (Symbol symbol = symbol_chosen_by(clause->step())) ++choosers_[symbol];
  }
}

std::vector<Symbol> SkolemUses::needed_before(const Clause& step) {
  Symbol own = symbol_chosen_by(step.step());
  if (own != nullptr && choosers_.at(own) > 1) own = nullptr;
  std::vector<Symbol> needed;
  const auto look_at = [&](Term term) {
    if (term != nullptr) visit(term, own, needed);
  };
  for (const Literal& literal : step.literals()) literal.for_each_side(look_at);
  for (const Premise& premise : step.step().premises) {
    for (Term value : premise.instance) look_at(value);
  }
  if (const auto* opening = step.step().find<payload::Opening>()) {
    for (Term value : opening->values) look_at(value);
  }
  if (const auto* taken = step.step().find<payload::AtArgument>()) look_at(taken->argument);
  return needed;
}

void SkolemUses::visit(Term term, Symbol own, std::vector<Symbol>& needed) {
  if (!seen_terms_.insert(term).second) return;
  for (Term argument : term->arguments()) visit(argument, own, needed);
  if (!term->is_constant_headed()) return;
  Symbol symbol = term->symbol();
  if (symbol->definition == nullptr || !seen_symbols_.insert(symbol).second) return;
  if (symbol->origin == Origin::kAbbreviation) {
    visit(symbol->definition, own, needed);
  } else if (symbol != own && choosers_.contains(symbol)) {
    visit(symbol->definition, own, needed);
    needed.push_back(symbol);
  }
}

}  // namespace margay::explain
