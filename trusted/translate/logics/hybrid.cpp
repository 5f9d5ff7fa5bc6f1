// Hybrid logic: modal logic with nominals, each of which holds in just one world. @ goes to such a
// world, and ↓ gives the present one a name.
#include "trusted/translate/logics/logics.h"

namespace margay {

LogicDefinition hybrid_logic() {
  using enum ConnectiveForm::Index;
  LogicDefinition logic{.names = {"$$hybrid"}, .connectives = modal_logic().connectives};
  // clang-format off
  logic.connectives.insert(logic.connectives.end(), {
    {.names = {"$$nominal"}, .takes_nominal = true},
    {{"$$shift"}, "at",
     "^ [N: world > $o, P: world > $o, W: world] : ! [V: world] : (N @ V => P @ V)", kNominal},
    {{"$$bind"}, "here",
     "^ [P: (world > $o) > world > $o, W: world] : (P @ (^ [V: world] : (V = W)) @ W)",
     kVariable}});
  // clang-format on
  return logic;
}

}  // namespace margay
