// Public announcement logic with common knowledge, over S5 for each agent.
//
// An announcement leaves only the worlds in which it was true. So what follows it is read relative
// to a proposition, Left: knowledge looks only at such worlds, and common knowledge only at paths
// through them.
#include <array>
#include <vector>

#include "trusted/tptp/modal_logic.h"
#include "trusted/translate/logics/logics.h"

namespace margay {
namespace {

class Relativisation {
 public:
  Relativisation(Problem& problem, ModalLogic& logic)
      : problem_(problem), logic_(logic), make_(problem) {}

  // `left` is null before any announcement. The logic has no variables but these.
  const Expression* of(const Expression* term, const Expression* left) {
    if (term->operands().empty()) return term;
    const auto found = term->head()->is_constant()
                           ? logic_.connectives.find(term->head()->declaration)
                           : logic_.connectives.end();
    if (found != logic_.connectives.end()) return of_connective(found->second, term, left);
    std::vector<const Expression*> parts;
    for (const Expression* part : term->operands()) parts.push_back(of(part, left));
    return term->kind == ExpressionKind::kApplication
               ? make_.apply(parts[0], ExpressionSpan(parts).subspan(1))
               : make_.connect(term->kind, parts);
  }

 private:
  const Expression* of_connective(const ConnectiveUse& use, const Expression* term,
                                  const Expression* left) {
    using enum ExpressionKind;
    const Expression* first = of(term->operand(1), left);
    if (use.form->symbol == "common") {
      const Expression* all = make_.constant(problem_.declaration_of(Logic::kTrue));
      return logic_.apply(use, std::array{left == nullptr ? all : left, first}, problem_);
    }
    if (use.form->symbol != "after") {
      const ExpressionKind guard = use.form->symbol == "knows" ? kImplies : kAnd;
      return logic_.apply(
          use, std::array{left == nullptr ? first : make_.connect(guard, left, first)}, problem_);
    }
    const BoundVariable* still_left = make_.new_variable(
        "Left", problem_.types.boolean(), left == nullptr ? 0 : left->variable->level + 1);
    logic_.intensional_variables.insert(still_left);
    const Expression* rest =
        make_.bind(kLambda, still_left, of(term->operand(2), make_.variable(still_left)));
    return logic_.apply(
        use, std::array{left == nullptr ? first : make_.connect(kAnd, left, first), rest},
        problem_);
  }

  Problem& problem_;
  ModalLogic& logic_;
  Expressions make_;
};

void relativise(Problem& problem, ModalLogic& logic) {
  for (Formula& formula : problem.formulas) {
    if (formula.role != Role::kBackground)
      formula.body = Relativisation(problem, logic).of(formula.body, nullptr);
  }
}

}  // namespace

LogicDefinition announcement_logic() {
  using enum ConnectiveForm::Index;
  // clang-format off
  return {
    .names = {"$$pal"},
    .is_propositional = true,
    .system = "$modal_system_S5",
    .connectives = {
      {{"$$knows", "$knows", "$box"}, "knows",
       "^ [P: world > $o, W: world] : ! [V: world] : (sees @ W @ V => P @ V)", kRequired},
      {{"$canKnow", "$dia"}, "can_know",
       "^ [P: world > $o, W: world] : ? [V: world] : (sees @ W @ V & P @ V)", kRequired},
      // P holds throughout some set of worlds that has W, and that no path leaves.
      {.names = {"$$common"}, .symbol = "common",
       .meaning = "^ [Left: world > $o, P: world > $o, W: world] : ? [S: world > $o] :"
                  "  (S @ W & ! [V: world] : (S @ V => P @ V) &"
                  "   ! [V: world, U: world] : (S @ V & sees @ V @ U & Left @ U => S @ U))",
       .group_key = "$$group"},
      {.names = {"$$announce"}, .symbol = "after",
       .meaning = "^ [Left: world > $o, P: (world > $o) > world > $o, W: world] :"
                  "  (Left @ W => P @ Left @ W)",
       .formula_key = "$$formula"}},
    .prepare = relativise};
  // clang-format on
}

}  // namespace margay
