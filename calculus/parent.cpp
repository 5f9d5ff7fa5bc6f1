#include "calculus/parent.h"

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {

Parent::Parent(Terms& terms, const Clause* original, uint32_t offset)
    : clause(original),
      literals(original->literals().begin(), original->literals().end()),
      variables(original->variable_bound()),
      variable_bound(original->variable_bound() + offset) {
  for (Term variable : clause->variables()) {
    variables[variable->index] =
        offset == 0 ? variable : terms.variable(variable->index + offset, variable->type);
  }
  if (offset == 0) return;
  for (Literal& literal : literals) {
    literal = literal.map([&](Term side) { return instantiate(terms, side, variables); });
  }
}

bool stays_maximal(Context& context, const Focus& focus) {
  const Parent& parent = *focus.parent;
  if (parent.rivals.size() < 2) return true;
  const auto instance = [&](uint32_t index) {
    return parent.literals[index].map(
        [&](Term side) { return resolve(context.terms, context.unifier.bindings(), side); });
  };
  const Literal ours = instance(focus.index);
  return std::ranges::none_of(parent.rivals, [&](uint32_t rival) {
    return rival != focus.index &&
           context.ordering.compare(instance(rival), ours) == Order::kGreater;
  });
}

void Conclusion::add(LiteralSpan literals) {
  for (const Literal& literal : literals) add(literal);
}

void Conclusion::add_all_but(const Focus& focus) {
  const LiteralSpan literals = focus.parent->literals;
  add(literals.first(focus.index));
  add(literals.subspan(focus.index + 1));
}

payload::Replacement Conclusion::rewrite(Term from, Term to) {
  from = context_.renumbering(from);
  to = context_.renumbering(to);
  for (Literal& literal : literals_) {
    literal = literal.map([&](Term side) { return replace(context_.terms, side, from, to); });
  }
  return {from, to};
}

TermList Conclusion::instances(TermSpan terms) {
  TermList result;
  for (Term term : terms) result.push_back(term == nullptr ? nullptr : context_.renumbering(term));
  return result;
}

const Clause* Conclusion::derive(Rule rule, const Focus& focus, const Parent* other,
                                 const Payload& payload) {
  const TermList first = instances(focus.parent->variables);
  const TermList second = other == nullptr ? TermList() : instances(other->variables);
  const std::array<Premise, 2> premises = {
      {{focus.parent->clause, first}, {other == nullptr ? nullptr : other->clause, second}}};
  return context_.clauses.derive(literals_,
                                 {rule, {premises.data(), other == nullptr ? 1U : 2U}, payload});
}

}  // namespace margay
