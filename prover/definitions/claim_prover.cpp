#include "prover/definitions/claim_prover.h"

#include <algorithm>
#include <array>

#include "calculus/clausification.h"
#include "kernel/traversal.h"

namespace margay::definitions {
namespace {

constexpr int kSplitsPerClaim = 12;
constexpr int kMostUniversalsAtOnce = 3;
constexpr size_t kMostRelatedSymbols = 300;
constexpr auto kShortStrategies = std::to_array({
    "engine=induction,given_limit=400,explored_size=0",
    "engine=instantiation,instances=none,given_limit=100",
    "given_limit=150",
});

Literal without_negations(Literal goal) {
  while (shape_of(goal) == Shape::kNegation)
    goal = atom_literal(goal.left->argument(0), !goal.positive);
  return goal;
}

void add_conjuncts(Literal goal, LiteralList& conjuncts) {
  goal = without_negations(goal);
  if (shape_of(goal) != Shape::kConjunctive) return conjuncts.push_back(goal);
  for (const Literal& part : parts_of(goal)) add_conjuncts(part, conjuncts);
}

}  // namespace

ClaimProver::Outcome ClaimProver::prove(const Claim* claim) {
  LiteralList conjuncts;
  add_conjuncts(atom_literal(claim->statement, true), conjuncts);
  // In one search, the cases of each would slow down those of the others.
  if (std::ranges::count(conjuncts, Shape::kUniversal, shape_of) > kMostUniversalsAtOnce)
    return prove_by_parts(claim);
  const Outcome outcome = unfold(claim, {});
  return outcome == Outcome::kUnknown ? prove_by_parts(claim) : outcome;
}

void ClaimProver::note(const Claim* claim, TermSpan defines) {
  if (defines.empty()) lemmas_.push_back(claim);
  for (Term symbol : defines) equations_[declaration_of(symbol)].emplace_back(claim, symbol);
}

ClaimProver::Outcome ClaimProver::unfold(const Claim* claim, std::span<const Claim* const> lemmas) {
  Unfolder unfolder(facts_, {.most_splits = kSplitsPerClaim, .witnesses = &witnesses_});
  unfolder.formulas().add(facts_.denial_of(claim->statement));
  for (const Claim* lemma : lemmas) unfolder.formulas().add(facts_.clause(lemma));
  const Unfolder::Outcome outcome = unfolder.run();
  if (outcome == Unfolder::Outcome::kRefuted) {
    development_.steps().emplace_back(
        model_step::Proved{claim, &vocabulary_.world().clauses, unfolder.refutation()});
    return Outcome::kProved;
  }
  // The unfolder knows neither choice nor that no value is a part of itself.
  const auto is_beyond_it = [&](Node node) {
    Term term = unfolder.solver().closure().term(node);
    return term->logic == Logic::kChoice ||
           (vocabulary_.is(Kind::kSkolem, term) && vocabulary_.is_datatype(term->type));
  };
  const bool is_false = outcome == Unfolder::Outcome::kModel && unfolder.universals().empty() &&
                        std::ranges::none_of(unfolder.relevant().nodes, is_beyond_it);
  return is_false ? Outcome::kFalse : Outcome::kUnknown;
}

ClaimProver::Outcome ClaimProver::prove_by_parts(const Claim* claim) {
  const Literal goal = without_negations(atom_literal(claim->statement, true));
  const Shape shape = shape_of(goal);
  LiteralList parts;
  if (shape == Shape::kConjunctive) {
    add_conjuncts(goal, parts);
  } else if (shape == Shape::kDisjunctive) {
    parts = {parts_of(goal)[0], parts_of(goal)[1]};
  } else if (Term witness =
                 shape == Shape::kExistential ? listed_for(witnesses_, goal.left) : nullptr) {
    parts = {atom_literal(opened(terms_, goal.left, {&witness, 1}), goal.positive)};
  }
  std::vector<const Claim*> lemmas;
  Outcome worst = Outcome::kFalse;
  for (const Literal& part : parts) {
    const Claim* lemma = facts_.state("part", claim->formula.type_parameters,
                                      part.positive ? part.left : terms_.negation(part.left));
    const Outcome outcome = prove(lemma);
    if (outcome != Outcome::kProved && shape != Shape::kDisjunctive) return outcome;
    if (outcome == Outcome::kUnknown) worst = outcome;
    if (outcome != Outcome::kProved) continue;
    lemmas.push_back(lemma);
    if (shape == Shape::kDisjunctive) break;
  }
  if (!lemmas.empty()) return unfold(claim, lemmas);
  if (!parts.empty()) return worst;
  return prove_by_engines(claim) ? Outcome::kProved : Outcome::kUnknown;
}

bool ClaimProver::prove_by_engines(const Claim* claim) {
  const std::vector<InputFormula> input = input_for(claim);
  for (const char* strategy : kShortStrategies) {
    Attempt& attempt = attempts_.emplace_back(Attempt{input, parse_strategy(strategy)});
    attempt.task.emplace(Task{*vocabulary_.world().problem, terms_, attempt.input});
    attempt.engine = engines_(*attempt.task, attempt.strategy, attempt.statistics);
    const Answer answer = attempt.engine->run();
    const auto* refutation = std::get_if<Refutation>(&answer);
    // What an engine states of distinct objects by itself would have no proof here.
    const auto is_foreign = [&](const Clause* clause) {
      const InputFormula* formula = clause->step().input();
      return formula != nullptr &&
             std::ranges::count(input, formula->source, &InputFormula::source) == 0;
    };
    if (refutation == nullptr ||
        std::ranges::any_of(ancestors(refutation->empty_clause), is_foreign))
      continue;
    development_.steps().emplace_back(
        model_step::Proved{claim, &refutation->clauses, refutation->empty_clause});
    return true;
  }
  return false;
}

void ClaimProver::add_facts_about(Term symbol, std::vector<const InputFormula*>& facts) {
  const auto add = [&](const Claim* claim, std::span<const Type> types) {
    const InputFormula* fact = &facts_.instance(claim, types);
    if (std::ranges::count(facts, fact) == 0) facts.push_back(fact);
  };
  std::vector<Type> types = symbol->type->parameters();
  types.push_back(symbol->type->result);
  for (Type type : types) {
    if (!vocabulary_.is_datatype(type)) continue;
    for (const Claim* law : facts_.laws_of(type)) add(law, type->arguments);
  }
  const Kind kind = vocabulary_.kind_of(symbol);
  if (const auto stated = equations_.find(declaration_of(symbol)); stated != equations_.end()) {
    for (const auto& [claim, generic] : stated->second) {
      std::vector<Type> arguments = claim->formula.type_parameters;
      for (Type& type : arguments)
        type = terms_.types().substitute(type, types_of(generic), types_of(symbol));
      add(claim, arguments);
    }
  } else if (kind == Kind::kDefined || kind == Kind::kConditional) {
    add(facts_.equation_of(symbol), types_of(symbol));
  }
  for (size_t i = 1; kind == Kind::kMatch && i < declaration_of(symbol)->type->arity; ++i)
    add(facts_.equation_of(symbol, i - 1), types_of(symbol));
}

std::vector<InputFormula> ClaimProver::input_for(const Claim* claim) {
  TermList symbols = constants_of(claim->statement);
  for_each_subterm(claim->statement, [&](Term part) {
    if (vocabulary_.is_datatype(part->type))
      symbols.push_back(vocabulary_.constructors_of(part->type)[0]);
    return part->is_formula() || part->is_lambda();
  });
  const auto is_related = [&](Term symbol) { return std::ranges::count(symbols, symbol) > 0; };
  std::vector<const InputFormula*> facts;
  for (size_t i = 0, read = 0; i < std::min(symbols.size(), kMostRelatedSymbols); ++i) {
    add_facts_about(symbols[i], facts);
    for (; read < facts.size(); ++read)
      std::ranges::remove_copy_if(constants_of(facts[read]->term), std::back_inserter(symbols),
                                  is_related);
  }
  const auto is_built_in = [&](Term symbol) { return vocabulary_.is(Kind::kBuiltIn, symbol); };
  const auto is_at_hand = [&](Term symbol) { return is_related(symbol) || is_built_in(symbol); };
  for (const Claim* lemma : lemmas_) {
    const TermList symbols_of_lemma = constants_of(lemma->statement);
    if (std::ranges::is_permutation(lemma->formula.type_parameters,
                                    claim->formula.type_parameters) &&
        std::ranges::all_of(symbols_of_lemma, is_at_hand) &&
        !std::ranges::all_of(symbols_of_lemma, is_built_in))
      facts.push_back(&facts_.instance(lemma));
  }
  std::vector<InputFormula> input;
  for (const InputFormula* fact : facts) input.push_back(*fact);
  input.push_back({.role = Role::kConjecture, .term = claim->statement});
  return input;
}

}  // namespace margay::definitions
