// Dyadic deontic logic, where {$$obl} @ (p, c) says that p ought to be, given c.
//
// In Åqvist's E, p then holds in the best worlds of c, by a relation of which nothing is assumed.
// For Carmo and Jones, `ob` gives each context its obligatory propositions, and each world has
// actual and potential versions.
#include "trusted/translate/logics/logics.h"

namespace margay {

LogicDefinition dyadic_deontic_logic() {
  constexpr std::string_view kE = "$$aqvistE";
  constexpr std::string_view kCj = "$$carmoJones";
  const auto only_in = [](std::string_view system, size_t arity, ConnectiveForm form) {
    form.when = system;
    form.arity = arity;
    return form;
  };
  // clang-format off
  return {
    .names = {"$$ddl"},
    .is_propositional = true,
    .system = "$modal_system_K",
    .keys = {{"$$system", {kE, kCj}, true}},
    .relations = {{"better", "is at least as good as", kE},
                  {"actual", "has as actual versions", kCj},
                  {"potential", "has as potential versions", kCj}},
    .symbols = {{"ob", "(world > $o) > (world > $o) > $o", kCj}},
    .connectives = {
      {{"$$box", "$box"}, "box", "^ [P: world > $o, W: world] : ! [V: world] : (P @ V)"},
      {{"$$dia", "$dia"}, "dia", "^ [P: world > $o, W: world] : ? [V: world] : (P @ V)"},
      only_in(kE, 2, {{"$$obl"}, "ought",
        "^ [P: world > $o, C: world > $o, W: world] : ! [V: world] :"
        "  (C @ V & ! [U: world] : (C @ U => better @ V @ U) => P @ V)"}),
      only_in(kCj, 2, {{"$$obl"}, "ought",
        "^ [P: world > $o, C: world > $o, W: world] : (ob @ C @ P)"}),
      only_in(kCj, 1, {{"$$actualBox"}, "actual_box",
        "^ [P: world > $o, W: world] : ! [V: world] : (actual @ W @ V => P @ V)"}),
      only_in(kCj, 1, {{"$$actualDia"}, "actual_dia",
        "^ [P: world > $o, W: world] : ? [V: world] : (actual @ W @ V & P @ V)"}),
      only_in(kCj, 1, {{"$$potentialBox"}, "potential_box",
        "^ [P: world > $o, W: world] : ! [V: world] : (potential @ W @ V => P @ V)"}),
      only_in(kCj, 1, {{"$$potentialDia"}, "potential_dia",
        "^ [P: world > $o, W: world] : ? [V: world] : (potential @ W @ V & P @ V)"}),
      only_in(kCj, 1, {{"$$actualObl"}, "actual_ought",
        "^ [P: world > $o, W: world] :"
        "  (ob @ (actual @ W) @ P & ? [V: world] : (actual @ W @ V & ~ (P @ V)))"}),
      only_in(kCj, 1, {{"$$primaryObl"}, "primary_ought",
        "^ [P: world > $o, W: world] :"
        "  (ob @ (potential @ W) @ P & ? [V: world] : (potential @ W @ V & ~ (P @ V)))"})},
    .conditions = {
      {"actual_serial", {kCj}, "! [W: world] : ? [V: world] : (actual @ W @ V)"},
      {"actual_is_potential", {kCj},
       "! [W: world, V: world] : (actual @ W @ V => potential @ W @ V)"},
      {"potential_reflexive", {kCj}, "! [W: world] : (potential @ W @ W)"},
      {"ob_not_empty", {kCj}, "! [X: world > $o] : ~ (ob @ X @ (^ [W: world] : $false))"},
      {"ob_within_context", {kCj},
       "! [X: world > $o, Y: world > $o, Z: world > $o] :"
       "  (! [W: world] : (X @ W => (Y @ W <=> Z @ W)) => (ob @ X @ Y <=> ob @ X @ Z))"},
      {"ob_intersections", {kCj},
       "! [X: world > $o, B: (world > $o) > $o] :"
       "  (! [Z: world > $o] : (B @ Z => ob @ X @ Z) & ? [Z: world > $o] : (B @ Z) &"
       "   ? [W: world] : (X @ W & ! [Z: world > $o] : (B @ Z => Z @ W))"
       "   => ob @ X @ (^ [W: world] : ! [Z: world > $o] : (B @ Z => Z @ W)))"},
      // The case of two sets, which a search is slow to find in the above.
      {"ob_intersection", {kCj},
       "! [X: world > $o, Y: world > $o, Z: world > $o] :"
       "  (ob @ X @ Y & ob @ X @ Z & ? [W: world] : (X @ W & Y @ W & Z @ W)"
       "   => ob @ X @ (^ [W: world] : (Y @ W & Z @ W)))"},
      {"ob_wider_context", {kCj},
       "! [X: world > $o, Y: world > $o, Z: world > $o] :"
       "  (! [W: world] : (Y @ W => X @ W) & ob @ X @ Y & ! [W: world] : (X @ W => Z @ W)"
       "   => ob @ Z @ (^ [W: world] : (Z @ W & ~ (X @ W) | Y @ W)))"},
      {"ob_narrower_context", {kCj},
       "! [X: world > $o, Y: world > $o, Z: world > $o] :"
       "  (! [W: world] : (Y @ W => X @ W) & ob @ X @ Z & ? [W: world] : (Y @ W & Z @ W)"
       "   => ob @ Y @ Z)"}}};
  // clang-format on
}

}  // namespace margay
