#include "prover/counterexample/narrowing.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "calculus/clausification.h"
#include "kernel/scramble.h"
#include "kernel/traversal.h"
#include "prover/counterexample/interpreter.h"
#include "prover/counterexample/shrinking.h"

namespace margay::counterexample {
namespace {

using definitions::Candidate;

constexpr int64_t kWorkPerRun = 400'000;
constexpr uint64_t kRunsOfShortWalk = 60;
constexpr uint64_t kWorkBeforeWalks = 200'000;
constexpr int kMostWrongCandidates = 30;
constexpr size_t kDeepestChoice = 2000;

// Replaces the quantifiers that one value can settle by constants.
class Skolemiser {
 public:
  struct Witness {
    Term quantified;
    Term constant;
    std::vector<Literal> path;  // The conditions under which it matters.
  };

  explicit Skolemiser(Terms& terms) : terms_(terms) {}

  const std::vector<Witness>& witnesses() const { return witnesses_; }

  // A formula that implies the literal.
  Term strengthen(const Literal& literal) {
    Term formula = literal.left;
    const Shape shape = shape_of(literal);
    if (shape == Shape::kNegation)
      return strengthen(atom_literal(formula->argument(0), !literal.positive));
    if (shape == Shape::kExistential) {
      Term constant = definitions::new_constant(terms_, definitions::bound_type(formula));
      witnesses_.push_back({formula, constant, path_});
      return strengthen(
          atom_literal(terms_.apply(formula->argument(0), constant), literal.positive));
    }
    if (formula->has_lambda && shape == Shape::kConjunctive) {
      Term first = strengthen(parts_of(literal)[0]);
      return terms_.connect(Logic::kAnd, first, strengthen(parts_of(literal)[1]));
    }
    // A choice between the two keeps the search from filling the holes of both.
    if (formula->has_lambda && shape == Shape::kDisjunctive)
      return either(definitions::new_constant(terms_, formula->type), parts_of(literal)[1],
                    parts_of(literal)[0]);
    if (formula->has_lambda && ground::is_conditional(formula))
      return either(formula->argument(0), atom_literal(formula->argument(1), literal.positive),
                    atom_literal(formula->argument(2), literal.positive));
    return literal.positive ? formula : terms_.negation(formula);
  }

 private:
  Term either(Term condition, const Literal& then, const Literal& otherwise) {
    path_.push_back(atom_literal(condition, true));
    Term first = terms_.connect(Logic::kAnd, condition, strengthen(then));
    path_.back().positive = false;
    Term second = terms_.connect(Logic::kAnd, terms_.negation(condition), strengthen(otherwise));
    path_.pop_back();
    return terms_.connect(Logic::kOr, first, second);
  }

  Terms& terms_;
  std::vector<Witness> witnesses_;
  std::vector<Literal> path_;
};

std::vector<Term> numerals_of(Terms& terms, const Problem& problem) {
  std::vector<Term> numerals;
  for (const Declaration* declaration : problem.declarations) {
    Symbol symbol = terms.signature().arithmetic_symbol(declaration);
    if (symbol != nullptr && symbol->op == Operator::kNumeral)
      numerals.push_back(terms.constant(symbol));
  }
  return numerals;
}

class Narrowing {
 public:
  Narrowing(definitions::Specification& specification, std::span<const InputFormula> input,
            Judge& judge, uint64_t most_runs, Statistics& statistics)
      : terms_(specification.terms()),
        judge_(judge),
        most_runs_(most_runs),
        statistics_(statistics),
        skolemiser_(terms_),
        holes_(specification.vocabulary(), numerals_of(terms_, specification.problem())),
        interpreter_(specification.vocabulary(), holes_) {
    auto [constraints, instances] = specification.constraints(input);
    heeds_all_ = instances.empty();
    for (Term& each : constraints) each = skolemiser_.strengthen(atom_literal(each, true));
    goal_ = definitions::all_of(terms_, constraints);
  }

  void run() {
    for (int budget = 0; !is_over_; ++budget) {
      const uint64_t start = interpreter_.work();
      is_cut_short_ = false;
      explore(budget, 0);
      if (!is_cut_short_) return;
      const uint64_t spent = interpreter_.work() - start;
      while (spent > kWorkBeforeWalks && interpreter_.work() < start + 2 * spent && !is_over_) {
        // Most walks are short, and a few very long.
        ++walks_;
        runs_left_ = kRunsOfShortWalk * (walks_ & -walks_);
        walk(0, 1 + static_cast<int>(random(4)));
      }
    }
  }

