#include "prover/model/requirements.h"

#include <absl/container/flat_hash_set.h>

#include <utility>

#include "kernel/to_term.h"
#include "prover/model/defined_symbols.h"
#include "prover/model/miniscoping.h"

namespace margay::finder {
namespace {

class RequirementCollector {
 public:
  RequirementCollector(Terms& terms, std::span<const Interpretation> definitions)
      : terms_(terms), unfolder_(terms, definitions), miniscoper_(terms) {}

  // Follows a formula as it was written, which gives names to its variables and spares a
  // substitution for each.
  void require_written(const Expression* formula, bool truth) {
    using enum ExpressionKind;
    if (formula->kind == kNot) {
      require_written(formula->operand(0), !truth);
    } else if (formula->kind == (truth ? kAnd : kOr)) {
      for (const Expression* operand : formula->operands()) require_written(operand, truth);
    } else if (formula->kind == kImplies && !truth) {
      require_written(formula->operand(0), true);
      require_written(formula->operand(1), false);
    } else if (formula->kind == (truth ? kExists : kForall)) {
      constants_.push_back(skolem_constant(formula->variable->type));
      found_.variables.push_back(
          {std::string(formula->variable->name), constants_.back()->symbol()});
      require_written(formula->body(), truth);
      constants_.pop_back();
    } else {
      require(unfolder_.unfold(to_term_with(terms_, formula, constants_)), truth);
    }
  }

  // Only the conjecture's variables are reported.
  void require_premise(const Expression* formula) {
    const size_t reported = found_.variables.size();
    require_written(formula, true);
    found_.variables.resize(reported);
  }

  Requirements finish() { return std::move(found_); }

 private:
  void require(Term formula, bool truth) {
    if (!seen_.emplace(formula, truth).second) return;
    if (formula->is(Logic::kNot)) {
      require(formula->argument(0), !truth);
    } else if (formula->is(truth ? Logic::kAnd : Logic::kOr)) {
      for (Term operand : formula->arguments()) require(operand, truth);
    } else if (formula->is(Logic::kImplies) && !truth) {
      require(formula->argument(0), true);
      require(formula->argument(1), false);
    } else if (formula->is(truth ? Logic::kExists : Logic::kForall)) {
      Term predicate = formula->argument(0);
      require(terms_.apply(predicate, skolem_constant(predicate->type->domain())), truth);
    } else {
      found_.formulas.push_back(miniscoper_.narrow(truth ? formula : terms_.negation(formula)));
    }
  }

  Term skolem_constant(Type type) {
    return terms_.constant(terms_.signature().introduce(Origin::kSkolem, type));
  }

  Terms& terms_;
  Unfolder unfolder_;
  Miniscoper miniscoper_;
  TermList constants_;  // For the variables passed so far.
  absl::flat_hash_set<std::pair<Term, bool>> seen_;
  Requirements found_;
};

}  // namespace

Requirements requirements_of(Terms& terms, std::span<const Interpretation> definitions) {
  absl::flat_hash_set<const Formula*> unfolded;
  for (const Interpretation& definition : definitions) unfolded.insert(definition.definition);

  RequirementCollector collector(terms, definitions);
  if (const Expression* goal = terms.signature().conjecture())
    collector.require_written(goal, false);
  for (const Formula& formula : terms.signature().problem().formulas) {
    if (formula.role == Role::kConjecture || unfolded.contains(&formula)) continue;
    if (distinct_groups(formula).empty()) collector.require_premise(formula.body);
  }
  return collector.finish();
}

}  // namespace margay::finder
