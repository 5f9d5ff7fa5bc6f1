#include "trusted/translate/modal/embedding.h"

#include <utility>
#include <vector>

#include "trusted/translate/modal/kripke_theory.h"
#include "trusted/translate/modal/translation.h"

namespace margay {
namespace {

// Puts in the place of each flexible symbol one that also takes a world, and lifts the parameters
// of all but the built-in ones.
EmbeddedSymbols embed_symbols(Problem& problem, const ModalLogic& logic,
                              KripkeVocabulary& vocabulary) {
  EmbeddedSymbols embedded;
  Types& types = problem.types;
  for (const Declaration*& symbol : problem.declarations) {
    const bool is_flexible = logic.flexible_symbols.contains(symbol);
    std::vector<Type> parameters = symbol->type->parameters();
    for (Type& parameter : parameters) parameter = lifted(parameter, logic, types);
    if (is_flexible) parameters.push_back(logic.world);
    Type type = types.arrow(parameters, symbol->type->result);
    if (type != symbol->type && symbol->notation <= Notation::kBuiltIn) {
      const Declaration* replacement =
          problem.declare({.name = symbol->name,
                           .type = type,
                           .notation = symbol->notation == Notation::kWord ? Notation::kWord
                                                                           : Notation::kReserved});
      embedded[std::exchange(symbol, replacement)] = replacement;
    }
    (is_flexible ? vocabulary.flexible_symbols : vocabulary.rigid_symbols).push_back(symbol);
  }
  return embedded;
}

// Every world has all propositions, and in an intensional logic all properties too.
void lift_domains(ModalLogic& logic, Types& types) {
  for (Type type : logic.bound_types) {
    if (logic.is_intensional && type->is_predicate())
      logic.other_domains.try_emplace(type, DomainKind::kConstant);
  }
  for (const auto& [type, kind] : std::unordered_map(logic.other_domains))
    logic.other_domains[lifted(type, logic, types)] = kind;
  logic.other_domains[types.arrow(logic.world, types.boolean())] = DomainKind::kConstant;
}

// With one modality and no global conjecture, only the worlds that can be reached from the actual
// one matter. In S5 those all see each other, which is far easier to reason with.
FrameConditions conditions_to_assume(const Problem& problem, const ModalLogic& logic,
                                     const Modality& modality) {
  using enum FrameCondition;
  FrameConditions conditions = modality.conditions;
  if (logic.modalities.size() > 1 || !logic.definition->looks_only_ahead || logic.has_own_frames ||
      logic.is_intensional)
    return conditions;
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
                        const EmbeddedSymbols& embedded, Types& types, KripkeTheory& theory) {
  std::unordered_set<Type> unguarded;
  for (Type type : unguarded_types(symbols, logic)) unguarded.insert(lifted(type, logic, types));
  const auto is_settled = [&](const Declaration* symbol) {
    if (!logic.local_symbols.contains(symbol)) return true;
    return theory.assume_locality(embedded.contains(symbol) ? embedded.at(symbol) : symbol,
                                  logic.flexible_symbols.contains(symbol), unguarded);
  };
  while (std::erase_if(symbols, is_settled) > 0) {
  }
}

}  // namespace

void embed(Problem& problem, ModalLogic logic) {
  if (logic.definition->prepare != nullptr) logic.definition->prepare(problem, logic);
  Types& types = problem.types;
  KripkeVocabulary& vocabulary = problem.kripke.emplace();
  vocabulary.world = logic.world_type(problem);
  vocabulary.has_systems = logic.definition->system.empty();
  problem.type_constructors.push_back(logic.world->constructor);
  lift_domains(logic, types);
  const std::vector<const Declaration*> input_symbols = problem.declarations;
  const EmbeddedSymbols embedded = embed_symbols(problem, logic, vocabulary);

  KripkeTheory theory(problem, logic, vocabulary);
  for (size_t i = 0; i < logic.modalities.size(); ++i) {
    for (const auto condition : conditions_to_assume(problem, logic, logic.modalities[i])) {
      theory.assume_frame_condition(i, condition);
    }
  }
  theory.assume_further_conditions();
  for (const Declaration* nominal : logic.nominals) theory.assume_nominal(embedded.at(nominal));
  ModalTranslation translation(problem, logic, embedded, theory);
  for (size_t i = 0; i < problem.formulas.size(); ++i) {
    Formula& formula = problem.formulas[i];
    if (formula.role == Role::kBackground) continue;
    formula.body = translation.formula(formula, logic.local_formulas.contains(i));
    formula.wording = {};
  }
  assume_local_terms(input_symbols, logic, embedded, types, theory);

  const std::vector<Formula> semantics = theory.formulas();
  problem.formulas.insert(problem.formulas.begin(), semantics.begin(), semantics.end());
}

}  // namespace margay
