#include "kernel/term.h"

#include <algorithm>
#include <array>

#include "kernel/shared_walk.h"
#include "kernel/term_table.h"

namespace margay {
namespace {

// A node that may not exist yet. `type` tells leaves and λs apart; `head` does so for spines.
struct TermKey {
  TermKind kind;
  uint32_t index;
  Type type;
  Term head;
  TermSpan arguments;
};

bool same_arguments(Term term, TermSpan arguments) {
  if (term->arity != arguments.size()) return false;
  for (uint32_t i = 0; i < term->arity; ++i) {
    if (term->argument(i) != arguments[i]) return false;
  }
  return true;
}

// Of addresses, which spares reading the arguments. Nothing but the table's layout depends on it.
uint32_t hash_of(const TermKey& key) {
  constexpr uint64_t kMultiplier = 0x9E3779B97F4A7C15;
  uint64_t hash = uint64_t{key.index} << 2 | static_cast<uint8_t>(key.kind);
  hash = (hash * kMultiplier + reinterpret_cast<uintptr_t>(key.type)) * kMultiplier;
  for (Term argument : key.arguments) {
    hash = ((hash >> 29 ^ hash) + reinterpret_cast<uintptr_t>(argument)) * kMultiplier;
  }
  return static_cast<uint32_t>(hash >> 32);
}

void summarise_arguments(TermNode& node) {
  for (Term argument : node.arguments()) {
    node.size = std::min(node.size + argument->size, kMaxTermSize);
    node.loose_bound = std::max(node.loose_bound, argument->loose_bound);
    node.variable_bound = std::max(node.variable_bound, argument->variable_bound);
    node.has_lambda |= argument->has_lambda;
    node.has_applied_variable |= argument->has_applied_variable;
    node.has_extensional_argument |=
        argument->has_extensional_argument || argument->is_boolean() || argument->is_function();
  }
}

Term create(Arena& arena, const TermKey& key, Symbol symbol, uint32_t id) {
  auto* node = new (arena.allocate(sizeof(TermNode) + key.arguments.size_bytes())) TermNode;
  auto* slot = reinterpret_cast<Term*>(node + 1);
  for (Term argument : key.arguments) *slot++ = argument;
  node->kind = key.kind;
  node->arity = static_cast<uint32_t>(key.arguments.size());
  node->index = key.index;
  node->id = id;
  node->size = 1;
  node->type = key.type;
  if (key.head != nullptr) {
    node->spine_head = key.head;
    node->logic = key.head->logic;
  } else {
    node->leaf_symbol = symbol;
    if (symbol != nullptr) node->logic = symbol->declaration->logic;
  }
  node->has_lambda = node->is_lambda();
  node->has_applied_variable = node->is_flex() && node->arity > 0;
  if (key.kind == TermKind::kVariable) node->variable_bound = key.index + 1;
  if (key.kind == TermKind::kBound) node->loose_bound = key.index + 1;
  summarise_arguments(*node);
  if (node->is_lambda() && node->loose_bound > 0) --node->loose_bound;
  return node;
}

Term intern(TermTable& table, Arena& arena, const TermKey& key, Symbol symbol) {
  const auto matches = [&](Term term) {
    return term->kind == key.kind && term->index == key.index && term->type == key.type &&
           same_arguments(term, key.arguments);
  };
  return table.find_or_add(hash_of(key), matches,
                           [&](uint32_t id) { return create(arena, key, symbol, id); });
}

}  // namespace

Terms::Terms(Signature& signature) : signature_(signature), table_(std::make_unique<TermTable>()) {
  true_ = constant(signature.logical(Logic::kTrue));
  false_ = constant(signature.logical(Logic::kFalse));
}

Terms::~Terms() = default;

Term Terms::leaf(TermKind kind, uint32_t index, Type type, Symbol symbol) {
  return intern(*table_, arena_, {kind, index, type, nullptr, {}}, symbol);
}

Term Terms::spine(Term head, TermSpan arguments, Type type) {
  return intern(*table_, arena_, {head->kind, head->index, type, head, arguments}, nullptr);
}

Term Terms::constant(Symbol symbol) {
  if (symbol->id >= constants_.size()) constants_.resize(symbol->id + 1);
  Term& known = constants_[symbol->id];
  if (known == nullptr) known = leaf(TermKind::kConstant, symbol->id, symbol->type, symbol);
  return known;
}

Term Terms::variable(uint32_t index, Type type) {
  return leaf(TermKind::kVariable, index, type, nullptr);
}

Term Terms::bound(uint32_t index, Type type) {
  return leaf(TermKind::kBound, index, type, nullptr);
}

Term Terms::lambda(Type parameter, Term body) {
  if (!body->is_lambda() && body->arity > 0) {
    Term last = body->arguments().back();
    const TermSpan others = body->arguments().first(body->arity - 1);
    const auto uses_parameter = [](Term term) { return has_loose_index(term, 0); };
    if (last->kind == TermKind::kBound && last->index == 0 && last->arity == 0 &&
        !uses_parameter(body->head()) && std::ranges::none_of(others, uses_parameter)) {
      return shift(apply(body->head(), others), -1);
    }
  }
  Type type = types().arrow(parameter, body->type);
  return intern(*table_, arena_, {TermKind::kLambda, 0, type, nullptr, {&body, 1}}, nullptr);
}

Term Terms::lambda(std::span<const Type> parameters, Term body) {
  for (size_t i = parameters.size(); i-- > 0;) body = lambda(parameters[i], body);
  return body;
}

Term Terms::apply(Term function, TermSpan arguments) {
  if (arguments.empty()) return function;
  if (function->is_lambda()) {
    size_t taken = 0;
    for (; taken < arguments.size() && function->is_lambda(); ++taken) function = function->body();
    return apply(open(function, arguments.first(taken)), arguments.subspan(taken));
  }
  Type type = function->type;
  for (size_t i = 0; i < arguments.size(); ++i) type = type->codomain();
  if (function->arity == 0) return spine(function, arguments, type);
  TermList all(function->arguments().begin(), function->arguments().end());
  all.insert(all.end(), arguments.begin(), arguments.end());
  return spine(function->head(), all, type);
}

Term Terms::with_arguments(Term term, TermSpan arguments) {
  if (same_arguments(term, arguments)) return term;
  if (term->is_lambda()) return lambda(term->type->domain(), arguments[0]);
  return spine(term->head(), arguments, term->type);
}

Term Terms::shift(Term term, int32_t amount, uint32_t depth) {
  if (term->loose_bound <= depth || amount == 0) return term;
  return walk<Term>(term, depth, [&](auto& recur, Term part, uint32_t binders) {
    if (part->loose_bound <= binders) return part;
    if (part->is_lambda()) return lambda(part->type->domain(), recur(part->body(), binders + 1));
    const TermList arguments = map_arguments(recur, part, binders);
    Term head = part->head();
    if (head->loose_bound > binders) head = bound(head->index + amount, head->type);
    return apply(head, arguments);
  });
}

Term Terms::body_of(Term function) {
  if (function->is_lambda()) return function->body();
  return apply(shift(function, 1), bound(0, function->type->domain()));
}

Term Terms::open(Term term, TermSpan values, uint32_t depth) {
  const auto count = static_cast<uint32_t>(values.size());
  return walk<Term>(term, depth, [&](auto& recur, Term part, uint32_t binders) {
    if (part->loose_bound <= binders) return part;
    if (part->is_lambda()) return lambda(part->type->domain(), recur(part->body(), binders + 1));
    const TermList arguments = map_arguments(recur, part, binders);
    Term head = part->head();
    if (head->loose_bound > binders) {
      const uint32_t index = head->index - binders;
      head = index < count ? shift(values[count - 1 - index], static_cast<int32_t>(binders))
                           : bound(head->index - count, head->type);
    }
    return apply(head, arguments);
  });
}

Term Terms::negation(Term formula) {
  return apply(constant(signature_.logical(Logic::kNot)), formula);
}

Term Terms::connect(Logic connective, Term left, Term right) {
  return apply(constant(signature_.logical(connective)), std::array{left, right});
}

Term Terms::equation(Term left, Term right) {
  return apply(constant(signature_.logical(Logic::kEquals, left->type)), std::array{left, right});
}

Term Terms::quantify(Logic quantifier, Term predicate) {
  return apply(constant(signature_.logical(quantifier, predicate->type->domain())), predicate);
}

bool has_loose_index(Term term, uint32_t index) {
  return walk<bool>(term, index, [](auto& recur, Term part, uint32_t sought) {
    if (part->loose_bound <= sought + 1) return part->loose_bound > sought;
    if (part->kind == TermKind::kBound && part->index == sought) return true;
    return any_argument(recur, part, depth_within(part, sought));
  });
}

}  // namespace margay
