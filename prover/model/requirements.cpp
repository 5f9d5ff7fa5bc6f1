#include "prover/model/requirements.h"

#include <absl/container/flat_hash_set.h>
#include <absl/functional/function_ref.h>

#include <algorithm>
#include <utility>

#include "kernel/to_term.h"
#include "kernel/traversal.h"
#include "prover/model/defined_symbols.h"
#include "prover/model/miniscoping.h"

namespace margay::finder {
namespace {

class RequirementCollector {
 public:
  RequirementCollector(Terms& terms, std::span<const Interpretation> definitions)
      : terms_(terms), unfolder_(terms, definitions), miniscoper_(terms) {
    if (!terms.signature().problem().kripke) return;
    for (const Interpretation& meaning : definitions) {
      if (is_operator_of_embedding(meaning)) operators_.insert(meaning.symbol->declaration);
    }
  }

  // Only the conjecture's variables are reported, so the operators matter only there.
  void deny_conjecture() {
    if (const Expression* goal = terms_.signature().conjecture()) require_written(goal, false);
    operators_.clear();
  }

  void require_premise(const Expression* formula) {
    const size_t reported = found_.variables.size();
    require_written(formula, true);
    found_.variables.resize(reported);
  }

  Requirements finish() { return std::move(found_); }

 private:
  using Claim = std::pair<Term, bool>;

  // Follows a formula as it was written, which gives names to its variables and spares a
  // substitution for each.
  void require_written(const Expression* formula, bool truth) {
    using enum ExpressionKind;
    if (formula->kind == kNot) {
      require_written(formula->operand(0), !truth);
    } else if (formula->kind == (truth ? kAnd : kOr)) {
      for (const Expression* operand : formula->operands()) require_written(operand, truth);
    } else if (formula->kind == (truth ? kNor : kNand)) {
      for (const Expression* operand : formula->operands()) require_written(operand, !truth);
    } else if ((formula->kind == kImplies || formula->kind == kImpliedBy) && !truth) {
      require_written(formula->operand(0), formula->kind == kImplies);
      require_written(formula->operand(1), formula->kind != kImplies);
    } else if (formula->kind == (truth ? kExists : kForall)) {
      constants_.push_back(skolem_constant(formula->variable->type));
      found_.variables.push_back(
          {std::string(formula->variable->name), constants_.back()->symbol()});
      require_written(formula->body(), truth);
      constants_.pop_back();
    } else {
      require_applied(formula, {}, truth);
    }
  }

  Term term_of(const Expression* expression) {
    return unfolder_.unfold(to_term_with(terms_, expression, constants_));
  }

  void require_applied(const Expression* function, TermSpan arguments, bool truth) {
    if (function->kind == ExpressionKind::kLambda) {
      name_if_new(function->variable, arguments);
      constants_.push_back(arguments[0]);
      arguments.size() == 1 ? require_written(function->body(), truth)
                            : require_applied(function->body(), arguments.subspan(1), truth);
      constants_.pop_back();
      return;
    }
    std::vector<const Expression*> operands;
    const Expression* head = function;
    for (; head->kind == ExpressionKind::kApplication; head = head->head())
      operands.insert(operands.begin(), head->operands().begin() + 1, head->operands().end());
    if (head->is_constant() && operators_.contains(head->declaration)) {
      require_operator(head, operands, arguments, truth);
    } else {
      require(terms_.apply(term_of(function), arguments), truth);
    }
  }

  // An embedding hides the quantifiers in its operators. So the operator's meaning is taken apart
  // with free variables for its operands, and where one turns up, the written formula goes on.
  void require_operator(const Expression* head, ExpressionSpan operands, TermSpan arguments,
                        bool truth) {
    TermList holes;
    for (const Expression* operand : operands) {
      holes.push_back(operand->type->is_arrow() ? terms_.variable(holes.size(), operand->type)
                                                : term_of(operand));
    }
    absl::flat_hash_set<Claim> seen;
    take_apart(
        terms_.apply(terms_.apply(term_of(head), holes), arguments), truth, seen,
        [&](Term part, bool sign) {
          if (!part->is_flex() || !std::ranges::all_of(part->arguments(), &TermNode::is_ground))
            return require(filled(part, operands), sign);
          if (found_.world == nullptr) found_.world = constant_or_null(part->arguments().back());
          require_applied(operands[part->index], part->arguments(), sign);
        });
  }

  Term filled(Term formula, ExpressionSpan operands) {
    const TermList holes = variables_of(formula);
    TermList values;
    for (Term hole : holes) values.push_back(term_of(operands[hole->index]));
    return replace_leaves(terms_, formula, holes, values);
  }

  // A quantifier's operand takes the value of its variable first, and the world last.
  void name_if_new(const BoundVariable* variable, TermSpan arguments) {
    Symbol constant = constant_or_null(arguments[0]);
    if (arguments.size() > 1 && unnamed_.erase(constant) > 0) {
      found_.variables.push_back(
          {std::string(variable->name), constant, constant_or_null(arguments.back())});
    }
  }

  static Symbol constant_or_null(Term term) {
    return term->has_proper_head() && term->arity == 0 ? term->symbol() : nullptr;
  }

  void require(Term formula, bool truth) {
    take_apart(formula, truth, seen_, [&](Term part, bool sign) {
      found_.formulas.push_back(miniscoper_.narrow(sign ? part : terms_.negation(part)));
    });
  }

  // Gives `take` the parts that together say that the formula has this truth value.
  void take_apart(Term formula, bool truth, absl::flat_hash_set<Claim>& seen,
                  absl::FunctionRef<void(Term, bool)> take) {
    if (!seen.emplace(formula, truth).second) return;
    if (formula->is(Logic::kNot)) {
      take_apart(formula->argument(0), !truth, seen, take);
    } else if (formula->is(truth ? Logic::kAnd : Logic::kOr)) {
      for (Term operand : formula->arguments()) take_apart(operand, truth, seen, take);
    } else if (formula->is(Logic::kImplies) && !truth) {
      take_apart(formula->argument(0), true, seen, take);
      take_apart(formula->argument(1), false, seen, take);
    } else if (formula->is(truth ? Logic::kExists : Logic::kForall)) {
      Term predicate = formula->argument(0);
      Term constant = skolem_constant(predicate->type->domain());
      unnamed_.insert(constant->symbol());
      take_apart(terms_.apply(predicate, constant), truth, seen, take);
    } else {
      take(formula, truth);
    }
  }

  Term skolem_constant(Type type) {
    return terms_.constant(terms_.signature().introduce(Origin::kSkolem, type));
  }

  Terms& terms_;
  Unfolder unfolder_;
  Miniscoper miniscoper_;
  absl::flat_hash_set<const Declaration*> operators_;
  TermList constants_;  // For the variables passed so far.
  absl::flat_hash_set<Symbol> unnamed_;
  absl::flat_hash_set<Claim> seen_;
  Requirements found_;
};

}  // namespace

Requirements requirements_of(Terms& terms, std::span<const Interpretation> definitions) {
  absl::flat_hash_set<const Formula*> unfolded;
  for (const Interpretation& definition : definitions) unfolded.insert(definition.definition);

  RequirementCollector collector(terms, definitions);
  collector.deny_conjecture();
  for (const Formula& formula : terms.signature().problem().formulas) {
    if (formula.role == Role::kConjecture || unfolded.contains(&formula)) continue;
    if (distinct_groups(formula).empty()) collector.require_premise(formula.body);
  }
  return collector.finish();
}

}  // namespace margay::finder
