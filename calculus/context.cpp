#include "calculus/context.h"

namespace margay {

LiteralList instantiate_literals(Terms& terms, const Clause& clause, TermSpan instance,
                                 int dropped) {
  LiteralList literals;
  for (int i = 0; i < static_cast<int>(clause.size()); ++i) {
    if (i == dropped) continue;
    literals.push_back(
        clause[i].map([&](Term side) { return instantiate(terms, side, instance); }));
  }
  return literals;
}

const Clause* derive_instance(Context& context, Rule rule, const Clause* clause, Term variable,
                              Term value, int dropped) {
  TermList instance(variable->index + 1);
  instance.back() = value;
  return derive_instance(context, rule, clause, instance, dropped);
}

const Clause* derive_instance(Context& context, Rule rule, const Clause* clause, TermSpan instance,
                              int dropped, const Payload& payload) {
  const LiteralList literals = instantiate_literals(context.terms, *clause, instance, dropped);
  const Premise premise{clause, instance};
  return context.clauses.derive(literals, {rule, {&premise, 1}, payload});
}

const Clause* derive_replacing(Context& context, Rule rule, const Clause* clause, uint32_t index,
                               LiteralSpan replacements, const Payload& payload) {
  LiteralList literals = literals_without(*clause, index);
  literals.insert(literals.end(), replacements.begin(), replacements.end());
  return context.clauses.derive(literals, rule, clause, payload);
}

}  // namespace margay
