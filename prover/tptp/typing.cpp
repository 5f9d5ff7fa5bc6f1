#include "prover/tptp/typing.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "kernel/expression.h"
#include "prover/tptp/background.h"
#include "prover/tptp/scope.h"

namespace margay::tptp {
namespace {

// The sign of a subformula, as long as only connectives and universal quantifiers enclose it.
// There, a universal quantifier over types can move to the front of the formula.
enum class PrenexSign : int8_t { kNegative = -1, kNone = 0, kPositive = 1 };

PrenexSign opposite(PrenexSign sign) { return static_cast<PrenexSign>(-static_cast<int>(sign)); }

// Both enumerations list the connectives in the same order.
static_assert(static_cast<int>(TokenKind::kNotEquals) - static_cast<int>(TokenKind::kNot) ==
              static_cast<int>(ExpressionKind::kNotEquals) -
                  static_cast<int>(ExpressionKind::kNot));

ExpressionKind connective_of_token(TokenKind token) {
  return static_cast<ExpressionKind>(static_cast<int>(ExpressionKind::kNot) +
                                     static_cast<int>(token) - static_cast<int>(TokenKind::kNot));
}

PrenexSign sign_of_operand(TokenKind connective, size_t index, PrenexSign sign) {
  switch (connective) {
    case TokenKind::kAnd:
    case TokenKind::kOr:
      return sign;
    case TokenKind::kImplies:
      return index == 0 ? opposite(sign) : sign;
    case TokenKind::kImpliedBy:
      return index == 0 ? sign : opposite(sign);
    case TokenKind::kIff:
    case TokenKind::kXor:
      return PrenexSign::kNone;
    default:
      return opposite(sign);
  }
}

// Types one formula at a time. An `expected` type is a hint for what is overloaded or undeclared,
// and may be null; only check() enforces it.
class FormulaTyper {
 public:
  FormulaTyper(Problem& problem, Scope& scope, Background& background, const ReadLimits& limits)
      : problem_(problem),
        types_(problem.signature.types()),
        make_(problem),
        scope_(scope),
        background_(background),
        limits_(limits) {}

  void add(const Statement& statement) {
    statement_ = &statement;
    type_parameters_.clear();
    type_parameter_names_.clear();
    const Mark outer = mark();
    if (statement.dialect == Dialect::kCnf) bind_free_variables(*statement.body);
    const Expression* body = check(*statement.body, types_.boolean(), PrenexSign::kPositive);
    body = close(outer, ExpressionKind::kForall, body);
    problem_.formulas.push_back(
        {.name = std::string(statement.name.text),
         .role = statement.role,
         .type_parameters = type_parameters_,
         .body = body,
         .file = statement.source->name,
         .ranges_over_sorts = statement.dialect != Dialect::kThf && !type_parameters_.empty(),
         .wording = kept(statement.wording),
         .arbitrary_types = std::exchange(arbitrary_types_, {})});
  }

 private:
  struct Mark {
    size_t scope;
    size_t variables;
  };

  // An application being read: `function` has taken all arguments but `rest`.
  struct Partial {
    const Expression* function;
    SyntaxSpan rest;
    const Expression* first = nullptr;  // The first of `rest`, if it had to be read early.
  };

  Wording kept(const Wording& wording) {
    const auto keep = [&](std::string_view text) {
      return std::string_view(problem_.arena.copy<char>(text).data(), text.size());
    };
    return {keep(wording.language), keep(wording.role), keep(wording.text)};
  }

  const Expression* check(const Syntax& syntax, Type expected,
                          PrenexSign sign = PrenexSign::kNone) {
    const Expression* expression = infer(syntax, expected, sign);
    require_type(syntax, expression, expected);
    return expression;
  }

  // `whole` is the application or equation that `syntax` is a part of, if any.
  void require_type(const Syntax& syntax, const Expression* expression, Type expected,
                    const Syntax* whole = nullptr) const {
    if (expression->type != expected) fail_on_mismatch(syntax, expression->type, expected, whole);
  }

