#include "calculus/arithmetic.h"

#include <algorithm>
#include <vector>

#include "calculus/clausification.h"
#include "calculus/ground_arithmetic.h"
#include "calculus/numeral_spelling.h"
#include "kernel/theory_facts.h"

namespace margay {

Arithmetic::Arithmetic(Context& context)
    : context_(context), problem_(context.terms.signature().problem()) {
  Signature& signature = context.terms.signature();
  for (const TypeConstructor* constructor : problem_.number_types) {
    Type type = context.terms.types().base(constructor);
    number_types_.emplace_back(type, *number_sort(problem_, constructor));
  }
  for (const Declaration* declaration : signature.named_declarations()) {
    if (const auto meaning = arithmetic_meaning(problem_, *declaration)) {
      add(context.terms.constant(signature.symbol(declaration)), *meaning);
    }
  }
}

void Arithmetic::add(Term constant, const ArithmeticMeaning& meaning) {
  const bool is_first = symbols_.try_emplace({meaning.sort, meaning.word}, constant).second;
  if (meaning.is_numeral() && is_first) {
    numbers_.emplace(constant, meaning.word);
  } else {
    reducible_.emplace(constant, meaning);
  }
}

bool Arithmetic::has_symbol(const ArithmeticMeaning& meaning) const {
  return symbols_.contains({meaning.sort, meaning.word});
}

Term Arithmetic::symbol(const ArithmeticMeaning& meaning, Type type) {
  if (!has_symbol(meaning)) {
    Symbol added = context_.terms.signature().add(
        {.name = tptp_spelling(meaning), .type = type, .notation = Notation::kBuiltIn});
    add(context_.terms.constant(added), meaning);
  }
  return symbols_.at({meaning.sort, meaning.word});
}

const Clause* Arithmetic::evaluate(Term term) {
  if (term->is_function() ||
      !std::ranges::all_of(term->arguments(), [&](Term argument) { return is_value(argument); })) {
    return nullptr;
  }
  const bool is_equation = term->is(Logic::kEquals) && differ(term->argument(0), term->argument(1));
  const auto known = reducible_.find(term->head());
  if (!is_equation && known == reducible_.end()) return nullptr;
  if (const auto unit = units_.find(term); unit != units_.end()) return unit->second;
  return units_[term] = is_equation ? state(term, false) : compute(term, known->second);
}

const Clause* Arithmetic::compute(Term term, const ArithmeticMeaning& meaning) {
  std::vector<std::string> numbers;
  for (Term argument : term->arguments()) numbers.push_back(numbers_.at(argument));
  if (term->is_boolean()) return state(term, *decide_predicate(meaning.word, numbers));
  const std::optional<std::string> result =
      meaning.is_numeral() ? meaning.word : compute_function(meaning.word, numbers);
  if (!result) return nullptr;
  Term value = symbol({*number_sort(problem_, term->type->constructor), *result}, term->type);
  return lift_equations(context_, state(context_.terms.equation(term, value), true));
}

const Clause* Arithmetic::state(Term atom, bool holds) {
  Terms& terms = context_.terms;
  const Clause* fact = context_.clauses.input(
      terms.signature().facts().state(terms, "arithmetic", holds ? atom : terms.negation(atom)));
  return holds ? fact : cnf_negation(context_, fact);
}

}  // namespace margay
