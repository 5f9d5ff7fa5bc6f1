#include "calculus/clausification.h"

#include "calculus/extensionality.h"
#include "calculus/quantifier_blocks.h"

namespace margay {
namespace {

void append_disjuncts(const Literal& literal, LiteralList& literals) {
  if (shape_of(literal) != Shape::kDisjunctive) {
    literals.push_back(literal);
    return;
  }
  for (const Literal& part : parts_of(literal)) append_disjuncts(part, literals);
}

}  // namespace

Shape shape_of(const Literal& literal) {
  if (literal.is_equation())
    return literal.left->is_boolean() ? Shape::kEquivalence : Shape::kAtomic;
  switch (literal.left->logic) {
    case Logic::kNot:
      return Shape::kNegation;
    case Logic::kEquals:
      return Shape::kEquality;
    case Logic::kIff:
      return Shape::kEquivalence;
    case Logic::kOr:
    case Logic::kImplies:
      return literal.positive ? Shape::kDisjunctive : Shape::kConjunctive;
    case Logic::kAnd:
      return literal.positive ? Shape::kConjunctive : Shape::kDisjunctive;
    case Logic::kForall:
      return literal.positive ? Shape::kUniversal : Shape::kExistential;
    case Logic::kExists:
      return literal.positive ? Shape::kExistential : Shape::kUniversal;
    default:
      return Shape::kAtomic;
  }
}

std::array<Literal, 2> parts_of(const Literal& literal) {
  Term formula = literal.left;
  return {atom_literal(formula->argument(0), literal.positive != formula->is(Logic::kImplies)),
          atom_literal(formula->argument(1), literal.positive)};
}

const Clause* lift_equations(Context& context, const Clause* clause) {
  LiteralList literals(clause->literals().begin(), clause->literals().end());
  for (Literal& literal : literals) {
    if (shape_of(literal) != Shape::kEquality) continue;
    literal = {literal.left->argument(0), literal.left->argument(1), literal.positive};
  }
  return context.clauses.derive(literals, Rule::kLiftEq, clause);
}

const Clause* lift_equivalence(Context& context, const Clause* clause, uint32_t index) {
  const auto [left, right] = equivalence_sides((*clause)[index]);
  const Literal equation{left, right, true};
  return derive_replacing(context, Rule::kLiftEq, clause, index, {&equation, 1});
}

const Clause* cnf_negation(Context& context, const Clause* clause) {
  LiteralList literals(clause->literals().begin(), clause->literals().end());
  for (Literal& literal : literals) {
    if (shape_of(literal) != Shape::kNegation) continue;
    literal = atom_literal(literal.left->argument(0), !literal.positive);
  }
  return context.clauses.derive(literals, Rule::kCNFNeg, clause);
}

const Clause* cnf_disjunction(Context& context, const Clause* clause) {
  LiteralList literals;
  for (const Literal& literal : clause->literals()) append_disjuncts(literal, literals);
  return context.clauses.derive(literals, Rule::kCNFDisj, clause);
}

void cnf_conjunction(Context& context, const Clause* clause, uint32_t index, ClauseList& out) {
  for (const Literal& part : parts_of((*clause)[index])) {
    out.push_back(derive_replacing(context, Rule::kCNFConj, clause, index, {&part, 1},
                                   payload::TakenApart{index}));
  }
}

const Clause* cnf_all(Context& context, const Clause* clause, uint32_t index) {
  Literal literal = (*clause)[index];
  TermList variables;
  while (shape_of(literal) == Shape::kUniversal) {
    Term predicate = literal.left->argument(0);
    const auto fresh = static_cast<uint32_t>(clause->variable_bound() + variables.size());
    variables.push_back(context.terms.variable(fresh, predicate->type->domain()));
    literal.left = context.terms.body_of(predicate);
  }
  literal.left = context.terms.open(literal.left, variables);
  return derive_replacing(context, Rule::kCNFAll, clause, index, {&literal, 1},
                          payload::Opening{index, context.clauses.keep(variables)});
}

const Clause* cnf_exists(Context& context, const Clause* clause, uint32_t index) {
  Literal literal = (*clause)[index];
  Term witness = context.symbols.skolem_term(literal.left);
  literal.left = context.terms.apply(literal.left->argument(0), witness);
  return derive_replacing(context, Rule::kCNFEx, clause, index, {&literal, 1},
                          payload::AtArgument{index, witness});
}

void clausify_literal(Context& context, const Clause* clause, uint32_t index, ClauseList& out) {
  switch (shape_of((*clause)[index])) {
    case Shape::kNegation:
      return out.push_back(cnf_negation(context, clause));
    case Shape::kEquality:
      return out.push_back(lift_equations(context, clause));
    case Shape::kDisjunctive:
      return out.push_back(cnf_disjunction(context, clause));
    case Shape::kUniversal:
      return out.push_back(cnf_all(context, clause, index));
    case Shape::kExistential:
      return out.push_back(skolemise(context, clause, index));
    case Shape::kConjunctive:
      return cnf_conjunction(context, clause, index, out);
    case Shape::kEquivalence:
      return boolean_extensionality(context, clause, index, out);
    case Shape::kAtomic:
      return;
  }
}

}  // namespace margay
