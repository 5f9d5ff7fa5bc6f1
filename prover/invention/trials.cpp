#include "prover/invention/trials.h"

#include <algorithm>
#include <functional>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr size_t kMostSites = 12;
constexpr size_t kFirstFrontier = 40;
constexpr size_t kFrontierGrowth = 3;
constexpr uint32_t kLargestSite = 2000;
// Beside the costs of an enumeration, whose first values have about 10.
constexpr int kCostPerSolution = 1;
constexpr int kCostOfSiteOffGoal = 4;
constexpr int kCostOfFunctions = 10;

// Not merely passed on, as an element is.
bool is_applied_in(Term formula, Term variable) {
  bool found = false;
  for_each_subterm(formula, [&](Term term) {
    found |= (term->is_flex() && term->arity > 0 && term->head() == variable) ||
             (term->is(Logic::kEquals) && std::ranges::count(term->arguments(), variable) > 0);
    return !found && !term->is_ground();
  });
  return found;
}

}  // namespace

Trials::Trials(Context& context, const Strategy& strategy, const ClauseList& formulas,
               const ClauseList& input)
    : per_round_(strategy.trials),
      withheld_(strategy.withhold),
      inventor_(context, strategy),
      frontier_(kFirstFrontier * per_round_) {
  const ClauseList derivation = ancestors(input);
  find_sites(formulas, derivation);
  if (sites_.empty()) return;
  inventor_.study_goal(formulas);
  const Material material(context.terms, formulas, derivation);
  for (size_t i = 0; i < sites_.size(); ++i) {
    const auto [opened, variable] = sites_[i];
    int cost = (opened->from_goal() ? 0 : kCostOfSiteOffGoal) +
               (variable->type->is_predicate() ? 0 : kCostOfFunctions);
    if (std::ranges::count(enumerations_, variable->type, &Enumeration::type) == 0) {
      const Enumeration& values =
          enumerations_.emplace_back(context.terms, strategy, material, variable->type);
      for (size_t rank = 0; rank < values.size(); ++rank) {
        guesses_.push_back({cost + values.cost(rank), enumerations_.size() - 1, rank});
      }
    }
    for (const Solution& solution : inventor_.values_for(variable, *opened)) {
      guesses_.push_back({cost += kCostPerSolution, i, 0, solution});
    }
  }
  std::ranges::stable_sort(guesses_, {}, &Guess::cost);
  times_tried_.resize(guesses_.size());
}

void Trials::find_sites(const ClauseList& formulas, const ClauseList& derivation) {
  const auto add = [&](const Clause* opened, TermSpan variables) {
    const Literal& body = opened->literals().back();
    for (Term variable : variables) {
      if (variable->is_function() && body.size() <= kLargestSite &&
          is_applied_in(body.left, variable)) {
        sites_.push_back({opened, variable});
      }
    }
  };
  for (const Clause* formula : formulas) {
    if (is_open_goal(*formula)) add(formula, formula->variables());
  }
  for (const Clause* clause : derivation) {
    if (clause->step().rule == Rule::kCNFAll && clause->guesses() == 0) {
      add(clause, clause->step().as<payload::Opening>().values);
    }
  }
  std::ranges::stable_sort(sites_, std::greater(), [](const Site& site) {
    return std::pair(site.opened->from_goal(), site.variable->type->is_predicate());
  });
  sites_.resize(std::min(sites_.size(), kMostSites));
}

void Trials::add_instances(const Guess& guess, Trial& trial) {
  const bool is_solution = guess.solution.value != nullptr;
  const Solution solution =
      is_solution ? guess.solution : Solution{enumerations_[guess.source].value(guess.rank)};
  for (size_t i = 0; i < sites_.size(); ++i) {
    const auto [opened, variable] = sites_[i];
    const bool is_tried = is_solution ? i == guess.source : variable->type == solution.value->type;
    if (is_tried) inventor_.instantiate(opened, variable, solution, trial.instances);
    if (withheld_ >= (is_tried ? Withheld::kTried : Withheld::kAll))
      trial.withheld.push_back(opened);
  }
}

Trial Trials::next() {
  if (next_ >= std::min(frontier_, guesses_.size())) {
    frontier_ = std::min(kFrontierGrowth * frontier_, guesses_.size());
    next_ = 0;
  }
  Trial trial{.repeat = times_tried_[next_]};
  for (size_t i = 0; i < per_round_ && next_ < guesses_.size(); ++i, ++next_) {
    add_instances(guesses_[next_], trial);
    ++times_tried_[next_];
  }
  return trial;
}

bool Trials::is_exhausted(bool round_saturated) {
  saturated_in_a_row_ = round_saturated ? saturated_in_a_row_ + per_round_ : 0;
  return saturated_in_a_row_ > guesses_.size() && times_tried_.back() > 0;
}

}  // namespace margay
