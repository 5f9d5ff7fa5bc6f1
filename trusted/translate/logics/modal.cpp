// The normal modal logics of TPTP. Their five names, and their families of connectives, all mean
// the same.
#include "trusted/translate/logics/logics.h"

namespace margay {

LogicDefinition modal_logic() {
  const ConnectiveForm box{
      .symbol = "box",
      .meaning = "^ [P: world > $o, W: world] : ! [V: world] : (sees @ W @ V => P @ V)",
      .index = ConnectiveForm::Index::kOptional};
  const ConnectiveForm diamond{
      .symbol = "dia",
      .meaning = "^ [P: world > $o, W: world] : ? [V: world] : (sees @ W @ V & P @ V)",
      .index = ConnectiveForm::Index::kOptional};
  const auto named = [](ConnectiveForm form, std::string_view name, std::string_view family) {
    form.names = {name};
    form.family = family;
    return form;
  };
  ConnectiveForm forbidden = named(box, "$forbidden", "deontic");
  forbidden.negates_argument = true;
  // clang-format off
  return {
    .names = {"$modal", "$alethic_modal", "$deontic_modal", "$epistemic_modal", "$doxastic_modal"},
    .looks_only_ahead = true,
    .connectives = {
      named(box, "$box", ""), named(diamond, "$dia", ""),
      named(box, "$necessary", "alethic"), named(diamond, "$possible", "alethic"),
      named(box, "$obligatory", "deontic"), named(diamond, "$permissible", "deontic"), forbidden,
      named(box, "$knows", "epistemic"), named(diamond, "$canKnow", "epistemic"),
      named(box, "$believes", "doxastic"), named(diamond, "$canBelieve", "doxastic")}};
  // clang-format on
}

}  // namespace margay
