#include "prover/search/saturation.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "calculus/naming.h"
#include "calculus/tautologies.h"
#include "calculus/unification_rules.h"
#include "prover/invention/instance_guesser.h"
#include "prover/preprocess/elimination.h"
#include "prover/preprocess/goal_names.h"
#include "prover/preprocess/grounding.h"
#include "prover/search/symbol_order.h"

namespace margay {

Saturation::Saturation(Context& context, const Strategy& strategy, Statistics& statistics,
                       SearchLog* log)
    : context_(context),
      strategy_(strategy),
      statistics_(statistics),
      log_(log),
      clausifier_(context, strategy),
      simplifier_(context),
      objects_(context),
      unary_(context, strategy, clausifier_),
      binary_(context, strategy, soft_types_),
      extensionality_(context),
      triggers_(context, strategy),
      weigher_(strategy),
      passive_(strategy),
      branch_(context) {}

bool Saturation::take_turn() {
  const Clause* clause = refutation_ == nullptr ? passive_.pop() : nullptr;
  if (clause == nullptr) return false;
  if (guide_) guide_->note_taken(*clause);
  process(clause);
  switch_branch();
  return true;
}

ClauseList Saturation::active_clauses() const {
  ClauseList clauses;
  for (const ActiveClause& active : active_) {
    if (active.in_use) clauses.push_back(active.clause);
  }
  return clauses;
}

void Saturation::clausify_input(ClauseList pending, ClauseList& input) {
  while (!pending.empty()) {
    for (const Clause* clause : refine(pending, false)) {
      if (strategy_.lift && lift_lambdas(context_, clause, pending)) continue;
      if (history_.is_new(clause) && !unary_.register_choice_axiom(clause)) input.push_back(clause);
    }
  }
}

void Saturation::study_input(const ClauseList& input) {
  context_.ordering = Ordering(choose_ordering(context_.terms.signature(), input, strategy_));
  if (strategy_.by_model > 0 || log_ != nullptr) guide_.emplace(context_.terms, input, log_);
  if (strategy_.soft_types) soft_types_ = SoftTypes(input);
  if (strategy_.guards != GuardUse::kNone) {
    guards_.emplace(context_, [this](const Clause& clause) { return branch_.holds(clause); });
    if (strategy_.guards == GuardUse::kRewrite) simplifier_.fall_back_on(*guards_);
  }
  for (const Clause* clause : input) {
    unary_.add_input(*clause);
    if (clause->from_goal()) weigher_.add_goal(*clause);
    if (guards_) guards_->add(clause);
  }
}

ClauseList Saturation::clausify(const ClauseList& formulas) {
  ClauseList input;
  clausify_input(clausifier_.study(formulas), input);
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
    lemma->empty() ? branch_.add_conflict(lemma) : passive_.push_urgent(lemma);
  }
  if (strategy_.ground > 0) split_ground_instances(input);
  std::ranges::stable_sort(input, {}, [&](const Clause* c) { return weigher_.weigh(*c).plain; });
  const bool has_support =
      strategy_.support != Support::kOff && std::ranges::any_of(input, &Clause::from_goal);
  for (const Clause* clause : input) {
    if (has_support && !clause->from_goal()) {
      if (const Clause* simplified = simplify_given(clause)) activate(simplified, false);
    } else if (strategy_.input_first && clause->guesses() == 0) {
      passive_.push_urgent(clause);
    } else {
      make_passive(clause);
    }
  }
  switch_branch();
}

// All before the first model is sought, and before a general clause could subsume them.
void Saturation::split_ground_instances(ClauseList& input) {
  ClauseList instances = ground_instances(context_, input, strategy_);
  for (const Clause* clause : refine(instances, false)) {
    if (history_.is_new(clause) && !branch_.split(clause)) passive_.push_urgent(clause);
  }
}

void Saturation::process(const Clause* clause) {
  if (strategy_.early_units > 0) simplifier_.withdraw_early_unit(clause);
  if (branch_.park(clause) || history_.drop_if_orphan(clause)) return;
  ++statistics_.processed;
  clause = simplify_given(clause);
  if (clause == nullptr || (wants_split(*clause) && branch_.split(clause))) return;
  limit_sizes();
  activate(clause, true);
}

void Saturation::limit_sizes() {
  if (strategy_.reach == 0) return;
  const uint64_t reachable = strategy_.reach * (active_.size() + strategy_.head_start);
  context_.size_limits = {passive_.sizes().limit(false, reachable),
                          passive_.sizes().limit(true, reachable)};
}

// Null if the clause is redundant, or has been replaced by passive ones.
const Clause* Saturation::simplify_given(const Clause* clause) {
  ClauseList pending = {clause};
  simplifier_.resume_rewriting();
  const ClauseList results = refine(pending, true);
  if (results.size() == 1 && simplifier_.is_unfinished(results[0])) {
    make_passive(results[0]);
    return nullptr;
  }
  if (results.size() == 1 && !unary_.replace(results[0], pending)) return results[0];
  if (results.size() > 1) pending = results;
  admit(pending);
  return nullptr;
}

