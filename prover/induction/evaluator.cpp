#include "prover/induction/evaluator.h"

#include <algorithm>
#include <array>

#include "calculus/numbers/evaluation.h"
#include "kernel/scramble.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/ground/ground_solver.h"

namespace margay::induction {
namespace {

constexpr uint32_t kSamplesPerType = 256;
constexpr uint32_t kTestsOfUnit = 80;
constexpr uint32_t kTestsOfClause = 400;  // Most of them fail a hypothesis.
constexpr uint32_t kWitnessesTried = 12;
constexpr uint64_t kOpaqueElements = 3;
constexpr uint64_t kOpaqueFunctions = 16;
constexpr int kCallsPerTest = 1500;
constexpr uint32_t kLargestValue = 250;
constexpr uint64_t kMostMeanings = 300;
constexpr size_t kMostRespectedLaws = 40;

}  // namespace

void Evaluator::respect(const ClauseList& laws) {
  ClauseList open = laws;
  std::erase_if(open, [&](const Clause* law) {
    return std::ranges::all_of(law->literals(), [&](const Literal& literal) {
      return std::ranges::all_of(constants_of(literal.left), [&](Term constant) {
        return program_.is_constructed(constant) || program_.is_defined(constant) ||
               constant->symbol()->op != Operator::kNone;
      });
    });
  });
  const auto fails = [&](const Clause* law) { return test(law->literals()) == Verdict::kFalse; };
  for (; meaning_ < kMostMeanings && open.size() <= kMostRespectedLaws; ++meaning_) {
    if (std::ranges::none_of(open, fails)) return;
    results_.clear();
  }
  knows_meanings_ = false;
}

uint64_t Evaluator::random(uint64_t bound) { return scramble(++state_) % bound; }

Term Evaluator::opaque_value(Type type, uint64_t number) {
  TermList& values = opaque_[type];
  while (values.size() <= number) {
    Term anything = terms_.quantify(Logic::kExists, terms_.lambda(type, terms_.truth(true)));
    values.push_back(
        terms_.constant(terms_.signature().introduce(Origin::kSkolem, type, anything)));
  }
  return values[number];
}

// `depth` counts the other types that the value lies in.
Term Evaluator::random_value(Type type, int size, int depth) {
  constexpr int kDeepest = 12;
  if (type->boolean) return terms_.truth(random(2) == 0);
  if (terms_.signature().sort_of(type))
    return terms_.numeral(type, Rational(static_cast<int64_t>(random(2 * size + 2)) - size / 2));
  const TermSpan constructors = program_.constructors_of(type);
  if (constructors.empty() || depth > kDeepest)
    return opaque_value(type, random(type->is_arrow() ? kOpaqueFunctions : kOpaqueElements));

  const auto branches_of = [&](Term each) {
    return static_cast<int>(std::ranges::count(each->type->parameters(), type));
  };
  TermList suitable(constructors.begin(), constructors.end());
  suitable.erase(std::remove_if(suitable.begin(), suitable.end(),
                                [&](Term each) {
                                  return size > 0 ? branches_of(each) == 0 : branches_of(each) > 0;
                                }),
                 suitable.end());
  if (suitable.empty()) suitable.assign(constructors.begin(), constructors.end());
  Term constructor =
      depth > 3 ? std::ranges::min(suitable, {}, [](Term each) { return each->type->arity; })
                : suitable[random(suitable.size())];
  TermList fields;
  int left = size - 1;
  int branches = branches_of(constructor);
  for (Type field : constructor->type->parameters()) {
    if (field != type) {
      fields.push_back(random_value(field, depth < 2 ? static_cast<int>(random(4)) : 0, depth + 1));
      continue;
    }
    const int share = --branches == 0 || left < 1 ? left : static_cast<int>(random(left + 1));
    left -= share;
    fields.push_back(random_value(field, share, size > 0 ? depth : depth + 1));
  }
  return terms_.apply(constructor, fields);
}

const TermList& Evaluator::samples_of(Type type) {
  constexpr std::array kSizes = {0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 5};
  TermList& samples = samples_[type];
  while (samples.size() < kSamplesPerType)
    samples.push_back(random_value(type, kSizes[samples.size() % kSizes.size()], 0));
  return samples;
}

Term Evaluator::sample(Term variable, uint32_t test) {
  return samples_of(variable->type)[scramble(scramble(test) + variable->index) % kSamplesPerType];
}

std::optional<bool> Evaluator::holds(LiteralSpan literals, TermSpan values) {
  std::optional<bool> result = false;
  for (const Literal& literal : literals) {
    Term value = evaluate(literal.left, values);
    if (value == terms_.truth(literal.positive)) return true;
    if (value == nullptr) result.reset();
  }
  return result;
}

// Chance would seldom make a variable equal to a large term.
void Evaluator::solve_hypotheses(LiteralSpan literals, TermList& values) {
  for (const Literal& literal : literals) {
    if (literal.positive || !is_equality(literal)) continue;
    for (const size_t side : {0, 1}) {
      Term variable = literal.left->argument(side);
      if (!variable->is_variable() || variable->is_function()) continue;
      if (Term value = evaluate(literal.left->argument(1 - side), values))
        values[variable->index] = value;
    }
  }
}

Verdict Evaluator::test(LiteralSpan literals) {
  TermList variables;
  for (const Literal& literal : literals) collect_variables(literal.left, variables);
  TermList values;
  for (Term variable : variables)
    values.resize(std::max<size_t>(values.size(), variable->index + 1));
  const uint32_t tests = variables.empty()      ? 1
                         : literals.size() == 1 ? kTestsOfUnit
                                                : kTestsOfClause;
  uint32_t unknown = 0;
  for (uint32_t number = 0; number < tests; ++number) {
    for (Term variable : variables) values[variable->index] = sample(variable, number);
    fuel_ = kCallsPerTest;
    if (number % 2 == 1) solve_hypotheses(literals, values);
    const std::optional<bool> result = holds(literals, values);
    if (result == false) return Verdict::kFalse;
    unknown += result ? 0 : 1;
    if (unknown > kWitnessesTried + 3 * (number + 1 - unknown)) return Verdict::kUntested;
  }
  return unknown == tests ? Verdict::kUntested : Verdict::kPlausible;
}

Term Evaluator::value_of(Term term) {
  fuel_ = kCallsPerTest;
  return call(term);
}

Term Evaluator::evaluate(Term term, TermSpan values) {
  ++work_;
  if (term->is_variable()) return values[term->index];
  if (term->is_function()) return instantiate(terms_, term, values);
  if (term->is_formula()) return evaluate_formula(term, values);
  if (ground::is_conditional(term)) {
    Term condition = evaluate(term->argument(0), values);
    if (condition == nullptr) return nullptr;
    return evaluate(term->argument(condition->is(Logic::kTrue) ? 1 : 2), values);
  }
  TermList arguments;
  for (Term argument : term->arguments()) {
    arguments.push_back(evaluate(argument, values));
    if (arguments.back() == nullptr) return nullptr;
  }
  if (term->is_flex()) return evaluate(terms_.apply(values[term->index], arguments), {});
  return call(arguments.empty() ? term : terms_.with_arguments(term, arguments));
}

Term Evaluator::evaluate_formula(Term formula, TermSpan values) {
  if (formula->is_truth_value()) return formula;
  if (formula->is(Logic::kForall) || formula->is(Logic::kExists))
    return evaluate_quantifier(formula, values);
  Term first = evaluate(formula->argument(0), values);
  if (first == nullptr) return nullptr;
  const bool is_true = first->is(Logic::kTrue);
  if (formula->is(Logic::kNot)) return terms_.truth(!is_true);
  if (formula->is(Logic::kEquals) || formula->is(Logic::kIff)) {
    Term second = evaluate(formula->argument(1), values);
    if (second == nullptr || (first != second && first->is_function())) return nullptr;
    return terms_.truth(first == second);
  }
  if (is_true == formula->is(Logic::kOr)) return terms_.truth(!formula->is(Logic::kAnd));
  return evaluate(formula->argument(1), values);
}

// A few samples can settle it only one way.
Term Evaluator::evaluate_quantifier(Term formula, TermSpan values) {
  Term predicate = instantiate(terms_, formula->argument(0), values);
  Term decisive = terms_.truth(formula->is(Logic::kExists));
  const TermList& samples = samples_of(predicate->type->domain());
  for (uint32_t i = 0; i < kWitnessesTried && fuel_-- > 0; ++i) {
    if (evaluate(terms_.apply(predicate, samples[i]), {}) == decisive) return decisive;
  }
  return nullptr;
}

// The arguments of `term` are values.
Term Evaluator::call(Term term) {
  if (program_.is_constructed(term)) return term->size > kLargestValue ? nullptr : term;
  if (const auto known = results_.find(term); known != results_.end()) return known->second;
  if (fuel_ <= 0) return nullptr;
  const bool had_all_fuel = fuel_-- > kCallsPerTest / 2;
  Term result = compute(term);
  if (result != nullptr || had_all_fuel) results_[term] = result;
  return result;
}

bool Evaluator::bind(Term pattern, Term value, TermList& values) const {
  if (pattern->is_variable()) {
    values[pattern->index] = value;
    return true;
  }
  if (pattern->index != value->index || pattern->arity != value->arity) return false;
  for (uint32_t i = 0; i < value->arity; ++i) {
    if (!bind(pattern->argument(i), value->argument(i), values)) return false;
  }
  return true;
}

Term Evaluator::compute(Term term) {
  if (term->op() != Operator::kNone) {
    if (!std::ranges::all_of(term->arguments(), &TermNode::is_numeral)) return nullptr;
    const std::optional<Rational> value = computed_value(
        term->op(), term->argument(0)->symbol()->value, term->arguments().back()->symbol()->value);
    constexpr int64_t kLargestNumber = 1'000'000'000;
    if (!value || *value > kLargestNumber || *value < -kLargestNumber) return nullptr;
    return term->is_boolean() ? terms_.truth(*value == 1) : terms_.numeral(term->type, *value);
  }
  for (const Equation& equation : program_.equations_of(term)) {
    TermList values(equation.clause->variable_bound());
    const auto is_false = [&](const Literal& escape) {
      if (!binds_variables(escape, values)) return holds({&escape, 1}, values) == false;
      Term subject = evaluate(escape.left->argument(0), values);
      return subject != nullptr && bind(escape.left->argument(1), subject, values);
    };
    if (bind(equation.left, term, values) && std::ranges::all_of(equation.escapes(), is_false))
      return evaluate(equation.right, values);
  }
  if (program_.is_defined(term) || !term->has_proper_head()) return nullptr;
  const auto opaque = opaque_.find(term->head()->type);
  const bool is_opaque =
      opaque != opaque_.end() && std::ranges::count(opaque->second, term->head()) > 0;
  if ((is_opaque && term->arity == 0) || term->symbol()->declaration->is_distinct_object)
    return term;
  if (!is_opaque && !knows_meanings_) return nullptr;
  return samples_of(term->type)[scramble(scramble(meaning_) + term->id) % kSamplesPerType];
}

}  // namespace margay::induction
