// The models after the first, by their total size. No size is put off: each is exhausted in turn.
#pragma once

#include <optional>
#include <vector>

#include "prover/model/enumeration.h"

namespace margay::finder {

class FurtherModels {
 public:
  // The placement must be the certain one.
  FurtherModels(Specification& specification, const Placement& placement, SizeQueue queue,
                Model first);

  // Isomorphic to none before it. Nothing once no sizes are left.
  std::optional<Model> next();

 private:
  std::optional<Model> begin(const Trial& trial);
  bool has_first_sizes(const Model& model) const;

  Specification& specification_;
  const Placement& placement_;
  SizeQueue queue_;
  const Model first_;
  std::optional<std::vector<Term>> telling_;  // Most searches end with the first model.
  std::optional<Enumeration> enumeration_;
};

}  // namespace margay::finder
