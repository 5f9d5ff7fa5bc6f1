#include "prover/monomorphise/monomorphiser.h"

#include <algorithm>
#include <bit>
#include <utility>

#include "prover/monomorphise/instance_chains.h"

namespace margay {
namespace {

// Beyond what InstanceFinder says that an instance costs.
constexpr double kCostPerSibling = 0.6;   // For each better instance of the same formula.
constexpr double kCostPerDoubling = 0.3;  // Of the formula's place, if they are ranked.

class Monomorphiser {
 public:
  Monomorphiser(Signature& signature, TypeClasses& classes,
                std::span<const Formula* const> formulas, const InstanceLimits& limits)
      : signature_(signature),
        classes_(classes),
        formulas_(formulas),
        limits_(limits),
        finder_(signature.types(), classes) {}

  std::set<TypeInstance> choose() {
    note_monomorphic_formulas();
    if (limits_.total == 0) return std::move(chosen_);
    for (const Formula* formula : formulas_) {
      if (formula->type_parameters.empty() || classes_.is_class_rule(*formula)) continue;
      sources_.push_back({occurrences_in(*formula, classes_)});
    }
    for (size_t round = 0; round < limits_.rounds; ++round) run_round(round);
    instantiate_the_unreached();
    const ChainLimits chain_limits{limits_.chained,
                                   limits_.total - std::min(taken_, limits_.total)};
    follow_instance_chains(signature_.types(), classes_, formulas_, chain_limits, chosen_);
    return std::move(chosen_);
  }

 private:
  struct Source {
    PolymorphicFormula formula;
    size_t instance_count = 0;
  };
  struct Offer {
    double cost = 0;
    Source* source = nullptr;
    TypeInstance instance;
  };

  void note_monomorphic_formulas() {
    const auto distance_of = [](Role role) -> size_t {
      if (role == Role::kConjecture || role == Role::kNegatedConjecture) return 0;
      return role == Role::kHypothesis ? 1 : 2;
    };
    for (size_t distance = 0; distance <= 2; ++distance) {
      for (const Formula* formula : formulas_) {
        if (!formula->type_parameters.empty() || distance_of(formula->role) != distance) continue;
        if (formula->role != Role::kConjecture) {
          classes_.add_support({formula, {}}, chosen_);
          if (classes_.is_class_rule(*formula)) continue;
        }
        finder_.note_symbols({formula, {}}, std::min<size_t>(distance, 1));
      }
    }
  }

  void run_round(size_t round) {
    const size_t left = limits_.total - taken_;
    const size_t quota = round + 1 == limits_.rounds ? left : left * 3 / 5;
    if (quota == 0 || sources_.empty()) return;
    const size_t per_formula =
        std::clamp(quota / sources_.size() / 4, limits_.per_formula, 3 * limits_.per_formula);
    std::vector<Offer> offers;
    for (size_t place = 0; place < sources_.size(); ++place) {
      Source& source = sources_[place];
      const double for_place =
          limits_.prefers_early ? kCostPerDoubling * static_cast<double>(std::bit_width(place)) : 0;
      std::vector<RatedInstance> own = finder_.candidates(source.formula, chosen_);
      for (size_t rank = 0; rank < std::min(own.size(), per_formula); ++rank) {
        const auto siblings = static_cast<double>(source.instance_count + rank);
        offers.push_back({own[rank].cost + kCostPerSibling * siblings + for_place, &source,
                          std::move(own[rank].instance)});
      }
    }
    std::ranges::stable_sort(offers, {}, &Offer::cost);
    offers.resize(std::min(offers.size(), quota));
    for (const Offer& offer : offers) {
      take(*offer.source, offer.instance);
      finder_.note_symbols(offer.instance, round + 2);
    }
  }

  void take(Source& source, const TypeInstance& instance) {
    ++source.instance_count;
    ++taken_;
    chosen_.insert(instance);
    classes_.add_support(instance, chosen_);
  }

  // A formula that shares no symbol with the rest can still be inconsistent, or bound the size of
  // every type. While there is room it gets one instance.
  void instantiate_the_unreached() {
    for (Source& source : sources_) {
      if (taken_ * 4 >= limits_.total) return;
      if (source.instance_count > 0) continue;
      const TypeInstance instance =
          finder_.with_defaults(unbound_instance(*source.formula.formula));
      if (classes_.premises_hold(instance)) take(source, instance);
    }
  }

  Signature& signature_;
  TypeClasses& classes_;
  std::span<const Formula* const> formulas_;
  const InstanceLimits& limits_;
  InstanceFinder finder_;
  std::vector<Source> sources_;
  std::set<TypeInstance> chosen_;
  size_t taken_ = 0;  // Of those, the ones that count against the limit.
};

}  // namespace

std::vector<TypeInstance> choose_instances(Signature& signature, TypeClasses& classes,
                                           std::span<const Formula* const> formulas,
                                           const InstanceLimits& limits) {
  return in_repeatable_order(Monomorphiser(signature, classes, formulas, limits).choose());
}

}  // namespace margay