  [[noreturn]] void fail_on_mismatch(const Syntax& syntax, Type found, Type expected,
                                     const Syntax* whole) const {
    std::string_view hint = bare_equation_hint(syntax);
    if (hint.empty() && whole != nullptr) hint = bare_equation_hint(*whole);
    const bool lacks_arguments =
        found->arity > expected->arity && found->result == expected->result;
    if (hint.empty() && lacks_arguments && statement_->dialect == Dialect::kThf) {
      hint =
          "an argument or parentheses may be missing: after '~', '=' or a quantifier, "
          "write (f @ x)";
    }
    scope_.fail(syntax, "expected type " + describe(expected) + ", found type " + describe(found),
                hint);
  }

  const Expression* infer(const Syntax& syntax, Type expected,
                          PrenexSign sign = PrenexSign::kNone) {
    ++size_;
    switch (syntax.kind) {
      case SyntaxKind::kConnective:
        return connective(syntax, sign);
      case SyntaxKind::kEquation:
      case SyntaxKind::kBareEquation:
        return equation(syntax, sign);
      case SyntaxKind::kBinder:
        return binder(syntax, expected, sign);
      case SyntaxKind::kLet:
        return let(syntax, expected);
      default:
        return application(syntax, expected);
    }
  }

  // Connectives.

  const Expression* connective(const Syntax& syntax, PrenexSign sign) {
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

  const Expression* equation(const Syntax& syntax, PrenexSign sign) {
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
    const std::vector<Type> types = types_of_polymorphic_equation(syntax, sign);
    const Expression* left = at_types(first, types, nullptr);
    const Expression* right = at_types(second, types, left->type);
    require_type(second, right, left->type, &syntax);
    return make_.connect(relation, left, right);
  }

  bool names_only_a_type(const Syntax& syntax) {
    if (!scope_.is_type(syntax)) return false;
    const Spine spine(syntax);
    return spine.head->kind != SyntaxKind::kWord || scope_.meaning(*spine.head).symbol == nullptr;
  }

  [[noreturn]] void fail_on_type(const Syntax& syntax) const {
    scope_.fail(syntax, "expected a term, found a type",
                syntax.token == TokenKind::kArrow ? "implication is written '=>'" : "");
  }

  // Binders.

  Mark mark() const { return {scope_.mark(), variables_.size()}; }

  const Expression* push_variable(std::string_view name, Type type) {
    const auto level = static_cast<uint32_t>(variables_.size());
    return make_.variable(variables_.emplace_back(make_.new_variable(name, type, level)));
  }

  void bind_variable(const Syntax& word, Type type) {
    scope_.bind(word.word, push_variable(scope_.text(word), type));
  }

  // Puts a binder around `body` for each variable since `outer`, and ends their scope.
  const Expression* close(Mark outer, ExpressionKind kind, const Expression* body) {
    for (; variables_.size() > outer.variables; variables_.pop_back()) {
      body = make_.bind(kind, variables_.back(), body);
    }
    scope_.unbind(outer.scope);
    return body;
  }

  void bind_free_variables(const Syntax& syntax) {
    if (syntax.is_variable() && scope_.meaning(syntax).variable == nullptr) {
      if (variables_.size() == limits_.nesting) {
        scope_.fail_on_limit(syntax, "the clause passes the limit of " +
                                         std::to_string(limits_.nesting) + " variables");
      }
      bind_variable(syntax, types_.individual());
    }
    for (const Syntax* child : syntax.children()) bind_free_variables(*child);
  }

  // An abstraction binds its leading type variables to `types`.
  const Expression* binder(const Syntax& syntax, Type expected, PrenexSign sign,
                           std::span<const Type> types = {}) {
    const TokenKind token = syntax.token;
    const bool is_forall = token == TokenKind::kForall || token == TokenKind::kForallType;
    const bool is_universal = is_forall
                                  ? sign == PrenexSign::kPositive
                                  : token == TokenKind::kExists && sign == PrenexSign::kNegative;
    const Mark outer = mark();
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
        scope_.bind(typing->word, nullptr, universal_type(*typing, scope_.text(*typing)));
        continue;
      }
      if (token == TokenKind::kForallType) scope_.refuse(*typing, "dependent types");
      bind_variable(*typing,
                    typing->count == 0 ? types_.individual() : scope_.type(typing->child(0)));
      expected = expected != nullptr && expected->is_arrow() ? expected->codomain() : nullptr;
    }
    if (token == TokenKind::kLambda) {
      return close(outer, ExpressionKind::kLambda, at_types(syntax.last(), types, expected));
    }
    const Expression* body =
        check(syntax.last(), types_.boolean(), is_universal ? sign : PrenexSign::kNone);
    if (is_forall) return close(outer, ExpressionKind::kForall, body);
    if (token == TokenKind::kExists) return close(outer, ExpressionKind::kExists, body);
    if (syntax.count > 2)
      scope_.refuse(syntax, "tuples (a choice or description of several variables)");
    const Expression* predicate = close(outer, ExpressionKind::kLambda, body);
    return make_.apply(selector(token == TokenKind::kChoice, predicate->type->domain()), predicate);
  }

