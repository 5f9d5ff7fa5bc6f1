#include "prover/simplify/distinct_objects.h"

#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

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

// Of `objects`, which all differ: one new object more than the equations have other sides to match
// them, and then the objects that are sides themselves.
TermList pigeons_against(Terms& terms, const Clause& bound, const std::vector<Symbol>& objects,
                         absl::FunctionRef<bool(Term)> is_among_them) {
  TermList sides;
  size_t holes = 0;
  for (const Literal& literal : bound.literals()) {
    if (!literal.positive || !literal.is_equation() || literal.left->type != objects[0]->type)
      continue;
    Term side = is_among_them(literal.left) ? literal.left : literal.right;
    if (!is_among_them(side)) {
      ++holes;
    } else if (std::ranges::count(sides, side) == 0) {
      sides.push_back(side);
    }
  }
  TermList chosen;
  for (Symbol symbol : objects) {
    if (chosen.size() > holes || chosen.size() == kMostPigeons) break;
    Term object = terms.constant(symbol);
    if (std::ranges::count(sides, object) == 0) chosen.push_back(object);
  }
  chosen.insert(chosen.end(), sides.begin(), sides.end());
  return chosen;
}

}  // namespace

bool DistinctObjects::has_any(const Context& context) {
  const Signature& signature = context.terms.signature();
  for (uint32_t id = 0; id < signature.symbol_count(); ++id) {
    if (signature.symbol_at(id)->declaration->is_distinct_object) return true;
  }
  return !context.theories.empty() || !context.groups.all().empty();
}

DistinctObjects::DistinctObjects(Context& context) : context_(context) {
  const Signature& signature = context.terms.signature();
  for (uint32_t id = 0; id < signature.symbol_count(); ++id) {
    Symbol symbol = signature.symbol_at(id);
    if (!symbol->declaration->is_distinct_object) continue;
    objects_[symbol->type].push_back(symbol);
  }
}

const DistinctGroups::Group* DistinctObjects::group_of(Term left, Term right) const {
  if (!left->is_constant_headed() || !right->is_constant_headed()) return nullptr;
  return context_.groups.shared_by(left->symbol(), right->symbol());
}

bool DistinctObjects::relates_two_objects(const Literal& literal) const {
  if (!literal.is_equation() || literal.left == literal.right) return false;
  return (is_object_term(literal.left) && is_object_term(literal.right)) ||
         group_of(literal.left, literal.right) != nullptr ||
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

ClauseList DistinctObjects::facts_about(const ClauseList& formulas) {
  constexpr size_t kMostObjects = 60;
  TermList objects;
  for (const Clause* formula : formulas) {
    for_each_subterm(formula->literals(), [&](Term term) {
      const bool is_object = is_object_term(term) || (term->is_constant_headed() &&
                                                      context_.groups.has_member(term->symbol()));
      if (is_object && objects.size() < kMostObjects && std::ranges::count(objects, term) == 0)
        objects.push_back(term);
      return true;
    });
  }
  ClauseList facts;
  for (size_t i = 0; i < objects.size(); ++i) {
    for (Term other : TermSpan(objects).first(i)) {
      if (other->type == objects[i]->type && relates_two_objects({objects[i], other}))
        facts.push_back(fact(objects[i], other));
    }
  }
  return facts;
}

void DistinctObjects::generate(Given& given, ClauseList& facts) {
  if (objects_.empty() && context_.groups.all().empty()) return;
  const Clause& clause = *given.parent.clause;
  absl::flat_hash_set<Type> done;
  for (const uint32_t index : given.eligible.literals) {
    const Literal& literal = clause[index];
    if (literal.positive && literal.is_equation()) link(literal.left, literal.right, facts);
    if (bounds_its_type(literal) && done.insert(literal.left->type).second) {
      exceed_bound(clause, literal.left->type, facts);
    }
  }
}

void DistinctObjects::link(Term left, Term right, ClauseList& facts) {
  const auto is_member = [&](Term side) {
    return side->is_constant_headed() && context_.groups.has_member(side->symbol());
  };
  // An ordinary term is the greater side, and is rewritten to the member.
  const auto may_be_less = [&](Term side) {
    return is_member(side) || side->logic != Logic::kNone ||
           (side->is_constant_headed() && side->symbol()->declaration->notation != Notation::kWord);
  };
  if (!(is_member(left) && may_be_less(right)) && !(is_member(right) && may_be_less(left))) return;
  const auto linked_with = [&](Term side) {
    std::shared_ptr<TermList>& terms = linked_[side];
    if (terms == nullptr) terms = std::make_shared<TermList>(1, side);
    return terms;
  };
  std::shared_ptr<TermList> fewer = linked_with(left);
  std::shared_ptr<TermList> more = linked_with(right);
  if (fewer == more) return;
  if (fewer->size() > more->size()) std::swap(fewer, more);
  for (Term joining : *fewer) {
    for (Term other : *more) {
      if (group_of(joining, other) != nullptr) facts.push_back(fact(joining, other));
    }
    linked_[joining] = more;
  }
  more->insert(more->end(), fewer->begin(), fewer->end());
}

void DistinctObjects::exceed_bound(const Clause& clause, Type type, ClauseList& facts) {
  if (objects_.contains(type)) {
    state_pigeons(pigeons_against(context_.terms, clause, objects_.at(type), is_object_term),
                  facts);
  }
  for (const DistinctGroups::Group& group : context_.groups.all()) {
    if (group.members[0]->type != type) continue;
    const auto is_member = [&](Term side) {
      return side->is_constant_headed() && context_.groups.has_member(group, side->symbol());
    };
    state_pigeons(pigeons_against(context_.terms, clause, group.members, is_member), facts);
  }
}

void DistinctObjects::state_pigeons(const TermList& pigeons, ClauseList& facts) {
  for (size_t i = 0; i < std::min(pigeons.size(), kMostPigeons); ++i) {
    for (size_t j = i + 1; j < pigeons.size(); ++j) facts.push_back(fact(pigeons[i], pigeons[j]));
  }
}

const Clause* DistinctObjects::fact(Term left, Term right) {
  if (right->index < left->index) std::swap(left, right);
  const Clause*& known = facts_[{left, right}];
  if (known == nullptr && left->is_numeral()) {
    const Literal unequal{left, right, false};
    known = context_.clauses.derive({&unequal, 1}, {Rule::kArith});
  } else if (known == nullptr) {
    Terms& terms = context_.terms;
    const auto* group =
        is_object_term(left) && is_object_term(right) ? nullptr : group_of(left, right);
    const Formula* premise = group == nullptr ? nullptr : group->premise;
    const InputFormula& stated =
        terms.signature().facts().state(terms, premise == nullptr ? "distinct" : premise->name,
                                        terms.negation(terms.equation(left, right)), premise);
    known = lift_equations(context_, cnf_negation(context_, context_.clauses.input(stated)));
  }
  return known;
}

}  // namespace margay
