// Bounded monomorphisation, in the manner of Sledgehammer: a polymorphic formula is instantiated
// where its symbols match instances that are already in use, in rounds that start from the goal.
#include "prover/monomorphise/instances.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "kernel/to_term.h"
#include "prover/monomorphise/instance_chains.h"
#include "prover/monomorphise/type_classes.h"

namespace margay {
namespace {

// Per formula and round.
constexpr size_t kMostTypeMatches = 4000;
constexpr size_t kMostTypeCandidates = 60;
// Larger formulas are instantiated from their first occurrences only.
constexpr size_t kMostTypedOccurrences = 64;

// An instance costs the mean distance of its symbols from the goal, plus these.
constexpr double kUnseenSymbolDistance = 4;
constexpr double kCostPerTypeNode = 0.05;
constexpr double kCostPerSibling = 0.6;  // For each better instance of the same formula.

// A polymorphic formula, and where its type parameters occur.
struct PolymorphicFormula {
  const Formula* formula = nullptr;
  std::vector<TypedOccurrence> symbols;
  std::vector<TypedOccurrence> variable_types;
  size_t instance_count = 0;
};

struct RatedInstance {
  double cost = 0;
  PolymorphicFormula* source = nullptr;
  TypeInstance instance;
};

class Monomorphiser {
 public:
  Monomorphiser(Signature& signature, const InstanceLimits& limits)
      : signature_(signature),
        problem_(signature.problem()),
        types_(signature.types()),
        limits_(limits),
        sorts_(problem_),
        classes_(signature, sorts_) {}

  // Sorted by formula. Monomorphic class rules may be among them.
  std::set<TypeInstance> choose() {
    note_monomorphic_formulas();
    for (const Formula& formula : problem_.formulas) {
      if (formula.type_parameters.empty() || classes_.is_class_rule(formula)) continue;
      formulas_.push_back(find_occurrences(formula));
    }
    for (size_t round = 0; round < limits_.rounds; ++round) run_round(round);
    instantiate_the_unreached();
    const ChainLimits chain_limits{limits_.chained,
                                   limits_.total - std::min(taken_, limits_.total)};
    follow_instance_chains(signature_, sorts_, classes_, chain_limits, chosen_);
    return std::move(chosen_);
  }

 private:
  // The instances of one symbol in use, nearest to the goal first.
  struct InUse {
    std::vector<std::span<const Type>> in_order;
    std::map<std::vector<Type>, size_t> distance;
  };

  void note_monomorphic_formulas() {
    const auto distance_of = [](Role role) -> size_t {
      if (role == Role::kConjecture || role == Role::kNegatedConjecture) return 0;
      return role == Role::kHypothesis ? 1 : 2;
    };
    for (size_t distance = 0; distance <= 2; ++distance) {
      for (const Formula& formula : problem_.formulas) {
        if (!formula.type_parameters.empty() || distance_of(formula.role) != distance) continue;
        if (formula.role != Role::kConjecture) {
          classes_.add_support({&formula, {}}, chosen_);
          if (classes_.is_class_rule(formula)) continue;
        }
        note_symbols({&formula, {}}, std::min<size_t>(distance, 1));
      }
    }
  }

  void note_symbols(const TypeInstance& instance, size_t distance) {
    const auto note = [&](const TypedOccurrence& occurrence) {
      InUse& in_use = in_use_[occurrence.declaration];
      const auto [entry, is_new] =
          in_use.distance.try_emplace(types_at(types_, occurrence, instance), distance);
      if (is_new) in_use.in_order.emplace_back(entry->first);
    };
    for_each_subexpression(instance.formula->body, [&](const Expression* part) {
      if (!part->type_arguments().empty()) note({part->declaration, part->type_arguments()});
      if (instance.arguments.empty() && !part->type->boolean) note({nullptr, {&part->type, 1}});
    });
  }

  PolymorphicFormula find_occurrences(const Formula& formula) const {
    PolymorphicFormula found{&formula};
    const auto add = [](std::vector<TypedOccurrence>& list, const TypedOccurrence& occurrence) {
      const auto is_same = [&](const TypedOccurrence& other) {
        return other.declaration == occurrence.declaration &&
               std::ranges::equal(other.types, occurrence.types);
      };
      if (list.size() < kMostTypedOccurrences &&
          std::ranges::any_of(occurrence.types, &TypeNode::polymorphic) &&
          std::ranges::none_of(list, is_same)) {
        list.push_back(occurrence);
      }
    };
    for_each_subexpression(formula.body, [&](const Expression* part) {
      if (part->is_constant() && !classes_.is_class(part->declaration)) {
        add(found.symbols, {part->declaration, part->type_arguments()});
      } else if (part->kind == ExpressionKind::kVariable) {
        add(found.variable_types, {nullptr, {&part->type, 1}});
      }
    });
    return found;
  }

