#include "prover/instantiation/instantiation_engine.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <deque>
#include <vector>

#include "calculus/heuristic_instantiation.h"
#include "calculus/numbers/farkas.h"
#include "kernel/traversal.h"
#include "prover/instantiation/candidates.h"
#include "prover/preprocess/preprocess.h"
#include "prover/simplify/distinct_objects.h"

namespace margay {
namespace {

using instantiation::Candidate;
using instantiation::QuantifiedClause;

// Searches in a row that may end without a true model and without a new instance.
constexpr int kMostIdleRounds = 200;

// The symbol whose meaning `formula` states, if that is $ite at some type.
Term conditional_defined_by(const InputFormula& formula) {
  if (formula.role != Role::kBackground) return nullptr;
  const TermList constants = constants_of(formula.term);
  const bool is_about_one = constants.size() == 1 &&
                            constants[0]->symbol()->declaration->notation == Notation::kConditional;
  return is_about_one ? constants[0] : nullptr;
}

class InstantiationEngine : public Engine {
 public:
  InstantiationEngine(const Task& task, const Strategy& strategy, Statistics& statistics)
      : task_(task),
        strategy_(strategy),
        statistics_(statistics),
        clauses_(task.terms, statistics.fired),
        context_(clauses_),
        algebra_(task.terms),
        supply_(context_, strategy),
        solver_(clauses_, algebra_,
                {.decides_by_conflicts = strategy.by_conflicts,
                 .most_product_rounds = strategy.product_rounds}) {}

  Answer run() override {
    add_input();
    for (int idle = 0; idle < kMostIdleRounds;) {
      if (const Clause* empty_clause = solver_.solve()) return Refutation{clauses_, empty_clause};
      ++statistics_.processed;
      generations_.resize(solver_.closure().size(), generations_.back() + 1);
      const std::vector<Candidate> chosen = choose_instances();
      if (chosen.empty() && !solver_.was_cut_short() && !add_missing_elements()) break;
      if (strategy_.given_limit > 0 &&
          std::cmp_greater(statistics_.generated + statistics_.processed, strategy_.given_limit))
        break;
      idle = chosen.empty() ? idle + 1 : 0;
      for (const Candidate& candidate : chosen) add_instance(candidate);
    }
    return NoAnswer{};
  }

 private:
  void add_input() {
    for (const InputFormula& formula : task_.input) {
      if (Term conditional = conditional_defined_by(formula)) {
        conditionals_[conditional] = &formula;
      } else {
        input_.push_back(formula);
      }
    }
    ClauseList formulas = supply_.prepare(preprocess(context_, input_, strategy_));
    std::stable_partition(formulas.begin(), formulas.end(),
                          [](const Clause* each) { return each->from_goal(); });
    for (const Clause* formula : formulas)
      add({formula}, formula->from_goal() ? 0 : strategy_.axiom_age);
    for (const Clause* fact : DistinctObjects(context_).facts_about(formulas)) add({fact}, 0);
  }

  void add(const instantiation::SuppliedClause& given, int generation) {
    for (const instantiation::SuppliedClause& part : supply_.clausify(given)) {
      if (part.clause->variable_bound() == 0) {
        solver_.add(part.clause, part.guard());
      } else if (!is_arithmetic_tautology(algebra_, part.clause->literals())) {
        quantified_.emplace_back(part, task_.terms, strategy_,
                                 given.clause->step().rule == Rule::kHeuInst ? generation : 0);
      }
    }
    const size_t known = generations_.size();
    generations_.resize(solver_.closure().size(), generation);
    for (size_t node = known, end = generations_.size(); node < end; ++node) {
      Term term = solver_.closure().term(node);
      // The law of $ite is polymorphic, and may have no instance at this type.
      if (ground::is_conditional(term) && conditionals_.contains(term->head()))
        add({cases_of(term)}, generation);
    }
  }

  const Clause* cases_of(Term conditional) {
    const Clause* law = clauses_.input(*conditionals_.at(conditional->head()));
    Literal instance = (*law)[0];
    for (Term argument : conditional->arguments())
      instance.left = task_.terms.apply(instance.left->argument(0), argument);
    return clauses_.derive({&instance, 1}, Rule::kHeuInst, law,
                           payload::Opening{0, clauses_.keep(conditional->arguments())});
  }

  void add_instance(const Candidate& candidate) {
    QuantifiedClause& source = *candidate.source;
    source.instances.push_back(candidate.values);
    ++statistics_.generated;
    add({derive_instance(context_, Rule::kHeuInst, source.clause, candidate.values),
         source.defined},
        candidate.generation);
  }

  std::vector<Candidate> choose_instances() {
    instantiation::Candidates candidates(solver_, generations_, strategy_);
    std::vector<Candidate>& found = candidates.found();
    for (QuantifiedClause& source : quantified_) candidates.match(source);
    const auto least_cost = [&] {
      return std::ranges::min_element(found, {}, &Candidate::cost)->cost;
    };
    const auto has_conflict = [&] { return std::ranges::any_of(found, &Candidate::is_conflict); };
    if (found.empty() || least_cost() + strategy_.cost_window >= next_guess_) {
      const auto matched = std::ssize(found);
      for (QuantifiedClause& source : quantified_) candidates.enumerate(source);
      // Guessing is slow, so it waits until matching has become as costly.
      if (std::ssize(found) > matched)
        next_guess_ =
            std::ranges::min_element(found.begin() + matched, found.end(), {}, &Candidate::cost)
                ->cost;
    }
    if (found.empty()) return {};
    const int limit = least_cost() + strategy_.cost_window;
    const bool takes_conflicts_alone =
        strategy_.conflicts_first && has_conflict() && statistics_.processed % 8 != 0;
    std::erase_if(found, [&](const Candidate& each) {
      return !each.is_conflict && (takes_conflicts_alone || each.cost > limit);
    });
    std::ranges::stable_sort(
        found, {}, [](const Candidate& each) { return std::pair(!each.is_conflict, each.cost); });
    found.resize(std::min<size_t>(found.size(), strategy_.round_size + statistics_.generated / 8));
    return std::move(found);
  }

  // No type is empty, but the ground clauses may have no term of one.
  bool add_missing_elements() {
    Terms& terms = task_.terms;
    bool has_added = false;
    for (size_t i = 0; i < quantified_.size(); ++i) {
      for (Term variable : TermList(quantified_[i].variables)) {
        if (variable->is_boolean() || !inhabited_.insert(variable->type).second) continue;
        Term anything = terms.lambda(variable->type, terms.truth(true));
        solver_.mention(context_.symbols.skolem_term(terms.quantify(Logic::kExists, anything)));
        has_added = true;
      }
    }
    generations_.resize(solver_.closure().size());
    return has_added;
  }

  const Task task_;
  const Strategy& strategy_;
  Statistics& statistics_;
  std::vector<InputFormula> input_;
  Clauses clauses_;
  Context context_;
  Algebra algebra_;
  instantiation::ClauseSupply supply_;
  ground::GroundSolver solver_;
  absl::flat_hash_map<Term, const InputFormula*> conditionals_;
  std::deque<QuantifiedClause> quantified_;
  std::vector<int> generations_ = {0};  // By node: how many instances it took to reach its term.
  absl::flat_hash_set<Type> inhabited_;
  int next_guess_ = strategy_.guess_cost;
};

}  // namespace

std::unique_ptr<Engine> make_instantiation_engine(const Task& task, const Strategy& strategy,
                                                  Statistics& statistics) {
  return std::make_unique<InstantiationEngine>(task, strategy, statistics);
}

}  // namespace margay
