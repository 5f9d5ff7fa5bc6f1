#include "trusted/check/script.h"

#include "trusted/check/parser.h"

namespace margay::check {
namespace {

struct ScriptParser {
  const Token*& next;  // never runs out: a command has its script's last word before its `;`
  ExpressionPool& pool;
  Budget& budget;

  const Expression* block(std::string_view open, std::string_view close) {
    expect(open);
    const Expression* term = tactics();
    if (next->is(";") && next[1].is(close)) ++next;
    expect(close);
    return term;
  }

  const Expression* tactics() {
    const Budget::Level level(budget);
    const Token& tactic = *next;
    if (tactic.is("end") || tactic.is("}")) throw Fault{"a goal is left open", tactic.line};
    if (!tactic.is("refine") && !tactic.is("assume") && !tactic.is("have")) {
      throw Fault{"expected `assume`, `have` or `refine`, found " + quote(tactic.text) +
                      ": no other tactic, and no `admit`",
                  tactic.line};
    }
    ++next;
    if (tactic.is("refine")) return refinement();

    Expression& made = pool.emplace_back(
        tactic.is("have") ? Expression::Kind::kHave : Expression::Kind::kLambda, tactic.line);
    made.is_tactic = true;
    const Token* first = next;
    while (next->kind == Token::Kind::kName && (next == first || tactic.is("assume"))) ++next;
    if (next == first) throw Fault{"expected a name, found " + quote(next->text), next->line};
    made.variables = {first, next};
    if (tactic.is("have")) {
      expect(":");
      made.domain = parse_expression(next, pool, budget);
      made.operands = {block("{", "}")};
    }
    made.body = rest();
    return &made;
  }

  const Expression* refinement() {
    const Expression* term = parse_expression(next, pool, budget);
    if (!next->is("_")) return term;
    ++next;
    Expression& applied = pool.emplace_back(Expression::Kind::kApplication, term->line);
    applied.operands = {term};
    if (term->kind == Expression::Kind::kApplication) applied.operands = term->operands;
    applied.operands.push_back(rest());
    return &applied;
  }

  const Expression* rest() {
    if (!next->is("end") && !next->is("}")) expect(";");
    return tactics();
  }

  void expect(std::string_view text) {
    if (!next->is(text))
      throw Fault{"expected " + quote(text) + ", found " + quote(next->text), next->line};
    ++next;
  }
};

}  // namespace

const Expression* parse_script(const Token*& next, ExpressionPool& pool, Budget& budget) {
  return ScriptParser{next, pool, budget}.block("begin", "end");
}

}  // namespace margay::check
