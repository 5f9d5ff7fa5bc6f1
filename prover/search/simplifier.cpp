#include "prover/search/simplifier.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

bool is_unit_equation(const Clause& clause) {
  return clause.size() == 1 && clause[0].positive && clause[0].is_equation();
}

}  // namespace

void Simplifier::withdraw_early_unit(const Clause* clause) {
  if (const auto early = is_early_.find(clause); early != is_early_.end()) early->second = false;
}

Simplifier::Outcome Simplifier::subsume_by(const Clause* general, const Clause* clause) {
  Subsumption result;
  if (is_unit_equation(*general)) {
    for (uint32_t i = 0; !result && i < clause->size(); ++i) {
      result = simplify_reflect(context_, general, clause, i);
    }
  } else {
    result = subsume(context_, general, clause);
  }
  return {result.shortened, result.subsumed ? general : nullptr};
}

Simplifier::Outcome Simplifier::subsume_forward(const Clause* clause) {
  const ClauseFeatures features = ClauseFeatures::of_instance(*clause);
  const uint64_t query = ++queries_;
  Outcome outcome;
  const auto attempt = [&](const Subsumer& subsumer) {
    if (!subsumer.features.may_subsume(features) || subsumer.active->last_query == query) {
      return false;
    }
    subsumer.active->last_query = query;
    outcome = subsume_by(subsumer.active->clause, clause);
    return static_cast<bool>(outcome);
  };
  for (Literal literal : clause->literals()) {
    do {
      if (subsumers_.find_generalisation(literal.left, attempt)) return outcome;
      if (!literal.is_equation()) break;
      if (subsumers_.find_generalisation(literal.right, attempt)) return outcome;
    } while (descend_to_difference(literal));
  }
  return {};
}

void Simplifier::subsume_backward(const Subsumer& given, Term key,
                                  std::vector<Casualty>& casualties) {
  const uint64_t query = ++queries_;
  subterms_.for_each_instance(key, [&](Term /*term*/, const std::vector<Container>& containers) {
    for (const auto [active] : containers) {
      if (!given.features.may_subsume(active->features) || active->last_query == query) continue;
      active->last_query = query;
      if (const Outcome outcome = subsume_by(given.active->clause, active->clause)) {
        active->in_use = false;
        casualties.push_back({active, outcome});
      }
    }
  });
}

void Simplifier::rewrite_backward(ActiveClause& given, std::vector<Casualty>& casualties) {
  std::vector<ActiveClause*> reducible;
  for (const Rewriter::Equation& equation : rewriter_.add(given.clause, &given.in_use)) {
    subterms_.for_each_instance(equation.left, [&](Term term, const auto& containers) {
      if (!rewriter_.rewrites(equation, term)) return;
      for (const auto [active] : containers) reducible.push_back(active);
    });
  }
  for (ActiveClause* active : reducible) {
    if (!active->in_use) continue;
    active->in_use = false;  // First, or a unit would rewrite itself.
    const Clause* normal = rewriter_.normalise(active->clause);
    active->in_use = normal == nullptr;
    if (normal != nullptr) casualties.push_back({active, {normal}});
  }
}

std::vector<Simplifier::Casualty> Simplifier::add(ActiveClause& given) {
  const Clause& clause = *given.clause;
  const Subsumer subsumer{ClauseFeatures::of_general(clause), &given};
  Term key = most_specific_side(clause);
  std::vector<Casualty> casualties;
  if (clause.size() == 1) rewrite_backward(given, casualties);
  subsume_backward(subsumer, key, casualties);

  subsumers_.insert(key, subsumer);
  absl::flat_hash_set<Term> seen;
  for (const Literal& literal : clause.literals()) {
    literal.for_each_side([&](Term side) {
      for_each_subterm(side, [&](Term term) {
        if (term->is_variable() || !seen.insert(term).second) return false;
        if (term->is_constant_headed() || term == side) subterms_.insert(term, {&given});
        return true;
      });
    });
  }
  return casualties;
}

}  // namespace margay
