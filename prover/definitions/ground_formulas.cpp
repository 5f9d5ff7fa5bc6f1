#include "prover/definitions/ground_formulas.h"

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "prover/definitions/formulas.h"

namespace margay::definitions {
namespace {

Literal without_negation(Literal literal) {
  while (shape_of(literal) == Shape::kNegation)
    literal = atom_literal(literal.left->argument(0), !literal.positive);
  if (shape_of(literal) != Shape::kEquality) return literal;
  return {literal.left->argument(0), literal.left->argument(1), literal.positive};
}

std::optional<bool> trivial_value(const Literal& literal) {
  if (literal.left == literal.right) return literal.positive;
  if (literal.is_equation() || !literal.left->is_truth_value()) return std::nullopt;
  return literal.left->is(Logic::kTrue) == literal.positive;
}

bool equates_functions(const Literal& literal) {
  return literal.is_equation() && literal.left->is_function();
}

}  // namespace

bool is_universal(const Literal& literal) {
  return shape_of(literal) == Shape::kUniversal || (literal.positive && equates_functions(literal));
}

bool GroundFormulas::use(const Clause* fact, TermSpan values, TermSpan further) {
  TermList all(values.begin(), values.end());
  all.insert(all.end(), further.begin(), further.end());
  if (!instances_.emplace(nullptr, (*fact)[0].left, all).second) return false;
  if (!values.empty()) {
    const Literal instance = atom_literal(opened(terms_, (*fact)[0].left, values), true);
    fact = context_.clauses.derive({&instance, 1}, Rule::kHeuInst, fact,
                                   payload::Opening{0, context_.clauses.keep(values)});
  }
  waiting_.push_back({fact, false, {further.begin(), further.end()}});
  return true;
}

bool GroundFormulas::instantiate(Term quantified, TermSpan values) {
  return !values.empty() &&
         instantiate(atom_literal(quantified, quantified->is(Logic::kForall)), values);
}

bool GroundFormulas::instantiate(const Literal& universal, TermSpan values) {
  if (!instances_.emplace(universal.left, universal.right, TermList(values.begin(), values.end()))
           .second)
    return false;
  const Clause* clause = tautology_for(universal);
  if (universal.is_equation()) {
    clause = applied(clause, values);
  } else {
    const Literal instance =
        atom_literal(opened(terms_, universal.left, values), universal.positive);
    clause = derive_replacing(context_, Rule::kHeuInst, clause, 1, {&instance, 1},
                              payload::Opening{1, context_.clauses.keep(values)});
  }
  waiting_.push_back({clause, true});
  return true;
}

TermList GroundFormulas::skolems_of(Term quantified, size_t count) {
  TermList skolems;
  while (skolems.size() < count) {
    skolems.push_back(context_.symbols.skolem_term(quantified));
    quantified = opened(terms_, quantified, {&skolems.back(), 1});
  }
  return skolems;
}

const Clause* GroundFormulas::flush() {
  while (!waiting_.empty()) {
    Waiting next = std::move(waiting_.front());
    waiting_.pop_front();
    next.clause = tidied(next);
    if (next.clause == nullptr || take_apart(next)) continue;
    if (next.clause->empty()) return next.clause;
    ++clause_count_;
    solver_.add(next.clause, next.is_guarded ? std::optional(0U) : std::nullopt);
    for (const Literal& literal : next.clause->literals().subspan(next.is_guarded ? 1 : 0))
      explain(literal);
    explain_arguments();
  }
  return nullptr;
}

// Null if the clause is trivial.
const Clause* GroundFormulas::tidied(const Waiting& waiting) {
  const LiteralSpan given = waiting.clause->literals();
  LiteralList literals(given.begin(), given.begin() + (waiting.is_guarded ? 1 : 0));
  for (const Literal& literal : given.subspan(literals.size())) {
    const Literal plain = without_negation(literal);
    const std::optional<bool> value = trivial_value(plain);
    if (value == true) return nullptr;
    if (!value) literals.push_back(plain);
  }
  if (std::ranges::equal(literals, given)) return waiting.clause;
  return context_.clauses.derive(literals, Rule::kLiftEq, waiting.clause);
}

// What holds outright needs no atoms for its top.
bool GroundFormulas::take_apart(const Waiting& waiting) {
  const Clause* clause = waiting.clause;
  if (waiting.is_guarded || clause->empty()) return false;
  const Shape shape = clause->size() == 1 ? shape_of((*clause)[0]) : Shape::kAtomic;
  ClauseList parts;
  if (std::ranges::count(clause->literals(), Shape::kDisjunctive, shape_of) > 0) {
    parts.push_back(cnf_disjunction(context_, clause));
  } else if (shape == Shape::kConjunctive || shape == Shape::kEquivalence) {
    clausify_literal(context_, clause, 0, parts);
  } else if (!waiting.further.empty() && equates_functions(clause->literals().back())) {
    add(applied(clause, waiting.further));
    return true;
  }
  for (const Clause* part : parts) waiting_.push_back({part, false, waiting.further});
  return !parts.empty();
}

// The last literal equates functions.
const Clause* GroundFormulas::applied(const Clause* clause, TermSpan arguments) {
  const uint32_t last = clause->size() - 1;
  for (Term argument : arguments) {
    const Literal equation =
        (*clause)[last].map([&](Term side) { return terms_.apply(side, argument); });
    clause = derive_replacing(context_, Rule::kPFE, clause, last, {&equation, 1},
                              payload::AtArgument{last, argument});
  }
  return clause;
}

const Clause* GroundFormulas::tautology_for(const Literal& literal) {
  return context_.clauses.derive(std::array{literal.negated(), literal}, {Rule::kDefine});
}

void GroundFormulas::explain(const Literal& literal) {
  const Shape shape = shape_of(literal);
  if ((shape == Shape::kAtomic && !equates_functions(literal)) || is_universal(literal) ||
      !explained_.emplace(literal.left, literal.right, literal.positive).second)
    return;
  const Clause* tautology = tautology_for(literal);
  ClauseList parts;
  if (shape == Shape::kNegation || shape == Shape::kEquality) {
    parts.push_back(tautology);
  } else if (shape == Shape::kExistential) {
    parts.push_back(cnf_exists(context_, tautology, 1));
  } else if (shape == Shape::kAtomic) {
    parts.push_back(functional_extensionality(context_, tautology, 1));
  } else {
    clausify_literal(context_, tautology, 1, parts);
  }
  for (const Clause* part : parts) waiting_.push_back({part, true});
}

void GroundFormulas::explain_arguments() {
  const CongruenceClosure& closure = solver_.closure();
  for (; known_nodes_ < closure.size(); ++known_nodes_) {
    for (const ground::Node node : closure.arguments(known_nodes_)) {
      Term argument = closure.term(node);
      if (!argument->is_formula()) continue;
      explain(atom_literal(argument, true));
      explain(atom_literal(argument, false));
    }
  }
}

}  // namespace margay::definitions
