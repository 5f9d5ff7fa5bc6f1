#include "prover/generate/superposition.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <bit>

#include "calculus/paramodulation.h"
#include "kernel/traversal.h"

namespace margay {

void Superposition::generate(Given& given, ClauseList& out) {
  if (given.part >= Given::Part::kPartner) add(given.parent, given.eligible.literals);
  if (given.part == Given::Part::kFull) infer(given.parent, given.eligible.literals, out);
}

bool Superposition::may_paramodulate_from(Term side) const {
  return !side->is_flex() || strategy_.flex_terms >= (side->arity == 0 ? FlexTerms::kFromVariables
                                                                       : FlexTerms::kFromApplied);
}

Superposition::Places Superposition::places_in(const Parent& parent, uint32_t index) const {
  const Literal& literal = parent.literals[index];
  const Order order = literal.is_equation() ? context_.ordering.compare(literal.left, literal.right)
                                            : Order::kGreater;
  Places places;
  if (soft_types_.is_typing(literal) && !literal.is_ground()) return places;
  for (const bool flipped : {false, true}) {
    if (order == (flipped ? Order::kGreater : Order::kLess)) continue;
    const Focus focus{&parent, index, flipped};
    Term side = focus.literal().left;
    if (literal.positive && literal.is_equation() && may_paramodulate_from(side)) {
      places.sources.push_back(focus);
    }
    if (side->is_formula()) continue;
    // A constraint F s̄ ≠ t is how a goal asks for a function, which an equation may provide.
    const bool asks_for_function = side->is_flex() && literal.is_equation() && !literal.positive &&
                                   parent.literals.size() == 1;
    const bool into_flex = strategy_.flex_terms >= (asks_for_function ? FlexTerms::kFromVariables
                                                                      : FlexTerms::kIntoApplied);
    absl::flat_hash_set<Term> seen;
    for_each_subterm(side, [&](Term term) {
      if (term->is_variable() || !seen.insert(term).second) return false;
      if (term->is_closed() && !term->is_formula() &&
          (!term->is_boolean() || strategy_.equivalences != Equivalences::kOff) &&
          (!term->is_flex() || into_flex)) {
        places.targets.emplace_back(term, focus);
      }
      return true;
    });
  }
  return places;
}

void Superposition::add(const Parent& given, std::span<const uint32_t> eligible) {
  // A power of two, so that copies made at different times share their terms.
  variable_offset_ = std::max(variable_offset_, std::bit_ceil(given.variable_bound));
  for (const uint32_t index : eligible) {
    const Places places = places_in(given, index);
    for (const Focus& source : places.sources) sources_.insert(source.literal().left, source);
    for (const auto& [subterm, target] : places.targets) targets_.insert(subterm, target);
    const Literal& literal = given.literals[index];
    const Focus focus{&given, index};
    (literal.is_flex_atom() ? flex_atoms_ : rigid_literals_).push_back(focus);
    if (!literal.is_equation() && !literal.is_flex_atom()) {
      rigid_atoms_[literal.positive ? 1 : 0].insert(literal.left, focus);
    }
  }
}

void Superposition::infer(const Parent& given, std::span<const uint32_t> eligible,
                          ClauseList& out) {
  given_ = &given;
  Parent copy(context_.terms, given.clause, variable_offset_);
  copy.rivals = given.rivals;
  for (const uint32_t index : eligible) {
    const Places places = places_in(copy, index);
    for (const Focus& source : places.sources) {
      targets_.for_each_unifiable(source.literal().left, [&](Term subterm, const auto& targets) {
        superpose({&source, 1}, subterm, targets, out);
      });
    }
    for (const auto& place : places.targets) {
      sources_.for_each_unifiable(place.first, [&](Term /*side*/, const auto& sources) {
        superpose(sources, place.first, {&place.second, 1}, out);
      });
    }
    resolve_with_partners({&copy, index}, out);
  }
}

void Superposition::superpose(std::span<const Focus> sources, Term subterm,
                              std::span<const Focus> targets, ClauseList& out) {
  paramodulate(context_, sources, subterm, targets, out);
  if (!streams_.wants_last()) return;
  const auto again = [this, subterm](std::span<const Focus> both, ClauseList& later) {
    paramodulate(context_, both.first(1), subterm, both.last(1), later);
  };
  for (const Focus& source : sources) {
    for (const Focus& target : targets) streams_.add(*given_, std::array{source, target}, again);
  }
}

void Superposition::resolve(const Focus& focus, std::span<const Focus> partners, ClauseList& out) {
  resolve_literals(context_, {&focus, 1}, partners, out);
  if (!streams_.wants_last()) return;
  const auto again = [this](std::span<const Focus> both, ClauseList& later) {
    resolve_literals(context_, both.first(1), both.last(1), later);
  };
  for (const Focus& partner : partners) streams_.add(*given_, std::array{focus, partner}, again);
}

void Superposition::resolve_with_partners(const Focus& focus, ClauseList& out) {
  const Literal literal = focus.literal();
  if (literal.is_flex_atom()) {
    if (strategy_.flex_atoms >= FlexPartners::kRigid)
      resolve_with_each(focus, rigid_literals_, out);
    if (strategy_.flex_atoms >= FlexPartners::kFlexible) resolve_with_each(focus, flex_atoms_, out);
    return;
  }
  if (strategy_.flex_atoms >= FlexPartners::kRigid) resolve_with_each(focus, flex_atoms_, out);
  if (literal.is_equation()) return;
  rigid_atoms_[literal.positive ? 0 : 1].for_each_unifiable(
      literal.left, [&](Term /*atom*/, const auto& partners) { resolve(focus, partners, out); });
}

void Superposition::resolve_with_each(const Focus& focus, std::vector<Focus>& partners,
                                      ClauseList& out) {
  std::erase_if(partners, [](const Focus& partner) { return !partner.alive(); });
  const Literal ours = focus.literal();
  for (const Focus& partner : partners) {
    const Literal theirs = partner.literal();
    const bool plain =
        ours.positive != theirs.positive && !ours.is_equation() && !theirs.is_equation();
    if (plain || (strategy_.flex_atoms == FlexPartners::kAny &&
                  ours.is_flex_atom() != theirs.is_flex_atom())) {
      resolve(focus, {&partner, 1}, out);
    }
  }
}

}  // namespace margay
