// The rules of AVATAR (prover/sat/avatar.h): Split and Component. The parts of a clause that share
// no variable are cases of their own; each gets a ground atom, over which a SAT solver reasons.
//
// An empty clause under assumptions is what the solver sees: the clause of their negations.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>
#include <vector>

#include "calculus/context.h"

namespace margay {

class Splitter {
 public:
  struct Split {
    const Clause* cases;            // Empty, under the assumption that every component is false.
    std::vector<Assumption> parts;  // The assumption of each component.
  };

  // The split atoms that there are already keep their numbers.
  explicit Splitter(Context& context);

  // Nothing if `clause` has a single component.
  std::optional<Split> split(const Clause* clause);

  // The clause that holds under one of the parts of a split.
  const Clause* component(Assumption assumption) const { return components_[assumption]; }

 private:
  Assumption assume(LiteralList literals, const Clause* origin,
                    std::vector<payload::NamedPart>& named);
  Assumption number(Term atom);

  Context& context_;
  absl::flat_hash_map<uint32_t, Assumption> atoms_;  // By term id.
  ClauseList components_;
};

}  // namespace margay
