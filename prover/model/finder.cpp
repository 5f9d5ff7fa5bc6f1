#include "prover/model/finder.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <utility>
#include <variant>

#include "prover/model/further_models.h"
#include "prover/model/rotation_queue.h"
#include "prover/model/size_ranges.h"
#include "prover/model/specification.h"

namespace margay {
namespace finder {

class Search {
 public:
  Search(Terms& terms, uint32_t largest_domain, const SizeBounds& bounds, uint32_t& size_ruled_out)
      : specification_(terms), size_ruled_out_(size_ruled_out) {
    const Vocabulary& vocabulary = specification_.vocabulary();
    const auto add = [&](Placement placement) {
      const std::vector<SizeRange> ranges =
          size_ranges(terms.signature().problem(), vocabulary, placement, bounds, largest_domain);
      if (suits_rotations(vocabulary)) rotations_.emplace(ranges[0]);
      SizeQueue queue(ranges, specification_.retry());
      queue.offer_even_growth();
      attempts_.push_back({std::move(placement), std::move(queue)});
    };
    if (auto guess = guessed_placement(vocabulary, specification_.requirements().formulas))
      add(std::move(*guess));
    add(certain_placement(vocabulary));
    for (Type sort : vocabulary.sorts) {
      least_worth_telling_ = std::max(least_worth_telling_,
                                      bound_for(bounds.least, sort->constructor->name).value_or(0));
    }
  }

  std::optional<Model> next() {
    if (further_) return further_->next();
    std::optional<Model> model = first_model();
    const Attempt& certain = attempts_.back();
    if (model) further_.emplace(specification_, certain.placement, certain.queue.afresh(), *model);
    return model;
  }

 private:
  struct Attempt {
    Placement placement;
    SizeQueue queue;
  };

  // A guess may be wrong at every size, so it takes turns with the placement that is certain.
  std::optional<Model> first_model() {
    for (bool has_tried = true; std::exchange(has_tried, false);) {
      for (Attempt& attempt : attempts_) {
        const std::optional<Trial> trial = attempt.queue.next();
        tell_progress();
        if (!trial) continue;
        has_tried = true;
        if (std::optional<Model> model = try_sizes(*trial, attempt)) return model;
        if (std::optional<Model> model = try_rotations()) return model;
      }
    }
    return std::nullopt;
  }

  std::optional<Model> try_sizes(const Trial& trial, Attempt& attempt) {
    Effort effort(trial.effort());
    try {
      auto outcome = specification_.decide(trial.sizes, attempt.placement, effort);
      if (Model* model = std::get_if<Model>(&outcome)) return std::move(*model);
      attempt.queue.rule_out(trial, std::get<SortSet>(outcome));
    } catch (const OutOfEffort&) {
      attempt.queue.retry_later(trial);
      effort_for_rotations_ += effort.spent();
    } catch (const TooLarge&) {
      return std::nullopt;
    }
    return std::nullopt;
  }

  // They get as much effort as went into sizes that had to be put off.
  std::optional<Model> try_rotations() {
    while (rotations_ && effort_for_rotations_ > 0) {
      const std::optional<Guess> guess = rotations_->next(attempts_.back().queue.size_ruled_out());
      if (!guess) break;
      Effort effort(guess->trial.effort());
      try {
        if (auto model = specification_.guess(guess->trial.sizes, guess->rotation, effort))
          return model;
      } catch (const OutOfEffort&) {
        rotations_->retry_later(*guess);
      } catch (const TooLarge&) {
        rotations_.reset();
      }
      effort_for_rotations_ -= effort.spent();
    }
    return std::nullopt;
  }

  // What fails under a guess shows nothing, and below a least size nothing was tried.
  void tell_progress() {
    const uint32_t size = attempts_.back().queue.size_ruled_out();
    if (size >= least_worth_telling_) size_ruled_out_ = size;
  }

  Specification specification_;
  std::vector<Attempt> attempts_;  // The one with the certain placement is last.
  std::optional<RotationQueue> rotations_;
  int64_t effort_for_rotations_ = 0;
  std::optional<FurtherModels> further_;
  uint32_t least_worth_telling_ = 0;
  uint32_t& size_ruled_out_;
};

}  // namespace finder

std::optional<std::string_view> obstacle_to_models(const Problem& problem) {
  if (!problem.unstated_meanings.empty()) return *problem.unstated_meanings.begin();
  const auto is_polymorphic = [](const auto* item) { return !item->type_parameters.empty(); };
  const auto takes_types = [](const TypeConstructor* constructor) {
    return constructor->arity > 0;
  };
  // Most problems declare none of these, and need not be read again.
  const bool needs_mentions = !problem.number_types.empty() ||
                              std::ranges::any_of(problem.declarations, is_polymorphic) ||
                              std::ranges::any_of(problem.type_constructors, takes_types);
  const Mentions mentions = needs_mentions ? Mentions(problem) : Mentions();
  for (const TypeConstructor* numbers : problem.number_types) {
    if (mentions.contains(numbers)) return "arithmetic";
  }
  for (const Formula& formula : problem.formulas) {
    if (is_polymorphic(&formula)) return "polymorphic premises";
  }
  for (const Declaration* declaration : problem.declarations) {
    if (is_polymorphic(declaration) && mentions.contains(declaration)) return "polymorphic symbols";
  }
  for (const TypeConstructor* constructor : problem.type_constructors) {
    if (takes_types(constructor) && mentions.contains(constructor)) return "type constructors";
  }
  return std::nullopt;
}

std::optional<std::string> fault_in(const SizeBounds& bounds, const Problem& problem) {
  if (bounds.empty()) return std::nullopt;
  std::vector<std::string> names;
  for (const TypeConstructor* sort : finder::finite_sorts(problem, Mentions(problem))) {
    if (std::ranges::count(problem.tuples, sort, &TupleType::constructor) == 0)
      names.push_back(sort->name);
  }
  for (const SizeBounds::BySort* side : {&bounds.least, &bounds.greatest}) {
    for (const auto& [name, size] : *side) {
      if (name.empty() || std::ranges::count(names, name) > 0) continue;
      return absl::StrCat("the problem has no sort '", name,
                          "' whose size could be bounded; it has ",
                          names.empty() ? "none" : absl::StrJoin(names, ", "));
    }
  }
  // Bounds that contradict each other are a fault even if there is no sort for them.
  if (names.empty()) names.emplace_back();
  for (const std::string& name : names) {
    const uint32_t least = bound_for(bounds.least, name).value_or(0);
    const uint32_t greatest = bound_for(bounds.greatest, name).value_or(least);
    if (least <= greatest) continue;
    return absl::StrCat("the least size", name.empty() ? "" : " of " + name, ", ", least,
                        ", is more than the greatest, ", greatest);
  }
  return std::nullopt;
}

ModelFinder::ModelFinder(Terms& terms, uint32_t largest_domain, const SizeBounds& bounds,
                         uint32_t& size_ruled_out) {
  if (obstacle_to_models(terms.signature().problem())) return;
  search_ = std::make_unique<finder::Search>(terms, largest_domain, bounds, size_ruled_out);
}

ModelFinder::~ModelFinder() = default;

std::optional<Model> ModelFinder::next() { return search_ ? search_->next() : std::nullopt; }

std::optional<Model> find_model(Terms& terms, uint32_t largest_domain) {
  uint32_t size_ruled_out = 0;
  return ModelFinder(terms, largest_domain, {}, size_ruled_out).next();
}

}  // namespace margay
