#include "certify/names/variable_names.h"

namespace margay {

VariableNames::VariableNames(Terms& terms, const ClauseList& derivation)
    : terms_(terms), binders_(terms) {
  for (const Clause* clause : derivation) {
    const InputFormula* input = clause->step().input();
    if (input == nullptr) continue;
    binders_.learn(input->source != nullptr ? input->source->body : terms.signature().conjecture(),
                   input->term);
  }
  for (const Clause* clause : derivation) inherit(*clause);
}

void VariableNames::inherit(const Clause& clause) {
  const Step& step = clause.step();
  const auto name = [&](Term variable, std::string_view text) {
    if (variable->is_variable()) free_.try_emplace({&clause, variable}, text);
  };
  if (const auto* opening = step.find<payload::Opening>()) {
    Term formula = (*step.premises[0].clause)[opening->literal].left;
    for (Term value : opening->values) {
      name(value, of_binder(formula->argument(0)));
      formula = terms_.body_of(formula->argument(0));
    }
    binders_.carry_over(formula, terms_.open(formula, opening->values));
  }
  if (clause.variable_bound() == 0) return;
  for (const Premise& premise : step.premises) {
    for (Term variable : premise.clause->variables()) {
      const bool is_replaced =
          variable->index < premise.instance.size() && premise.instance[variable->index] != nullptr;
      name(is_replaced ? premise.instance[variable->index] : variable,
           of_variable(premise.clause, variable));
    }
  }
}

std::string_view VariableNames::of_variable(const Clause* clause, Term variable) const {
  const auto found = free_.find({clause, variable});
  return found != free_.end() ? found->second : binders_.usual(variable->type);
}

}  // namespace margay
