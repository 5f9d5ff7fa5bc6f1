#include "calculus/unification_rules.h"

#include <algorithm>

#include "kernel/general_binding.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

bool is_constraint(const Literal& literal) { return literal.is_equation() && !literal.positive; }

bool is_trivial_constraint(const Literal& literal) {
  return !literal.positive && literal.left == literal.right;
}

bool is_flex_flex(const Literal& literal) {
  return is_constraint(literal) && literal.left->is_flex() && literal.right->is_flex();
}

}  // namespace

const Clause* drop_trivial_constraints(Context& context, const Clause* clause) {
  if (std::ranges::none_of(clause->literals(), is_trivial_constraint)) return nullptr;
  LiteralList literals;
  std::ranges::remove_copy_if(clause->literals(), std::back_inserter(literals),
                              is_trivial_constraint);
  return context.clauses.derive(literals, Rule::kTriv, clause);
}

const Clause* bind_variable(Context& context, const Clause* clause) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    if (!is_constraint((*clause)[i])) continue;
    for (const Literal& way : {(*clause)[i], (*clause)[i].flipped()}) {
      if (way.left->is_variable() && !has_variable(way.right, way.left)) {
        return derive_instance(context, Rule::kBind, clause, way.left, way.right,
                               static_cast<int>(i));
      }
    }
  }
  return nullptr;
}

const Clause* decompose_constraint(Context& context, const Clause* clause, uint32_t index) {
  const Literal& literal = (*clause)[index];
  if (!is_constraint(literal) || literal.left->is_lambda() || literal.right->is_lambda() ||
      literal.left->head() != literal.right->head()) {
    return nullptr;
  }
  LiteralList constraints;
  for (uint32_t i = 0; i < literal.left->arity; ++i) {
    const Literal constraint{literal.left->argument(i), literal.right->argument(i), false};
    if (!is_trivial_constraint(constraint)) constraints.push_back(constraint);
  }
  return derive_replacing(context, Rule::kDecomp, clause, index, constraints);
}

void flex_rigid(Context& context, const Clause* clause, uint32_t index, ClauseList& out) {
  Literal literal = (*clause)[index];
  if (!is_constraint(literal) || literal.left->is_function()) return;
  if (!literal.left->is_flex()) literal = literal.flipped();
  if (!literal.left->is_flex() || literal.left->arity == 0 || literal.right->is_flex()) return;
  Term variable = literal.left->head();
  uint32_t next_variable = clause->variable_bound();
  GeneralBinding binding(context.terms, variable->type, next_variable);
  TermList heads = binding.projections();
  heads.push_back(literal.right->head());
  for (Term head : heads) {
    out.push_back(
        derive_instance(context, Rule::kFlexRigid, clause, variable, binding.with_head(head)));
    next_variable = clause->variable_bound();
  }
}

const Clause* flex_flex(Context& context, const Clause* clause) {
  if (clause->empty() || !std::ranges::all_of(clause->literals(), is_flex_flex)) return nullptr;
  Terms& terms = context.terms;
  const Literal& first = (*clause)[0];
  Term value = terms.variable(clause->variable_bound(), first.left->type->result);
  TermList instance(clause->variable_bound());
  first.for_each_side([&](Term side) {
    instance[side->index] = terms.lambda(side->head()->type->parameters(), value);
  });
  return derive_instance(context, Rule::kFlexFlex, clause, instance, 0);
}

void unify_constraint(Context& context, const Focus& focus, ClauseList& out) {
  const Literal literal = focus.literal();
  if (!is_constraint(literal)) return;
  context.unifier.unify(literal.left, literal.right, focus.parent->variable_bound,
                        [&](LiteralSpan constraints) {
                          if (constraints.size() == 1 && constraints[0].same_atom(literal)) return;
                          Conclusion conclusion(context);
                          conclusion.add_all_but(focus);
                          conclusion.add(constraints);
                          out.push_back(conclusion.derive(Rule::kUnify, focus));
                        });
}

}  // namespace margay