  void run_round(size_t round) {
    const size_t left = limits_.total - taken_;
    const size_t quota = round + 1 == limits_.rounds ? left : left * 3 / 5;
    if (quota == 0 || formulas_.empty()) return;
    const size_t per_formula =
        std::clamp(quota / formulas_.size() / 4, limits_.per_formula, 3 * limits_.per_formula);
    std::vector<RatedInstance> offers;
    for (PolymorphicFormula& formula : formulas_) {
      std::vector<RatedInstance> own = rated_candidates(formula);
      own.resize(std::min(own.size(), per_formula));
      for (size_t rank = 0; rank < own.size(); ++rank) {
        own[rank].cost += kCostPerSibling * static_cast<double>(formula.instance_count + rank);
        offers.push_back(std::move(own[rank]));
      }
    }
    std::ranges::stable_sort(offers, {}, &RatedInstance::cost);
    offers.resize(std::min(offers.size(), quota));
    for (const RatedInstance& offer : offers) {
      take(*offer.source, offer.instance);
      note_symbols(offer.instance, round + 2);
    }
  }

  void take(PolymorphicFormula& formula, const TypeInstance& instance) {
    ++formula.instance_count;
    ++taken_;
    chosen_.insert(instance);
    classes_.add_support(instance, chosen_);
  }

  // A formula that shares no symbol with the rest can still be inconsistent, or bound the size of
  // every type. While there is room it gets one instance.
  void instantiate_the_unreached() {
    for (PolymorphicFormula& formula : formulas_) {
      if (taken_ * 4 >= limits_.total) return;
      if (formula.instance_count > 0) continue;
      const TypeInstance instance = with_defaults(unbound_instance(formula));
      if (classes_.premises_hold(instance)) take(formula, instance);
    }
  }

  static TypeInstance unbound_instance(const PolymorphicFormula& formula) {
    return {formula.formula, std::vector<Type>(formula.formula->type_parameters.size())};
  }

  TypeInstance with_defaults(TypeInstance instance) {
    const auto& used = in_use_[nullptr].in_order;
    const auto base = std::ranges::find_if(used, [&](auto type) {
      return !type[0]->is_arrow() && sorts_.admits(*instance.formula, type[0]);
    });
    Type fallback = base == used.end() ? types_.individual() : base->front();
    std::ranges::replace(instance.arguments, Type{}, fallback);
    return instance;
  }

  // Best first, without those already chosen.
  std::vector<RatedInstance> rated_candidates(PolymorphicFormula& formula) {
    matches_left_ = kMostTypeMatches;
    visited_.clear();
    candidates_.clear();
    const auto& seeds = formula.symbols.empty() ? formula.variable_types : formula.symbols;
    // The occurrences take turns, so that each meets its nearest instances before the budget ends.
    bool any_left = true;
    for (size_t turn = 0; any_left && has_budget(); ++turn) {
      any_left = false;
      for (const TypedOccurrence& seed : seeds) {
        const auto& targets = in_use_[seed.declaration].in_order;
        if (turn >= targets.size()) continue;
        any_left = true;
        extend(formula, unbound_instance(formula), seed, targets[turn]);
      }
    }
    std::vector<RatedInstance> rated;
    for (TypeInstance& instance : candidates_) {
      const size_t size = size_of_types(instance);
      if (size > kLargestInstanceType || !classes_.premises_hold(instance)) continue;
      const double cost =
          mean_distance(seeds, instance) + kCostPerTypeNode * static_cast<double>(size);
      rated.push_back({cost, &formula, std::move(instance)});
    }
    std::ranges::stable_sort(rated, {}, &RatedInstance::cost);
    return rated;
  }

  bool has_budget() const { return matches_left_ > 0 && candidates_.size() < kMostTypeCandidates; }

  // Returns whether `occurrence` matches `target` and so binds another parameter.
  bool extend(const PolymorphicFormula& formula, const TypeInstance& partial,
              const TypedOccurrence& occurrence, std::span<const Type> target) {
    if (!has_budget()) return false;
    --matches_left_;
    TypeInstance instance = partial;
    if (!match_types(occurrence.types, target, instance) || instance == partial ||
        !sorts_.admits(instance)) {
      return false;
    }
    if (visited_.insert(instance.arguments).second) complete(formula, instance);
    return true;
  }

