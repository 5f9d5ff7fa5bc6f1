#include "prover/search/saturation.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "calculus/naming.h"
#include "prover/invention/instance_guesser.h"
#include "prover/preprocess/elimination.h"
#include "prover/preprocess/goal_names.h"
#include "prover/preprocess/grounding.h"
#include "prover/search/symbol_order.h"

namespace margay {

Saturation::Saturation(Context& context, const Strategy& strategy, Statistics& statistics,
                       Reserve* reserve, SearchLog* log)
    : context_(context),
      strategy_(strategy),
      statistics_(statistics),
      passive_(strategy, log),
      avatar_(context),
      techniques_(context, strategy, active_, soft_types_, avatar_, reserve) {}

bool Saturation::take_turn() {
  const Clause* clause = refutation_ == nullptr ? passive_.pop() : nullptr;
  if (clause == nullptr) return false;
  process(clause);
  switch_branch();
  return true;
}

void Saturation::clausify_input(ClauseList pending, ClauseList& input) {
  while (!pending.empty()) {
    for (const Clause* clause : refine(pending, false)) {
      if (strategy_.lift && lift_lambdas(context_, clause, pending)) continue;
      if (history_.is_new(clause) && !techniques_.absorb(clause)) input.push_back(clause);
    }
  }
}

void Saturation::study_input(const ClauseList& input) {
  context_.ordering =
      Ordering(choose_ordering(context_.terms.signature(), context_.groups, input, strategy_));
  passive_.study(context_.terms, input);
  if (strategy_.soft_types) soft_types_ = SoftTypes(input, strategy_.guard_rarity);
  techniques_.study(input);
}

ClauseList Saturation::clausify(const ClauseList& formulas) {
  ClauseList input;
  clausify_input(techniques_.clausifier().prepare(formulas), input);
  if (strategy_.instantiate_late) {
    InstanceGuesser guesser(context_, formulas, strategy_);
    ClauseList instances;
    for (const Clause* clause : input) guesser.instantiate_variables(clause, instances);
    clausify_input(std::move(instances), input);
  }
  if (strategy_.goal_names) clausify_input(name_goal_terms(context_, input), input);
  if (strategy_.eliminate) {
    eliminate_predicates(context_, input, [this](ClauseList& made) { return refine(made, false); });
  }
  return input;
}

void Saturation::start(const ClauseList& formulas, const ClauseList& lemmas) {
  ClauseList input = clausify(formulas);
  study_input(input);
  for (const Clause* lemma : lemmas) {
    lemma->empty() ? avatar_.add_conflict(lemma) : passive_.push_urgent(lemma);
  }
  if (strategy_.ground > 0) split_ground_instances(input);
  std::ranges::stable_sort(input, {}, [&](const Clause* c) { return passive_.plain_weight(c); });
  const bool has_support =
      strategy_.support != Support::kOff && std::ranges::any_of(input, &Clause::from_goal);
  for (const Clause* clause : input) {
    if (has_support && !clause->from_goal()) {
      if (const Clause* simplified = simplify_given(clause)) activate(simplified, false);
    } else if (strategy_.input_first && clause->guesses() == 0) {
      passive_.push_urgent(clause);
    } else {
      passive_.push(clause);
    }
  }
  switch_branch();
}

// All before the first model is sought, and before a general clause could subsume them.
void Saturation::split_ground_instances(ClauseList& input) {
  ClauseList instances = ground_instances(context_, input, strategy_);
  for (const Clause* clause : refine(instances, false)) {
    if (history_.is_new(clause) && !avatar_.split(clause)) passive_.push_urgent(clause);
  }
}

void Saturation::process(const Clause* clause) {
  if (strategy_.early_units > 0) techniques_.demodulation().withdraw_early_unit(clause);
  if (avatar_.park(clause) || history_.drop_if_orphan(clause)) return;
  ++statistics_.processed;
  clause = simplify_given(clause);
  if (clause == nullptr || (wants_split(*clause) && avatar_.split(clause))) return;
  limit_sizes();
  activate(clause, true);
}

void Saturation::limit_sizes() {
  if (strategy_.reach == 0) return;
  const uint64_t reachable = strategy_.reach * (active_.ever_given() + strategy_.head_start);
  context_.size_limits = {passive_.sizes().limit(false, reachable),
                          passive_.sizes().limit(true, reachable)};
}

// Null if the clause is redundant, or has been replaced by passive ones.
const Clause* Saturation::simplify_given(const Clause* clause) {
  ClauseList pending = {clause};
  Rewriter& rewriter = techniques_.demodulation().rewriter();
  rewriter.resume();
  const ClauseList results = refine(pending, true);
  if (results.size() != 1) {
    pending = results;
  } else if (rewriter.is_unfinished(results[0])) {
    passive_.push(results[0]);
  } else if (!techniques_.absorb(results[0])) {
    const Simplified outcome = techniques_.simplify(Stage::kLast, results[0], pending);
    if (!outcome) return results[0];
    set_aside(results[0], outcome, pending);
  }
  admit(pending);
  return nullptr;
}

bool Saturation::wants_split(const Clause& clause) const {
  return strategy_.split == Splitting::kAll ||
         (strategy_.split == Splitting::kNotHorn &&
          std::ranges::count_if(clause.literals(), &Literal::positive) > 1);
}

Eligible Saturation::choose_eligible(const Clause* clause, bool generates) {
  if (std::optional<Eligible> whole = techniques_.clausifier().eligible_in(*clause))
    return std::move(*whole);
  if (generates || strategy_.support != Support::kAll) {
    return soft_types_.eligible_in(*clause, context_.ordering, strategy_);
  }
  Eligible all{std::vector<uint32_t>(clause->size())};
  std::iota(all.literals.begin(), all.literals.end(), 0);
  return all;
}

void Saturation::activate(const Clause* clause, bool generates) {
  ++statistics_.activated;
  ActiveClause& added = active_.add(context_.terms, clause);
  history_.note_given(clause);
  passive_.note_given(*clause);
  avatar_.add_active(added);
  ClauseList conclusions;
  for (const auto& [active, outcome] : techniques_.activate(added)) {
    if (!avatar_.suspend(active->clause, outcome.witness())) history_.retire(active->clause);
    if (outcome.replacement != nullptr) conclusions.push_back(outcome.replacement);
  }
  active_.index(added);

  const size_t simplified = conclusions.size();
  Given given{added, choose_eligible(clause, generates),
              generates ? Given::Part::kFull : Given::Part::kPartner};
  if (given.eligible.maximal) added.rivals = given.eligible.literals;
  techniques_.generate(given, conclusions);
  statistics_.generated += conclusions.size() - simplified;
  statistics_.skipped = context_.conclusions_skipped;
  admit(conclusions);
}

void Saturation::switch_branch() {
  if (refutation_ != nullptr) return;
  const Avatar::Change change = avatar_.update();
  refutation_ = change.refutation;
  for (const Clause* clause : change.components) passive_.push_urgent(clause);
  for (const Clause* clause : change.returning) passive_.push(clause);
}

void Saturation::admit(ClauseList& pending) {
  for (const Clause* clause : refine(pending, strategy_.eager)) {
    if (!history_.is_new(clause)) continue;
    passive_.push(clause);
    if (clause->size() == 1 && clause->assumptions().empty() &&
        std::cmp_less_equal(clause->symbol_count(), strategy_.early_units)) {
      history_.note_given(clause);  // What it has rewritten needs it, even as an orphan.
      techniques_.demodulation().add_early_unit(clause);
    }
  }
}

// The clause returns if the search leaves the case in which it was simplified.
void Saturation::set_aside(const Clause* clause, Simplified outcome, ClauseList& pending) {
  if (outcome.witness() != clause) avatar_.suspend(clause, outcome.witness());
  if (outcome.replacement != nullptr) pending.push_back(outcome.replacement);
}

ClauseList Saturation::refine(ClauseList& pending, bool thorough) {
  ClauseList finished;
  std::ranges::reverse(pending);
  while (!pending.empty() && refutation_ == nullptr) {
    const Clause* clause = pending.back();
    pending.pop_back();
    if (clause->empty()) {
      if (clause->assumptions().empty()) {
        refutation_ = clause;
      } else {
        avatar_.add_conflict(clause);
      }
      continue;
    }
    if (techniques_.is_redundant(clause)) continue;
    Simplified outcome = techniques_.simplify(Stage::kNew, clause, pending);
    if (!outcome && thorough) outcome = techniques_.simplify(Stage::kTaken, clause, pending);
    if (outcome) {
      set_aside(clause, outcome, pending);
    } else {
      finished.push_back(clause);
    }
  }
  pending.clear();
  return finished;
}

}  // namespace margay