 private:
  uint64_t random(uint64_t bound) { return scramble(++draws_) % bound; }

  // Null if there is nothing to go on with. A success goes to the judge if it `is_new`.
  Hole* next_hole(bool is_new, size_t depth) {
    is_over_ = is_over_ || ++statistics_.processed == most_runs_;
    Term value = interpreter_.value_of(goal_, kWorkPerRun);
    if (value == terms_.truth(true) && is_new) submit();
    return value == nullptr && depth < kDeepestChoice ? interpreter_.hole_in_the_way() : nullptr;
  }

  // All ways to fill the holes that cost just `budget`.
  void explore(int budget, size_t depth) {
    Hole* hole = next_hole(budget == 0, depth);
    if (hole == nullptr) return;
    const std::vector<Holes::Choice>& choices = holes_.choices_for(hole->type);
    for (size_t i = 0, count = holes_.choice_count(hole->type); i < count && !is_over_; ++i) {
      if (choices[i].cost > budget) {
        is_cut_short_ = true;
        return;
      }
      holes_.fill(hole, choices[i].head);
      explore(budget - choices[i].cost, depth + 1);
      holes_.clear(hole);
    }
  }

  // Depth first, in a random order that favours what is cheap the more, the deeper it is.
  void walk(size_t depth, int dearest) {
    if (runs_left_ == 0) return;
    --runs_left_;
    Hole* hole = next_hole(true, depth);
    if (hole == nullptr) return;
    std::vector<std::pair<uint64_t, Term>> order;
    const uint64_t spread = 2 + 64 * dearest / (8 + depth);
    for (const auto& [head, cost] :
         std::span(holes_.choices_for(hole->type)).first(holes_.choice_count(hole->type))) {
      if (cost <= dearest) order.emplace_back(random(spread) + cost, head);
    }
    std::ranges::stable_sort(order, {}, &std::pair<uint64_t, Term>::first);
    for (size_t i = 0; i < order.size() && !is_over_ && runs_left_ > 0; ++i) {
      holes_.fill(hole, order[i].second);
      walk(depth + 1, dearest);
      holes_.clear(hole);
    }
  }

  void submit() {
    const bool is_plausible = heeds_all_ && !interpreter_.has_sampled();
    Candidate candidate = holes_.candidate();
    TermList formulas;
    TermList constants;
    TermList values;
    for (const auto& [quantified, constant, path] : skolemiser_.witnesses()) {
      const auto holds = [&](const Literal& step) {
        return interpreter_.value_of(step.left, kWorkPerRun) == terms_.truth(step.positive);
      };
      if (!std::ranges::all_of(path, holds)) continue;
      formulas.push_back(quantified);
      constants.push_back(constant);
      values.push_back(holes_.value_of(holes_.of_symbol(constant)));
    }
    if (walks_ > 0) {
      shrink(terms_, values, [&] {
        return interpreter_.value_of(replace_leaves(terms_, goal_, constants, values),
                                     kWorkPerRun) == terms_.truth(true);
      });
    }
    for (size_t i = 0; i < formulas.size(); ++i)
      candidate.witnesses.emplace_back(replace_leaves(terms_, formulas[i], constants, values),
                                       values[i]);
    std::erase_if(candidate.values, [](const auto& entry) {
      return entry.first->symbol()->origin == Origin::kSkolem;
    });
    is_over_ =
        judge_.submit(candidate, is_plausible) || ++wrong_candidates_ == kMostWrongCandidates;
  }

  Terms& terms_;
  Judge& judge_;
  uint64_t most_runs_;
  Statistics& statistics_;
  Skolemiser skolemiser_;
  Holes holes_;
  Interpreter interpreter_;
  Term goal_ = nullptr;
  bool heeds_all_ = true;
  bool is_over_ = false;
  bool is_cut_short_ = false;
  int wrong_candidates_ = 0;
  uint64_t draws_ = 0;
  uint64_t walks_ = 0;
  uint64_t runs_left_ = 0;
};

}  // namespace

void search_by_narrowing(definitions::Specification& specification,
                         std::span<const InputFormula> input, Judge& judge, uint64_t most_runs,
                         Statistics& statistics) {
  Narrowing(specification, input, judge, most_runs, statistics).run();
}

}  // namespace margay::counterexample
