#include "prover/induction/exploration.h"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "kernel/scramble.h"
#include "kernel/traversal.h"

namespace margay::induction {
namespace {

constexpr uint32_t kExploringTests = 36;
constexpr size_t kMostExploredFunctions = 14;
constexpr size_t kMostExploredConstructors = 6;
constexpr size_t kMostExploredTypes = 8;
constexpr uint32_t kLargestConditionalTerm = 5;
constexpr size_t kFewestWitnesses = 6;
// Larger laws with a variable twice on each side are many, and seldom of use.
constexpr uint32_t kLargestRepetitiveTerm = 6;

bool repeats_variable(Term term) {
  size_t occurrences = 0;
  for_each_subterm(term, [&](Term part) {
    occurrences += part->is_flex() ? 1 : 0;
    return true;
  });
  return occurrences > variables_of(term).size();
}

}  // namespace

Explorer::Explorer(Terms& terms, const Program& program, Evaluator& evaluator, Term goal,
                   bool may_repeat)
    : terms_(terms), program_(program), evaluator_(evaluator), may_repeat_(may_repeat) {
  for (Term function : program.functions_behind(goal)) {
    const std::vector<Type> parameters = function->type->parameters();
    // Connectives and mere abbreviations are unfolded before any lemma could apply.
    const auto equations = program.equations_of(function);
    const bool is_abbreviation =
        equations.size() == 1 &&
        std::ranges::all_of(equations[0].left->arguments(), &TermNode::is_variable);
    if (std::ranges::any_of(parameters, &TypeNode::boolean) || is_abbreviation) continue;
    if (functions_.size() < kMostExploredFunctions) functions_.push_back(function);
  }
  for (Term function : TermList(functions_)) {
    for (Type type : function->type->parameters()) add_type(type);
    add_type(function->type->result);
  }
}

void Explorer::add_type(Type type) {
  if (std::ranges::count(types_, type) > 0 || types_.size() == kMostExploredTypes) return;
  types_.push_back(type);
  if (type->boolean) {
    functions_.insert(functions_.begin(), {terms_.truth(true), terms_.truth(false)});
    return;
  }
  const TermSpan constructors = program_.constructors_of(type);
  const bool is_number = terms_.signature().sort_of(type).has_value();
  const int count = type->is_arrow() ? 1 : program_.is_recursive(type) ? 3 : 2;
  for (int i = 0; i < count; ++i) variables_.push_back(terms_.variable(variables_.size(), type));
  if (is_number) {
    functions_.insert(functions_.begin(),
                      {terms_.numeral(type, 0), terms_.numeral(type, 1),
                       terms_.constant(terms_.signature().operation(Operator::kSum, type))});
  }
  if (constructors.size() > kMostExploredConstructors) return;
  functions_.insert(functions_.begin(), constructors.begin(), constructors.end());
  for (Term constructor : constructors) {
    for (Type field : constructor->type->parameters()) add_type(field);
  }
}

std::vector<Conjecture> Explorer::grow(size_t most) {
  terms_left_ = most;
  by_size_.emplace_back();
  for (Term variable : size() == 1 ? variables_ : TermList()) {
    Sample sample{variable};
    for (uint32_t test = 0; test < kExploringTests; ++test)
      sample.values.push_back(evaluator_.sample(variable, test));
    classify(std::move(sample));
  }
  for (size_t i = 0; i < functions_.size(); ++i) {
    const size_t others = terms_left_ - terms_left_ / (functions_.size() - i);
    terms_left_ -= others;
    std::vector<const Sample*> arguments;
    apply(functions_[i], arguments, size() - 1);
    terms_left_ += others;
  }
  std::ranges::stable_sort(guesses_, {}, [](const Conjecture& each) {
    return std::tuple(each.literals.size(), ~each.formula->variable_bound, each.formula->size);
  });
  return std::exchange(guesses_, {});
}

void Explorer::apply(Term function, std::vector<const Sample*>& arguments, uint32_t size_left) {
  const std::vector<Type> parameters = function->type->parameters();
  if (arguments.size() < parameters.size()) {
    const auto later = static_cast<uint32_t>(parameters.size() - arguments.size() - 1);
    for (uint32_t size = later == 0 ? size_left : 1; size + later <= size_left; ++size) {
      for (const Sample& argument : by_size_[size]) {
        if (terms_left_ == 0) return;
        if (argument.term->type != parameters[arguments.size()]) continue;
        arguments.push_back(&argument);
        apply(function, arguments, size_left - size);
        arguments.pop_back();
      }
    }
    return;
  }
  if (size_left > 0 || terms_left_ == 0) return;
  --terms_left_;
  TermList parts;
  for (const Sample* argument : arguments) parts.push_back(argument->term);
  Sample sample{terms_.apply(function, parts)};
  for (uint32_t test = 0; test < kExploringTests; ++test) {
    for (size_t i = 0; i < parts.size(); ++i) parts[i] = arguments[i]->values[test];
    const bool is_known = std::ranges::count(parts, nullptr) == 0;
    sample.values.push_back(is_known ? evaluator_.value_of(terms_.apply(function, parts))
                                     : nullptr);
  }
  if (2 * std::ranges::count(sample.values, nullptr) < kExploringTests) classify(std::move(sample));
}

void Explorer::classify(Sample sample) {
  uint64_t digest = sample.term->type->id;
  for (Term value : sample.values) digest = scramble(digest) + (value == nullptr ? 0 : value->id);
  const auto [entry, is_new] = classes_.try_emplace(digest, sample.term);
  if (!is_new) {
    Term smaller = entry->second;
    if (!may_repeat_ && size() > kLargestRepetitiveTerm && repeats_variable(sample.term) &&
        (smaller->arity == 0 || repeats_variable(smaller)))
      return;
    const Literal literal = smaller->is_truth_value()
                                ? atom_literal(sample.term, smaller->is(Logic::kTrue))
                                : atom_literal(terms_.equation(sample.term, smaller), true);
    return guess({&literal, 1});
  }
  if (program_.is_defined(sample.term) && size() <= kLargestConditionalTerm)
    guess_conditionally(sample);
  const Sample& kept = by_size_.back().emplace_back(std::move(sample));
  if (kept.term->is_boolean() && kept.term->arity > 0 &&
      variables_of(kept.term).size() == kept.term->arity && kept.term->size == kept.term->arity + 1)
    conditions_.push_back(&kept);
}

// Where a condition holds, or fails, the term may be a variable or a constant.
void Explorer::guess_conditionally(const Sample& sample) {
  const auto is_shared = [&](Term variable) { return has_variable(sample.term, variable); };
  for (const Sample* condition : conditions_) {
    if (!std::ranges::all_of(condition->term->arguments(), is_shared)) continue;
    for (const bool holds : {true, false}) {
      for (const Sample& simple : by_size_[1]) {
        size_t agreeing = 0;
        size_t witnesses = 0;
        for (uint32_t test = 0; test < kExploringTests; ++test) {
          if (condition->values[test] != terms_.truth(holds)) continue;
          ++witnesses;
          agreeing += sample.values[test] == simple.values[test] ? 1 : 0;
        }
        if (agreeing < witnesses || witnesses < kFewestWitnesses) continue;
        guess(std::array{atom_literal(condition->term, !holds),
                         simple.term->is_truth_value()
                             ? atom_literal(sample.term, simple.term->is(Logic::kTrue))
                             : atom_literal(terms_.equation(sample.term, simple.term), true)});
      }
    }
  }
}

void Explorer::guess(LiteralSpan literals) {
  Conjecture conjecture = conjecture_of(terms_, literals);
  if (guessed_.insert(conjecture.formula).second) guesses_.push_back(std::move(conjecture));
}

}  // namespace margay::induction
