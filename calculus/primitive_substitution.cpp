#include "calculus/primitive_substitution.h"

#include "kernel/general_binding.h"

namespace margay {

void primitive_substitution(Context& context, const Clause* clause, Term variable, PrimitiveSet set,
                            std::span<const Type> types, ClauseList& out) {
  Terms& terms = context.terms;
  uint32_t next_variable = clause->variable_bound();
  GeneralBinding binding(terms, variable->type, next_variable);
  const auto guess = [&](Term value) {
    out.push_back(derive_instance(context, Rule::kPrim, clause, variable, value));
    next_variable = clause->variable_bound();
  };
  const auto guess_head = [&](Logic logic, Type type = nullptr) {
    guess(binding.with_head(terms.constant(terms.signature().logical(logic, type))));
  };

  guess_head(Logic::kTrue);
  guess_head(Logic::kFalse);
  for (Term head : binding.projections()) guess(binding.with_head(head));
  if (set < PrimitiveSet::kEquality || !variable->is_function()) return;

  guess_head(Logic::kNot);
  const TermList& parameters = binding.parameters();
  for (size_t i = 0; i < parameters.size(); ++i) {
    TermList others = {terms.variable(next_variable, parameters[i]->type)};
    for (size_t j = i + 1; j < parameters.size(); ++j) {
      if (parameters[j]->type == parameters[i]->type) others.push_back(parameters[j]);
    }
    for (Term other : others) {
      Term equation = terms.equation(parameters[i], other);
      guess(binding.close(equation));
      guess(binding.close(terms.negation(equation)));
    }
  }
  if (set < PrimitiveSet::kConnectives) return;

  guess_head(Logic::kAnd);
  guess_head(Logic::kOr);
  if (set < PrimitiveSet::kQuantifiers) return;

  for (Type type : types) {
    for (const Logic logic : {Logic::kForall, Logic::kExists, Logic::kEquals})
      guess_head(logic, type);
  }
}

}  // namespace margay
