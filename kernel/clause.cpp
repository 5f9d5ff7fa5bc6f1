#include "kernel/clause.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <iterator>
#include <limits>

#include "kernel/traversal.h"

namespace margay {
namespace {

bool guesses_instance(Rule rule) {
  return rule == Rule::kPrim || rule == Rule::kFS || rule == Rule::kHeuInst ||
         rule == Rule::kFlexRigid || rule == Rule::kACI;
}

bool generates(Rule rule) {
  return rule == Rule::kPara || rule == Rule::kFac || rule == Rule::kUnify ||
         guesses_instance(rule);
}

template <typename Counter>
void increment_saturating(Counter& counter) {
  if (counter < std::numeric_limits<Counter>::max()) ++counter;
}

}  // namespace

TermList Clause::variables() const {
  TermList variables;
  for (const Literal& literal : literals()) {
    literal.for_each_side([&](Term side) { collect_variables(side, variables); });
  }
  return variables;
}

Clause* Clauses::create(LiteralSpan literals, const Step& step) {
  auto* clause = new (arena_.allocate(sizeof(Clause) + literals.size_bytes())) Clause;
  std::uninitialized_copy(literals.begin(), literals.end(), reinterpret_cast<Literal*>(clause + 1));
  clause->id_ = size_++;
  clause->size_ = static_cast<uint32_t>(literals.size());
  for (const Literal& literal : literals) {
    literal.for_each_side([&](Term side) {
      clause->variable_bound_ = std::max(clause->variable_bound_, side->variable_bound);
    });
  }

  absl::InlinedVector<Premise, 4> premises;
  for (const Premise& premise : step.premises) {
    premises.push_back({premise.clause, arena_.copy(premise.instance)});
    clause->inherit_hints(*premise.clause);
  }
  clause->is_triggered_ = generates(step.rule) || premises.empty()
                              ? step.find<payload::Trigger>() != nullptr
                              : premises[0].clause->is_triggered_;
  const bool chains = step.rule == Rule::kArith && premises.size() > 1;
  if (generates(step.rule) || chains) increment_saturating(clause->depth_);
  if (guesses_instance(step.rule) && !clause->is_triggered_) increment_saturating(clause->guesses_);
  clause->step_ = step;
  clause->step_.premises = arena_.copy<Premise>(premises);
  count(step.rule);
  return clause;
}

const Clause* Clauses::derive(LiteralSpan literals, const Step& step) {
  Clause* clause = create(literals, step);
  for (const Premise& premise : step.premises) {
    const auto own = clause->assumptions_;
    const auto inherited = premise.clause->assumptions_;
    if (std::ranges::includes(own, inherited)) continue;
    absl::InlinedVector<Assumption, 16> all;
    std::ranges::set_union(own, inherited, std::back_inserter(all));
    clause->assumptions_ =
        all.size() == inherited.size() ? inherited : arena_.copy<Assumption>(all);
  }
  return clause;
}

const Clause* Clauses::derive(LiteralSpan literals, Rule rule, const Clause* premise,
                              const Payload& payload) {
  const Premise only{premise, {}};
  return derive(literals, {rule, {&only, 1}, payload});
}

const Clause* Clauses::derive_under(std::span<const Assumption> assumptions, LiteralSpan literals,
                                    const Step& step) {
  Clause* clause = create(literals, step);
  absl::InlinedVector<Assumption, 16> sorted(assumptions.begin(), assumptions.end());
  std::ranges::sort(sorted);
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
  clause->assumptions_ = arena_.copy<Assumption>(sorted);
  return clause;
}

const Clause* Clauses::input(const InputFormula& formula) {
  const Literal literal = atom_literal(formula.term, formula.role != Role::kConjecture);
  Clause* clause = create({&literal, 1}, {Rule::kInput, {}, payload::Input{&formula}});
  clause->from_goal_ = formula.counts_as_goal || formula.role == Role::kConjecture ||
                       formula.role == Role::kNegatedConjecture;
  clause->rank_ = formula.rank;
  return clause;
}

Assumption Clauses::add_split_atom(Term atom) {
  split_atoms_.push_back(atom);
  return static_cast<Assumption>(2 * (split_atoms_.size() - 1));
}

LiteralList Clauses::statement(const Clause& clause) const {
  LiteralList literals(clause.literals().begin(), clause.literals().end());
  for (const Assumption assumption : clause.assumptions()) {
    literals.push_back(literal_of(assumption).negated());
  }
  return literals;
}

ClauseList ancestors(const Clause* clause) { return ancestors(ClauseList{clause}); }

ClauseList ancestors(const ClauseList& clauses) {
  ClauseList found = clauses;
  absl::flat_hash_set<const Clause*> seen(clauses.begin(), clauses.end());
  for (size_t next = 0; next < found.size(); ++next) {
    for (const Premise& premise : found[next]->step().premises) {
      if (seen.insert(premise.clause).second) found.push_back(premise.clause);
    }
  }
  std::ranges::sort(found, {}, &Clause::id);
  return found;
}

LiteralList literals_without(const Clause& clause, uint32_t skipped) {
  LiteralList literals(clause.literals().begin(), clause.literals().end());
  literals.erase(literals.begin() + skipped);
  return literals;
}

}  // namespace margay
