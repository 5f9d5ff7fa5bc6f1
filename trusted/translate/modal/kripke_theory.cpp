#include "trusted/translate/modal/kripke_theory.h"

#include <algorithm>
#include <iterator>

namespace margay {
namespace {

// For a name: i for $i, and person_o for person > $o.
std::string type_in_a_name(Type type) {
  constexpr size_t kLongest = 40;
  std::string name = type->is_arrow() ? "" : type->constructor->name;
  if (name.starts_with('$')) name.erase(0, 1);
  for (Type part : type->arguments) {
    if (name.size() < kLongest) name += (name.empty() ? "" : "_") + type_in_a_name(part);
  }
  return name;
}

}  // namespace

KripkeTheory::KripkeTheory(Problem& problem, const ModalLogic& logic, KripkeVocabulary& vocabulary)
    : problem_(problem),
      logic_(logic),
      vocabulary_(vocabulary),
      types_(problem.types),
      make_(problem),
      proposition_(types_.arrow(vocabulary.world, types_.boolean())) {
  vocabulary_.actual_world = declare("actual_world", vocabulary_.world)->declaration;
  for (size_t i = 0; i < logic.modalities.size(); ++i) {
    const Expression* relation =
        declare(indexed("accessible", i), types_.arrow(vocabulary_.world, proposition_));
    vocabulary_.accessibilities.push_back({logic.modalities[i].index, relation->declaration});
  }
}

// The operators.

const Expression* KripkeTheory::modal_operator(size_t modality, ExpressionKind quantifier) {
  const Expression*& known = modal_operators_[{modality, quantifier}];
  if (known != nullptr) return known;
  const Expression* p = variable("P", proposition_, 0);
  const Expression* w = world("W", 1);
  const Expression* v = world("V", 2);
  const Expression* meaning = guarded(quantifier, v, sees(modality, w, v), apply(p, {v}));
  return known = define(indexed(quantifier == ExpressionKind::kForall ? "box" : "dia", modality),
                        bind(ExpressionKind::kLambda, {p, w}, meaning));
}

const Expression* KripkeTheory::quantifier_over(Type type, ExpressionKind quantifier) {
  const Expression*& known = quantifiers_[{type, quantifier}];
  if (known != nullptr) return known;
  const Expression* p = variable("P", types_.arrow(type, proposition_), 0);
  const Expression* w = world("W", 1);
  const Expression* x = variable("X", type, 2);
  const Expression* exists = existence(type);
  const Expression* meaning = exists == nullptr
                                  ? bind(quantifier, {x}, apply(p, {x, w}))
                                  : guarded(quantifier, x, apply(exists, {x, w}), apply(p, {x, w}));
  const std::string word = quantifier == ExpressionKind::kForall ? "every_" : "some_";
  return known =
             define(word + type_in_a_name(type), bind(ExpressionKind::kLambda, {p, w}, meaning));
}

const Expression* KripkeTheory::validity(bool is_local) {
  const Expression*& known = validities_[is_local];
  if (known != nullptr) return known;
  const Expression* p = variable("P", proposition_, 0);
  const Expression* w = world("W", 1);
  const Expression* meaning = is_local ? apply(p, {make_.constant(vocabulary_.actual_world)})
                                       : bind(ExpressionKind::kForall, {w}, apply(p, {w}));
  return known =
             define(is_local ? "actually" : "valid", bind(ExpressionKind::kLambda, {p}, meaning));
}

// The conditions.

void KripkeTheory::assume_frame_condition(size_t modality, FrameCondition condition) {
  using enum ExpressionKind;
  using enum FrameCondition;
  const Expression* w = world("W", 0);
  const Expression* v = world("V", 1);
  const Expression* u = world("U", 2);
  const Expression* z = world("Z", 3);
  const auto r = [&](const Expression* a, const Expression* b) { return sees(modality, a, b); };
  const auto both = [&](const auto* a, const auto* b) { return make_.connect(kAnd, a, b); };
  const auto state = [&](const char* name, Parts all, const Expression* premise,
                         const Expression* conclusion) {
    if (premise != nullptr) conclusion = make_.connect(kImplies, premise, conclusion);
    assume(indexed(name, modality), bind(kForall, all, conclusion));
  };
  switch (condition) {
    case kReflexive:
      return state("reflexive", {w}, nullptr, r(w, w));
    case kSerial:
      return state("serial", {w}, nullptr, bind(kExists, {v}, r(w, v)));
    case kSymmetric:
      return state("symmetric", {w, v}, r(w, v), r(v, w));
    case kTransitive:
      return state("transitive", {w, v, u}, both(r(w, v), r(v, u)), r(w, u));
    case kEuclidean:
      return state("euclidean", {w, v, u}, both(r(w, v), r(w, u)), r(v, u));
    case kFunctional:
      return state("functional", {w, v, u}, both(r(w, v), r(w, u)), make_.connect(kEquals, v, u));
    case kShiftReflexive:
      return state("shift_reflexive", {w, v}, r(w, v), r(v, v));
    case kDense:
      return state("dense", {w, v}, r(w, v), bind(kExists, {u}, both(r(w, u), r(u, v))));
    case kConvergent:
      return state("convergent", {w, v, u}, both(r(w, v), r(w, u)),
                   bind(kExists, {z}, both(r(v, z), r(u, z))));
    case kUniversal:
      return state("universal", {w, v}, nullptr, r(w, v));
  }
}

const Expression* KripkeTheory::existence(Type type) {
  if (logic_.domains_of(type) == DomainKind::kConstant) return nullptr;
  const auto [entry, is_new] = existences_.try_emplace(type);
  if (is_new) {
    entry->second = declare("existing_" + type_in_a_name(type), types_.arrow(type, proposition_));
    vocabulary_.existences.push_back({type, entry->second->declaration});
    assume_domain_conditions(type, entry->second);
  }
  return entry->second;
}

void KripkeTheory::assume_domain_conditions(Type type, const Expression* exists) {
  using enum ExpressionKind;
  const Expression* w = world("W", 0);
  const Expression* some = variable("X", type, 1);
  assume("nonempty_" + type_in_a_name(type),
         bind(kForall, {w}, bind(kExists, {some}, apply(exists, {some, w}))));
  if (logic_.domains_of(type) == DomainKind::kVarying) return;

  const bool grows = logic_.domains_of(type) == DomainKind::kCumulative;
  const Expression* v = world("V", 1);
  const Expression* x = variable("X", type, 2);
  const Expression* inclusion =
      guarded(kForall, x, apply(exists, {x, grows ? w : v}), apply(exists, {x, grows ? v : w}));
  for (size_t i = 0; i < logic_.modalities.size(); ++i) {
    assume(indexed((grows ? "cumulative_" : "decreasing_") + type_in_a_name(type), i),
           bind(kForall, {w}, guarded(kForall, v, sees(i, w, v), inclusion)));
  }
}

// The second premise implies the first, which released certificates rest on.
bool KripkeTheory::assume_locality(const Declaration* symbol, bool is_flexible,
                                   const std::unordered_set<Type>& unguarded) {
  if (!existences_.contains(symbol->type->result)) return false;
  assume("local_" + symbol->name, locality(symbol, is_flexible, {}));
  const auto is_unguarded = [&](Type type) { return unguarded.contains(type); };
  if (logic_.bound_types.contains(symbol->type->result) &&
      std::ranges::any_of(symbol->type->parameters(), is_unguarded)) {
    assume("local_" + symbol->name + "_unguarded", locality(symbol, is_flexible, unguarded));
  }
  return true;
}

const Expression* KripkeTheory::locality(const Declaration* symbol, bool is_flexible,
                                         const std::unordered_set<Type>& unguarded) {
  std::vector<Type> parameters = symbol->type->parameters();
  if (is_flexible) parameters.pop_back();
  const Expression* w = world("W", 0);
  std::vector<const Expression*> arguments;
  for (Type type : parameters) {
    const auto level = static_cast<uint32_t>(arguments.size() + 1);
    arguments.push_back(variable("X" + std::to_string(level), type, level));
  }
  const Expression* value = make_.apply(make_.constant(symbol), arguments);
  if (is_flexible) value = apply(value, {w});
  const Expression* claim = apply(existence(value->type), {value, w});
  for (size_t i = arguments.size(); i-- > 0;) {
    const Expression* x = arguments[i];
    const Expression* exists = unguarded.contains(x->type) ? nullptr : existence(x->type);
    claim = exists == nullptr ? bind(ExpressionKind::kForall, {x}, claim)
                              : guarded(ExpressionKind::kForall, x, apply(exists, {x, w}), claim);
  }
  return bind(ExpressionKind::kForall, {w}, claim);
}

std::vector<Formula> KripkeTheory::formulas() const {
  std::vector<Formula> all = definitions_;
  all.insert(all.end(), conditions_.begin(), conditions_.end());
  return all;
}

// Notation for the above.

const Expression* KripkeTheory::variable(const std::string& name, Type type, uint32_t level) {
  return make_.variable(make_.new_variable(name, type, level));
}

const Expression* KripkeTheory::world(const std::string& name, uint32_t level) {
  return variable(name, vocabulary_.world, level);
}

const Expression* KripkeTheory::apply(const Expression* function, Parts arguments) {
  return make_.apply(function, ExpressionSpan(arguments.begin(), arguments.size()));
}

const Expression* KripkeTheory::bind(ExpressionKind binder, Parts variables,
                                     const Expression* body) {
  for (auto x = std::rbegin(variables); x != std::rend(variables); ++x) {
    body = make_.bind(binder, (*x)->variable, body);
  }
  return body;
}

const Expression* KripkeTheory::guarded(ExpressionKind quantifier, const Expression* x,
                                        const Expression* guard, const Expression* body) {
  using enum ExpressionKind;
  return bind(quantifier, {x}, make_.connect(quantifier == kForall ? kImplies : kAnd, guard, body));
}

const Expression* KripkeTheory::declare(const std::string& name, Type type) {
  return make_.constant(
      problem_.declarations.emplace_back(problem_.declare({.name = name, .type = type})));
}

const Expression* KripkeTheory::define(const std::string& name, const Expression* meaning) {
  const Expression* symbol = declare(name, meaning->type);
  definitions_.push_back({.name = name + "_definition",
                          .role = Role::kDefinition,
                          .body = make_.connect(ExpressionKind::kEquals, symbol, meaning)});
  return symbol;
}

void KripkeTheory::assume(const std::string& name, const Expression* condition) {
  conditions_.push_back({.name = name, .role = Role::kAxiom, .body = condition});
}

std::string KripkeTheory::indexed(const std::string& name, size_t modality) const {
  const std::string& index = logic_.modalities[modality].index;
  return index.empty() ? name : name + "_" + index;
}

const Expression* KripkeTheory::sees(size_t modality, const Expression* from,
                                     const Expression* to) {
  return apply(make_.constant(vocabulary_.accessibilities[modality].relation), {from, to});
}

}  // namespace margay
