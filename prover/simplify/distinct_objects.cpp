#include "prover/simplify/distinct_objects.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "kernel/theory_facts.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

// Refuting a bound is a pigeonhole problem, which is out of reach with more pigeons than this.
constexpr size_t kMostPigeons = 12;

bool is_object_term(Term term) {
  return term->is_constant_headed() && term->symbol()->declaration->is_distinct_object;
}

bool bounds_its_type(const Literal& literal) {
  const auto is_free = [](Term side, Term other) {
    return side->is_flex() && (side->arity > 0 || !has_variable(other, side));
  };
  return literal.positive && literal.is_equation() &&
         (is_free(literal.left, literal.right) || is_free(literal.right, literal.left));
}

}  // namespace

bool DistinctObjects::has_any(const Context& context) {
  const Signature& signature = context.terms.signature();
  for (uint32_t id = 0; id < signature.symbol_count(); ++id) {
    if (signature.symbol_at(id)->declaration->is_distinct_object) return true;
  }
  return !context.theories.empty();
}

DistinctObjects::DistinctObjects(Context& context) : context_(context) {
  const Signature& signature = context.terms.signature();
  for (uint32_t id = 0; id < signature.symbol_count(); ++id) {
    Symbol symbol = signature.symbol_at(id);
    if (!symbol->declaration->is_distinct_object) continue;
    objects_[symbol->type].push_back(context.terms.constant(symbol));
  }
}

bool DistinctObjects::relates_two_objects(const Literal& literal) const {
  if (!literal.is_equation() || literal.left == literal.right) return false;
  return (is_object_term(literal.left) && is_object_term(literal.right)) ||
         std::ranges::any_of(context_.theories, [&](const Theory* theory) {
           return theory->differ(literal.left, literal.right);
         });
}

bool DistinctObjects::is_redundant(const Clause* clause) {
  return std::ranges::any_of(clause->literals(), [&](const Literal& literal) {
    if (literal.positive || !relates_two_objects(literal)) return false;
    const auto stated = facts_.find(std::pair(literal.left, literal.right));
    return stated == facts_.end() || stated->second != clause;
  });
}

Simplified DistinctObjects::simplify(const Clause* clause, ClauseList& /*parts*/) {
  for (uint32_t i = 0; i < clause->size(); ++i) {
    const Literal& literal = (*clause)[i];
    if (!literal.positive || !relates_two_objects(literal)) continue;
    const std::array<Premise, 2> premises = {
        {{clause, {}}, {fact(literal.left, literal.right), {}}}};
    return {context_.clauses.derive(literals_without(*clause, i),
                                    {Rule::kNSR, premises, payload::Shortening{0}})};
  }
  return {};
}

void DistinctObjects::generate(Given& given, ClauseList& facts) {
  if (objects_.empty()) return;
  const Clause& clause = *given.parent.clause;
  absl::flat_hash_set<Type> done;
  for (const uint32_t index : given.eligible.literals) {
    Type type = clause[index].left->type;
    if (!objects_.contains(type) || !bounds_its_type(clause[index]) || !done.insert(type).second) {
      continue;
    }
    const TermList objects = objects_against_bound(clause, type);
    for (size_t i = 0; i < std::min(objects.size(), kMostPigeons); ++i) {
      for (size_t j = i + 1; j < objects.size(); ++j) facts.push_back(fact(objects[i], objects[j]));
    }
  }
}

// One new object more than the equations have other sides to match them, and then the objects that
// are sides themselves.
TermList DistinctObjects::objects_against_bound(const Clause& clause, Type type) const {
  TermList sides;
  size_t holes = 0;
  for (const Literal& literal : clause.literals()) {
    if (!literal.positive || !literal.is_equation() || literal.left->type != type) continue;
    Term side = is_object_term(literal.left) ? literal.left : literal.right;
    if (!is_object_term(side)) {
      ++holes;
    } else if (std::ranges::count(sides, side) == 0) {
      sides.push_back(side);
    }
  }
  TermList chosen;
  for (Term object : objects_.at(type)) {
    if (chosen.size() > holes || chosen.size() == kMostPigeons) break;
    if (std::ranges::count(sides, object) == 0) chosen.push_back(object);
  }
  chosen.insert(chosen.end(), sides.begin(), sides.end());
  return chosen;
}

const Clause* DistinctObjects::fact(Term left, Term right) {
  if (right->index < left->index) std::swap(left, right);
  const Clause*& known = facts_[{left, right}];
  if (known == nullptr) {
    Terms& terms = context_.terms;
    const InputFormula& stated = terms.signature().facts().state(
        terms, "distinct", terms.negation(terms.equation(left, right)));
    known = lift_equations(context_, cnf_negation(context_, context_.clauses.input(stated)));
  }
  return known;
}

}  // namespace margay
