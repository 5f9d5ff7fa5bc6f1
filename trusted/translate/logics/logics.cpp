#include "trusted/translate/logics/logics.h"

#include <array>
#include <tuple>

namespace margay {

Logics all_logics() {
  static const std::array kLogics = {modal_logic(), hybrid_logic(), temporal_logic(),
                                     dyadic_deontic_logic(), announcement_logic()};
  static const auto kPointers =
      std::apply([](const auto&... logic) { return std::array{&logic...}; }, kLogics);
  return kPointers;
}

}  // namespace margay
