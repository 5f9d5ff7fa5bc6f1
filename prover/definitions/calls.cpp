#include "prover/definitions/calls.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

class CallFinder {
 public:
  CallFinder(Vocabulary& vocabulary, TermSpan group)
      : vocabulary_(vocabulary), terms_(vocabulary.terms()), group_(group) {}

  std::optional<Calls> find() {
    for (size_t i = 0; i < group_.size(); ++i) {
      const TermList parameters = new_constants(terms_, group_[i]->type->parameters());
      found_.parameters.push_back(parameters);
      if (!std::ranges::is_permutation(types_of(group_[i]), types_of(group_[0])) ||
          !visit(terms_.apply(vocabulary_.value_of(group_[i]), parameters), {i, parameters}))
        return std::nullopt;
    }
    return std::move(found_);
  }

 private:
  bool is_member(Term term) const {
    return term->has_proper_head() &&
           std::ranges::count(group_, declaration_of(term), declaration_of) > 0;
  }

  bool visit(Term term, Call place) {
    if (std::ranges::none_of(constants_of(term), [&](Term each) { return is_member(each); }))
      return true;
    if (term->is_function()) return false;
    const TermSpan parts = term->arguments();
    if (vocabulary_.is(Kind::kMatch, term))
      return visit(parts[0], place) && visit_branches(term, place);
    const bool is_conditional = vocabulary_.is(Kind::kConditional, term);
    for (size_t i = 0; i < parts.size(); ++i) {
      Call inner = place;
      if (i > 0 && (is_conditional || term->is(Logic::kAnd) || term->is(Logic::kImplies) ||
                    term->is(Logic::kOr)))
        inner.conditions.push_back(i == 1 && !term->is(Logic::kOr) ? parts[0]
                                                                   : terms_.negation(parts[0]));
      if (!visit(parts[i], std::move(inner))) return false;
    }
    if (!is_member(term)) return true;
    place.callee = std::ranges::find(group_, term->head()) - group_.begin();
    place.arguments.assign(parts.begin(), parts.end());
    found_.calls.push_back(place);
    return place.callee < group_.size();
  }

  bool visit_branches(Term match, const Call& place) {
    Term subject = match->argument(0);
    const TermList constructors = vocabulary_.constructors_of(subject->type);
    for (size_t i = 0; i < constructors.size(); ++i) {
      const TermList fields = new_constants(terms_, constructors[i]->type->parameters());
      Term value = terms_.apply(constructors[i], fields);
      Call inner = place;
      inner.conditions.push_back(terms_.equation(subject, value));
      if (vocabulary_.is(Kind::kSkolem, subject)) {
        for (Term& pattern : inner.patterns) pattern = replace(terms_, pattern, subject, value);
      }
      if (!visit(vocabulary_.enter(match->argument(i + 1), fields), std::move(inner))) return false;
    }
    return true;
  }

  Vocabulary& vocabulary_;
  Terms& terms_;
  TermSpan group_;
  Calls found_;
};

TermList callees_of(Vocabulary& vocabulary, Term symbol) {
  return vocabulary.is(Kind::kDefined, symbol) ? constants_of(vocabulary.value_of(symbol))
                                               : TermList();
}

}  // namespace

TermList symbols_behind(Vocabulary& vocabulary, Term symbol) {
  TermList symbols = {symbol};
  absl::flat_hash_set<const Declaration*> seen = {declaration_of(symbol)};
  for (size_t i = 0; i < symbols.size(); ++i) {
    for (Term callee : callees_of(vocabulary, symbols[i])) {
      if (seen.insert(declaration_of(callee)).second) symbols.push_back(callee);
    }
  }
  return symbols;
}

TermList group_of(Vocabulary& vocabulary, Term symbol) {
  const TermList behind = symbols_behind(vocabulary, symbol);
  absl::flat_hash_set<const Declaration*> callers;
  const auto leads_back = [&](Term callee) {
    return declaration_of(callee) == declaration_of(symbol) ||
           callers.contains(declaration_of(callee));
  };
  for (bool has_grown = true; std::exchange(has_grown, false);) {
    for (size_t i = behind.size(); i-- > 0;) {
      if (std::ranges::any_of(callees_of(vocabulary, behind[i]), leads_back))
        has_grown |= callers.insert(declaration_of(behind[i])).second;
    }
  }
  TermList group;
  for (Term each : behind) {
    if (callers.contains(declaration_of(each))) group.push_back(each);
  }
  return group;
}

std::optional<Calls> calls_in(Vocabulary& vocabulary, TermSpan group) {
  return CallFinder(vocabulary, group).find();
}

}  // namespace margay::definitions
