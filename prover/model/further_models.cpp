#include "prover/model/further_models.h"

#include <algorithm>
#include <utility>
#include <variant>

namespace margay::finder {

FurtherModels::FurtherModels(Specification& specification, const Placement& placement,
                             SizeQueue queue, Model first)
    : specification_(specification),
      placement_(placement),
      queue_(std::move(queue)),
      first_(std::move(first)) {}

std::optional<Model> FurtherModels::next() {
  while (true) {
    try {
      if (auto model = enumeration_ ? enumeration_->next() : std::nullopt) return model;
      enumeration_.reset();
      const std::optional<Trial> trial = queue_.next();
      if (!trial) return std::nullopt;
      if (auto model = begin(*trial)) return model;
    } catch (const TooLarge&) {
      enumeration_.reset();
    }
  }
}

// The usual search comes first, as it is the better at refuting sizes. Its model is given only
// where the tables are too large to compare.
std::optional<Model> FurtherModels::begin(const Trial& trial) {
  Effort effort = Effort::unlimited();
  auto outcome = specification_.decide(trial.sizes, placement_, effort);
  Model* model = std::get_if<Model>(&outcome);
  if (model == nullptr) {
    queue_.rule_out(trial, std::get<SortSet>(outcome));
    return std::nullopt;
  }
  queue_.go_beyond(trial);
  if (!telling_) telling_ = telling_terms(specification_, placement_);
  try {
    enumeration_.emplace(specification_, placement_, model->domains, *telling_);
  } catch (const TooLarge&) {
    return has_first_sizes(*model) ? std::nullopt : std::optional(std::move(*model));
  }
  if (has_first_sizes(*model)) enumeration_->exclude(first_);
  return std::nullopt;
}

bool FurtherModels::has_first_sizes(const Model& model) const {
  return std::ranges::all_of(model.domains.sorts(), [&](Type sort) {
    return model.domains.size(sort) == first_.domains.size(sort);
  });
}

}  // namespace margay::finder