  const Expression* selector(bool is_choice, Type type) {
    if (!is_choice) return background_.description(type);
    return make_.constant(problem_.signature.declaration_of(Logic::kChoice), {&type, 1});
  }

  // $let(f: T, f @ X := t, body) is (λf. body) (λX. t). No definition sees the new symbols.
  const Expression* let(const Syntax& syntax, Type expected) {
    const size_t count = syntax.count / 2;
    const SyntaxSpan typings = syntax.children().first(count);
    std::map<WordId, const Syntax*> definitions;
    for (const Syntax* definition : syntax.children().subspan(count, count)) {
      const Spine left(definition->child(0));
      if (left.head->kind != SyntaxKind::kWord) scope_.fail(*definition, "expected a symbol");
      definitions[left.head->word] = definition;
    }
    std::vector<const Expression*> values;
    for (const Syntax* typing : typings) {
      if (Scope::declares_type(*typing) || typing->child(0).token == TokenKind::kForallType) {
        scope_.refuse(*typing, "local types and polymorphic local definitions");
      }
      scope_.check_declarable(*typing);
      if (typing->token == TokenKind::kDistinctObject) {
        scope_.fail(*typing, "a distinct object stands for itself, and cannot be defined");
      }
      const auto definition = definitions.extract(typing->word);
      if (definition.empty()) {
        scope_.fail(*typing, "$let has no definition for " + quoted(scope_.text(*typing)));
      }
      values.push_back(local_definition(*definition.mapped(), scope_.type(typing->child(0))));
    }
    const Mark outer = mark();
    for (size_t i = 0; i < count; ++i) bind_variable(*typings[i], values[i]->type);
    return make_.apply(close(outer, ExpressionKind::kLambda, infer(syntax.last(), expected)),
                       values);
  }

  const Expression* local_definition(const Syntax& definition, Type type) {
    const Mark outer = mark();
    const Spine left(definition.child(0));
    for (const Syntax* parameter : left.arguments) {
      if (!type->is_arrow()) scope_.fail(*parameter, "the symbol's type has no more parameters");
      const Expression* known =
          parameter->is_variable() ? scope_.meaning(*parameter).variable : nullptr;
      if (!parameter->is_variable() ||
          (known != nullptr && known->variable->level >= outer.variables)) {
        scope_.fail(*parameter, "the parameters of a local definition must be distinct variables");
      }
      bind_variable(*parameter, type->domain());
      type = type->codomain();
    }
    return close(outer, ExpressionKind::kLambda, check(definition.child(1), type));
  }

