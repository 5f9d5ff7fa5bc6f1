#include "prover/induction/prover.h"

#include <algorithm>
#include <array>
#include <utility>

#include "prover/induction/splits.h"

namespace margay::induction {
namespace {

// In units of one term that the simplifier looks at.
constexpr uint64_t kWorkOfBranch = 100;
constexpr uint64_t kEvaluationsPerUnit = 3;
constexpr int kRoundsOfInstances = 3;
constexpr int kDeepestCase = 40;
constexpr size_t kMostTriedVariants = 3;
constexpr size_t kMostTriedScrutinees = 2;
constexpr uint32_t kLargestConjecture = 90;

uint64_t size_of_facts(const Branch& branch) {
  uint64_t size = 0;
  for (const Clause* fact : branch.facts()) size += fact->symbol_count();
  for (const Clause* choice : branch.choices()) size += choice->symbol_count();
  return size;
}

}  // namespace

Prover::Prover(Steps& steps, Program& program, Simplifier& simplifier, Evaluator& evaluator,
               std::vector<Principle> principles, const Strategy& strategy, Statistics& statistics)
    : steps_(steps),
      terms_(steps.terms()),
      program_(program),
      simplifier_(simplifier),
      evaluator_(evaluator),
      principles_(std::move(principles)),
      strategy_(strategy),
      statistics_(statistics),
      algebra_(terms_),
      generaliser_(steps, program, evaluator) {}

uint64_t Prover::work() const {
  return own_work_ + simplifier_.work() + evaluator_.work() / kEvaluationsPerUnit;
}

Prover::Budget Prover::budget_for(int depth) const {
  return {depth, strategy_.case_splits, kRoundsOfInstances};
}

const Clause* Prover::refute(const ClauseList& clauses, int depth) {
  Branch branch(steps_, program_, simplifier_);
  for (const Clause* clause : clauses) branch.add(clause);
  return refute(std::move(branch), budget_for(depth));
}

const Clause* Prover::refute(Branch branch, Budget budget) {
  if (branch.contradiction() != nullptr) return branch.contradiction();
  own_work_ += kWorkOfBranch;
  ++statistics_.processed;
  if (is_tired()) return nullptr;
  if (!branch.choices().empty()) {
    const Clause* choice = branch.choices().back();
    branch.remove(choice);
    return refute_cases(branch, choice->literals(), choice, budget);
  }
  if (const Clause* empty = refute_by_arithmetic(steps_, algebra_, branch)) return empty;
  if (Term atom = open_condition(steps_, program_, branch, false))
    return split_on(branch, atom, budget);
  if (Term finite = scrutinees_of(program_, branch).finite) return split_on(branch, finite, budget);
  if (budget.rounds > 0 && add_instances(steps_, program_, simplifier_, branch)) {
    --budget.rounds;
    return refute(std::move(branch), budget);
  }
  if (budget.depth > 0 && discharge_bounds(branch, budget.depth))
    return refute(std::move(branch), budget);
  return refute_stuck(branch, budget);
}

const Clause* Prover::refute_stuck(const Branch& branch, Budget budget) {
  std::vector<Fertilised> variants = fertilise(steps_, simplifier_, branch);
  if (!variants.empty() && variants.back().branch.contradiction() != nullptr)
    return variants.back().branch.contradiction();
  std::erase_if(variants, [](const Fertilised& each) { return each.hypotheses_used == 0; });
  std::ranges::stable_sort(variants, {},
                           [](const Fertilised& each) { return size_of_facts(each.branch); });
  if (variants.size() > kMostTriedVariants)
    variants.erase(variants.begin() + kMostTriedVariants, variants.end());

  const Budget without_lemmas{0, budget.splits, budget.rounds};
  const Clause* empty = try_variants(variants, without_lemmas);
  if (empty == nullptr)
    empty = try_splits(branch, strategy_.splits_first ? budget : without_lemmas);
  if (empty != nullptr || budget.depth == 0) return empty;
  empty = try_variants(variants, budget);
  if (empty == nullptr) empty = try_lemmas(branch, budget.depth);
  if (empty == nullptr && !strategy_.splits_first) empty = try_splits(branch, budget);
  return empty;
}

const Clause* Prover::try_variants(std::vector<Fertilised>& variants, Budget budget) {
  for (Fertilised& variant : variants) {
    variant.branch.drop_equational_hypotheses();
    if (const Clause* empty = refute(variant.branch, {budget.depth, 0, 1})) return empty;
  }
  return nullptr;
}

const Clause* Prover::try_splits(const Branch& branch, Budget budget) {
  if (budget.splits-- == 0) return nullptr;
  budget.rounds = kRoundsOfInstances;
  TermList terms = scrutinees_of(program_, branch).half_matched;
  if (terms.size() > kMostTriedScrutinees) terms.resize(kMostTriedScrutinees);
  if (Term atom = open_condition(steps_, program_, branch, true)) terms.push_back(atom);
  for (Term term : terms) {
    if (const Clause* empty = split_on(branch, term, budget)) return empty;
    budget.splits = std::min(budget.splits, 1);
  }
  for (const Clause* hypothesis : branch.hypotheses()) {
    if (!is_ground(hypothesis) || hypothesis->size() == 1) continue;
    Branch rest = branch;
    rest.remove(hypothesis);
    budget.splits = std::min(budget.splits, 1);
    return refute_cases(rest, hypothesis->literals(), hypothesis, budget, true);
  }
  return nullptr;
}

const Clause* Prover::split_on(const Branch& branch, Term term, Budget budget) {
  if (term->is_boolean()) {
    const std::array cases = {atom_literal(term, true), atom_literal(term, false)};
    return refute_cases(branch, cases, nullptr, budget);
  }
  const Clause* disjunction = steps_.instance(exhaustion_of(term->type), {&term, 1});
  return refute_cases(branch, disjunction->literals(), disjunction, budget);
}

const Clause* Prover::refute_cases(const Branch& branch, LiteralSpan cases,
                                   const Clause* disjunction, Budget budget, bool is_hypothesis) {
  if (++budget.nesting > kDeepestCase) return nullptr;
  std::vector<RefutedCase> refuted;
  for (const Literal& literal : cases) {
    Branch part = branch;
    part.add(steps_.suppose(literal), is_hypothesis);
    const Clause* empty = refute(std::move(part), budget);
    if (empty == nullptr || !steps_.rests_on(empty, literal)) return empty;
    refuted.push_back({literal, empty});
  }
  return steps_.rule_out(refuted, {disjunction});
}

// An induction on a bound has its hypothesis only for what a lemma shows to be short enough.
bool Prover::discharge_bounds(Branch& branch, int depth) {
  const auto is_measured = [&](const Literal& literal) {
    if (literal.left->arity != 2) return false;
    const auto measure = measures_.find(literal.left->argument(0)->type);
    return measure != measures_.end() && measure->second == literal.left->head();
  };
  for (const Clause* hypothesis : branch.hypotheses()) {
    const auto bound = std::ranges::find_if(hypothesis->literals(), is_measured);
    if (!is_ground(hypothesis) || bound == hypothesis->literals().end() || bound->positive ||
        !branch.claim_instance(bound->left))
      continue;
    Branch too_long(steps_, program_, simplifier_);
    for (const Clause* fact : branch.facts()) {
      if (is_measured((*fact)[0])) too_long.add(fact);
    }
    too_long.add(steps_.suppose(*bound));
    const RefutedCase refuted{*bound, refute(std::move(too_long), {depth, 0, 1})};
    if (refuted.refutation == nullptr) continue;
    const Literal is_short = bound->negated();
    branch.add(steps_.rule_out({&refuted, 1}, {}, {&is_short, 1}));
    return true;
  }
  return false;
}

const Clause* Prover::try_lemmas(const Branch& branch, int depth) {
  std::vector<Generalisation> lemmas = generaliser_.of(branch.facts());
  // A hypothesis that could not be used may still share a term with the goal.
  ClauseList with_hypotheses = branch.facts();
  for (const Clause* hypothesis : branch.hypotheses()) {
    if (is_ground(hypothesis) && hypothesis->size() == 1) with_hypotheses.push_back(hypothesis);
  }
  if (with_hypotheses.size() > branch.facts().size()) {
    for (Generalisation& lemma : generaliser_.of(with_hypotheses))
      lemmas.push_back(std::move(lemma));
  }
  for (const Generalisation& lemma : lemmas) {
    const Conjecture& conjecture = lemma.conjecture;
    if (is_tired()) return nullptr;
    if (!pending_.empty() && conjecture.formula->size > kLargestConjecture) continue;
    const bool is_first_choice = &lemma == lemmas.data() || pending_.empty();
    if (&lemma == lemmas.data()) wished_.push_back(conjecture);
    const Clause* proved = prove(conjecture, is_first_choice ? depth - 1 : std::min(depth - 1, 1));
    if (proved == nullptr) continue;
    std::vector<Premise> chain;
    for (const Clause* fact : lemma.facts) chain.push_back({fact});
    chain.push_back({proved, lemma.values});
    return steps_.context().clauses.derive({}, {Rule::kResolve, chain});
  }
  return nullptr;
}

}  // namespace margay::induction
