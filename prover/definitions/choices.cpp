#include "prover/definitions/choices.h"

#include <stdexcept>

#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

// `property` is a formula in the `parameters` of the symbol and in `value`.
const Clause* choose(Development& development, Term symbol, TermList parameters, Term value,
                     Term property) {
  Facts& facts = development.facts();
  Terms& terms = facts.vocabulary().terms();
  Term call = terms.apply(symbol, parameters);
  Term statement =
      implies(terms, property, replace_leaves(terms, property, {&value, 1}, {&call, 1}));
  parameters.push_back(value);
  const Claim* choice = facts.state(declaration_of(symbol)->name + "·choice", types_of(symbol),
                                    for_all(terms, parameters, statement));
  development.steps().emplace_back(
      model_step::Chosen{symbol, abstract(terms, parameters, property), choice});
  return facts.clause(choice);
}

void prove_from_choice(Development& development, const Claim* equation, Development::Guide guide) {
  if (!development.prove(equation, {.may_unfold = [](Term) { return false; }}, guide))
    throw std::logic_error("cannot prove " + equation->formula.name);
}

// That `value` is the branch's result, if the constructor builds `subject`.
Term branch_property(Vocabulary& vocabulary, Term subject, Term constructor, Term branch,
                     Term value) {
  Terms& terms = vocabulary.terms();
  const TermList fields = new_constants(terms, constructor->type->parameters());
  return for_all(terms, fields,
                 implies(terms, terms.equation(subject, terms.apply(constructor, fields)),
                         terms.equation(value, vocabulary.enter(branch, fields))));
}

}  // namespace

void define_conditional(Development& development, Term symbol) {
  Terms& terms = development.facts().vocabulary().terms();
  std::vector<Type> types = symbol->type->parameters();
  types.resize(3);
  const TermList parameters = new_constants(terms, types);
  Term value = new_constant(terms, types[1]);
  const Clause* choice = choose(development, symbol, parameters, value,
                                is_conditional_value(terms, parameters, value));
  const Claim* equation = development.facts().equation_of(symbol);
  prove_from_choice(development, equation, [&](GroundFormulas& formulas) {
    const TermList at = formulas.skolems_of(equation->statement, 3);
    for (Term result : {at[1], at[2]}) formulas.use(choice, TermList{at[0], at[1], at[2], result});
  });
}

void define_match(Development& development, Term symbol) {
  Vocabulary& vocabulary = development.facts().vocabulary();
  Terms& terms = vocabulary.terms();
  const TermList parameters = new_constants(terms, symbol->type->parameters());
  const TermList constructors = vocabulary.constructors_of(parameters[0]->type);
  Term value = new_constant(terms, symbol->type->result);
  TermList cases;
  for (size_t i = 0; i < constructors.size(); ++i)
    cases.push_back(
        branch_property(vocabulary, parameters[0], constructors[i], parameters[i + 1], value));
  const Clause* choice = choose(development, symbol, parameters, value, all_of(terms, cases));
  for (size_t i = 0; i < constructors.size(); ++i) {
    const Claim* equation = development.facts().equation_of(symbol, i);
    prove_from_choice(development, equation, [&](GroundFormulas& formulas) {
      const TermList at = formulas.skolems_of(equation->statement,
                                              constructors[i]->type->arity + constructors.size());
      Term instance = opened(terms, equation->statement, at);
      Term call = instance->argument(0);
      TermList values(call->arguments().begin(), call->arguments().end());
      values.push_back(instance->argument(1));
      formulas.use(choice, values);
      formulas.instantiate(
          branch_property(vocabulary, values[0], constructors[i], values[i + 1], call),
          values[0]->arguments());
    });
  }
}

}  // namespace margay::definitions
