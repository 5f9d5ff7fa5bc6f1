#include "trusted/translate/modal/embedding.h"

#include <utility>
#include <vector>

#include "trusted/translate/modal/kripke_theory.h"
#include "trusted/translate/modal/translation.h"

namespace margay {
namespace {

// Puts in the place of each flexible symbol one that also takes a world.
WorldIndexedSymbols index_by_world(Problem& problem, const ModalLogic& logic,
                                   KripkeVocabulary& vocabulary) {
  WorldIndexedSymbols indexed;
  Types& types = problem.types;
  for (const Declaration*& symbol : problem.declarations) {
    if (!logic.flexible_symbols.contains(symbol)) {
      vocabulary.rigid_symbols.push_back(symbol);
      continue;
    }
    Type value = types.arrow(vocabulary.world, symbol->type->result);
    const Declaration* replacement = problem.declare(
        {.name = symbol->name,
         .type = types.arrow(symbol->type->parameters(), value),
         .notation = symbol->notation == Notation::kWord ? Notation::kWord : Notation::kReserved});
    indexed[std::exchange(symbol, replacement)] = replacement;
    vocabulary.flexible_symbols.push_back(replacement);
  }
  return indexed;
}

// With one modality and no global conjecture, only the worlds that can be reached from the actual
// one matter. In S5 those all see each other, which is far easier to reason with.
FrameConditions conditions_to_assume(const Problem& problem, const ModalLogic& logic,
                                     const Modality& modality) {
  using enum FrameCondition;
  FrameConditions conditions = modality.conditions;
  if (logic.modalities.size() > 1) return conditions;
  for (size_t i = 0; i < problem.formulas.size(); ++i) {
    const bool is_conjecture = problem.formulas[i].role == Role::kConjecture;
    if (is_conjecture && !logic.local_formulas.contains(i)) return conditions;
  }
  if (conditions.contains(kReflexive) && conditions.contains(kEuclidean)) {
    conditions.erase(kReflexive);
    conditions.erase(kEuclidean);
    conditions.insert(kUniversal);
  }
  return conditions;
}

// The types with terms that need not exist, although no variable has the type. Such an argument
// does not excuse a local symbol from having an existing value. At the other unbound types every
// term exists, so there it makes no difference.
std::unordered_set<Type> unguarded_types(const std::vector<const Declaration*>& symbols,
                                         const ModalLogic& logic) {
  std::unordered_set<Type> types;
  const auto varies = [&](Type type) { return logic.domains_of(type) != DomainKind::kConstant; };
  for (const Declaration* symbol : symbols) {
    Type result = symbol->type->result;
    if (!logic.local_symbols.contains(symbol)) types.insert(result);
    for (Type parameter : symbol->type->parameters()) {
      if (parameter->is_arrow()) types.insert(parameter);
      if (parameter != result && varies(parameter)) types.insert(result);
    }
  }
  std::erase_if(types,
                [&](Type type) { return logic.bound_types.contains(type) || !varies(type); });
  return types;
}

// The locality of one symbol can make the existence of another's value matter, so this goes round
// until no more is assumed.
void assume_local_terms(std::vector<const Declaration*> symbols, const ModalLogic& logic,
                        const WorldIndexedSymbols& flexible, KripkeTheory& theory) {
  const std::unordered_set<Type> unguarded = unguarded_types(symbols, logic);
  const auto is_settled = [&](const Declaration* symbol) {
    if (!logic.local_symbols.contains(symbol)) return true;
    const bool is_flexible = flexible.contains(symbol);
    return theory.assume_locality(is_flexible ? flexible.at(symbol) : symbol, is_flexible,
                                  unguarded);
  };
  while (std::erase_if(symbols, is_settled) > 0) {
  }
}

}  // namespace

void embed(Problem& problem, const ModalLogic& logic) {
  Types& types = problem.types;
  KripkeVocabulary& vocabulary = problem.kripke.emplace();
  vocabulary.world = types.base(problem.type_constructors.emplace_back(types.declare("world", 0)));
  const std::vector<const Declaration*> input_symbols = problem.declarations;
  const WorldIndexedSymbols flexible = index_by_world(problem, logic, vocabulary);

  KripkeTheory theory(problem, logic, vocabulary);
  for (size_t i = 0; i < logic.modalities.size(); ++i) {
    for (const auto condition : conditions_to_assume(problem, logic, logic.modalities[i])) {
      theory.assume_frame_condition(i, condition);
    }
  }
  ModalTranslation translation(problem, logic, vocabulary.world, flexible, theory);
  for (size_t i = 0; i < problem.formulas.size(); ++i) {
    Formula& formula = problem.formulas[i];
    if (formula.role == Role::kBackground) continue;
    formula.body = translation.formula(formula, logic.local_formulas.contains(i));
    formula.wording = {};
  }
  assume_local_terms(input_symbols, logic, flexible, theory);

  const std::vector<Formula> semantics = theory.formulas();
  problem.formulas.insert(problem.formulas.begin(), semantics.begin(), semantics.end());
}

}  // namespace margay
