// The models with given domains, one of each class of isomorphic ones: its least member. Where the
// solver proposes another member, the renaming that improves it becomes a constraint.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "prover/model/renamings.h"
#include "prover/model/specification.h"

namespace margay::finder {

// The closed terms whose values tell models apart: the problem's own symbols that it mentions,
// except those whose value follows from the others.
std::vector<Term> telling_terms(const Specification& specification, const Placement& placement);

// All its methods may throw TooLarge.
class Enumeration {
 public:
  Enumeration(Specification& specification, const Placement& placement, Domains domains,
              std::span<const Term> telling);

  // Leaves out the class of `model`, which has these domains.
  void exclude(const Model& model);
  std::optional<Model> next();

 private:
  std::vector<Symbolic> ground(const Placement& placement);
  void exclude(const Structure& structure);
  void forbid(const Renamings::Improvement& improvement);

  Specification& specification_;
  const Domains domains_;
  std::span<const Term> telling_;
  Effort effort_ = Effort::unlimited();
  Grounder grounder_;
  const std::vector<Symbolic> values_;  // Of the telling terms.
  const Renamings renamings_;
};

}  // namespace margay::finder
