// The disproving engine. It looks for a finite standard model of all the premises in which the
// conjecture is false, by asking a SAT solver about one choice of domain sizes after another.
//
// In reading order: requirements (what must hold), size_queue (which sizes), specification and
// grounder (formulas to a circuit), refinement (the quantifiers that are too large for that), and
// further_models.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "kernel/model.h"
#include "kernel/term.h"
#include "prover/engine/size_bounds.h"

namespace margay {
namespace finder {
class Search;
}

// What in the problem keeps a finite model from settling it, such as "arithmetic"; if anything.
std::optional<std::string_view> obstacle_to_models(const Problem& problem);

// Why these bounds make no sense for the problem, if they do not.
std::optional<std::string> fault_in(const SizeBounds& bounds, const Problem& problem);

class ModelFinder {
 public:
  // For the problem of `terms`. Unless `bounds` has a greatest size for it, a sort has at most
  // `largest_domain` elements, where its distinct objects count as one. `size_ruled_out` is kept as
  // Statistics describes it.
  ModelFinder(Terms& terms, uint32_t largest_domain, const SizeBounds& bounds,
              uint32_t& size_ruled_out);
  ~ModelFinder();
  ModelFinder(const ModelFinder&) = delete;
  ModelFinder& operator=(const ModelFinder&) = delete;

  // Runs until it has a model that is isomorphic to no earlier one, or no sizes are left to try.
  // The model has not been checked.
  std::optional<Model> next();

 private:
  std::unique_ptr<finder::Search> search_;  // Null if there is an obstacle.
};

// The first model, without bounds.
std::optional<Model> find_model(Terms& terms, uint32_t largest_domain);

}  // namespace margay
