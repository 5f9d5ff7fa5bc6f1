#include "prover/portfolio/problem_class.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

#include "kernel/traversal.h"

namespace margay {
namespace {

constexpr uint64_t kLargestFiniteProblem = 10'000;
constexpr uint32_t kPremisesOfMediumProblem = 15;
constexpr uint32_t kPremisesOfLargeProblem = 150;
constexpr uint32_t kPremisesOfLargeDefinedProblem = 40;
// With fewer schemas than one in this many axioms, the search is first-order in all but name.
constexpr uint32_t kAxiomsPerSchema = 12;

// The most that a formula quantifies over. A λ counts as a quantifier over functions.
enum class Range : uint8_t { kIndividuals, kTruthValues, kFunctions };

Range range_of(Term formula) {
  return walk<Range>(formula, [](auto& recur, Term part) {
    if (part->is(Logic::kForall) || part->is(Logic::kExists)) {
      Term predicate = part->argument(0);
      Type domain = predicate->type->domain();
      if (domain->is_arrow()) return Range::kFunctions;
      return std::max(domain->boolean ? Range::kTruthValues : Range::kIndividuals,
                      recur(predicate->is_lambda() ? predicate->body() : predicate));
    }
    Range range = part->is_lambda() ? Range::kFunctions : Range::kIndividuals;
    for (Term argument : part->arguments()) {
      if (range != Range::kFunctions) range = std::max(range, recur(argument));
    }
    return range;
  });
}

uint32_t count_hypotheses(Term conjecture) {
  uint32_t count = 0;
  for (; conjecture->is(Logic::kImplies); conjecture = conjecture->argument(1)) ++count;
  return count;
}

// Whether it comes to a predicate variable of a variable, below quantifiers and hypotheses.
bool looks_like_induction(Term formula) {
  bool has_hypothesis = false;
  while (formula->is(Logic::kImplies) || formula->is(Logic::kForall) || formula->is_lambda()) {
    has_hypothesis = has_hypothesis || formula->is(Logic::kImplies);
    formula = formula->arguments().back();
  }
  return has_hypothesis && formula->kind == TermKind::kBound && formula->type->is_predicate() &&
         (formula->is_function() || formula->arity > 0) &&
         std::ranges::all_of(formula->arguments(), [](Term each) {
           return each->kind == TermKind::kBound && each->arity == 0;
         });
}

bool is_made_of_truth_values(Type type) {
  return type->boolean ||
         (type->is_arrow() && std::ranges::all_of(type->arguments, is_made_of_truth_values));
}

// Whether it says that the innermost bound variable is one of some terms.
bool lists_elements(Term formula) {
  const auto is_variable = [](Term side) {
    return side->kind == TermKind::kBound && side->index == 0 && side->arity == 0;
  };
  if (formula->is(Logic::kOr)) return std::ranges::all_of(formula->arguments(), lists_elements);
  return formula->is(Logic::kEquals) && std::ranges::any_of(formula->arguments(), is_variable);
}

bool quantifies_over_finite_type(Term formula) {
  bool found = false;
  for_each_subterm(formula, [&](Term part) {
    if (part->is(Logic::kForall) || part->is(Logic::kExists)) {
      Term predicate = part->argument(0);
      Type type = predicate->type->domain();
      found |= type->is_arrow() ? is_made_of_truth_values(type)
                                : predicate->is_lambda() && predicate->body()->is(Logic::kOr) &&
                                      lists_elements(predicate->body());
    }
    return !found;
  });
  return found;
}

void count_functions(std::span<const InputFormula> input, ProblemFeatures& features) {
  absl::flat_hash_set<Term> seen;
  const auto count = [&](Term term) {
    if (term->has_proper_head() && term->arity > 0 && seen.insert(term->head()).second) {
      ++features.functions;
      features.functionals +=
          std::ranges::any_of(term->arguments(), &TermNode::is_function) ? 1 : 0;
    }
    return true;
  };
  for (const InputFormula& formula : input) for_each_subterm(formula.term, count);
}

}  // namespace

Theories theories_of(const Problem& problem) {
  Theories theories{!problem.number_types.empty(), !problem.datatypes.empty()};
  for (const Formula& formula : problem.formulas)
    theories.polymorphic_formulas += formula.type_parameters.empty() ? 0 : 1;
  // In a cycle, some type is built from one that is declared no earlier.
  for (const Datatype& whole : problem.datatypes) {
    const auto leads_back = [&](const auto& recur, Type type) -> bool {
      const Datatype* part = problem.datatype(type->constructor);
      return (part != nullptr && part >= &whole) ||
             std::ranges::any_of(type->arguments, [&](Type each) { return recur(recur, each); });
    };
    for (const Declaration* constructor : whole.constructors) {
      for (Type field : constructor->type->parameters())
        theories.has_recursive_datatypes |= leads_back(leads_back, field);
    }
  }
  return theories;
}

ProblemFeatures features_of(std::span<const InputFormula> input) {
  ProblemFeatures features;
  count_functions(input, features);
  const Formula* previous = nullptr;
  for (const InputFormula& formula : input) {
    features.size += formula.term->size;
    if (formula.source != nullptr) {
      for (const Expression* group : distinct_groups(*formula.source))
        features.size += group->count;
    }
    const Range range = range_of(formula.term);
    features.higher_order = features.higher_order || range != Range::kIndividuals;
    features.polymorphic = features.polymorphic || !formula.type_arguments.empty();
    features.has_finite_types =
        features.size <= kLargestFiniteProblem &&
        (features.has_finite_types || quantifies_over_finite_type(formula.term));
    // A polymorphic formula counts once, however many instances it has.
    if (std::exchange(previous, formula.source) == formula.source && previous != nullptr) continue;
    if (formula.role == Role::kDefinition && formula.term->is(Logic::kEquals)) {
      ++features.definitions;
    } else {
      features.premises += formula.role == Role::kConjecture ? count_hypotheses(formula.term) : 1;
      if (formula.role == Role::kConjecture) continue;
      ++features.axioms;
      features.has_principles = features.has_principles || looks_like_induction(formula.term);
      features.schemas += range == Range::kFunctions ? 1 : 0;
    }
  }
  return features;
}

std::string_view class_of(const ProblemFeatures& features) {
  if (!features.higher_order && features.premises >= kPremisesOfLargeProblem)
    return "large-first-order";
  if (features.definitions > 0) {
    return features.premises >= kPremisesOfLargeDefinedProblem ? "large-defined" : "defined";
  }
  if (!features.higher_order) return "first-order";
  if (features.premises >= kPremisesOfLibrary) return "library";
  if (features.premises >= kPremisesOfLargeProblem) return "large";
  if (features.axioms > 0 && 2 * features.functionals > features.functions) return "functionals";
  if (features.premises < kPremisesOfMediumProblem) return "higher-order";
  return features.schemas * kAxiomsPerSchema < features.axioms ? "nearly-first-order" : "medium";
}

}  // namespace margay
