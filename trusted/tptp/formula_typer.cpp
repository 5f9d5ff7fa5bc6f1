#include "trusted/tptp/formula_typer.h"

#include <string>
#include <string_view>

namespace margay::tptp {

FormulaTyper::FormulaTyper(Problem& problem, Scope& scope, Background& background,
                           ModalReader& modal, const ReadLimits& limits)
    : problem_(problem),
      types_(problem.types),
      make_(problem),
      scope_(scope),
      background_(background),
      modal_(modal),
      limits_(limits),
      binders_(problem, scope, limits),
      polymorphism_(problem, scope),
      implicit_(problem, scope) {}

void FormulaTyper::add(const Statement& statement) {
  const Binders::Mark outer = binders_.mark();
  if (statement.dialect == Dialect::kCnf) binders_.bind_free_variables(*statement.body);
  const bool is_goal =
      statement.role == Role::kConjecture || statement.role == Role::kNegatedConjecture;
  const Expression* body = is_goal || modal_.is_modal() ? nullptr : groups(*statement.body);
  if (body == nullptr) body = check(*statement.body, types_.boolean(), PrenexSign::kPositive);
  problem_.formulas.push_back(
      {.name = std::string(statement.name.text),
       .role = statement.role,
       .body = binders_.close(outer, ExpressionKind::kForall, body),
       .file = statement.source->name,
       .wording = scope_.is_reworded() ? Wording() : kept(statement.wording),
       .is_named_by_number = statement.name.is_integer,
       .goal = statement.goal,
       .is_unproved_lemma = statement.is_unproved_lemma});
  if (statement.role == Role::kConjecture)
    problem_.formulas.back().wording_as_read = kept(statement.wording);
  polymorphism_.finish(problem_.formulas.back());
  modal_.note_role(statement, problem_.formulas.size() - 1);
}

// Both enumerations list the connectives in the same order.
static_assert(static_cast<int>(TokenKind::kNotEquals) - static_cast<int>(TokenKind::kNot) ==
              static_cast<int>(ExpressionKind::kNotEquals) -
                  static_cast<int>(ExpressionKind::kNot));

ExpressionKind FormulaTyper::connective_of_token(TokenKind token) {
  return static_cast<ExpressionKind>(static_cast<int>(ExpressionKind::kNot) +
                                     static_cast<int>(token) - static_cast<int>(TokenKind::kNot));
}

Wording FormulaTyper::kept(const Wording& wording) {
  if (wording.text.empty()) return {};
  Pool& pool = problem_.pool;
  return {pool.copy(wording.language), pool.copy(wording.role), pool.copy(wording.text)};
}

const Expression* FormulaTyper::check(const Syntax& syntax, Type expected, PrenexSign sign) {
  const Expression* expression = infer(syntax, expected, sign);
  require_type(syntax, expression, expected);
  return expression;
}

void FormulaTyper::require_type(const Syntax& syntax, const Expression* expression, Type expected,
                                const Syntax* whole) const {
  if (expression->type != expected) fail_on_mismatch(syntax, expression->type, expected, whole);
}

void FormulaTyper::fail_on_mismatch(const Syntax& syntax, Type found, Type expected,
                                    const Syntax* whole) const {
  std::string_view hint = bare_equation_hint(syntax);
  if (hint.empty() && whole != nullptr) hint = bare_equation_hint(*whole);
  const bool lacks_arguments = found->arity > expected->arity && found->result == expected->result;
  if (hint.empty() && lacks_arguments && scope_.statement().dialect == Dialect::kThf) {
    hint =
        "an argument or parentheses may be missing: after '~', '=' or a quantifier, "
        "write (f @ x)";
  }
  scope_.fail(syntax, "expected type " + describe(expected) + ", found type " + describe(found),
              hint);
}

const Expression* FormulaTyper::infer(const Syntax& syntax, Type expected, PrenexSign sign) {
  ++size_;
  switch (syntax.kind) {
    case SyntaxKind::kConnective:
      return connective(syntax, sign);
    case SyntaxKind::kEquation:
    case SyntaxKind::kBareEquation:
      return placed(syntax, equation(syntax, sign));
    case SyntaxKind::kBinder:
      return placed(syntax, binder(syntax, expected, sign));
    case SyntaxKind::kLet:
      return placed(syntax, let(syntax, [&] { return Terms{infer(syntax.last(), expected)}; })[0]);
    case SyntaxKind::kList:
      return tuple(syntax);
    default:
      return placed(syntax, application(syntax, expected));
  }
}

const Expression* FormulaTyper::connective(const Syntax& syntax, PrenexSign sign) {
  const TokenKind token = syntax.token;
  if (token == TokenKind::kArrow || token == TokenKind::kStar) fail_on_type(syntax);
  const size_t start = pending_.size();
  for (size_t i = 0; i < syntax.count; ++i) {
    const Expression* operand =
        check(syntax.child(i), types_.boolean(), sign_of_operand(token, i, sign));
    pending_.push_back(operand);
  }
  const Expression* made =
      make_.connect(connective_of_token(token), ExpressionSpan(pending_).subspan(start));
  pending_.resize(start);
  return made;
}

const Expression* FormulaTyper::equation(const Syntax& syntax, PrenexSign sign) {
  const Syntax& first = syntax.child(0);
  const Syntax& second = syntax.child(1);
  if (names_only_a_type(first) && scope_.is_type(second)) {
    scope_.refuse(syntax, "equations between types");
  }
  const ExpressionKind relation = connective_of_token(syntax.token);
  if (first.kind == SyntaxKind::kOperator) {  // Such as (=), whose type the other side gives.
    const Expression* right = infer(second, nullptr);
    return make_.connect(relation, check(first, right->type), right);
  }
  const std::vector<Type> types = polymorphism_.types_of_polymorphic_equation(syntax, sign);
  const Expression* left = at_types(first, types, nullptr);
  const Expression* right = at_types(second, types, left->type);
  require_type(second, right, left->type, &syntax);
  return make_.connect(relation, left, right);
}

bool FormulaTyper::names_only_a_type(const Syntax& syntax) {
  if (!scope_.is_type(syntax)) return false;
  const Spine spine(syntax);
  return spine.head->kind != SyntaxKind::kWord || scope_.meaning(*spine.head).symbol == nullptr;
}

void FormulaTyper::fail_on_type(const Syntax& syntax) const {
  scope_.fail(syntax, "expected a term, found a type",
              syntax.token == TokenKind::kArrow
                  ? "implication is written '=>', and numbers are compared by $greater(X,Y)"
              : syntax.token == TokenKind::kStar
                  ? "TPTP has no infix operators: numbers are multiplied by $product(X,Y)"
                  : "");
}

const Expression* FormulaTyper::binder(const Syntax& syntax, Type expected, PrenexSign sign,
                                       std::span<const Type> types) {
  const TokenKind token = syntax.token;
  const bool is_forall = token == TokenKind::kForall || token == TokenKind::kForallType;
  const bool is_universal = is_forall
                                ? sign == PrenexSign::kPositive
                                : token == TokenKind::kExists && sign == PrenexSign::kNegative;
  const Binders::Mark outer = binders_.mark();
  for (const Syntax* typing : syntax.all_but_last()) {
    if (!types.empty()) {
      scope_.bind(typing->word, nullptr, types.front());
      types = types.subspan(1);
      continue;
    }
    if (Scope::declares_type(*typing)) {
      if (!is_universal || !typing->child(0).is_word(SyntaxStore::kTType)) {
        scope_.refuse(*typing, "type binders other than a leading ! [A: $tType]");
      }
      scope_.bind(typing->word, nullptr,
                  polymorphism_.universal_type(*typing, scope_.text(*typing)));
      continue;
    }
    if (token == TokenKind::kForallType) scope_.fail(*typing, "!> makes a type; a formula has !");
    bind_typed(*typing, typing->count == 0 ? types_.individual() : scope_.type(typing->child(0)));
    expected = expected != nullptr && expected->is_arrow() ? expected->codomain() : nullptr;
  }
  if (token == TokenKind::kLambda) {
    return binders_.close(outer, ExpressionKind::kLambda, at_types(syntax.last(), types, expected));
  }
  const Expression* body =
      check(syntax.last(), types_.boolean(), is_universal ? sign : PrenexSign::kNone);
  if (is_forall) return binders_.close(outer, ExpressionKind::kForall, body);
  if (token == TokenKind::kExists) return binders_.close(outer, ExpressionKind::kExists, body);
  if (syntax.count > 2) scope_.refuse(syntax, "choices and descriptions of several variables");
  const Expression* predicate = binders_.close(outer, ExpressionKind::kLambda, body);
  return make_.apply(selector(token == TokenKind::kChoice, predicate->type->domain()), predicate);
}

const Expression* FormulaTyper::selector(bool is_choice, Type type) {
  if (!is_choice) return background_.description(type);
  return make_.constant(problem_.declaration_of(Logic::kChoice), {&type, 1});
}

const Expression* FormulaTyper::at_types(const Syntax& term, std::span<const Type> types,
                                         Type expected) {
  if (types.empty()) return infer(term, expected);
  if (term.kind == SyntaxKind::kBinder) return binder(term, expected, PrenexSign::kNone, types);
  const Spine spine(term);
  std::vector<Type> arguments = scope_.type_arguments(spine.arguments);
  arguments.insert(arguments.end(), types.begin(), types.end());
  return make_.constant(scope_.meaning(*spine.head).symbol, arguments);
}

}  // namespace margay::tptp