  // Binds the remaining parameters through symbols if possible, else through variables' types.
  void complete(const PolymorphicFormula& formula, const TypeInstance& partial) {
    if (std::ranges::count(partial.arguments, nullptr) > 0) {
      if (extend_by_any(formula, partial, formula.symbols, kMostTypeCandidates) ||
          extend_by_any(formula, partial, formula.variable_types, 3) || !has_budget()) {
        return;
      }
    }
    TypeInstance instance = with_defaults(partial);
    if (!chosen_.contains(instance) && std::ranges::count(candidates_, instance) == 0) {
      candidates_.push_back(std::move(instance));
    }
  }

  bool extend_by_any(const PolymorphicFormula& formula, const TypeInstance& partial,
                     std::span<const TypedOccurrence> occurrences, size_t most_per_occurrence) {
    bool extended = false;
    for (const TypedOccurrence& occurrence : occurrences) {
      size_t count = 0;
      for (const std::span<const Type> target : in_use_[occurrence.declaration].in_order) {
        if (count == most_per_occurrence || !has_budget()) break;
        count += extend(formula, partial, occurrence, target);
      }
      extended |= count > 0;
    }
    return extended;
  }

  double mean_distance(std::span<const TypedOccurrence> occurrences, const TypeInstance& instance) {
    double sum = 0;
    for (const TypedOccurrence& occurrence : occurrences) {
      const auto& distances = in_use_[occurrence.declaration].distance;
      const auto found = distances.find(types_at(types_, occurrence, instance));
      sum += found == distances.end() ? kUnseenSymbolDistance : static_cast<double>(found->second);
    }
    return sum / static_cast<double>(occurrences.size());
  }

  Signature& signature_;
  const Problem& problem_;
  Types& types_;
  const InstanceLimits& limits_;
  Sorts sorts_;
  TypeClasses classes_;
  std::vector<PolymorphicFormula> formulas_;
  std::map<const Declaration*, InUse> in_use_;  // Under null, the types of monomorphic terms.
  std::set<TypeInstance> chosen_;
  size_t taken_ = 0;  // Of those, the ones that count against the limit.

  // The search for one formula's candidates.
  size_t matches_left_ = 0;
  std::set<std::vector<Type>> visited_;
  std::vector<TypeInstance> candidates_;
};

// Type ids, unlike addresses, are the same in every run.
std::vector<TypeInstance> in_repeatable_order(const std::set<TypeInstance>& instances) {
  std::vector<TypeInstance> sorted(instances.begin(), instances.end());
  std::ranges::sort(sorted, [](const TypeInstance& left, const TypeInstance& right) {
    if (left.formula != right.formula) return left.formula < right.formula;
    return std::ranges::lexicographical_compare(left.arguments, right.arguments, {}, &TypeNode::id,
                                                &TypeNode::id);
  });
  return sorted;
}

}  // namespace

std::vector<InputFormula> input_formulas(Terms& terms, const InstanceLimits& limits) {
  Signature& signature = terms.signature();
  const Problem& problem = signature.problem();
  std::vector<TypeInstance> instances;
  if (std::ranges::any_of(problem.formulas,
                          [](const Formula& f) { return !f.type_parameters.empty(); })) {
    instances = in_repeatable_order(Monomorphiser(signature, limits).choose());
  }
  // An object bears on the size of its type even if no formula mentions it.
  for (const Declaration* declaration : problem.declarations) {
    if (declaration->is_distinct_object) signature.symbol(declaration);
  }
  std::vector<InputFormula> input;
  auto next = instances.begin();
  for (const Formula& formula : problem.formulas) {
    if (!distinct_groups(formula).empty()) {
      input.push_back(
          {&formula, formula.role, {}, terms.constant(signature.logical(Logic::kTrue))});
    } else if (formula.type_parameters.empty() && formula.role != Role::kConjecture) {
      input.push_back({&formula, formula.role, {}, to_term(terms, formula.body)});
    }
    for (; next != instances.end() && next->formula == &formula; ++next) {
      if (next->arguments.empty()) continue;
      input.push_back({&formula, formula.role, next->arguments,
                       to_term(terms, formula.body, formula.type_parameters, next->arguments)});
    }
  }
  if (const Expression* conjecture = signature.conjecture()) {
    input.push_back({nullptr, Role::kConjecture, {}, to_term(terms, conjecture)});
  }
  return input;
}

}  // namespace margay