  // Polymorphism.

  // What a quantifier over all types binds. A conjecture is proved for an arbitrary new type.
  Type universal_type(const Syntax& at, std::string_view wanted_name) {
    std::string name(wanted_name);
    if (statement_->role == Role::kConjecture) {
      const TypeConstructor* arbitrary = declare_type(problem_, "any_" + name, 0);
      arbitrary_types_.push_back({name, arbitrary});
      if (statement_->dialect == Dialect::kThf) problem_.non_sorts.insert(arbitrary);
      return types_.base(arbitrary);
    }
    while (!type_parameter_names_.insert(name).second) {
      name += "_" + std::to_string(type_parameters_.size());
    }
    return scope_.add_type_parameter(at, name, type_parameters_);
  }

  // The names of the types that `term` still takes: those that its leading abstractions bind, and
  // those that a polymorphic symbol has not been given.
  std::vector<std::string_view> awaited_types(const Syntax& term) {
    std::vector<std::string_view> names;
    if (statement_->dialect != Dialect::kThf) return names;
    const Syntax* body = &term;
    for (; body->is(SyntaxKind::kBinder, TokenKind::kLambda); body = &body->last()) {
      for (const Syntax* typing : body->all_but_last()) {
        if (!typing->child(0).is_word(SyntaxStore::kTType)) return names;
        names.push_back(scope_.text(*typing));
      }
    }
    const Spine spine(*body);
    if (spine.head->kind != SyntaxKind::kWord) return names;
    const Meaning& word = scope_.meaning(*spine.head);
    if (word.variable != nullptr || word.symbol == nullptr) return names;
    const std::vector<Type>& parameters = word.symbol->type_parameters;
    for (size_t i = spine.arguments.size(); i < parameters.size(); ++i) {
      names.emplace_back(parameters[i]->name);
    }
    return names;
  }

  // `term` applied to `types`, which are all that it awaits, or none.
  const Expression* at_types(const Syntax& term, std::span<const Type> types, Type expected) {
    if (types.empty()) return infer(term, expected);
    if (term.kind == SyntaxKind::kBinder) return binder(term, expected, PrenexSign::kNone, types);
    const Spine spine(term);
    std::vector<Type> arguments = scope_.type_arguments(spine.arguments);
    arguments.insert(arguments.end(), types.begin(), types.end());
    return make_.constant(scope_.meaning(*spine.head).symbol, arguments);
  }

  // Polymorphic terms are equal if they are at all types. Empty for any other equation.
  std::vector<Type> types_of_polymorphic_equation(const Syntax& equation, PrenexSign sign) {
    const std::vector<std::string_view> names = awaited_types(equation.child(0));
    if (names.empty() || awaited_types(equation.child(1)).size() != names.size()) return {};
    if ((equation.token == TokenKind::kEquals ? sign : opposite(sign)) != PrenexSign::kPositive) {
      scope_.refuse(equation, "equations of polymorphic terms where ! [A: $tType] may not stand");
    }
    std::vector<Type> types;
    for (const std::string_view name : names) types.push_back(universal_type(equation, name));
    return types;
  }

  // Applications.

  const Expression* application(const Syntax& syntax, Type expected) {
    const Spine spine(syntax);
    const Partial partial = head(*spine.head, spine.arguments, expected);
    const size_t start = pending_.size();
    Type type = partial.function->type;
    for (const Syntax* argument : partial.rest) {
      if (!type->is_arrow()) fail_on_extra_argument(syntax, *argument, partial.function->type);
      const bool was_read = partial.first != nullptr && pending_.size() == start;
      const Expression* value = was_read ? partial.first : infer(*argument, type->domain());
      require_type(*argument, value, type->domain(), &syntax);
      pending_.push_back(value);
      type = type->codomain();
    }
    const Expression* made = make_.apply(partial.function, ExpressionSpan(pending_).subspan(start));
    pending_.resize(start);
    return made;
  }

