#include "prover/selection/reserve.h"

#include <algorithm>

#include "kernel/traversal.h"
#include "prover/monomorphise/instances.h"

namespace margay {

Reserve::Reserve(const Task& given, Preprocessor& source, const Strategy& strategy)
    : task(given), preprocessor(source), definitions_at_start(source.definitions().kept().size()) {
  SymbolCounts counts;
  for (const RankedPremise& premise : task.reserve) count_symbols(*premise.formula, counts);
  TypeClasses* classes = task.pool->classes();
  for (const RankedPremise& premise : task.reserve) {
    const auto place = static_cast<uint32_t>(premises.size());
    const Formula& formula = *premise.formula;
    premises.push_back({premise});
    if (!formula.type_parameters.empty())
      premises.back().occurrences = occurrences_in(formula, *classes);
    for (const Cue& cue : cues_of(formula, counts, strategy.cue_tolerance, classes))
      cues[{cue.pattern->head()->declaration, cue.key}].push_back({cue.pattern, place});
    if (!formula.type_parameters.empty() && premises.back().occurrences.symbols.empty())
      without_cues.push_back(place);
  }
}

PremisesOnDemand::PremisesOnDemand(Reserve& reserve, const Strategy& strategy)
    : reserve_(reserve),
      classes_(reserve.task.pool->classes()),
      definitions_given_(reserve.definitions_at_start) {
  for (const Reserve::Premise& premise : reserve.premises)
    room_.push_back(premise.formula->type_parameters.empty() ? 1 : strategy.demands);
  if (classes_ == nullptr) return;
  finder_.emplace(reserve.task.terms.types(), *classes_);
  for (const InputFormula& formula : reserve.task.input)
    present_.insert({formula.source, formula.type_arguments});
}

void PremisesOnDemand::study(const ClauseList& input) {
  has_goal_ = std::ranges::any_of(input, &Clause::from_goal);
}

void PremisesOnDemand::generate(Given& given, ClauseList& out) {
  const Clause& clause = *given.parent.clause;
  // Truth values are in play whatever the clauses say.
  answer_type(reserve_.task.terms.types().boolean(), out);
  if (has_goal_ && !clause.from_goal()) return;
  TermList news;
  for_each_subterm(clause.literals(), [&](Term term) {
    if (!answered_terms_.insert(term).second) return false;
    news.push_back(term);
    if (finder_ && term->has_proper_head() && !term->symbol()->type_arguments.empty())
      finder_->note(term->symbol()->declaration, term->symbol()->type_arguments, 0);
    return true;
  });
  for (Term term : news) {
    answer_type(term->type, out);
    if (term->has_proper_head()) answer_term(term, out);
  }
}

void PremisesOnDemand::answer_term(Term term, ClauseList& out) {
  for (Term key : constants_of(term)) {
    const auto cued = reserve_.cues.find({term->symbol()->declaration, key->symbol()->declaration});
    if (cued == reserve_.cues.end()) continue;
    for (const auto& [pattern, premise] : cued->second) {
      if (room_[premise] == 0) continue;
      TypeInstance instance = unbound_instance(*reserve_.premises[premise].formula);
      if (meets(pattern, term, instance)) demand(premise, instance, out);
    }
  }
}

void PremisesOnDemand::answer_type(Type type, ClauseList& out) {
  if (!finder_ || !answered_types_.insert(type).second) return;
  if (!type->boolean) finder_->note(nullptr, {type}, 0);
  for (const uint32_t premise : reserve_.without_cues) {
    for (const TypedOccurrence& variable : reserve_.premises[premise].occurrences.variable_types) {
      TypeInstance instance = unbound_instance(*reserve_.premises[premise].formula);
      if (room_[premise] > 0 && match_types(variable.types, {&type, 1}, instance))
        demand(premise, instance, out);
    }
  }
}

void PremisesOnDemand::demand(uint32_t premise, const TypeInstance& partial, ClauseList& out) {
  // Of the ways to fill in the types that the cue leaves open.
  constexpr size_t kMostCompletions = 2;
  if (!demanded_.insert(partial).second) return;
  const Reserve::Premise& wanted = reserve_.premises[premise];
  std::vector<RatedInstance> instances = {{0, partial}};
  if (!partial.arguments.empty())
    instances = finder_->completions(wanted.occurrences, partial, present_);
  instances.resize(std::min({instances.size(), kMostCompletions, size_t(room_[premise])}));
  for (const RatedInstance& rated : instances) {
    --room_[premise];
    std::set<TypeInstance> needed = {rated.instance};
    if (classes_ != nullptr) classes_->add_support(rated.instance, needed);
    for (const TypeInstance& instance : in_repeatable_order(needed))
      enter(instance, wanted.rank, out);
  }
}

void PremisesOnDemand::enter(const TypeInstance& instance, uint8_t rank, ClauseList& out) {
  if (!reserve_.task.pool->has(instance.formula) || !present_.insert(instance).second) return;
  InputFormula& formula =
      reserve_.entered.emplace_back(input_formula(reserve_.task.terms, instance));
  formula.rank = rank;
  reserve_.preprocessor.late(formula, out);
  const ClauseList& definitions = reserve_.preprocessor.definitions().kept();
  while (definitions_given_ < definitions.size()) out.push_back(definitions[definitions_given_++]);
}

}  // namespace margay
