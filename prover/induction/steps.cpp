#include "prover/induction/steps.h"

#include <algorithm>
#include <vector>

#include "calculus/clausification.h"
#include "calculus/extensionality.h"
#include "kernel/traversal.h"

namespace margay::induction {
namespace {

constexpr size_t kMostClausificationSteps = 2000;

bool has_quantifier_outside_arguments(Term formula) {
  return formula->is(Logic::kForall) || formula->is(Logic::kExists) ||
         (formula->is_formula() &&
          std::ranges::any_of(formula->arguments(), has_quantifier_outside_arguments));
}

}  // namespace

Assumption Steps::assumption_of(const Literal& literal) {
  const auto [entry, is_new] = atoms_.try_emplace(literal.left);
  if (is_new) entry->second = context_.clauses.add_split_atom(literal.left);
  return entry->second + (literal.positive ? 0 : 1);
}

const Clause* Steps::suppose(const Literal& literal, const Payload& payload) {
  const Assumption assumption = assumption_of(literal);
  return context_.clauses.derive_under({&assumption, 1}, {&literal, 1},
                                       {Rule::kComponent, {}, payload});
}

bool Steps::rests_on(const Clause* clause, const Literal& supposed) {
  return std::ranges::binary_search(clause->assumptions(), assumption_of(supposed));
}

const Clause* Steps::rule_out(std::span<const RefutedCase> cases, const Premise& main,
                              LiteralSpan left, Rule rule, const Payload& payload) {
  std::vector<Premise> chain;
  std::vector<Assumption> assumptions;
  for (const auto& [supposed, refutation] : cases) {
    chain.push_back({refutation});
    std::ranges::remove_copy(refutation->assumptions(), std::back_inserter(assumptions),
                             assumption_of(supposed));
  }
  if (main.clause != nullptr) {
    chain.push_back(main);
    std::ranges::copy(main.clause->assumptions(), std::back_inserter(assumptions));
  }
  return context_.clauses.derive_under(assumptions, left, {rule, chain, payload});
}

const Clause* Steps::restated(const Clause* clause, LiteralSpan literals) {
  if (std::ranges::equal(literals, clause->literals())) return clause;
  return context_.clauses.derive(
      literals, literals.size() < clause->size() ? Rule::kDD : Rule::kLiftEq, clause);
}

const Clause* Steps::lifted(const Clause* clause) {
  return std::ranges::any_of(clause->literals(), is_equality) ? lift_equations(context_, clause)
                                                              : clause;
}

const Clause* Steps::instance(const Clause* clause, TermSpan values) {
  return is_ground(clause) ? clause : derive_instance(context_, Rule::kHeuInst, clause, values);
}

const Clause* Steps::bind(const Clause* clause, uint32_t index, Term variable, Term value) {
  return derive_instance(context_, Rule::kBind, clause, variable, value, static_cast<int>(index));
}

bool Steps::take_equation_apart(const Clause* clause, uint32_t index, ClauseList& parts) {
  const Literal& literal = (*clause)[index];
  Term left = literal.left->argument(0);
  Term right = literal.left->argument(1);
  if (!literal.positive) {
    if (right->is_variable()) std::swap(left, right);
    if (left->is_variable() && !has_variable(right, left)) {
      parts.push_back(bind(clause, index, left, right));
      return true;
    }
  }
  const bool defines_atom = clause->size() == 1 && literal.positive && !left->is_formula();
  const bool splits =
      left->is_boolean() && !defines_atom &&
      (has_quantifier_outside_arguments(literal.left) ||
       (literal.positive && left->is_formula() && right->is_formula() && !is_equality({left})));
  if (!splits && !left->is_function()) return false;
  LiteralList literals(clause->literals().begin(), clause->literals().end());
  literals[index] = {literal.left->argument(0), literal.left->argument(1), literal.positive};
  const Clause* equation = restated(clause, literals);
  if (splits) {
    boolean_extensionality(context_, equation, index, parts);
    return true;
  }
  const Clause* applied = functional_extensionality(context_, equation, index);
  literals.clear();
  for (const Literal& each : applied->literals())
    literals.push_back(atom_literal(each.atom(terms()), each.positive));
  parts.push_back(restated(applied, literals));
  return true;
}

bool Steps::take_apart(const Clause* clause, ClauseList& parts) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    const Shape shape = shape_of(literal);
    if (shape == Shape::kEquality) {
      if (take_equation_apart(clause, i, parts)) return true;
    } else if (shape == Shape::kEquivalence && literal.positive) {
      LiteralList literals(clause->literals().begin(), clause->literals().end());
      literals[i].left = terms().equation(literal.left->argument(0), literal.left->argument(1));
      parts.push_back(restated(clause, literals));
      return true;
    } else if (shape == Shape::kExistential) {
      parts.push_back(cnf_exists(context_, clause, i));
      return true;
    } else if (shape != Shape::kAtomic) {
      // The cases of a ground disjunction are taken one by one, so it need not be multiplied out.
      if (shape == Shape::kConjunctive && clause->size() > 1 && is_ground(clause)) continue;
      clausify_literal(context_, clause, i, parts);
      return true;
    } else if (literal.left->is_variable()) {
      parts.push_back(bind(clause, i, literal.left, terms().truth(!literal.positive)));
      return true;
    }
  }
  return false;
}

ClauseList Steps::clausify(const Clause* clause) {
  ClauseList finished;
  ClauseList pending = {clause};
  for (size_t steps = 0; !pending.empty() && steps < kMostClausificationSteps; ++steps) {
    const Clause* next = pending.back();
    pending.pop_back();
    if (!take_apart(next, pending)) finished.push_back(next);
  }
  return finished;
}

}  // namespace margay::induction