  [[noreturn]] void fail_on_extra_argument(const Syntax& whole, const Syntax& argument,
                                           Type type) const {
    scope_.fail(argument, "one argument too many for a term of type " + describe(type),
                Spine(whole).head->kind == SyntaxKind::kBinder
                    ? "the body of a binder needs parentheses, as in ^ [X: $i] : (f @ X)"
                    : bare_equation_hint(whole));
  }

  Partial head(const Syntax& syntax, SyntaxSpan arguments, Type expected) {
    if (syntax.kind == SyntaxKind::kOperator) return operator_term(syntax, arguments, expected);
    if (syntax.kind != SyntaxKind::kWord) return compound_head(syntax, arguments);
    Meaning& word = scope_.meaning(syntax);
    if (word.variable != nullptr) return {word.variable, arguments};
    if (word.constant != nullptr) return {word.constant, arguments};
    if (word.symbol == nullptr) return undeclared(syntax, arguments, expected);
    const size_t count = word.symbol->type_parameters.size();
    if (count == 0) return {word.constant = make_.constant(word.symbol), arguments};
    if (arguments.size() < count) {
      scope_.fail(syntax, quoted(scope_.text(syntax)) + " is polymorphic, and takes " +
                              std::to_string(count) + " type arguments first");
    }
    return {make_.constant(word.symbol, scope_.type_arguments(arguments.first(count))),
            arguments.subspan(count)};
  }

  Partial compound_head(const Syntax& syntax, SyntaxSpan arguments) {
    const size_t count = awaited_types(syntax).size();
    if (arguments.size() < count) scope_.refuse(syntax, "type abstractions that lack their types");
    return {at_types(syntax, scope_.type_arguments(arguments.first(count)), nullptr),
            arguments.subspan(count)};
  }

  Partial undeclared(const Syntax& syntax, SyntaxSpan arguments, Type expected) {
    const std::string_view name = scope_.text(syntax);
    const bool is_untyped = statement_->dialect >= Dialect::kFof;
    if (scope_.is_type(syntax)) fail_on_type(syntax);
    switch (syntax.token) {
      case TokenKind::kUpperWord:
        scope_.fail(syntax, "the variable " + quoted(name) + " is not bound",
                    "a capital letter starts a variable, which needs a quantifier; the body of a "
                    "quantifier needs parentheses if it has a connective");
      case TokenKind::kDistinctObject:
        scope_.meaning(syntax).symbol =
            declare_distinct_object(problem_, name, types_.individual());
        return head(syntax, arguments, expected);
      case TokenKind::kInteger:
        return {number(syntax, is_untyped ? nullptr : "$int"), arguments};
      case TokenKind::kRational:
        return {number(syntax, is_untyped ? nullptr : "$rat"), arguments};
      case TokenKind::kReal:
        return {number(syntax, is_untyped ? nullptr : "$real"), arguments};
      case TokenKind::kDollarWord:
        if (!name.starts_with("$$")) return defined_word(syntax, arguments, expected);
        problem_.ignores_theory = true;
        break;
      default:
        break;
    }
    if (statement_->dialect == Dialect::kThf) {
      scope_.fail(syntax, "the symbol " + quoted(name) + " is not declared",
                  "in thf every symbol needs a formula with the role 'type'");
    }
    Type result = expected == types_.boolean() ? expected : types_.individual();
    return {implicit_symbol(syntax, arguments.size(), result), arguments};
  }

  // Outside THF an undeclared symbol works on individuals. Another arity is another symbol.
  const Expression* implicit_symbol(const Syntax& word, size_t arity, Type result) {
    const Expression*& known = implicit_symbols_[{word.word, arity, result}];
    if (known == nullptr) {
      Type type = types_.arrow(std::vector(arity, types_.individual()), result);
      const bool is_word = word.token == TokenKind::kLowerWord;
      known = make_.constant(declare_symbol(problem_, scope_.text(word), type, {},
                                            is_word ? Notation::kWord : Notation::kBuiltIn));
      note_implicit_use(word, result);
    }
    return known;
  }

