#include "trusted/translate/modal/kripke_theory.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <array>
#include <iterator>

namespace margay {
namespace {

// In the order of FrameCondition.
// clang-format off
constexpr auto kFrameConditions = std::to_array<std::pair<const char*, const char*>>({
  {"reflexive", "! [W: world] : (sees @ W @ W)"},
  {"serial", "! [W: world] : ? [V: world] : (sees @ W @ V)"},
  {"symmetric", "! [W: world, V: world] : (sees @ W @ V => sees @ V @ W)"},
  {"transitive",
   "! [W: world, V: world, U: world] : (sees @ W @ V & sees @ V @ U => sees @ W @ U)"},
  {"euclidean",
   "! [W: world, V: world, U: world] : (sees @ W @ V & sees @ W @ U => sees @ V @ U)"},
  {"functional", "! [W: world, V: world, U: world] : (sees @ W @ V & sees @ W @ U => (V = U))"},
  {"shift_reflexive", "! [W: world, V: world] : (sees @ W @ V => sees @ V @ V)"},
  {"dense",
   "! [W: world, V: world] : (sees @ W @ V => ? [U: world] : (sees @ W @ U & sees @ U @ V))"},
  {"convergent",
   "! [W: world, V: world, U: world] :"
   "  (sees @ W @ V & sees @ W @ U => ? [Z: world] : (sees @ V @ Z & sees @ U @ Z))"},
  {"universal", "! [W: world, V: world] : (sees @ W @ V)"},
});
// clang-format on

}  // namespace

KripkeTheory::KripkeTheory(Problem& problem, ModalLogic& logic, KripkeVocabulary& vocabulary)
    : problem_(problem),
      logic_(logic),
      vocabulary_(vocabulary),
      types_(problem.types),
      make_(problem),
      proposition_(types_.arrow(vocabulary.world, types_.boolean())) {
  vocabulary_.actual_world = declare("actual_world", vocabulary_.world)->declaration;
  words_.types["world"] = vocabulary_.world;
  for (size_t i = 0; i < logic.modalities.size(); ++i) {
    const Declaration* relation = problem.declarations.emplace_back(logic.relation_of(i, problem));
    vocabulary_.accessibilities.push_back({logic.modalities[i].index, relation});
    if (const LogicDefinition::Relation* fixed = logic.modalities[i].fixed) {
      vocabulary_.accessibilities.back().verb = fixed->verb;
      words_.terms[relation->name] = make_.constant(relation);
    }
  }
  for (const auto& [name, type, when] : logic.definition->symbols) {
    if (!logic.applies(when)) continue;
    const Expression* symbol =
        declare(std::string(name), tptp::read_type_snippet(problem, type, words_));
    words_.terms[symbol->declaration->name] = symbol;
    vocabulary_.rigid_symbols.push_back(symbol->declaration);
  }
}

// The operators.

const Expression* KripkeTheory::modal_operator(const ConnectiveUse& use) {
  const Expression*& known = modal_operators_[{use.form->symbol, use.modalities}];
  if (known != nullptr) return known;
  std::string name(use.form->symbol);
  for (const size_t modality : use.modalities) name = logic_.indexed(name, modality);
  return known = define(name, read(use.form->meaning, use.modalities));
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
  const auto [name, formula] = kFrameConditions[static_cast<size_t>(condition)];
  assume(logic_.indexed(name, modality), read(formula, {&modality, 1}));
}

void KripkeTheory::assume_further_conditions() {
  for (const auto& [name, when, formula] : logic_.definition->conditions) {
    const auto applies = [&](std::string_view value) { return logic_.applies(value); };
    if (when.empty() || std::ranges::any_of(when, applies))
      assume(std::string(name), read(formula));
  }
  for (size_t i = 0; i < logic_.modalities.size(); ++i) {
    for (const Expression* formula : logic_.modalities[i].frame_formulas)
      assume(logic_.indexed("frame", i), formula);
  }
}

void KripkeTheory::assume_nominal(const Declaration* symbol) {
  const Expression* w = world("W", 0);
  const Expression* named = declare(symbol->name + "_world", vocabulary_.world);
  const Expression* meaning =
      bind(ExpressionKind::kLambda, {w}, make_.connect(ExpressionKind::kEquals, w, named));
  definitions_.push_back(
      {.name = "nominal_" + symbol->name,
       .role = Role::kDefinition,
       .body = make_.connect(ExpressionKind::kEquals, make_.constant(symbol), meaning)});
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
    assume(logic_.indexed((grows ? "cumulative_" : "decreasing_") + type_in_a_name(type), i),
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

// There, `sees` is the union of the relations of `modalities`.
const Expression* KripkeTheory::read(std::string_view thf, std::span<const size_t> modalities) {
  tptp::SnippetWords words = words_;
  std::string disjuncts;
  for (const size_t modality : modalities) {
    const std::string word = modalities.size() == 1 ? "sees" : "sees" + std::to_string(modality);
    words.terms[word] = make_.constant(vocabulary_.accessibilities[modality].relation);
    disjuncts += (disjuncts.empty() ? "" : " | ") + word + " @ From @ To";
  }
  if (modalities.size() < 2) return tptp::read_snippet(problem_, thf, words);
  const std::string relation = "(^ [From: world, To: world] : (" + disjuncts + "))";
  return tptp::read_snippet(problem_, absl::StrReplaceAll(std::string(thf), {{"sees", relation}}),
                            words);
}

const Expression* KripkeTheory::sees(size_t modality, const Expression* from,
                                     const Expression* to) {
  return apply(make_.constant(vocabulary_.accessibilities[modality].relation), {from, to});
}

}  // namespace margay
