#include "certify/explain/clause_names.h"

#include <algorithm>

#include "certify/explain/skolem_uses.h"

namespace margay::explain {
namespace {

// Beyond this, a chain of steps would copy quadratically many names.
constexpr size_t kMostNamedVariables = 64;

bool is_quantified(Term formula) {
  return formula->is(Logic::kForall) || formula->is(Logic::kExists);
}

bool is_world_of(const Problem& problem, Type type) {
  return problem.kripke && problem.kripke->world == type;
}

}  // namespace

void learn_binders(Language& language, const InputFormula& input) {
  const Expression* body =
      input.source != nullptr ? input.source->body : language.terms.signature().conjecture();
  language.binders.learn(body, input.term);
}

void ClauseNames::follow(const Clause* clause) {
  const Step& step = clause->step();
  if (step.input() != nullptr) learn_binders(language_, *step.input());
  std::vector<std::string>& names = of(clause);
  names.resize(std::min<size_t>(clause->variable_bound(), kMostNamedVariables));
  for (size_t place = 0; place < step.premises.size(); ++place) {
    if ((step.rule == Rule::kRW && place > 0) || step.rule == Rule::kInduct) break;
    const Premise& premise = step.premises[place];
    const std::vector<std::string>& earlier = of(premise.clause);
    for (size_t i = 0; i < earlier.size(); ++i) {
      Term value = i < premise.instance.size() ? premise.instance[i] : nullptr;
      if (value != nullptr && !value->is_variable()) continue;
      const size_t index = value == nullptr ? i : value->index;
      if (index < names.size() && names[index].empty()) names[index] = earlier[i];
    }
  }
  if (const auto* opening = step.find<payload::Opening>()) {
    open_quantifiers(clause, (*step.premises[0].clause)[opening->literal].left, opening->values);
  }
  if (step.rule == Rule::kCNFEx) {
    const auto& [literal, witness] = step.as<payload::AtArgument>();
    Term formula = (*step.premises[0].clause)[literal].left;
    name_skolem(witness->symbol(), formula->argument(0));
    open_quantifiers(clause, formula, {&witness, 1});
  } else if (Symbol symbol = symbol_chosen_by(step)) {
    name_skolem(symbol, nullptr);
  }
}

void ClauseNames::name_skolem(Symbol symbol, Term predicate) {
  Vocabulary& vocabulary = language_.vocabulary;
  if (vocabulary.has_name(symbol)) return;
  const bool is_world = is_world_of(language_.problem, symbol->type->result);
  const std::string_view stem = is_world               ? "w"
                                : predicate != nullptr ? language_.binders.of(predicate)
                                                       : language_.binders.usual(symbol->type);
  vocabulary.set_name(symbol, vocabulary.fresh(stem, is_world));
}

void ClauseNames::open_quantifiers(const Clause* clause, Term formula, TermSpan values) {
  std::vector<std::string>& names = of(clause);
  // Clashes are settled as they were when the formula was printed.
  VariableScope scope;
  const size_t earlier = clause->step().premises[0].clause->variable_bound();
  for (size_t i = 0; i < std::min(earlier, names.size()); ++i) scope.enter_binder(names[i]);
  for (Term value : values) {
    if (!is_quantified(formula)) return;
    Term predicate = formula->argument(0);
    if (value->is_variable() && value->index < names.size()) {
      const bool is_world = is_world_of(language_.problem, value->type);
      names[value->index] = scope.enter_binder(is_world ? "W" : language_.binders.of(predicate));
    }
    formula = language_.terms.body_of(predicate);
  }
  language_.binders.carry_over(formula, language_.terms.open(formula, values));
}

}  // namespace margay::explain
