#include "prover/arithmetic/laws.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "calculus/numbers/laws.h"

namespace margay {
namespace {

struct LinearLaw {
  Laws kind;
  std::string_view statement;           // As in calculus/numbers/laws.def, with a third variable z.
  Operator occasion = Operator::kNone;  // Added only if the problem has that.
  bool is_for_integers = false;
};

constexpr auto kLinearLaws = std::to_array<LinearLaw>({
    {Laws::kOrder, "greater x y, less y x", Operator::kGreater},
    {Laws::kOrder, "less y x, greater x y", Operator::kGreater},
    {Laws::kOrder, "greatereq x y, ¬ less x y", Operator::kGreaterEq},
    {Laws::kOrder, "¬ less x y, greatereq x y", Operator::kGreaterEq},
    {Laws::kOrder, "lesseq x y, ¬ less y x"},
    {Laws::kOrder, "¬ less y x, lesseq x y"},
    {Laws::kOrder, "¬ less x x"},
    {Laws::kOrder, "less x y, less y z, less x z"},
    {Laws::kOrder, "¬ less x y, ¬ less y x, = x y"},
    {Laws::kSums, "= difference x y sum x uminus y", Operator::kDifference},
    {Laws::kSums, "= sum x y sum y x"},
    {Laws::kSums, "= sum sum x y z sum x sum y z"},
    {Laws::kSums, "= sum x 0 x"},
    {Laws::kSums, "= sum x uminus x 0"},
    {Laws::kSums, "= sum x sum uminus x y y"},
    {Laws::kSums, "= uminus uminus x x"},
    {Laws::kSums, "less x y, less sum x z sum y z"},
    {Laws::kSums, "less sum x z sum y z, less x y"},
    {Laws::kSums, "less 0 y, less x sum x y"},
    {Laws::kSums, "less x sum x y, less 0 y"},
    {Laws::kSums, "less x y, ¬ less y sum x 1", Operator::kNone, true},
    {Laws::kProducts, "= product x y product y x"},
    {Laws::kProducts, "= product product x y z product x product y z"},
    {Laws::kProducts, "= product x 0 0"},
    {Laws::kProducts, "= product x 1 x"},
    {Laws::kProducts, "= product x sum y z sum product x y product x z"},
});

bool has_operator(const Signature& signature, Operator op, Type type) {
  return std::ranges::any_of(signature.problem().declarations, [&](const Declaration* declaration) {
    Symbol symbol = signature.arithmetic_symbol(declaration);
    return symbol != nullptr && symbol->op == op && symbol->type->domain() == type;
  });
}

}  // namespace

ClauseList clauses_of_laws(Clauses& clauses, Laws wanted) {
  if (wanted == Laws::kNone) return {};
  Terms& terms = clauses.terms();
  const Signature& signature = terms.signature();
  Algebra algebra(terms);
  ClauseList laws;
  for (const TypeConstructor* constructor : signature.problem().number_types) {
    Type type = terms.types().base(constructor);
    const TermList variables = {terms.variable(0, type), terms.variable(1, type),
                                terms.variable(2, type)};
    for (const auto& [kind, statement, occasion, is_for_integers] : kLinearLaws) {
      if (kind > wanted || (is_for_integers && !terms.is_integer(variables[0])) ||
          (occasion != Operator::kNone && !has_operator(signature, occasion, type))) {
        continue;
      }
      laws.push_back(clauses.derive(literals_of_law(algebra, {.statement = statement}, variables),
                                    {Rule::kArith}));
    }
    for (auto op = Operator::kToInt; wanted >= Laws::kSums && op <= Operator::kRemainderT;
         op = static_cast<Operator>(static_cast<int>(op) + 1)) {
      if (!has_operator(signature, op, type)) continue;
      Term general = arity_of(op) == 1 ? terms.operate(op, variables[0])
                                       : terms.operate(op, variables[0], variables[1]);
      for (const Clause* law : laws_about(clauses, algebra, general)) laws.push_back(law);
    }
    if (wanted < Laws::kProducts) continue;
    laws.push_back(state_law(clauses, algebra, law_called("square"), {variables.data(), 1}));
    laws.push_back(
        state_law(clauses, algebra, law_called("product_positive"), {variables.data(), 2}));
  }
  return laws;
}

}  // namespace margay