  void note_implicit_use(const Syntax& word, Type result) {
    std::set<WordId>& same = result->boolean ? implicit_predicates_ : implicit_functions_;
    const std::set<WordId>& other = result->boolean ? implicit_functions_ : implicit_predicates_;
    if (!same.insert(word.word).second || !other.contains(word.word)) return;
    problem_.warnings.push_back("The name " + quoted(scope_.text(word)) +
                                " is both a predicate and a function, and is read as two symbols.");
  }

  const Expression* number(const Syntax& word, const char* type_name) {
    problem_.ignores_theory = true;
    return implicit_symbol(
        word, 0, type_name == nullptr ? types_.individual() : background_.number_type(type_name));
  }

  Partial defined_word(const Syntax& syntax, SyntaxSpan arguments, Type expected) {
    const std::string_view name = scope_.text(syntax);
    if (syntax.word == SyntaxStore::kDistinct) return {distinct(syntax, arguments), {}};
    if (syntax.word == SyntaxStore::kIte) return conditional(syntax, arguments, expected);
    if (name == "$box" || name == "$dia") scope_.refuse(syntax, "non-classical connectives");
    if (!Background::is_arithmetic(name)) {
      scope_.fail(syntax, quoted(name) + " is not a defined symbol of TPTP");
    }
    const Expression* first = arguments.empty() ? nullptr : infer(*arguments[0], nullptr);
    Type type = first_parameter(syntax, first, expected);
    if (!background_.is_number_type(type) &&
        (statement_->dialect < Dialect::kFof || type != types_.individual())) {
      scope_.fail(syntax, quoted(name) + " takes numbers, not type " + describe(type));
    }
    return {background_.arithmetic(name, type), arguments, first};
  }

  // The type of an overloaded operator's first argument, given or not.
  Type first_parameter(const Syntax& syntax, const Expression* first, Type expected) const {
    if (first != nullptr) return first->type;
    if (expected != nullptr && expected->is_arrow()) return expected->domain();
    scope_.fail(syntax, "the type of this operator cannot be inferred here",
                "give it an argument; !!, ??, @@+, @@- and @= also take a type");
  }

  Partial conditional(const Syntax& syntax, SyntaxSpan arguments, Type expected) {
    if (arguments.size() < 3) scope_.fail(syntax, "$ite takes a condition and two branches");
    const Expression* condition = check(*arguments[0], types_.boolean());
    const Expression* yes = infer(*arguments[1], arguments.size() == 3 ? expected : nullptr);
    const Expression* no = check(*arguments[2], yes->type);
    return {make_.apply(background_.conditional(yes->type), std::array{condition, yes, no}),
            arguments.subspan(3)};
  }

