#include "prover/definitions/facts.h"

#include <algorithm>
#include "kernel/to_term.h"
#include "prover/datatypes/principles.h"

namespace margay::definitions {
namespace {

// The laws of one datatype come together, and induction is the last. Null for that one.
const Expression* equation_in(const Formula& law) {
  const Expression* part = law.body;
  while (part->kind == ExpressionKind::kForall) part = part->body();
  if (part->kind == ExpressionKind::kIff) return part->operand(0);
  return part->kind == ExpressionKind::kNotEquals ? part : nullptr;
}

}  // namespace

Term is_conditional_value(Terms& terms, TermSpan arguments, Term value) {
  return terms.connect(
      Logic::kAnd, implies(terms, arguments[0], terms.equation(value, arguments[1])),
      implies(terms, terms.negation(arguments[0]), terms.equation(value, arguments[2])));
}

Facts::Facts(Vocabulary& vocabulary) : vocabulary_(vocabulary), terms_(vocabulary.terms()) {
  const Problem& problem = *vocabulary.world().problem;
  auto datatype = problem.datatypes.begin();
  for (const Formula& law : problem.formulas) {
    laws_.push_back(&claims_.emplace_back(Claim{law, to_term(terms_, law.body)}));
    laws_by_type_[datatype->type].push_back(laws_.back());
    if (const Expression* sides = equation_in(law)) {
      comparisons_[{sides->operand(0)->head()->declaration,
                    sides->operand(1)->head()->declaration}] = laws_.back();
    } else {
      ++datatype;
    }
  }
}

Claim* Facts::state(std::string name, std::vector<Type> parameters, Term statement) {
  Signature& signature = terms_.signature();
  const Expression* truth =
      signature.expressions().constant(signature.problem().declaration_of(Logic::kTrue));
  return &claims_.emplace_back(
      Claim{{std::move(name), Role::kAxiom, std::move(parameters), truth}, statement});
}

const InputFormula& Facts::instance(const Claim* claim, std::span<const Type> types) {
  const Formula& formula = claim->formula;
  if (types.empty()) types = formula.type_parameters;
  const std::vector<Type> arguments(types.begin(), types.end());
  const InputFormula*& known = instances_[{claim, arguments}];
  if (known == nullptr) {
    known = &inputs_.emplace_back(
        InputFormula{&formula, formula.role, arguments,
                     transported(terms_, claim->statement, formula.type_parameters, types)});
  }
  return *known;
}

const Clause* Facts::clause(const Claim* claim, std::span<const Type> types) {
  const InputFormula& input = instance(claim, types);
  const Clause*& known = clauses_[&input];
  if (known == nullptr) known = vocabulary_.world().clauses.input(input);
  return known;
}

const Clause* Facts::denial_of(Term formula) {
  return vocabulary_.world().clauses.input(
      inputs_.emplace_back(InputFormula{.role = Role::kConjecture, .term = formula}));
}

const Clause* Facts::suppose(Term formula) {
  return vocabulary_.world().clauses.input(inputs_.emplace_back(InputFormula{.term = formula}));
}

std::vector<const Claim*> Facts::laws_of(Type datatype) const {
  return laws_by_type_.at(datatype->constructor);
}

Term Facts::equation_for(Term symbol, size_t branch) {
  std::vector<Type> types = symbol->type->parameters();
  if (vocabulary_.is(Kind::kMatch, symbol)) {
    Term constructor = vocabulary_.constructors_of(types[0])[branch];
    TermList variables = variables_for(terms_, constructor->type->parameters());
    const TermList branches = variables_for(terms_, std::span(types).subspan(1), variables.size());
    Term equation = terms_.equation(
        terms_.apply(terms_.apply(symbol, terms_.apply(constructor, variables)), branches),
        vocabulary_.enter(branches[branch], variables));
    return for_all(terms_, variables, for_all(terms_, branches, equation));
  }
  const bool is_conditional = vocabulary_.is(Kind::kConditional, symbol);
  types.resize(is_conditional ? 3 : declaration_of(symbol)->type->arity);
  const TermList variables = variables_for(terms_, types);
  Term call = terms_.apply(symbol, variables);
  return for_all(terms_, variables,
                 is_conditional ? is_conditional_value(terms_, variables, call)
                                : terms_.equation(
                                      call, terms_.apply(vocabulary_.value_of(symbol), variables)));
}

const Claim* Facts::equation_of(Term symbol, size_t branch) {
  const Declaration* declaration = declaration_of(symbol);
  const Claim*& known = equations_[{declaration, branch}];
  if (known != nullptr) return known;
  const bool is_defined = vocabulary_.is(Kind::kDefined, symbol);
  Term generic = is_defined ? vocabulary_.definiendum(symbol) : vocabulary_.generic(declaration);
  Claim* claim =
      state(declaration->name + "·equation", types_of(generic), equation_for(generic, branch));
  if (vocabulary_.is(Kind::kConditional, symbol)) claim->formula.role = Role::kBackground;
  return known = claim;
}

const Clause* Facts::equation(Term symbol, size_t branch) {
  if (vocabulary_.is(Kind::kOpen, symbol)) return suppose(equation_for(symbol, branch));
  return clause(equation_of(symbol, branch), types_of(symbol));
}

const Clause* Facts::comparison(Term first, Term second) {
  Type type = first->type->result;
  if (!vocabulary_.is_datatype(type))
    return suppose(terms_.negation(terms_.equation(first, second)));
  return clause(comparisons_.at({declaration_of(first), declaration_of(second)}), type->arguments);
}

const Clause* Facts::induction(Type datatype) {
  return clause(laws_by_type_.at(datatype->constructor).back(), datatype->arguments);
}

const Clause* Facts::division_by_zero(Term symbol) {
  const auto known = std::ranges::find(divisions_, symbol, &model_step::DivisionByZero::symbol);
  if (known != divisions_.end()) return clause(known->law);
  const TermList operands = variables_for(terms_, symbol->type->parameters());
  const auto is_zero = [&](Term term) {
    return terms_.equation(term, terms_.numeral(term->type, 0));
  };
  Term law = implies(terms_, is_zero(operands[1]), is_zero(terms_.apply(symbol, operands)));
  divisions_.push_back({symbol, state("by_zero", {}, for_all(terms_, operands, law))});
  return clause(divisions_.back().law);
}

const Clause* Facts::exhaustion(Type type) {
  if (!vocabulary_.is_datatype(type)) {
    TermList cases = vocabulary_.constructors_of(type);
    for (Term& each : cases) each = terms_.equation(terms_.variable(0, type), each);
    return suppose(any_of(terms_, cases));
  }
  const Clause*& known = exhaustions_[type];
  Context& context = vocabulary_.world().context;
  if (known == nullptr)
    known = exhaustion_by(context, principle_in(context, induction(type)).value());
  return known;
}

}  // namespace margay::definitions
