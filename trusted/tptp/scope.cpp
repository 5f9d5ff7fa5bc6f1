#include "trusted/tptp/scope.h"

#include <algorithm>
#include <utility>

namespace margay::tptp {
namespace {

bool is_arrow_syntax(const Syntax& syntax) {
  return syntax.is(SyntaxKind::kConnective, TokenKind::kArrow);
}

// What follows each !> and precedes each > at the top of a type. Only `ranges` come from binders.
void list_parameters(const Syntax& type, std::vector<const Syntax*>& ranges,
                     std::vector<const Syntax*>& domains) {
  const Syntax& rest = split_arrows(type, domains);
  if (!rest.is(SyntaxKind::kBinder, TokenKind::kForallType)) return;
  for (const Syntax* typing : rest.all_but_last())
    ranges.push_back(typing->count == 0 ? typing : &typing->child(0));
  list_parameters(rest.last(), ranges, domains);
}

bool is_kind(const Syntax* syntax) { return syntax->is_word(SyntaxStore::kTType); }

size_t argument_count(const std::vector<Type>& type_parameters, Type type) {
  return type_parameters.size() + type->arity;
}

void append_type_description(std::string& text, Type type, bool is_operand) {
  constexpr size_t kLongest = 400;
  if (text.size() > kLongest) {
    if (!text.ends_with("...")) text += "...";
    return;
  }
  const bool bracketed = is_operand && !type->arguments.empty();
  if (bracketed) text += '(';
  if (type->is_arrow()) {
    append_type_description(text, type->domain(), true);
    text += " > ";
    append_type_description(text, type->codomain(), !type->codomain()->is_arrow());
  } else {
    text += printable(type->constructor == nullptr ? type->name : type->constructor->name);
    for (Type argument : type->arguments) {
      text += " @ ";
      append_type_description(text, argument, true);
    }
  }
  if (bracketed) text += ')';
}

}  // namespace

const Syntax& split_arrows(const Syntax& syntax, std::vector<const Syntax*>& parameters) {
  const auto add = [&](const auto& self, const Syntax* domain) -> void {
    if (!domain->is(SyntaxKind::kConnective, TokenKind::kStar)) return parameters.push_back(domain);
    for (const Syntax* factor : domain->children()) self(self, factor);
  };
  const Syntax* result = &syntax;
  for (; is_arrow_syntax(*result); result = &result->last()) {
    for (const Syntax* domain : result->all_but_last()) add(add, domain);
  }
  return *result;
}

bool is_dependent(const Syntax& typing) {
  std::vector<const Syntax*> ranges;
  std::vector<const Syntax*> domains;
  list_parameters(typing.child(0), ranges, Scope::declares_type(typing) ? ranges : domains);
  return !std::ranges::all_of(ranges, is_kind);
}

std::string describe(Type type) {
  std::string text;
  append_type_description(text, type, false);
  return text;
}

std::string_view bare_equation_hint(const Syntax& syntax) {
  const auto is_bare = [](const Syntax* part) { return part->kind == SyntaxKind::kBareEquation; };
  if (is_bare(&syntax) || (syntax.kind == SyntaxKind::kApplication &&
                           std::ranges::any_of(syntax.children(), is_bare))) {
    return "f @ X = a means f @ (X = a): put each side in parentheses, as in (f @ X) = a";
  }
  return {};
}

Spine::Spine(const Syntax& syntax) : head(&syntax) {
  if (syntax.kind != SyntaxKind::kApplication) return;
  head = &syntax.child(0);
  arguments = syntax.children().subspan(1);
  if (head->kind != SyntaxKind::kApplication) return;
  for (head = &syntax; head->kind == SyntaxKind::kApplication; head = &head->child(0)) {
    const SyntaxSpan own = head->children().subspan(1);
    joined_.insert(joined_.end(), own.rbegin(), own.rend());
  }
  std::ranges::reverse(joined_);
  arguments = joined_;
}

Scope::Scope(Problem& problem, const SyntaxStore& store, Background& background,
             const ReadLimits& limits)
    : problem_(problem),
      types_(problem.types),
      store_(store),
      background_(background),
      limits_(limits),
      meanings_(store.word_count()) {
  meanings_[SyntaxStore::kTrue].symbol = problem.declaration_of(Logic::kTrue);
  meanings_[SyntaxStore::kFalse].symbol = problem.declaration_of(Logic::kFalse);
}

void Scope::bind(WordId word, const Expression* variable, Type type_variable) {
  Meaning& bound = meanings_[word];
  shadowed_.push_back({word, std::exchange(bound.variable, variable),
                       std::exchange(bound.type_variable, type_variable)});
}

void Scope::unbind(size_t mark) {
  for (; shadowed_.size() > mark; shadowed_.pop_back()) {
    const Shadowed& outer = shadowed_.back();
    meanings_[outer.word].variable = outer.variable;
    meanings_[outer.word].type_variable = outer.type_variable;
  }
}

bool Scope::declares_type(const Syntax& typing) {
  if (typing.count == 0) return false;
  const Syntax* result = &typing.child(0);
  while (is_arrow_syntax(*result) || result->is(SyntaxKind::kBinder, TokenKind::kForallType)) {
    result = &result->last();
  }
  return result->is_word(SyntaxStore::kTType);
}

void Scope::check_declarable(const Syntax& typing) const {
  const bool is_number = typing.token >= TokenKind::kInteger && typing.token <= TokenKind::kReal;
  const bool is_defined =
      typing.token == TokenKind::kDollarWord &&
      (typing.word <= SyntaxStore::kDistinct || Background::is_arithmetic(text(typing)));
  const bool is_object_as_type =
      typing.token == TokenKind::kDistinctObject && declares_type(typing);
  if (is_object_as_type) fail(typing, "a distinct object cannot be a type");
  if (is_number || is_defined) {
    fail(typing, quoted(text(typing)) + " is built in, and cannot be declared");
  }
}

void Scope::declare_constructor(const Syntax& typing) {
  check_declarable(typing);
  std::vector<const Syntax*> parameters;
  list_parameters(typing.child(0), parameters, parameters);
  const auto arity = static_cast<uint32_t>(std::ranges::count_if(parameters, is_kind));
  const TypeConstructor*& constructor = meaning(typing).constructor;
  if (constructor == nullptr) constructor = declare_type(problem_, text(typing), arity);
  if (constructor->arity != arity) {
    fail(typing, "the type " + quoted(text(typing)) + " was declared before with " +
                     std::to_string(constructor->arity) + " arguments");
  }
}

// Any number of objects may be declared, so their type must have room for any number.
void Scope::check_object_type(const Syntax& typing, const TypeScheme& declared) const {
  if (!declared.parameters.empty()) refuse(typing, "polymorphic distinct objects");
  if (declared.type->boolean || declared.type->is_arrow()) {
    fail(typing,
         "a distinct object is an individual, and cannot have type " + describe(declared.type),
         "a name in single quotes is an ordinary symbol");
  }
}

const Declaration* Scope::declare_constant(const Syntax& typing, TypeScheme declared) {
  check_declarable(typing);
  const bool is_object = typing.token == TokenKind::kDistinctObject;
  if (is_object) check_object_type(typing, declared);
  const Declaration** place = &meaning(typing).symbol;
  // Outside THF a symbol has all its arguments, so their number tells two of one name apart.
  const size_t count = argument_count(declared.parameters, declared.type);
  if (const Declaration* first = *place;
      first != nullptr && statement_->dialect == Dialect::kTff &&
      count != argument_count(first->type_parameters, first->type)) {
    place = &overloads_[{typing.word, count}];
  }
  const Declaration*& symbol = *place;
  if (symbol == nullptr && is_object) {
    symbol = declare_distinct_object(problem_, text(typing), declared.type);
  } else if (symbol == nullptr) {
    symbol = declare_symbol(
        problem_, text(typing), declared.type, std::move(declared.parameters),
        typing.token == TokenKind::kDollarWord ? Notation::kReserved : Notation::kWord);
  } else if (declared.parameters.size() != symbol->type_parameters.size() ||
             types_.substitute(declared.type, declared.parameters, symbol->type_parameters) !=
                 symbol->type) {
    fail(typing, quoted(text(typing)) + " was declared before with another type, " +
                     describe(symbol->type));
  }
  return symbol;
}

const Declaration* Scope::overload(const Syntax& word, size_t count) {
  const auto first = overloads_.lower_bound({word.word, 0});
  if (first == overloads_.end() || first->first.first != word.word) return nullptr;
  if (statement_->dialect == Dialect::kThf) {
    fail(word, quoted(text(word)) + " is declared at several arities, which thf cannot tell apart");
  }
  const auto found = overloads_.find({word.word, count});
  if (found == overloads_.end()) return meaning(word).symbol;
  note_rewording();
  return found->second;
}

TypeScheme Scope::scheme(const Syntax& syntax) {
  TypeScheme result;
  const size_t outer = mark();
  const Syntax* body = &syntax;
  for (; body->is(SyntaxKind::kBinder, TokenKind::kForallType); body = &body->last()) {
    for (const Syntax* typing : body->all_but_last()) {
      if (meaning(*typing).type_variable != nullptr) {
        fail(*typing, "the type variable " + quoted(text(*typing)) + " is bound twice");
      }
      bind(typing->word, nullptr, add_type_parameter(*typing, text(*typing), result.parameters));
    }
  }
  result.type = type(*body);
  unbind(outer);
  return result;
}

Type Scope::add_type_parameter(const Syntax& at, std::string_view name,
                               std::vector<Type>& parameters) {
  if (parameters.size() == limits_.type_variables) {
    fail_on_limit(at, "this passes the limit of " + std::to_string(limits_.type_variables) +
                          " type variables");
  }
  return parameters.emplace_back(types_.variable(name));
}

bool Scope::is_type(const Syntax& syntax) {
  const Syntax* head = &syntax;
  while (head->kind == SyntaxKind::kApplication) head = &head->child(0);
  if (head->kind == SyntaxKind::kList) return head->count > 0 && is_type(head->child(0));
  if (head->kind != SyntaxKind::kWord) return is_arrow_syntax(*head);
  const Meaning& word = meaning(*head);
  return head->word <= SyntaxStore::kReal || word.type_variable != nullptr ||
         (word.constructor != nullptr && word.variable == nullptr);
}

Type Scope::type(const Syntax& syntax) {
  if (type_reader_) return type_reader_(syntax);
  if (syntax.kind == SyntaxKind::kList) {
    std::vector<Type> components;
    for (const Syntax* component : syntax.children()) components.push_back(type(*component));
    note_rewording();
    return background_.tuples().type(components);
  }
  if (syntax.kind == SyntaxKind::kWord || syntax.kind == SyntaxKind::kApplication) {
    return named_type(syntax);
  }
  if (is_arrow_syntax(syntax)) return function_type(syntax);
  if (syntax.token == TokenKind::kStar)
    fail(syntax, "a product stands only before a '>'", "a type of tuples is written [a, b]");
  if (syntax.token == TokenKind::kForallType) {
    refuse(syntax, "higher-rank types (!> inside a type)");
  }
  fail(syntax, "expected a type, found a term", bare_equation_hint(syntax));
}

std::vector<Type> Scope::type_arguments(SyntaxSpan arguments) {
  std::vector<Type> types;
  for (const Syntax* argument : arguments) {
    types.push_back(type(*argument));
    // TF1 forbids this and TX1 allows it, so here the problem shows which it is written in.
    if (types.back()->boolean && statement_->dialect == Dialect::kTff) {
      problem_.non_sorts.erase(types.back()->constructor);
      if (passes_truth_ == nullptr || passes_truth_->is_omitted) passes_truth_ = statement_;
    }
  }
  return types;
}

Type Scope::function_type(const Syntax& arrow) {
  std::vector<const Syntax*> domains;
  const Syntax& result = split_arrows(arrow, domains);
  std::vector<Type> parameters;
  for (const Syntax* domain : domains) parameters.push_back(type(*domain));
  return types_.arrow(parameters, type(result));
}

Type Scope::named_type(const Syntax& syntax) {
  const Spine spine(syntax);
  const Syntax& head = *spine.head;
  if (head.kind != SyntaxKind::kWord) fail(head, "expected the name of a type");
  const Meaning& word = meaning(head);
  const size_t arity = word.constructor == nullptr ? 0 : word.constructor->arity;
  Type simple = word.type_variable != nullptr ? word.type_variable : defined_type(head);
  if (simple == nullptr && word.constructor == nullptr) {
    const std::string name = quoted(text(head));
    if (word.variable != nullptr || word.symbol != nullptr) {
      fail(head, "expected a type, found the term " + name,
           "a polymorphic symbol takes its types as its first arguments");
    }
    if (head.is_variable()) {
      fail(head, "the type variable " + name + " is not bound",
           "bind it with [" + std::string(text(head)) + ": $tType]");
    }
    fail(head, "the type " + name + " is not declared", "declare it with the type $tType");
  }
  if (spine.arguments.size() != arity) {
    fail(head, "the type " + quoted(text(head)) + " takes " + std::to_string(arity) +
                   " arguments, not " + std::to_string(spine.arguments.size()));
  }
  if (simple != nullptr) return simple;
  return types_.base(word.constructor, type_arguments(spine.arguments));
}

Type Scope::defined_type(const Syntax& word) {
  switch (word.word) {
    case SyntaxStore::kO:
    case SyntaxStore::kOType:
      return types_.boolean();
    case SyntaxStore::kI:
    case SyntaxStore::kIType:
      return types_.individual();
    case SyntaxStore::kInt:
    case SyntaxStore::kRat:
    case SyntaxStore::kReal:
      return background_.number_type(text(word));
    case SyntaxStore::kTType:
      refuse(word, "higher-rank types ($tType inside a type)");
    default:
      return nullptr;
  }
}

void Scope::fail(const Syntax& at, std::string_view message, std::string_view hint) const {
  statement_->source->fail(Status::kTypeError, at.offset, message, hint);
}

void Scope::refuse(const Syntax& at, std::string_view construct) const {
  statement_->source->fail(Status::kInappropriate, at.offset,
                           std::string(construct) + " are out of scope");
}

void Scope::fail_on_limit(const Syntax& at, std::string_view message) const {
  statement_->source->fail(Status::kInputError, at.offset, message);
}

}  // namespace margay::tptp
