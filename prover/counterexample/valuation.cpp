#include "prover/counterexample/valuation.h"

#include <algorithm>

#include "kernel/to_term.h"
#include "kernel/traversal.h"
#include "prover/counterexample/interpreter.h"
#include "prover/definitions/calls.h"
#include "prover/definitions/completion.h"
#include "trusted/problem/mentions.h"

namespace margay::counterexample {
namespace {

using definitions::Candidate;
using definitions::declaration_of;

constexpr int64_t kWorkPerConstant = 1'000'000;

// Follows the formula as it is written, since only that has the names of its variables.
void name_witnesses(Terms& terms, const Expression* formula, TermList outer,
                    const Candidate& candidate, std::vector<Valuation::Binding>& bindings) {
  using enum ExpressionKind;
  const ExpressionSpan operands = formula->operands();
  if (formula->kind == kForall || formula->kind == kExists) {
    Term value = definitions::listed_for(candidate.witnesses, to_term_with(terms, formula, outer));
    if (value == nullptr) return;
    bindings.push_back({std::string(formula->variable->name), value});
    outer.push_back(value);
    return name_witnesses(terms, formula->body(), outer, candidate, bindings);
  }
  if (formula->kind == kApplication && operands[0]->kind == kLambda) {
    TermList inner = outer;
    const Expression* body = operands[0];
    for (size_t i = 1; i < operands.size() && body->kind == kLambda; ++i, body = body->body())
      inner.push_back(to_term_with(terms, operands[i], outer));
    if (body->type->boolean) name_witnesses(terms, body, inner, candidate, bindings);
    return;
  }
  for (const Expression* operand : operands) {
    if (operand->type->boolean) name_witnesses(terms, operand, outer, candidate, bindings);
  }
}

void add_domains(definitions::Specification& specification, const Candidate& complete,
                 Valuation& valuation) {
  definitions::Vocabulary& vocabulary = specification.vocabulary();
  std::vector<Datatype> sorts = specification.free_sorts();
  const Mentions mentions(specification.problem());
  for (Datatype& sort : definitions::enumerations_of(vocabulary, complete)) {
    if (mentions.contains(sort.type)) sorts.push_back(std::move(sort));
  }
  for (const auto& [sort, constructors] : sorts) {
    Valuation::Domain& domain = valuation.domains.emplace_back();
    domain.sort = constructors[0]->type->result;
    for (const Declaration* each : constructors)
      domain.constructors.push_back(vocabulary.generic(each));
  }
}

void add_defined(definitions::Specification& specification, const Candidate& complete,
                 Valuation& valuation) {
  definitions::Vocabulary& vocabulary = specification.vocabulary();
  vocabulary.suppose(&complete);
  Holes holes(vocabulary, {});
  Interpreter interpreter(vocabulary, holes);
  for (const auto& premise : specification.premises()) {
    for (Term symbol : premise.defines) {
      const auto is_listed = [&](const Valuation::Meaning& each) {
        return each.symbol == symbol && !each.is_remainder;
      };
      if (!vocabulary.is(definitions::Kind::kDefined, symbol) ||
          std::ranges::any_of(valuation.symbols, is_listed))
        continue;
      Term value = symbol->is_function() || symbol->type->polymorphic
                       ? nullptr
                       : interpreter.value_of(symbol, kWorkPerConstant);
      if (value != nullptr && !interpreter.has_sampled()) {
        valuation.symbols.push_back({symbol, value});
      } else if (valuation.defined.empty() || valuation.defined.back().value != premise.formula) {
        valuation.defined.push_back({symbol, premise.formula});
      }
    }
  }
  vocabulary.suppose(nullptr);
}

// The formula with each quantifier that has a witness taken at that.
Term at_witnesses(Terms& terms, Term formula, const Candidate& candidate) {
  if (Term value = definitions::listed_for(candidate.witnesses, formula))
    return at_witnesses(terms, definitions::opened(terms, formula, {&value, 1}), candidate);
  if (!formula->has_lambda || !formula->is_constant_headed()) return formula;
  TermList operands;
  for (Term operand : formula->arguments())
    operands.push_back(operand->is_boolean() ? at_witnesses(terms, operand, candidate) : operand);
  return terms.with_arguments(formula, operands);
}

// The symbols that the conjecture rests on come first. What a function gives where no premise
// defines it counts only if the conjecture looks there.
size_t move_relevant_to_front(definitions::Specification& specification, const Candidate& complete,
                              std::vector<Valuation::Meaning>& symbols) {
  if (specification.conjecture() == nullptr) return 0;
  absl::flat_hash_set<const Declaration*> relevant;
  for (Term symbol : constants_of(specification.conjecture())) {
    for (Term each : definitions::symbols_behind(specification.vocabulary(), symbol))
      relevant.insert(declaration_of(each));
  }
  definitions::Vocabulary& vocabulary = specification.vocabulary();
  vocabulary.suppose(&complete);
  Holes holes(vocabulary, {});
  Interpreter interpreter(vocabulary, holes);
  Term failure = at_witnesses(specification.terms(), specification.conjecture(), complete);
  const bool is_evaluated = interpreter.value_of(failure, kWorkPerConstant) != nullptr;
  vocabulary.suppose(nullptr);
  const auto is_relevant = [&](const Valuation::Meaning& each) {
    if (each.is_remainder && is_evaluated)
      return interpreter.has_called(
          declaration_of(specification.remainder_of(declaration_of(each.symbol))));
    return relevant.contains(declaration_of(each.symbol));
  };
  return std::stable_partition(symbols.begin(), symbols.end(), is_relevant) - symbols.begin();
}

}  // namespace

Valuation valuation_of(definitions::Specification& specification, const Candidate& candidate,
                       bool is_confirmed) {
  Terms& terms = specification.terms();
  const Candidate complete = definitions::completed(specification, candidate);
  Valuation valuation{&terms};
  for (const Expression* conjecture : specification.problem().conjectures())
    name_witnesses(terms, conjecture, {}, candidate, valuation.witnesses);
  add_domains(specification, complete, valuation);
  const std::vector<const Declaration*>& declared = specification.problem().declarations;
  for (const auto& [symbol, value] : is_confirmed ? complete.values : candidate.values) {
    const auto is_completed = [&, &open = symbol](const Declaration* function) {
      return specification.remainder_of(function) ==
             specification.vocabulary().generic(declaration_of(open));
    };
    const auto is_same = [&, &open = symbol](const auto& entry) {
      return declaration_of(entry.first) == declaration_of(open);
    };
    const auto function = std::ranges::find_if(declared, is_completed);
    if (function == declared.end()) {
      valuation.symbols.push_back({symbol, value});
    } else if (std::ranges::any_of(candidate.values, is_same)) {
      valuation.symbols.push_back(
          {terms.constant(terms.signature().symbol(*function, definitions::types_of(symbol))),
           value, true});
    }
  }
  add_defined(specification, complete, valuation);
  valuation.relevant_symbols = move_relevant_to_front(specification, complete, valuation.symbols);
  return valuation;
}

}  // namespace margay::counterexample
