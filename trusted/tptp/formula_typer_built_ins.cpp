// Numbers, words with a dollar sign, and connectives and quantifiers used as terms.
#include <array>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "trusted/tptp/formula_typer.h"

#include "trusted/problem/numbers.h"

namespace margay::tptp {

const Expression* FormulaTyper::number(const Syntax& word, const char* type_name) {
  const std::string numeral(scope_.text(word));
  if (type_name == nullptr) note_untyped_numeral(problem_, numeral);
  if (type_name != nullptr && !numeral_value(numeral))
    problem_.unstated_meanings.insert("numbers that are too large");
  return implicit_.symbol(
      word, 0, type_name == nullptr ? types_.individual() : background_.number_type(type_name));
}

FormulaTyper::Partial FormulaTyper::defined_word(const Syntax& syntax, SyntaxSpan arguments,
                                                 Type expected) {
  const std::string_view name = scope_.text(syntax);
  if (syntax.word == SyntaxStore::kDistinct) return {distinct(syntax, arguments), {}};
  if (syntax.word == SyntaxStore::kIte) return conditional(syntax, arguments, expected);
  if (modal_.is_connective(name)) {
    scope_.fail(syntax, quoted(name) + " is a connective, and stands in braces",
                "write {" + std::string(name) + "} @ (p)");
  }
  if (!Background::is_arithmetic(name)) {
    scope_.fail(syntax, quoted(name) + " is not a defined symbol of TPTP");
  }
  const Expression* first = arguments.empty() ? nullptr : infer(*arguments[0], nullptr);
  Type type = first_parameter(syntax, first, expected);
  if (!background_.is_number_type(type) &&
      (scope_.statement().dialect < Dialect::kFof || type != types_.individual())) {
    scope_.fail(syntax, quoted(name) + " takes numbers, not type " + describe(type));
  }
  return {background_.arithmetic(name, type), arguments, first};
}

Type FormulaTyper::first_parameter(const Syntax& syntax, const Expression* first,
                                   Type expected) const {
  if (first != nullptr) return first->type;
  if (expected != nullptr && expected->is_arrow()) return expected->domain();
  scope_.fail(syntax, "the type of this operator cannot be inferred here",
              "give it an argument; !!, ??, @@+, @@- and @= also take a type");
}

FormulaTyper::Partial FormulaTyper::conditional(const Syntax& syntax, SyntaxSpan arguments,
                                                Type expected) {
  if (arguments.size() < 3) scope_.fail(syntax, "$ite takes a condition and two branches");
  const Expression* condition = check(*arguments[0], types_.boolean());
  const Expression* yes = infer(*arguments[1], arguments.size() == 3 ? expected : nullptr);
  const Expression* no = check(*arguments[2], yes->type);
  return {make_.apply(background_.conditional(yes->type), std::array{condition, yes, no}),
          arguments.subspan(3)};
}

const Expression* FormulaTyper::distinct(const Syntax& syntax, SyntaxSpan arguments) {
  if (arguments.empty()) scope_.fail(syntax, "$distinct takes at least one argument");
  const size_t size_before = size_;
  std::vector<const Expression*> items = {infer(*arguments[0], nullptr)};
  for (const Syntax* item : arguments.subspan(1)) items.push_back(check(*item, items[0]->type));
  if (items.size() == 1) return make_.constant(problem_.declaration_of(Logic::kTrue));
  const size_t expanded = (size_ - size_before) * (items.size() - 1);
  count_distinct_terms(syntax, expanded);
  size_ += expanded;
  std::vector<const Expression*> differences;
  for (size_t i = 0; i < items.size(); ++i) {
    for (size_t j = i + 1; j < items.size(); ++j) {
      differences.push_back(make_.connect(ExpressionKind::kNotEquals, items[i], items[j]));
    }
  }
  return make_.connect(ExpressionKind::kAnd, differences);
}

const Expression* FormulaTyper::groups(const Syntax& syntax) {
  if (!syntax.is(SyntaxKind::kConnective, TokenKind::kAnd)) return group(syntax);
  std::vector<const Expression*> parts;
  for (const Syntax* part : syntax.children()) {
    if (parts.emplace_back(group(*part)) == nullptr) return nullptr;
  }
  return make_.connect(ExpressionKind::kAnd, parts);
}

// It reads only words, and those mean the same if distinct() has to read them again.
const Expression* FormulaTyper::group(const Syntax& syntax) {
  const Spine spine(syntax);
  if (!spine.head->is_word(SyntaxStore::kDistinct) ||
      spine.arguments.size() <= limits_.distinct_in_pairs) {
    return nullptr;
  }
  std::vector<const Expression*> members;
  std::set<const Declaration*> seen;
  for (const Syntax* word : spine.arguments) {
    if (word->kind != SyntaxKind::kWord) return nullptr;
    const Expression* member =
        members.empty() ? infer(*word, nullptr) : check(*word, members[0]->type);
    if (!member->is_constant() || member->type->is_arrow() || member->type->boolean ||
        member->declaration->notation > Notation::kReserved ||
        !seen.insert(member->declaration).second) {
      return nullptr;
    }
    members.push_back(member);
  }
  return make_.connect(ExpressionKind::kDistinct, members);
}

void FormulaTyper::count_distinct_terms(const Syntax& syntax, size_t count) {
  distinct_terms_ += count;
  if (distinct_terms_ <= limits_.distinct_terms) return;
  scope_.fail_on_limit(syntax, "stating distinctness pair by pair passes the limit of " +
                                   std::to_string(limits_.distinct_terms) + " terms");
}

// Connectives and quantifiers as terms. The polymorphic ones take their type as an argument in
// TH1, and leave it to be inferred in TH0.
FormulaTyper::Partial FormulaTyper::operator_term(const Syntax& syntax, SyntaxSpan arguments,
                                                  Type expected) {
  const TokenKind token = syntax.token;
  if (token < TokenKind::kEquals)
    return {binders_.connective_term(connective_of_token(token), types_.boolean()), arguments};
  const bool is_relation = token <= TokenKind::kNotEquals || token == TokenKind::kEqualsTerm;
  const Expression* first = nullptr;
  Type type = nullptr;
  // A word may name both a type and a symbol; then the number of arguments decides.
  const bool has_spare_argument = arguments.size() > (is_relation ? 2U : 1U);
  if (!arguments.empty() && scope_.is_type(*arguments[0]) &&
      (has_spare_argument || names_only_a_type(*arguments[0]))) {
    type = scope_.type(*arguments[0]);
    arguments = arguments.subspan(1);
  } else {
    if (!arguments.empty()) first = infer(*arguments[0], nullptr);
    type = first_parameter(syntax, first, expected);
    if (!is_relation && !type->is_arrow()) {
      scope_.fail(syntax, "this operator takes a predicate, not type " + describe(type));
    }
    if (!is_relation) type = type->domain();
  }
  switch (token) {
    case TokenKind::kForallTerm:
      return {binders_.quantifier_term(ExpressionKind::kForall, type), arguments, first};
    case TokenKind::kExistsTerm:
      return {binders_.quantifier_term(ExpressionKind::kExists, type), arguments, first};
    case TokenKind::kChoiceTerm:
    case TokenKind::kDescriptionTerm:
      return {selector(token == TokenKind::kChoiceTerm, type), arguments, first};
    case TokenKind::kEqualsTerm:
      return {binders_.connective_term(ExpressionKind::kEquals, type), arguments, first};
    default:
      return {binders_.connective_term(connective_of_token(token), type), arguments, first};
  }
}

}  // namespace margay::tptp
