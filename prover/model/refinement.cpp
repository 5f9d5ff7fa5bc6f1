#include "prover/model/refinement.h"

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace margay::finder {
namespace {

using ValueList = std::vector<Value>;

// Finds counterexamples in one candidate model.
class Critic {
 public:
  Critic(const Setting& setting, const Tables& tables) : setting_(setting), tables_(tables) {}

  // Adds an instance against each false claim of the current solution. False if there is none.
  bool object(Grounder& grounder) {
    std::vector<std::pair<const PostponedBlock*, ValueList>> objections;
    for (const PostponedBlock& claim : grounder.postponed()) {
      if (!claim.is_claim || !grounder.circuit().is_on(claim.holds)) continue;
      if (auto values = counterexample(claim, read(grounder, claim.context))) {
        objections.emplace_back(&claim, std::move(*values));
      }
    }
    // Only now, because the solution is gone with the first new clause.
    for (const auto& [claim, values] : objections) {
      SymbolicList variables;
      for (size_t i = 0; i < values.size(); ++i) {
        variables.push_back(grounder.values().known(claim->block.variables[i], values[i]));
      }
      const Bit instance =
          grounder.instance(claim->block, claim->context, variables, Trust::kWhenOn);
      grounder.circuit().require_any({-claim->holds, instance});
    }
    return !objections.empty();
  }

  bool solve(Grounder& grounder, absl::Span<const Bit> assumptions) {
    while (grounder.circuit().solve(assumptions)) {
      if (!object(grounder)) return true;
    }
    return false;
  }

 private:
  static ValueList read(Grounder& grounder, const SymbolicList& symbolic) {
    ValueList values;
    for (Symbolic value : symbolic) values.push_back(grounder.values().read(value));
    return values;
  }

  std::optional<ValueList> counterexample(const PostponedBlock& claim, const ValueList& context) {
    const std::pair key(claim.block.formula, context);
    if (const auto found = verdicts_.find(key); found != verdicts_.end()) return found->second;

    Grounder grounder(setting_, &tables_);
    SymbolicList known_context;
    for (size_t i = 0; i < context.size(); ++i) {
      known_context.push_back(grounder.values().known(claim.context[i]->type, context[i]));
    }
    SymbolicList variables;
    for (Type type : claim.block.variables) variables.push_back(grounder.values().unknown(type));
    const Bit holds = grounder.instance(claim.block, known_context, variables, Trust::kWhenOff);

    std::optional<ValueList> verdict;
    if (holds != kOn && solve(grounder, {-holds})) verdict = read(grounder, variables);
    verdicts_.emplace(key, verdict);
    return verdict;
  }

  const Setting& setting_;
  const Tables& tables_;
  absl::flat_hash_map<std::pair<Term, ValueList>, std::optional<ValueList>> verdicts_;
};

}  // namespace

bool solve_with_refinement(Grounder& grounder, const Tables* fixed,
                           absl::Span<const Bit> assumptions) {
  if (fixed != nullptr) return Critic(grounder.setting(), *fixed).solve(grounder, assumptions);
  while (grounder.circuit().solve(assumptions)) {
    if (grounder.postponed().empty()) return true;
    const Tables candidate = grounder.tables().read();
    if (!Critic(grounder.setting(), candidate).object(grounder)) return true;
  }
  return false;
}

}  // namespace margay::finder
