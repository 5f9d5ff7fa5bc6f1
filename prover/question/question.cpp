#include "prover/question/question.h"

#include <absl/strings/str_cat.h>

#include <algorithm>

#include "kernel/to_term.h"
#include "kernel/traversal.h"
#include "prover/question/computation.h"
#include "prover/question/witness.h"
#include "prover/question/wording.h"

namespace margay {
namespace {

TermList concatenated(TermList first, TermSpan second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

// Balanced, so that many operands do not nest deeply.
Term conjunction_of(Terms& terms, TermSpan operands) {
  if (operands.size() == 1) return operands[0];
  Term left = conjunction_of(terms, operands.first(operands.size() / 2));
  return terms.connect(Logic::kAnd, left,
                       conjunction_of(terms, operands.subspan(operands.size() / 2)));
}

bool is_among(const std::vector<const Declaration*>& symbols, Term term) {
  return std::ranges::count(symbols, term->symbol()->declaration) > 0;
}

}  // namespace

std::optional<Question> Question::of(Terms& terms) {
  const Problem& problem = terms.signature().problem();
  if (problem.count(Role::kConjecture) != 1) return {};
  const Formula& conjecture =
      *std::ranges::find(problem.formulas, Role::kConjecture, &Formula::role);
  std::optional<Prefix> prefix = prefix_of(conjecture, problem);
  if (!prefix) return {};
  return Question(terms, conjecture, std::move(*prefix));
}

Question::Question(Terms& terms, const Formula& conjecture, Prefix prefix)
    : terms_(terms),
      conjecture_(conjecture),
      prefix_(std::move(prefix)),
      asked_(std::min(
          prefix_.unknowns.size(),
          size_of_existential_list(conjecture.wording_as_read.text, prefix_.unknowns[0]->name)
              .value_or(SIZE_MAX))) {
  if (const auto& kripke = terms.signature().problem().kripke) {
    world_ = prefix_.is_about_all_worlds
                 ? new_constant("any_world", kripke->world)
                 : terms.constant(terms.signature().symbol(kripke->actual_world));
  }
  for (const BoundVariable* variable : prefix_.outer) {
    if (world_ != nullptr && variable->type == world_->type) {
      outer_values_.push_back(world_);
      continue;
    }
    parameters_.push_back(new_constant(absl::StrCat("any", variable->level), variable->type));
    parameter_names_.emplace_back(variable->name);
    outer_values_.push_back(parameters_.back());
  }
  hypotheses_ = existence_of(parameters_);
  for (const auto& [formula, depth] : prefix_.hypotheses)
    hypotheses_.push_back(to_term_with(terms, formula, TermSpan(outer_values_).first(depth)));
}

Term Question::new_constant(std::string name, Type type) {
  return terms_.constant(terms_.signature().add({.name = std::move(name), .type = type}));
}

bool Question::is_in_thf() const {
  const std::string_view language = conjecture_.wording_as_read.language;
  return language == "thf" || language.empty();
}

std::vector<std::string> Question::unknown_names() const {
  std::vector<std::string> names;
  for (const BoundVariable* unknown : prefix_.unknowns) names.emplace_back(unknown->name);
  return names;
}

std::vector<Type> Question::asked_types() const {
  std::vector<Type> types;
  for (size_t i = 0; i < asked_; ++i) types.push_back(prefix_.unknowns[i]->type);
  return types;
}

// Where domains vary, a quantifier ranges over what exists in the world.
TermList Question::existence_of(TermSpan values) const {
  TermList conditions;
  if (world_ == nullptr) return conditions;
  Signature& signature = terms_.signature();
  for (Term value : values) {
    for (const auto& [type, predicate] : signature.problem().kripke->existences) {
      if (type != value->type) continue;
      conditions.push_back(
          terms_.apply(terms_.constant(signature.symbol(predicate)), std::array{value, world_}));
    }
  }
  return conditions;
}

Term Question::goal_at(TermSpan values) const {
  Term goal = to_term_with(terms_, prefix_.matrix, concatenated(outer_values_, values));
  return world_ == nullptr ? goal : terms_.apply(goal, world_);
}

OpenGoals Question::open_goals(std::span<const ValuePattern> patterns) const {
  OpenGoals goals;
  for (const ValuePattern& pattern : patterns) {
    TermList values = pattern.values;
    uint32_t variables = 0;
    for (Term value : values) variables = std::max(variables, value->variable_bound);
    while (values.size() < prefix_.unknowns.size())
      values.push_back(terms_.variable(variables++, prefix_.unknowns[values.size()]->type));
    TermList parts = existence_of(values);
    parts.push_back(goal_at(values));
    goals.push_back({conjunction_of(terms_, concatenated(parts, pattern.conditions)), values});
  }
  return goals;
}

std::optional<Alternatives> Question::alternatives_in(const Clauses& clauses,
                                                      const Clause* refutation,
                                                      const OpenGoals& goals) const {
  Alternatives alternatives = goal_instances(clauses, refutation, goals);
  // Where the premises contradict each other, anything is an answer.
  if (alternatives.empty()) alternatives.push_back(open_goals({{ValuePattern()}})[0].values);
  for (TermList& tuple : alternatives) {
    for (Term& witness : tuple) {
      witness = in_symbols_of_problem(terms_, witness);
      if (witness == nullptr) return {};
      witness = with_arithmetic_evaluated(terms_, witness);
    }
  }
  return renumbered(terms_, alternatives);
}

// `body` is a part of the conjecture, and `values` are for the variables that are bound around it.
const Expression* Question::quoted_at(const Expression* body, TermSpan values) const {
  Expressions make = terms_.signature().expressions();
  return expression_with_witnesses(make, terms_, body, values);
}

Alternatives Question::frozen(const Alternatives& alternatives) {
  const TermList variables = variables_in(alternatives);
  TermList constants;
  for (Term variable : variables) {
    Term& constant = arbitrary_[variable];
    if (constant == nullptr)
      constant = new_constant(absl::StrCat("anything", arbitrary_.size()), variable->type);
    constants.push_back(constant);
  }
  return with_values(terms_, alternatives, variables, constants);
}

std::unique_ptr<const Problem> Question::claim(const Alternatives& alternatives,
                                               std::span<const Formula* const> premises) {
  Signature& signature = terms_.signature();
  Expressions make = signature.expressions();
  const auto existences = [&](TermSpan values) {
    std::vector<const Expression*> quoted;
    for (Term condition : existence_of(values))
      quoted.push_back(expression_of_witness(make, terms_, condition));
    return quoted;
  };
  std::vector<const Expression*> instances;
  for (const TermList& tuple : frozen(alternatives)) {
    const Expression* matrix = quoted_at(prefix_.matrix, concatenated(outer_values_, tuple));
    if (world_ != nullptr) matrix = make.apply(matrix, expression_of_witness(make, terms_, world_));
    std::vector<const Expression*> parts = existences(tuple);
    parts.push_back(matrix);
    instances.push_back(make.connect(ExpressionKind::kAnd, parts));
  }
  std::vector<const Expression*> assumed = existences(parameters_);
  for (const auto& [formula, depth] : prefix_.hypotheses)
    assumed.push_back(quoted_at(formula, TermSpan(outer_values_).first(depth)));
  const Expression* body = make.connect(ExpressionKind::kOr, instances);
  if (!assumed.empty()) {
    body =
        make.connect(ExpressionKind::kImplies, make.connect(ExpressionKind::kAnd, assumed), body);
  }

  const Problem& asked = signature.problem();
  auto problem = std::make_unique<Problem>(asked, signature.types());
  problem->declarations = signature.named_declarations();
  for (const Formula& formula : asked.formulas) {
    if (formula.role == Role::kBackground || std::ranges::binary_search(premises, &formula)) {
      problem->formulas.push_back(formula);
    }
  }
  problem->formulas.emplace_back(conjecture_).body = body;
  return problem;
}

ShownAlternatives Question::shown(const Alternatives& alternatives) const {
  ShownAlternatives shown;
  uint32_t next = 0;
  for (Term variable : variables_in(alternatives)) next = std::max(next, variable->index + 1);
  TermList stand_ins;
  for (size_t i = 0; i < parameters_.size(); ++i) {
    stand_ins.push_back(terms_.variable(next++, parameters_[i]->type));
    shown.parameters.emplace_back(stand_ins.back(), parameter_names_[i]);
  }
  shown.alternatives = with_values(terms_, alternatives, parameters_, stand_ins);
  if (world_ == nullptr) return shown;

  const auto without_world = [&](auto& recur, Term part) {
    if (part->arity == 0) return part;
    TermList arguments = map_arguments(recur, part);
    if (!part->has_proper_head() || part->is_function() || arguments.back() != world_ ||
        !is_among(terms_.signature().problem().kripke->flexible_symbols, part))
      return terms_.with_arguments(part, arguments);
    arguments.pop_back();
    std::vector<Type> types = part->head()->type->parameters();
    types.pop_back();
    Term stand_in = terms_.variable(next++, terms_.types().arrow(types, part->type));
    shown.flexible_symbols.emplace_back(stand_in, part->symbol()->declaration->name);
    return terms_.apply(stand_in, arguments);
  };
  for (TermList& tuple : shown.alternatives) {
    for (Term& witness : tuple) witness = walk<Term>(witness, without_world);
  }
  return shown;
}

bool Question::is_free_of_worlds(Term witness) const {
  if (world_ == nullptr) return true;
  const KripkeVocabulary& kripke = *terms_.signature().problem().kripke;
  bool is_free = true;
  for_each_subterm(shown({{witness}}).alternatives[0][0], [&](Term part) {
    const bool is_of_embedding = part->has_proper_head() && part->symbol()->op == Operator::kNone &&
                                 !is_among(kripke.rigid_symbols, part) &&
                                 !is_among(kripke.flexible_symbols, part);
    const bool binds_world = part->is_lambda() && part->type->domain() == kripke.world;
    is_free = is_free && part->type != kripke.world && !binds_world && !is_of_embedding;
    return is_free;
  });
  return is_free;
}

}  // namespace margay
