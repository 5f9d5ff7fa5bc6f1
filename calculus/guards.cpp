#include "calculus/guards.h"

#include <algorithm>
#include <array>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint32_t kLargestSubject = 200;
constexpr size_t kMostFactsPerSubject = 12;
constexpr int kMatchesPerAttempt = 40;

bool is_about_something(const Literal& literal) {
  return !literal.is_equation() && literal.left->has_proper_head() && literal.left->arity > 0;
}

bool may_be_subject(Term term) {
  return term->is_ground() && term->is_closed() && term->size <= kLargestSubject;
}

}  // namespace

void Guards::add(const Clause* clause) {
  const LiteralSpan literals = clause->literals();
  const auto is_guard = [](const Literal& l) { return !l.positive && is_about_something(l); };
  if (clause->size() > context_.longest_guard_rule ||
      std::ranges::count_if(literals, is_guard) + 1 != clause->size()) {
    return;
  }
  const auto head = std::ranges::find_if_not(literals, is_guard);
  if (!head->positive || !(head->is_equation() || is_about_something(*head))) return;
  if (clause->variable_bound() > 0) {
    if (clause->depth() == 0) add_rule(clause, static_cast<uint32_t>(head - literals.begin()));
  } else if (clause->size() == 1 && !head->is_equation()) {
    Subject& subject = subjects_[head->left->argument(0)];
    if (find_fact(subject.facts, head->left) != nullptr) return;
    subject.facts.push_back({head->left, clause});
    if (subject.version > 0) ++version_;
  }
}

void Guards::add_rule(const Clause* clause, uint32_t head) {
  if (!rules_.insert(clause).second) return;
  const Literal& conclusion = (*clause)[head];
  ++version_;
  if (conclusion.is_equation()) {
    conclusion.for_each_side([&](Term side) {
      if (clause->size() > 1 && side->is_constant_headed()) {
        equation_rules_.insert(side, {clause, head, side});
      }
    });
    return;
  }
  const HornRule rule{clause, head, conclusion.left->argument(0)};
  if (!rule.pattern->is_flex()) return fact_rules_.insert(rule.pattern, rule);
  for (const Literal& guard : clause->literals()) {
    if (!guard.positive && guard.left->argument(0) == rule.pattern) {
      return inclusions_[guard.left->head()].push_back(rule);
    }
  }
}

const Guards::Fact* Guards::find_fact(const std::vector<Fact>& facts, Term atom) const {
  const auto found = std::ranges::find_if(
      facts, [&](const Fact& fact) { return fact.atom == atom && holds_(*fact.unit); });
  return found == facts.end() ? nullptr : &*found;
}

const std::vector<Guards::Fact>& Guards::facts_about(Term subject) {
  Subject& known = subjects_[subject];
  std::vector<Fact>& facts = known.facts;
  if (std::exchange(known.version, version_) == version_) return facts;
  fact_rules_.find_generalisation(subject, [&](const HornRule& rule) {
    derive_facts(rule, subject, facts);
    return false;
  });
  for (size_t i = 0; i < facts.size() && facts.size() < kMostFactsPerSubject; ++i) {
    const auto rules = inclusions_.find(facts[i].atom->head());
    if (rules == inclusions_.end()) continue;
    for (const HornRule& rule : rules->second) derive_facts(rule, subject, facts);
  }
  return facts;
}

void Guards::derive_facts(const HornRule& rule, Term subject, std::vector<Fact>& facts) {
  try_rule(rule, subject, [&](const Attempt& attempt, const TermList& values) {
    if (facts.size() >= kMostFactsPerSubject) return true;
    Term atom = instantiate(context_.terms, (*rule.clause)[rule.head].left, values);
    if (!atom->is_ground() || find_fact(facts, atom) != nullptr) return false;
    facts.push_back(rule.clause->size() == 1
                        ? Fact{atom, rule.clause, {values.begin(), values.end()}}
                        : Fact{atom, cut_guards(attempt, values)});
    return false;
  });
}

