#include "prover/induction/induction_engine.h"

#include <algorithm>
#include <array>
#include <deque>
#include <optional>
#include <utility>

#include "calculus/clausification.h"
#include "calculus/rewriting.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/induction/exploration.h"
#include "prover/induction/prover.h"

namespace margay::induction {
namespace {

// Work is in the units of Prover::work(), of which a second has some millions.
constexpr uint64_t kWorkOfFirstRound = 40'000;
constexpr uint64_t kWorkOfGuess = 15'000;
constexpr uint64_t kWorkPerExploredTerm = 20;
constexpr size_t kFewestExploredTerms = 3000;
constexpr int kMostInductionRounds = 40;

class InductionEngine : public Engine {
 public:
  InductionEngine(const Task& task, const Strategy& strategy, Statistics& statistics)
      : task_(task),
        strategy_(strategy),
        statistics_(statistics),
        clauses_(task.terms, statistics.fired),
        context_(clauses_),
        steps_(context_),
        program_(steps_),
        simplifier_(steps_, program_),
        evaluator_(task.terms, program_) {}

  Answer run() override {
    if (!read_input()) return NoAnswer{};
    Explorer explorer(task_.terms, program_, evaluator_, subject_, strategy_.keep_all);
    uint64_t work = kWorkOfFirstRound;
    for (int round = 0; round < kMostInductionRounds; ++round, work += work / 2) {
      const size_t known = prover_->lemma_count();
      prover_->forgive();
      bool has_finished = true;
      for (int depth = 1; depth <= strategy_.lemma_depth + 1 && has_finished; ++depth) {
        prover_->allow(work);
        if (const Clause* empty = attack_goal(depth)) return Refutation{clauses_, empty};
        has_finished = !prover_->is_tired();
      }
      const bool has_guesses = explore(explorer, work * strategy_.exploring / 100);
      if (has_finished && !has_guesses && prover_->lemma_count() == known) break;
      if (strategy_.given_limit > 0 &&
          std::cmp_greater(statistics_.processed, strategy_.given_limit))
        break;
    }
    return NoAnswer{};
  }

 private:
  // False if there is no principle of induction.
  bool read_input() {
    std::vector<Principle> principles;
    ClauseList premises;
    subject_ = task_.terms.truth(true);
    for (const InputFormula& formula : task_.input) {
      const Clause* clause = clauses_.input(formula);
      if (clause->from_goal()) {
        goal_.push_back(clause);
        subject_ = task_.terms.conjoin(subject_, formula.term);
      } else if (std::optional<Principle> principle = principle_in(context_, clause)) {
        principles.push_back(std::move(*principle));
      } else {
        premises.push_back(clause);
      }
    }
    // What the language gives comes first: its datatypes, and the equations of $ite.
    const auto is_built_in = [](const Clause* clause) {
      return ancestors(clause)[0]->step().input()->role == Role::kBackground;
    };
    std::stable_partition(premises.begin(), premises.end(), is_built_in);
    std::stable_partition(principles.begin(), principles.end(),
                          [&](const Principle& each) { return is_built_in(each.clause); });
    for (const Principle& principle : principles) program_.add_constructors(principle.constructors);
    if (principles.empty()) return false;
    read_premises(premises);
    prover_.emplace(steps_, program_, simplifier_, evaluator_, std::move(principles), strategy_,
                    statistics_);
    return true;
  }

  void read_premises(const ClauseList& premises) {
    ClauseList laws;
    Rewriter identities(context_);  // Without units, for Simp.
    for (const Clause* premise : premises) {
      const Clause* simplified = identities.normalise(premise);
      if (simplified == nullptr) simplified = premise;
      for (const Clause* clause : steps_.clausify(simplified)) {
        if (!program_.add_equation(clause)) laws.push_back(clause);
      }
    }
    for (const Clause* law : laws) {
      if (!is_ground(law)) program_.note_symbols(law);
    }
    context_.ordering = Ordering(program_.ordering());
    // What is said of parameters belongs to the goal, so that an induction can carry it along.
    std::erase_if(laws, [&](const Clause* law) {
      const bool is_hypothesis =
          is_ground(law) &&
          (law->size() != 1 || std::ranges::any_of(constants_of((*law)[0].left), [&](Term each) {
             return program_.is_parameter(each);
           }));
      if (is_hypothesis) goal_.push_back(law);
      return is_hypothesis;
    });
    for (const Clause* law : laws) simplifier_.add_lemma(law);
    evaluator_.respect(laws);
  }

