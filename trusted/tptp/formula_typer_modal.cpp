// The operands of non-classical connectives, and axiom schemes.
#include <string>
#include <vector>

#include "trusted/tptp/formula_typer.h"

namespace margay::tptp {

// Such a connective is no function of truth values, so it cannot be passed around as one.
FormulaTyper::Partial FormulaTyper::modal_head(const Syntax& syntax, SyntaxSpan arguments) {
  using Index = ConnectiveForm::Index;
  const ConnectiveForm& form = modal_.form_of(syntax);
  if (arguments.empty()) scope_.refuse(syntax, "modal connectives that are applied to no formula");
  if (arguments.size() < form.arity) {
    scope_.fail(syntax,
                quoted(scope_.text(syntax)) + " takes " + std::to_string(form.arity) + " formulas");
  }
  std::vector<const Expression*> operands;
  if (form.index == Index::kNominal) operands.push_back(nominal(syntax.child(0)));
  if (const Syntax* given = modal_.parameter(syntax, form.formula_key))
    operands.push_back(check(*given, types_.boolean()));
  for (const Syntax* argument : arguments.first(form.arity)) {
    const SyntaxSpan variables = syntax.children().first(form.index == Index::kVariable ? 1 : 0);
    const Expression* operand =
        form.takes_nominal ? nominal(*argument)
                           : over_propositions(ExpressionKind::kLambda, variables, *argument);
    operands.push_back(form.negates_argument ? make_.negation(operand) : operand);
  }
  return {modal_.apply(syntax, operands), arguments.subspan(form.arity)};
}

const Expression* FormulaTyper::over_propositions(ExpressionKind binder, SyntaxSpan variables,
                                                  const Syntax& body) {
  const Binders::Mark outer = binders_.mark();
  for (const Syntax* variable : variables) {
    modal_.note_intensional(binders_.bind_variable(*variable, types_.boolean()));
    if (binder == ExpressionKind::kLambda)
      world_variables_.insert(scope_.meaning(*variable).variable);
  }
  return binders_.close(outer, binder, check(body, types_.boolean()));
}

// A nominal is a proposition that holds in just one world. It needs no declaration.
const Expression* FormulaTyper::nominal(const Syntax& word) {
  const Meaning* meaning = word.kind == SyntaxKind::kWord ? &scope_.meaning(word) : nullptr;
  if (meaning != nullptr && world_variables_.contains(meaning->variable)) return meaning->variable;
  const bool is_name = meaning != nullptr &&
                       (word.token == TokenKind::kLowerWord || word.token == TokenKind::kQuoted) &&
                       meaning->variable == nullptr;
  if (!is_name) scope_.fail(word, "expected a nominal: a name, or a variable of $$bind");
  const Expression* named = meaning->symbol != nullptr
                                ? check(word, types_.boolean())
                                : implicit_.symbol(word, 0, types_.boolean());
  modal_.note_nominal(named->declaration);
  return named;
}

}  // namespace margay::tptp
