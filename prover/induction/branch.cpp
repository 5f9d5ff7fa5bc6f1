#include "prover/induction/branch.h"

#include <algorithm>
#include <tuple>

#include "calculus/tautologies.h"
#include "kernel/traversal.h"

namespace margay::induction {
namespace {

constexpr int kMostPlacements = 500;

}  // namespace

void Branch::add(const Clause* clause, bool is_hypothesis) {
  Pending pending = {{clause, is_hypothesis}};
  for (int steps = 0; !pending.empty() && contradiction_ == nullptr && steps < kMostPlacements;
       ++steps) {
    const auto [next, from_hypothesis] = pending.back();
    pending.pop_back();
    ClauseList parts;
    if (!steps_->take_apart(next, parts)) {
      const Clause* normal = simplifier_->normalise(next, rules_);
      if (normal == next || !steps_->take_apart(normal, parts))
        place(normal, from_hypothesis, pending);
    }
    for (size_t i = parts.size(); i-- > 0;) pending.emplace_back(parts[i], from_hypothesis);
  }
}

void Branch::remove(const Clause* clause) {
  for (ClauseList* list : {&facts_, &choices_, &hypotheses_}) std::erase(*list, clause);
  if (const auto made = redexes_.extract(clause)) {
    for (Term redex : made.mapped()) rules_.erase(redex);
  }
}

void Branch::place(const Clause* clause, bool is_hypothesis, Pending& pending) {
  if (is_tautology(steps_->context(), clause)) return;
  if (const Clause* distinct = drop_duplicate_literals(steps_->context(), clause)) {
    pending.emplace_back(distinct, is_hypothesis);
    return;
  }
  const auto is_same = [&](const Clause* other) {
    return std::ranges::equal(other->literals(), clause->literals());
  };
  if (clause->empty()) {
    contradiction_ = clause;
  } else if (is_ground(clause) && clause->size() == 1 &&
             (!is_hypothesis || !is_unit_equation(clause))) {
    add_fact(clause, pending);
  } else {
    ClauseList& list = is_hypothesis || !is_ground(clause) ? hypotheses_ : choices_;
    if (std::ranges::none_of(list, is_same)) list.push_back(clause);
  }
}

// Parameters go first. Constructors stay, since equations match on them.
bool Branch::should_rewrite(Term from, Term to) const {
  if (program_->is_constructed(from) || from->is_formula() || from->is_interpreted_number() ||
      has_subterm(to, from))
    return false;
  const auto rank = [&](Term side) {
    return std::tuple(program_->is_parameter(side), !program_->is_constructed(side),
                      !side->is_formula() && !side->is_interpreted_number(), side->size, side->id);
  };
  return has_subterm(from, to) || rank(from) > rank(to);
}

void Branch::add_fact(const Clause* fact, Pending& pending) {
  Terms& terms = steps_->terms();
  const Literal literal = (*fact)[0];
  std::vector<Equation> rules;
  if (is_equality(literal)) {
    Term left = literal.left->argument(0);
    Term right = literal.left->argument(1);
    if (literal.positive && should_rewrite(right, left)) std::swap(left, right);
    if (literal.positive && should_rewrite(left, right)) {
      rules.push_back({left, right, steps_->lifted(fact)});
      if (program_->is_parameter(left)) return add_rule(rules[0], pending);
    } else {
      const Literal mirror = atom_literal(
          terms.equation(literal.left->argument(1), literal.left->argument(0)), literal.positive);
      rules.push_back({literal.left, terms.truth(literal.positive), fact});
      rules.push_back(
          {mirror.left, terms.truth(literal.positive), steps_->restated(fact, {&mirror, 1})});
    }
  } else {
    rules.push_back({literal.left, terms.truth(literal.positive), fact});
  }
  for (const Equation& rule : rules) {
    add_rule(rule, pending);
    redexes_[fact].push_back(rule.left);
  }
  facts_.push_back(fact);
}

// What it may rewrite is taken out, to be added again. That includes calls with conditions.
void Branch::add_rule(const Equation& rule, Pending& pending) {
  const auto is_affected = [&](const Clause* clause) {
    bool found = false;
    for_each_subterm(clause->literals(), [&](Term part) {
      found = found || part == rule.left;
      for (const Equation& equation : program_->equations_of(part)) {
        if (found || equation.escapes().empty()) continue;
        found = part->is_closed() && !rules_.contains(part) && normal_form(part) != part;
        break;
      }
      return !found;
    });
    return found;
  };
  rules_[rule.left] = rule;
  for (const ClauseList* list : {&facts_, &choices_, &hypotheses_}) {
    for (const Clause* clause : ClauseList(*list)) {
      if (!is_affected(clause)) continue;
      remove(clause);
      pending.emplace_back(clause, list == &hypotheses_);
    }
  }
}

}  // namespace margay::induction