  // Also as it is stated, since taking it apart may lose what an induction needs.
  const Clause* attack_goal(int depth) {
    const Clause* denial = goal_.empty() ? nullptr : goal_[0];
    if (const Clause* empty = prover_->refute(goal_, depth)) return empty;
    if (denial == nullptr || (*denial)[0].positive) return nullptr;
    TermList witnesses;
    TermList variables;
    Term body = (*denial)[0].left;
    while (body->is(Logic::kForall)) {
      denial = cnf_exists(context_, denial, 0);
      witnesses.push_back(denial->step().as<payload::AtArgument>().argument);
      variables.push_back(task_.terms.variable(variables.size(), witnesses.back()->type));
      body = task_.terms.apply(body->argument(0), variables.back());
    }
    const Literal claim = atom_literal(body, true);
    const Conjecture conjecture = conjecture_of(task_.terms, {&claim, 1}, &witnesses);
    const Clause* lemma = prover_->prove(conjecture, depth - 1);
    if (lemma == nullptr) return nullptr;
    const std::array<Premise, 2> chain = {{{lemma, witnesses}, {denial}}};
    return clauses_.derive({}, {Rule::kResolve, chain});
  }

  // Conjectures that have failed get another turn, the smallest first, with more work and with the
  // lemmas found since. False if none of them has run out of work.
  bool retry(uint64_t work) {
    constexpr uint64_t kFewestRetries = 8;
    const uint64_t end = prover_->work() + work;
    bool is_cut_short = false;
    for (size_t i = 0; i < failed_.size();) {
      if (prover_->work() > end) return true;
      if (settle(failed_[i], std::max(kWorkOfGuess, work / kFewestRetries))) {
        failed_.erase(failed_.begin() + static_cast<ptrdiff_t>(i));
      } else {
        is_cut_short = is_cut_short || prover_->is_tired();
        ++i;
      }
    }
    return is_cut_short;
  }

  // False if there is nothing left to guess.
  bool explore(Explorer& explorer, uint64_t work) {
    const uint64_t end = prover_->work() + work;
    const bool has_open_guesses = retry(work / 3);
    while (prover_->work() < end) {
      if (guesses_.empty()) {
        if (std::cmp_greater_equal(explorer.size(), strategy_.explored_size))
          return has_open_guesses;
        std::ranges::move(
            explorer.grow(std::max<size_t>(kFewestExploredTerms, work / kWorkPerExploredTerm)),
            std::back_inserter(guesses_));
        continue;
      }
      if (!settle(guesses_.front(), kWorkOfGuess)) failed_.push_back(guesses_.front());
      guesses_.pop_front();
    }
    return true;
  }

  // Whether the guess is now proved, or of no more interest.
  bool settle(const Conjecture& guess, uint64_t work) {
    LiteralList literals = guess.literals;
    for (Literal& literal : literals) {
      literal.left = simplifier_.normal_form(literal.left, {});
      if (literal.left->is_truth_value()) return true;
      const TermSpan parts = literal.left->arguments();
      if (literal.left->is_formula() &&
          (!is_equality(literal) || std::ranges::any_of(parts, &TermNode::is_formula)))
        return true;
    }
    const Conjecture conjecture = conjecture_of(task_.terms, literals);
    if (conjecture.formula->size > guess.formula->size + 2) return true;
    if (evaluator_.test(conjecture.literals) != Verdict::kPlausible) return true;
    // A special case of a guess that has failed would only clutter the lemmas.
    const auto is_more_general = [&](const Conjecture& failed) {
      const bool matches =
          failed.formula != guess.formula && context_.matcher.match(failed.formula, guess.formula);
      context_.matcher.undo();
      return matches;
    };
    if (!strategy_.keep_all && std::ranges::any_of(failed_, is_more_general)) return true;
    prover_->allow(work);
    return prover_->prove(conjecture, strategy_.guess_depth) != nullptr;
  }

  const Task task_;
  const Strategy& strategy_;
  Statistics& statistics_;
  Clauses clauses_;
  Context context_;
  Steps steps_;
  Program program_;
  Simplifier simplifier_;
  Evaluator evaluator_;
  std::optional<Prover> prover_;
  ClauseList goal_;         // Its denial, and the premises about its parameters.
  Term subject_ = nullptr;  // A formula with the goal's symbols.
  std::deque<Conjecture> guesses_;
  std::vector<Conjecture> failed_;
};

}  // namespace

}  // namespace margay::induction

namespace margay {

std::unique_ptr<Engine> make_induction_engine(const Task& task, const Strategy& strategy,
                                              Statistics& statistics) {
  return std::make_unique<induction::InductionEngine>(task, strategy, statistics);
}

}  // namespace margay