  const Expression* distinct(const Syntax& syntax, SyntaxSpan arguments) {
    if (arguments.empty()) scope_.fail(syntax, "$distinct takes at least one argument");
    const size_t size_before = size_;
    std::vector<const Expression*> items = {infer(*arguments[0], nullptr)};
    for (const Syntax* item : arguments.subspan(1)) items.push_back(check(*item, items[0]->type));
    if (items.size() == 1) return make_.constant(problem_.signature.declaration_of(Logic::kTrue));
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

  void count_distinct_terms(const Syntax& syntax, size_t count) {
    distinct_terms_ += count;
    if (distinct_terms_ <= limits_.distinct_terms) return;
    scope_.fail_on_limit(syntax, "stating distinctness pair by pair passes the limit of " +
                                     std::to_string(limits_.distinct_terms) + " terms");
  }

  // Connectives and quantifiers as terms. The polymorphic ones take their type as an argument in
  // TH1, and leave it to be inferred in TH0.
  Partial operator_term(const Syntax& syntax, SyntaxSpan arguments, Type expected) {
    const TokenKind token = syntax.token;
    if (token < TokenKind::kEquals) return {connective_term(token, types_.boolean()), arguments};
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
        return {quantifier_term(ExpressionKind::kForall, type), arguments, first};
      case TokenKind::kExistsTerm:
        return {quantifier_term(ExpressionKind::kExists, type), arguments, first};
      case TokenKind::kChoiceTerm:
      case TokenKind::kDescriptionTerm:
        return {selector(token == TokenKind::kChoiceTerm, type), arguments, first};
      case TokenKind::kEqualsTerm:
        return {connective_term(TokenKind::kEquals, type), arguments, first};
      default:
        return {connective_term(token, type), arguments, first};
    }
  }

  // λX Y. X & Y, and the like.
  const Expression* connective_term(TokenKind token, Type type) {
    const Mark outer = mark();
    const Expression* x = push_variable("X", type);
    return close(outer, ExpressionKind::kLambda,
                 token == TokenKind::kNot
                     ? make_.negation(x)
                     : make_.connect(connective_of_token(token), x, push_variable("Y", type)));
  }

  // λP. ∀X. P X, or the same with ∃.
  const Expression* quantifier_term(ExpressionKind quantifier, Type type) {
    const Mark outer = mark();
    const Expression* predicate = push_variable("P", types_.arrow(type, types_.boolean()));
    const Mark inner = mark();
    const Expression* body = make_.apply(predicate, push_variable("X", type));
    return close(outer, ExpressionKind::kLambda, close(inner, quantifier, body));
  }

  Problem& problem_;
  Types& types_;
  Expressions make_;
  Scope& scope_;
  Background& background_;
  const ReadLimits& limits_;
  std::map<std::tuple<WordId, size_t, Type>, const Expression*> implicit_symbols_;
  std::set<WordId> implicit_predicates_;
  std::set<WordId> implicit_functions_;
  size_t size_ = 0;  // Subterms read so far, with those that $distinct repeats.
  size_t distinct_terms_ = 0;

  // Of the formula being read.
  const Statement* statement_ = nullptr;
  std::vector<Type> type_parameters_;
  std::set<std::string> type_parameter_names_;
  std::vector<ArbitraryType> arbitrary_types_;
  std::vector<const BoundVariable*> variables_;  // By level.
  std::vector<const Expression*> pending_;       // Operands of the expressions being made.
};

void warn_of_several_conjectures(Problem& problem) {
  const auto count = std::ranges::count(problem.formulas, Role::kConjecture, &Formula::role);
  if (count < 2) return;
  problem.warnings.push_back("There are " + std::to_string(count) +
                             " conjectures, and the status is that of their conjunction.");
}

}  // namespace

// Types go first, then symbols, then formulas, so that a declaration may follow its use.
void add_statements(Problem& problem, std::span<const Statement> statements,
                    const SyntaxStore& store, const ReadLimits& limits) {
  Background background(problem, store.has_type_variables());
  Scope scope(problem, store, background, limits);
  for (const Statement& statement : statements) {
    if (!statement.is_declaration() || !Scope::declares_type(*statement.body)) continue;
    scope.enter(statement);
    scope.declare_constructor(*statement.body);
  }
  for (const Statement& statement : statements) {
    if (!statement.is_declaration() || Scope::declares_type(*statement.body)) continue;
    scope.enter(statement);
    scope.declare_constant(*statement.body);
  }
  FormulaTyper typer(problem, scope, background, limits);
  for (const Statement& statement : statements) {
    if (statement.is_declaration()) continue;
    scope.enter(statement);
    typer.add(statement);
  }
  warn_of_several_conjectures(problem);
}

}  // namespace margay::tptp
