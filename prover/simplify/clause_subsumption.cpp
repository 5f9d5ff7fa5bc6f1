#include "prover/simplify/clause_subsumption.h"

#include "calculus/subsumption.h"

namespace margay {
namespace {

bool is_unit_equation(const Clause& clause) {
  return clause.size() == 1 && clause[0].positive && clause[0].is_equation();
}

}  // namespace

Simplified ClauseSubsumption::subsume_by(const Clause* general, const Clause* clause) {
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

Simplified ClauseSubsumption::simplify(const Clause* clause, ClauseList& /*parts*/) {
  const ClauseFeatures features = ClauseFeatures::of_instance(*clause);
  const uint64_t query = ++queries_;
  Simplified outcome;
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

void ClauseSubsumption::subsume_backward(const Subsumer& given, Term key,
                                         std::vector<Casualty>& casualties) {
  const uint64_t query = ++queries_;
  active_.for_each_instance(key, [&](Term /*term*/, const auto& containers) {
    for (const auto [active] : containers) {
      if (!given.features.may_subsume(active->features) || active->last_query == query) continue;
      active->last_query = query;
      if (const Simplified outcome = subsume_by(given.active->clause, active->clause)) {
        active->in_use = false;
        casualties.push_back({active, outcome});
      }
    }
  });
}

void ClauseSubsumption::activate(ActiveClause& given, std::vector<Casualty>& casualties) {
  const Clause& clause = *given.clause;
  const Subsumer subsumer{ClauseFeatures::of_general(clause), &given};
  Term key = most_specific_side(clause);
  subsume_backward(subsumer, key, casualties);
  subsumers_.insert(key, subsumer);
}

}  // namespace margay