bool Guards::try_rule(const HornRule& rule, Term subject, Conclude conclude) {
  TermList values(rule.clause->variable_bound());
  if (!holds_(*rule.clause) || !extend(values, rule.pattern, subject)) return false;
  Attempt attempt{rule, subject, std::vector<Fact>(rule.clause->size()), kMatchesPerAttempt};
  return meet_guards(attempt, values, conclude);
}

bool Guards::extend(TermList& values, Term pattern, Term target) {
  if (!matcher_.match(pattern, target)) return false;
  const TermList found = matcher_.values(static_cast<uint32_t>(values.size()));
  matcher_.undo();
  for (size_t i = 0; i < values.size(); ++i) {
    if (values[i] == nullptr) values[i] = found[i];
  }
  return true;
}

// A guard is only tried on a term that is no larger than the subject, so this ends.
bool Guards::meet_guards(Attempt& attempt, const TermList& values, Conclude conclude) {
  bool all_met = true;
  for (uint32_t i = 0; i < attempt.premises.size(); ++i) {
    if (i == attempt.rule.head || attempt.premises[i].atom != nullptr) continue;
    all_met = false;
    Term guard = instantiate(context_.terms, (*attempt.rule.clause)[i].left, values);
    Term subject = guard->argument(0);
    if (!subject->is_ground()) continue;
    if (subject != attempt.subject && subject->size >= std::max(attempt.subject->size, 2U)) break;
    const std::vector<Fact>& facts = facts_about(subject);
    // NOLINTNEXTLINE(modernize-loop-convert): a conclusion may add to these very facts.
    for (size_t k = 0; k < facts.size(); ++k) {
      if (facts[k].atom->head() != guard->head() || !holds_(*facts[k].unit)) continue;
      if (--attempt.fuel < 0) break;
      TermList extended = values;
      if (!extend(extended, guard, facts[k].atom)) continue;
      attempt.premises[i] = facts[k];
      if (meet_guards(attempt, extended, conclude)) return true;
    }
    attempt.premises[i].atom = nullptr;
    break;
  }
  return all_met && conclude(attempt, values);
}

const Clause* Guards::cut_guards(const Attempt& attempt, const TermList& values) {
  Premise rest{attempt.rule.clause, values};
  LiteralList literals = instantiate_literals(context_.terms, *rest.clause, values);
  for (size_t i = literals.size(); i-- > 0;) {
    if (i == attempt.rule.head) continue;
    literals.erase(literals.begin() + static_cast<ptrdiff_t>(i));
    const Fact& fact = attempt.premises[i];
    const std::array<Premise, 2> premises = {{rest, {fact.unit, fact.instance}}};
    rest = {context_.clauses.derive(literals, {Rule::kPSR, premises, payload::Shortening{0}})};
  }
  return rest.clause;
}

const Clause* Guards::discharge(const Clause* clause) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& guard = (*clause)[i];
    if (guard.positive || !is_about_something(guard) || !may_be_subject(guard.left)) continue;
    const Fact* fact = find_fact(facts_about(guard.left->argument(0)), guard.left);
    if (fact == nullptr) continue;
    const std::array<Premise, 2> premises = {{{clause, {}}, {fact->unit, fact->instance}}};
    return context_.clauses.derive(literals_without(*clause, i),
                                   {Rule::kPSR, premises, payload::Shortening{0}});
  }
  return nullptr;
}

const Clause* Guards::equation_for(Term term) {
  if (!may_be_subject(term)) return nullptr;
  const auto known = equations_.find(term);
  if (known != equations_.end() && holds_(*known->second)) return known->second;
  const Clause* unit = nullptr;
  const auto conclude = [&](const Attempt& attempt, const TermList& values) {
    const Literal& equation = (*attempt.rule.clause)[attempt.rule.head];
    Term other = equation.left == attempt.rule.pattern ? equation.right : equation.left;
    other = instantiate(context_.terms, other, values);
    if (!other->is_ground() || !context_.ordering.greater(term, other)) return false;
    unit = equations_[term] = cut_guards(attempt, values);
    return true;
  };
  equation_rules_.find_generalisation(
      term, [&](const HornRule& rule) { return try_rule(rule, term, conclude); });
  return unit;
}

}  // namespace margay