bool Saturation::wants_split(const Clause& clause) const {
  return strategy_.split == Splitting::kAll ||
         (strategy_.split == Splitting::kNotHorn &&
          std::ranges::count_if(clause.literals(), &Literal::positive) > 1);
}

Eligible Saturation::choose_eligible(const Clause* clause, bool generates) const {
  if (const int deferred = clausifier_.deferred_literal(clause); deferred >= 0) {
    return {{static_cast<uint32_t>(deferred)}};
  }
  if (std::vector<uint32_t> keys = clausifier_.key_literals(*clause); !keys.empty()) {
    return {std::move(keys)};
  }
  if (generates || strategy_.support != Support::kAll) {
    return soft_types_.eligible_in(*clause, context_.ordering, strategy_);
  }
  Eligible all{std::vector<uint32_t>(clause->size())};
  std::iota(all.literals.begin(), all.literals.end(), 0);
  return all;
}

void Saturation::activate(const Clause* clause, bool generates) {
  ++statistics_.activated;
  ActiveClause& given = active_.emplace_back(context_.terms, clause);
  history_.note_given(clause);
  if (guide_) guide_->note_given(*clause);
  if (guards_) guards_->add(clause);
  branch_.add_active(given);
  ClauseList conclusions;
  for (const auto& [active, outcome] : simplifier_.add(given)) {
    if (!branch_.suspend(active->clause, outcome.witness())) history_.retire(active->clause);
    if (outcome.replacement != nullptr) conclusions.push_back(outcome.replacement);
  }

  const size_t simplified = conclusions.size();
  const Eligible eligible = choose_eligible(clause, generates);
  if (eligible.maximal) given.rivals = eligible.literals;
  const bool is_triggered =
      strategy_.triggers != Triggering::kNever && triggers_.add(given, conclusions);
  if (is_triggered && strategy_.triggers == Triggering::kInstead) {
    generates = false;
  } else {
    binary_.add(given, eligible.literals);
  }
  unary_.generate(given, eligible, conclusions);
  if (generates) binary_.generate(given, eligible.literals, conclusions);
  if (strategy_.extensionality) extensionality_.generate(given, eligible.literals, conclusions);
  objects_.state_against_bound(*clause, eligible.literals, conclusions);
  statistics_.generated += conclusions.size() - simplified;
  statistics_.skipped = context_.conclusions_skipped;
  admit(conclusions);
}

void Saturation::switch_branch() {
  if (refutation_ != nullptr) return;
  const Branch::Change change = branch_.update();
  refutation_ = change.refutation;
  for (const Clause* clause : change.components) passive_.push_urgent(clause);
  for (const Clause* clause : change.returning) make_passive(clause);
}

void Saturation::admit(ClauseList& pending) {
  for (const Clause* clause : refine(pending, strategy_.eager)) {
    if (!history_.is_new(clause)) continue;
    make_passive(clause);
    if (clause->size() == 1 && clause->assumptions().empty() &&
        std::cmp_less_equal(clause->symbol_count(), strategy_.early_units)) {
      history_.note_given(clause);  // What it has rewritten needs it, even as an orphan.
      simplifier_.add_early_unit(clause);
    }
  }
}

void Saturation::make_passive(const Clause* clause) {
  Weight weight = weigher_.weigh(*clause);
  if (guide_) weight.learned = guide_->cost(*clause);
  passive_.push(clause, weigher_.shake(weight, *clause));
}

// The cheap rules that replace a clause by one other; null if none applies.
const Clause* Saturation::simplify_once(const Clause* clause) {
  const Clause* result = drop_trivial_constraints(context_, clause);
  if (result == nullptr) result = bind_variable(context_, clause);
  if (result == nullptr) result = drop_duplicate_literals(context_, clause);
  if (result == nullptr) result = objects_.drop_false_equation(clause);
  if (result == nullptr && guards_) result = guards_->discharge(clause);
  if (result == nullptr) result = simplifier_.normalise(clause);
  return result;
}

ClauseList Saturation::refine(ClauseList& pending, bool subsume) {
  ClauseList finished;
  std::ranges::reverse(pending);
  while (!pending.empty() && refutation_ == nullptr) {
    const Clause* clause = pending.back();
    pending.pop_back();
    if (clause->empty()) {
      if (clause->assumptions().empty()) {
        refutation_ = clause;
      } else {
        branch_.add_conflict(clause);
      }
      continue;
    }
    if (is_tautology(context_, clause) || objects_.make_redundant(clause)) {
      continue;
    }
    Simplifier::Outcome outcome{simplify_once(clause)};
    if (!outcome && clausifier_.replace(clause, pending)) continue;
    if (!outcome && subsume) outcome = simplifier_.subsume_forward(clause);
    if (!outcome) {
      finished.push_back(clause);
      continue;
    }
    branch_.suspend(clause, outcome.witness());
    if (outcome.replacement != nullptr) pending.push_back(outcome.replacement);
  }
  pending.clear();
  return finished;
}

}  // namespace margay
