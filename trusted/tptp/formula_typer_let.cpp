// Local definitions and tuples.
#include <algorithm>
#include <array>
#include <map>
#include <string>

#include "trusted/tptp/formula_typer.h"

namespace margay::tptp {

const Expression* FormulaTyper::tuple(const Syntax& syntax) {
  Terms parts;
  for (const Syntax* part : syntax.children()) parts.push_back(infer(*part, nullptr));
  scope_.note_rewording();
  return background_.tuples().tuple(parts);
}

// Program verifiers assign tuples only to take them apart at once. Done here, that leaves no tuple
// for the search to reason about.
FormulaTyper::Terms FormulaTyper::components(const Syntax& syntax, std::span<const Type> types) {
  Terms parts;
  if (syntax.kind == SyntaxKind::kList) {
    if (syntax.count != types.size())
      scope_.fail(syntax, "expected a tuple of " + std::to_string(types.size()) + " components");
    for (Type type : types) parts.push_back(check(syntax.child(parts.size()), type));
    return parts;
  }
  if (syntax.kind == SyntaxKind::kLet)
    return let(syntax, [&] { return components(syntax.last(), types); });

  const size_t size_before = size_;
  const Spine spine(syntax);
  if (spine.head->is_word(SyntaxStore::kIte) && spine.arguments.size() == 3) {
    const Expression* condition = check(*spine.arguments[0], types_.boolean());
    count_copies(syntax, size_before, types.size());
    const Terms yes = components(*spine.arguments[1], types);
    const Terms no = components(*spine.arguments[2], types);
    for (size_t i = 0; i < types.size(); ++i)
      parts.push_back(
          make_.apply(background_.conditional(types[i]), std::array{condition, yes[i], no[i]}));
    return parts;
  }
  scope_.note_rewording();
  const Expression* whole = check(syntax, background_.tuples().type(types));
  count_copies(syntax, size_before, types.size());
  for (size_t i = 0; i < types.size(); ++i)
    parts.push_back(background_.tuples().component(whole, types, i));
  return parts;
}

// What was read since `size_before` will stand in the formula `count` times.
void FormulaTyper::count_copies(const Syntax& syntax, size_t size_before, size_t count) {
  if (count < 2) return;
  const size_t added = (size_ - size_before) * (count - 1);
  size_ += added;
  copied_terms_ += added;
  if (copied_terms_ > limits_.distinct_terms) {
    scope_.fail_on_limit(syntax, "taking tuples apart passes the limit of " +
                                     std::to_string(limits_.distinct_terms) + " terms");
  }
}

// $let(f: T, f @ X := t, body) is (λf. body) (λX. t). No definition sees the new symbols.
FormulaTyper::Terms FormulaTyper::let(const Syntax& syntax,
                                      absl::FunctionRef<Terms()> read_bodies) {
  const size_t size_before = size_;
  const auto is_typing = [](const Syntax* part) { return part->kind == SyntaxKind::kTyping; };
  const SyntaxSpan typings =
      syntax.children().first(std::ranges::count_if(syntax.children(), is_typing));
  const Terms values = local_values(typings, syntax.all_but_last().subspan(typings.size()));
  const size_t size_of_values = size_ - size_before;

  const Binders::Mark outer = binders_.mark();
  for (size_t i = 0; i < typings.size(); ++i) bind_typed(*typings[i], values[i]->type);
  const size_t connectives_before = modal_.connectives_read();
  Terms bodies = read_bodies();
  // TPTP does not say in which world the definitions would be evaluated.
  if (modal_.connectives_read() > connectives_before) {
    scope_.refuse(syntax, "modal connectives in the body of a $let");
  }
  for (const Expression*& body : bodies)
    body = make_.apply(binders_.enclose(outer, ExpressionKind::kLambda, body), values);
  binders_.leave(outer);
  count_copies(syntax, size_ - size_of_values, bodies.size());
  return bodies;
}

FormulaTyper::Terms FormulaTyper::local_values(SyntaxSpan typings, SyntaxSpan definitions) {
  std::map<WordId, const Syntax*> defining;
  for (const Syntax* definition : definitions) {
    const Syntax* left = Spine(definition->child(0)).head;
    for (const Syntax* symbol :
         left->kind == SyntaxKind::kList ? left->children() : SyntaxSpan(&left, 1)) {
      if (symbol->kind != SyntaxKind::kWord) scope_.fail(*definition, "expected a symbol");
      defining[symbol->word] = definition;
    }
  }
  std::map<WordId, Type> types;
  for (const Syntax* typing : typings) {
    if (Scope::declares_type(*typing) || typing->child(0).token == TokenKind::kForallType) {
      scope_.refuse(*typing, "local types and polymorphic local definitions");
    }
    scope_.check_declarable(*typing);
    if (typing->token == TokenKind::kDistinctObject) {
      scope_.fail(*typing, "a distinct object stands for itself, and cannot be defined");
    }
    if (!defining.contains(typing->word) ||
        !types.emplace(typing->word, scope_.type(typing->child(0))).second) {
      scope_.fail(*typing, "$let has no definition for " + quoted(scope_.text(*typing)));
    }
  }
  std::map<WordId, const Expression*> known;
  Terms values;
  for (const Syntax* typing : typings) {
    const Syntax& definition = *defining.at(typing->word);
    const Syntax& left = definition.child(0);
    if (left.kind != SyntaxKind::kList) {
      known[typing->word] = local_definition(definition, types.at(typing->word));
    } else if (!known.contains(typing->word)) {
      std::vector<Type> wanted;
      for (const Syntax* symbol : left.children()) wanted.push_back(types.at(symbol->word));
      const Terms parts = components(definition.last(), wanted);
      for (size_t i = 0; i < parts.size(); ++i) known[left.child(i).word] = parts[i];
    }
    values.push_back(known.at(typing->word));
  }
  return values;
}

const Expression* FormulaTyper::local_definition(const Syntax& definition, Type type) {
  const Binders::Mark outer = binders_.mark();
  const Spine left(definition.child(0));
  if (left.head->kind != SyntaxKind::kWord) scope_.fail(definition, "expected a symbol");
  for (const Syntax* parameter : left.arguments) {
    if (!type->is_arrow()) scope_.fail(*parameter, "the symbol's type has no more parameters");
    const Expression* known =
        parameter->is_variable() ? scope_.meaning(*parameter).variable : nullptr;
    if (!parameter->is_variable() ||
        (known != nullptr && known->variable->level >= outer.variables)) {
      scope_.fail(*parameter, "the parameters of a local definition must be distinct variables");
    }
    binders_.bind_variable(*parameter, type->domain());
    type = type->codomain();
  }
  return binders_.close(outer, ExpressionKind::kLambda, check(definition.child(1), type));
}

}  // namespace margay::tptp
