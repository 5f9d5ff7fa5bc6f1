// What a model of the problem must be like, whatever its sizes, and the way from there to a circuit
// and back to a model.
#pragma once

#include <map>
#include <optional>
#include <variant>
#include <vector>

#include "prover/model/grounder.h"
#include "prover/model/placement.h"
#include "prover/model/requirements.h"
#include "prover/model/rotation.h"
#include "prover/model/size_queue.h"
#include "prover/model/sort_inference.h"
#include "prover/model/vocabulary.h"

namespace margay::finder {

class Specification {
 public:
  explicit Specification(Terms& terms);

  Terms& terms() const { return terms_; }
  const std::vector<Interpretation>& definitions() const { return definitions_; }
  const Requirements& requirements() const { return requirements_; }
  const Vocabulary& vocabulary() const { return vocabulary_; }
  Retry retry() const;
  Setting setting(const Domains& domains, Effort& effort) {
    return {terms_, loose_indices_, domains, effort};
  }

  // A model of these sizes, or the sorts that are to blame for there being none. Throws OutOfEffort
  // and TooLarge.
  std::variant<Model, SortSet> decide(const Sizes& sizes, const Placement& placement,
                                      Effort& effort);
  // A model with this automorphism. That there is none shows nothing. It throws the same.
  std::optional<Model> guess(const Sizes& sizes, Rotation rotation, Effort& effort);
  // Leaves only models as the solutions of the circuit. The placed constants have their elements.
  void impose(const Placement& placement, Grounder& grounder) const;
  Model model_of(const Domains& domains, Tables tables) const;

 private:
  // The formulas with the same sorts are switched on together, so that a failure can be traced.
  using Switches = std::map<SortSet, Bit>;

  Domains domains_of(const Sizes& sizes) const;
  SortSet with_components(SortSet sorts) const;
  // Stops at a requirement that is plainly false, and gives its sorts.
  std::optional<SortSet> ground(const Placement& placement, Grounder& grounder,
                                Switches* switches) const;

  Terms& terms_;
  const Problem& problem_;
  const std::vector<Interpretation> definitions_;
  const Requirements requirements_;
  const Vocabulary vocabulary_;
  const InferredSorts inferred_sorts_;
  LooseIndices loose_indices_;
};

}  // namespace margay::finder
