#include "prover/search/techniques.h"

#include <algorithm>
#include <concepts>
#include <utility>

#include "prover/arithmetic/chaining.h"
#include "prover/arithmetic/linear_literals.h"
#include "prover/datatypes/constructors.h"
#include "prover/generate/extensionality_resolution.h"
#include "prover/generate/superposition.h"
#include "prover/generate/triggers.h"
#include "prover/generate/unary_inferences.h"
#include "prover/simplify/clause_subsumption.h"
#include "prover/simplify/distinct_objects.h"
#include "prover/simplify/guard_discharge.h"
#include "prover/simplify/trivial_rules.h"

namespace margay {

// The table of techniques. They are asked in this order, and a proof depends on it.
Techniques::Techniques(Context& context, const Strategy& strategy, ActiveSet& active,
                       const SoftTypes& soft_types, const Avatar& avatar, Reserve* reserve)
    : clausifier_(context, strategy), demodulation_(context, active), streams_(context, strategy) {
  const auto holds = [&avatar](const Clause& clause) { return avatar.holds(clause); };
  Rewriter* guarded = strategy.guards == GuardUse::kRewrite ? &demodulation_.rewriter() : nullptr;

  if (strategy.triggers != Triggering::kNever) add<Triggers>(context, strategy);
  add<UnaryInferences>(context, strategy, clausifier_, streams_);
  add<Superposition>(context, strategy, soft_types, streams_);
  if (strategy.streams > 0) enlist(streams_);
  if (strategy.extensionality) add<ExtensionalityResolution>(context);
  if (strategy.chaining) add<Chaining>(context);
  if (reserve != nullptr) add<PremisesOnDemand>(*reserve, strategy);

  add<TrivialRules>(context);
  if (!context.terms.signature().problem().datatypes.empty()) add<Constructors>(context);
  if (DistinctObjects::has_any(context)) add<DistinctObjects>(context);
  if (strategy.guards != GuardUse::kNone) add<GuardDischarge>(context, holds, guarded);
  enlist(demodulation_);
  enlist(clausifier_);
  if (strategy.chaining) add<LinearLiterals>(context);
  add<ClauseSubsumption>(context, active);
}

template <typename Kind, typename... Arguments>
void Techniques::add(Arguments&&... arguments) {
  auto technique = std::make_unique<Kind>(std::forward<Arguments>(arguments)...);
  enlist(*technique);
  owned_.push_back(std::move(technique));
}

template <typename Kind>
void Techniques::enlist(Kind& technique) {
  all_.push_back(&technique);
  if constexpr (std::derived_from<Kind, GeneratingTechnique>) generating_.push_back(&technique);
  if constexpr (std::derived_from<Kind, SimplifyingTechnique>) {
    simplifying_[static_cast<size_t>(Kind::kStage)].push_back(&technique);
    // Every new clause is asked about, so a technique that does not override this is left out.
    if constexpr (!std::same_as<decltype(&Kind::is_redundant),
                                decltype(&SimplifyingTechnique::is_redundant)>) {
      deleting_.push_back(&technique);
    }
  }
}

void Techniques::study(const ClauseList& input) {
  for (Technique* technique : all_) technique->study(input);
}

bool Techniques::absorb(const Clause* clause) {
  return std::ranges::any_of(all_, [&](Technique* each) { return each->absorbs(clause); });
}

bool Techniques::is_redundant(const Clause* clause) {
  return std::ranges::any_of(deleting_, [&](auto* each) { return each->is_redundant(clause); });
}

Simplified Techniques::simplify(Stage stage, const Clause* clause, ClauseList& parts) {
  for (SimplifyingTechnique* technique : simplifying_[static_cast<size_t>(stage)]) {
    if (const Simplified outcome = technique->simplify(clause, parts)) return outcome;
  }
  return {};
}

std::vector<Casualty> Techniques::activate(ActiveClause& given) {
  std::vector<Casualty> casualties;
  for (const auto& stage : simplifying_) {
    for (SimplifyingTechnique* technique : stage) technique->activate(given, casualties);
  }
  return casualties;
}

void Techniques::generate(Given& given, ClauseList& out) {
  for (GeneratingTechnique* technique : generating_) technique->generate(given, out);
}

}  // namespace margay
