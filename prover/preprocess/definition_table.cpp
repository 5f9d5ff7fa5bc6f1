#include "prover/preprocess/definition_table.h"

#include "kernel/traversal.h"

namespace margay {

namespace {

// Unfolding a distinct object, a member of a group or a numeral would lose what is known of it. So
// would unfolding an operator by an equation that merely looks like a definition.
bool has_meaning_to_lose(const DistinctGroups& groups, Term constant, bool declared) {
  const Declaration& declaration = *constant->symbol()->declaration;
  return declaration.is_distinct_object || groups.has_member(constant->symbol()) ||
         (declaration.notation == Notation::kBuiltIn && !(declared && constant->is_function()));
}

}  // namespace

bool DefinitionTable::add(const Clause* clause, bool declared) {
  if (!declared && strategy_.unfold != Unfolding::kAxioms) return false;
  const std::optional<Definition> definition = as_definition(context_, clause);
  if (!definition || has_meaning_to_lose(context_.groups, definition->constant, declared) ||
      !positions_.try_emplace(definition->constant, entries_.size()).second) {
    return false;
  }
  entries_.push_back({*definition});
  return true;
}

DefinitionTable::Entry* DefinitionTable::find(Term constant) {
  const auto position = positions_.find(constant);
  return position == positions_.end() ? nullptr : &entries_[position->second];
}

Term DefinitionTable::body_of(Term constant) const {
  const auto position = positions_.find(constant);
  return position == positions_.end() ? nullptr : entries_[position->second].definition.body;
}

void DefinitionTable::check_cycles(Entry& entry) {
  if (entry.state != State::kUnchecked) return;
  entry.state = State::kChecking;
  for (Term constant : constants_of(entry.definition.body)) {
    Entry* used = find(constant);
    if (used == nullptr) continue;
    if (used->state == State::kChecking) {
      entry.state = State::kCircular;
      return;
    }
    check_cycles(*used);
  }
  entry.state = State::kAcyclic;
}

void DefinitionTable::remove_cycles(ClauseList& formulas) {
  for (Entry& entry : entries_) {
    check_cycles(entry);
    if (entry.state != State::kCircular) continue;
    positions_.erase(entry.definition.constant);
    formulas.push_back(entry.definition.clause);
  }
}

std::vector<Definition> DefinitionTable::unfoldable_in(Term term) {
  std::vector<Definition> unfoldable;
  for (Term constant : constants_of(term)) {
    Entry* entry = find(constant);
    if (entry == nullptr) continue;
    Definition& definition = entry->definition;
    if (entry->state == State::kAcyclic) {
      definition = margay::unfold(context_, definition, unfoldable_in(definition.body));
      // Nested definitions can double at each level, so even a proposition has a limit.
      const bool is_proposition = constant->is_boolean();
      const uint32_t limit = is_proposition || strategy_.unfold_size == 0 ? strategy_.unfold_limit
                                                                          : strategy_.unfold_size;
      const bool unfolds = definition.body->size <= limit &&
                           (is_proposition || strategy_.unfold != Unfolding::kPropositions);
      entry->state = unfolds ? State::kUnfolded : State::kKept;
      if (!unfolds) kept_.push_back(definition.clause);
    }
    if (entry->state == State::kUnfolded) unfoldable.push_back(definition);
  }
  return unfoldable;
}

const Clause* DefinitionTable::unfold(const Clause* clause) {
  return margay::unfold(context_, clause, unfoldable_in((*clause)[0].atom(context_.terms)));
}

ClauseList DefinitionTable::clauses() const {
  ClauseList all;
  for (const Entry& entry : entries_) all.push_back(entry.definition.clause);
  return all;
}

}  // namespace margay
