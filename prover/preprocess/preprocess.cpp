#include "prover/preprocess/preprocess.h"

#include <algorithm>
#include <optional>

#include "calculus/clausification.h"
#include "kernel/traversal.h"
#include "prover/datatypes/integer_induction.h"
#include "prover/datatypes/principles.h"
#include "prover/invention/instance_guesser.h"
#include "prover/invention/inventor.h"
#include "prover/preprocess/axiom_filter.h"
#include "prover/preprocess/congruence_premises.h"

namespace margay {
namespace {

// Applies the clausification rules that keep a unit a unit and bring in no variable. The goal of a
// question stays whole, since it tells what is asked of its variables.
ClauseList split_at_top(Context& context, const Clause* formula) {
  if (is_open_goal(*formula)) return {formula};
  ClauseList pieces;
  ClauseList pending = {formula};
  while (!pending.empty()) {
    const Clause* clause = pending.back();
    pending.pop_back();
    const Shape shape = shape_of((*clause)[0]);
    if (shape == Shape::kNegation || shape == Shape::kConjunctive || shape == Shape::kExistential) {
      clausify_literal(context, clause, 0, pending);
    } else {
      pieces.push_back(clause);
    }
  }
  std::ranges::reverse(pieces);
  return pieces;
}

bool mentions_skolem(Term formula) {
  bool found = false;
  for_each_subterm(formula, [&](Term term) {
    found |= term->is_constant_headed() && term->symbol()->origin == Origin::kSkolem;
    return !found;
  });
  return found;
}

// In H ⇒ G, a hypothesis H that shares no variable with G is an axiom in all but name.
void demote_hypotheses(const ClauseList& pieces) {
  const auto is_hypothesis = [](const Clause* piece) {
    return (*piece)[0].positive && !mentions_skolem((*piece)[0].left);
  };
  if (std::ranges::all_of(pieces, is_hypothesis)) return;
  for (const Clause* piece : pieces) piece->set_from_goal(!is_hypothesis(piece));
}

std::optional<Principle> datatype_induction(Context& context, const Clause* input) {
  if (input->step().input()->role != Role::kBackground) return {};
  std::optional<Principle> principle = principle_in(context, input);
  // Listing the cases takes cubic time.
  constexpr size_t kMostListedCases = 100;
  const size_t cases = principle ? principle->constructors.size() : 0;
  return cases > 0 && cases <= kMostListedCases ? principle : std::nullopt;
}

}  // namespace

ClauseList Preprocessor::run(std::span<const InputFormula> input) {
  // Proof assistants state a proof by contradiction as hypotheses and the conjecture ⊥.
  const bool hypotheses_are_goal =
      strategy_.hypotheses || std::ranges::any_of(input, [](const InputFormula& formula) {
        return formula.role == Role::kConjecture && formula.term->is(Logic::kFalse);
      });
  for (const InputFormula& formula : input) {
    if (formula.source != nullptr) context_.groups.add(context_.terms.signature(), *formula.source);
  }
  ClauseList formulas;
  ClauseList derived;  // Clauses, which the steps for formulas must not see.
  // Declared definitions get the first claim on their constants.
  for (const bool declared_definitions : {true, false}) {
    for (const InputFormula& formula : input) {
      if ((formula.role == Role::kDefinition) != declared_definitions) continue;
      const Clause* clause = context_.clauses.input(formula);
      if (formula.role == Role::kHypothesis && hypotheses_are_goal) clause->set_from_goal(true);
      if (const std::optional<Principle> principle = datatype_induction(context_, clause)) {
        derived.push_back(exhaustion_by(context_, *principle));
        if (!strategy_.induction) continue;
      }
      const ClauseList pieces = split_at_top(context_, clause);
      if (formula.role == Role::kConjecture && strategy_.counting)
        std::ranges::copy(integer_inductions(context_, pieces), std::back_inserter(derived));
      if (formula.role == Role::kConjecture && !strategy_.hypotheses) demote_hypotheses(pieces);
      for (const Clause* piece : pieces) {
        if (!definitions_.add(piece, declared_definitions)) formulas.push_back(piece);
      }
    }
  }
  definitions_.remove_cycles(formulas);
  if (strategy_.sine > 0 || strategy_.distance_weight > 0)
    formulas = filter_axioms(context_.terms, formulas, definitions_, strategy_);

  ClauseList unfolded;
  for (const Clause* formula : formulas) {
    for (const Clause* piece : split_at_top(context_, definitions_.unfold(formula))) {
      if (!is_replaced_by_solution(piece, derived)) unfolded.push_back(piece);
    }
  }
  if (!strategy_.instantiate_late) {
    InstanceGuesser guesser(context_, unfolded, strategy_);
    ClauseList instances;
    for (const Clause* formula : unfolded) guesser.instantiate_quantifiers(formula, instances);
    for (const Clause* instance : instances) unfolded.push_back(definitions_.unfold(instance));
  }
  unfolded.insert(unfolded.end(), definitions_.kept().begin(), definitions_.kept().end());
  unfolded.insert(unfolded.end(), derived.begin(), derived.end());
  return unfolded;
}

void Preprocessor::late(const InputFormula& formula, ClauseList& out) {
  const Clause* unfolded = definitions_.unfold(context_.clauses.input(formula));
  if (!is_replaced_by_solution(unfolded, out)) out.push_back(unfolded);
}

bool Preprocessor::is_replaced_by_solution(const Clause* formula, ClauseList& solutions) {
  if (strategy_.congruences == Congruences::kNever || is_open_goal(*formula)) return false;
  const Clause* solution = solve_congruence_premises(context_, formula);
  if (solution != nullptr) solutions.push_back(solution);
  return solution != nullptr && strategy_.congruences == Congruences::kInstead;
}

}  // namespace margay
