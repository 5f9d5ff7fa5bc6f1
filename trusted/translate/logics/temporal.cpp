// Prior's tense logic over instants. The order of time has no property that the problem does not
// give it. An axiom with + is about the future, and one with - about the past.
#include "trusted/translate/logics/logics.h"

namespace margay {

LogicDefinition temporal_logic() {
  // clang-format off
  return {
    .names = {"$temporal_instant"},
    .system = "$modal_system_K",
    .keys = {
      {"$time",
       {"$reflexivity", "$irreflexivity", "$transitivity", "$asymmetry", "$anti_symmetry",
        "$linearity", "$forward_linearity", "$backward_linearity", "$beginning", "$end",
        "$no_beginning", "$no_end", "$density", "$forward_discreteness", "$backward_discreteness"}},
      {"$modalities",
       {"$modal_axiom_K+", "$modal_axiom_M+", "$modal_axiom_B+", "$modal_axiom_D+",
        "$modal_axiom_4+", "$modal_axiom_5+", "$modal_axiom_K-", "$modal_axiom_M-",
        "$modal_axiom_B-", "$modal_axiom_D-", "$modal_axiom_4-", "$modal_axiom_5-"}}},
    .relations = {{"before", "precedes"}},
    .connectives = {
      {{"$henceforth"}, "henceforth",
       "^ [P: world > $o, W: world] : ! [V: world] : (before @ W @ V => P @ V)"},
      {{"$future"}, "future",
       "^ [P: world > $o, W: world] : ? [V: world] : (before @ W @ V & P @ V)"},
      {{"$hitherto"}, "hitherto",
       "^ [P: world > $o, W: world] : ! [V: world] : (before @ V @ W => P @ V)"},
      {{"$past"}, "past",
       "^ [P: world > $o, W: world] : ? [V: world] : (before @ V @ W & P @ V)"}},
    .conditions = {
      {"reflexivity", {"$reflexivity", "$modal_axiom_M+", "$modal_axiom_M-"},
       "! [W: world] : (before @ W @ W)"},
      {"irreflexivity", {"$irreflexivity"}, "! [W: world] : ~ (before @ W @ W)"},
      {"transitivity", {"$transitivity", "$modal_axiom_4+", "$modal_axiom_4-"},
       "! [W: world, V: world, U: world] : (before @ W @ V & before @ V @ U => before @ W @ U)"},
      {"symmetry", {"$modal_axiom_B+", "$modal_axiom_B-"},
       "! [W: world, V: world] : (before @ W @ V => before @ V @ W)"},
      {"asymmetry", {"$asymmetry"}, "! [W: world, V: world] : ~ (before @ W @ V & before @ V @ W)"},
      {"anti_symmetry", {"$anti_symmetry"},
       "! [W: world, V: world] : (before @ W @ V & before @ V @ W => (W = V))"},
      {"euclidean_future", {"$modal_axiom_5+"},
       "! [W: world, V: world, U: world] : (before @ W @ V & before @ W @ U => before @ V @ U)"},
      {"euclidean_past", {"$modal_axiom_5-"},
       "! [W: world, V: world, U: world] : (before @ V @ W & before @ U @ W => before @ U @ V)"},
      {"linearity", {"$linearity"},
       "! [W: world, V: world] : (before @ W @ V | (W = V) | before @ V @ W)"},
      {"forward_linearity", {"$forward_linearity"},
       "! [U: world, W: world, V: world] :"
       "  (before @ U @ W & before @ U @ V => before @ W @ V | (W = V) | before @ V @ W)"},
      {"backward_linearity", {"$backward_linearity"},
       "! [U: world, W: world, V: world] :"
       "  (before @ W @ U & before @ V @ U => before @ W @ V | (W = V) | before @ V @ W)"},
      {"has_beginning", {"$beginning"}, "? [W: world] : ! [V: world] : ~ (before @ V @ W)"},
      {"has_end", {"$end"}, "? [W: world] : ! [V: world] : ~ (before @ W @ V)"},
      {"no_beginning", {"$no_beginning", "$modal_axiom_D-"},
       "! [W: world] : ? [V: world] : (before @ V @ W)"},
      {"no_end", {"$no_end", "$modal_axiom_D+"}, "! [W: world] : ? [V: world] : (before @ W @ V)"},
      {"density", {"$density"},
       "! [W: world, V: world] :"
       "  (before @ W @ V => ? [U: world] : (before @ W @ U & before @ U @ V))"},
      {"forward_discreteness", {"$forward_discreteness"},
       "! [W: world, V: world] : (before @ W @ V => ? [Next: world] :"
       "  (before @ W @ Next & (before @ Next @ V | (Next = V)) &"
       "   ~ ? [U: world] : (before @ W @ U & before @ U @ Next)))"},
      {"backward_discreteness", {"$backward_discreteness"},
       "! [W: world, V: world] : (before @ V @ W => ? [Last: world] :"
       "  (before @ Last @ W & (before @ V @ Last | (Last = V)) &"
       "   ~ ? [U: world] : (before @ Last @ U & before @ U @ W)))"}}};
  // clang-format on
}

}  // namespace margay
