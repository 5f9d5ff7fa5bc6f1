#include "prover/search/strategy.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace margay {

std::span<const StrategyOption> strategy_options() {
  static constexpr auto kOptions = std::to_array<StrategyOption>({
#define MARGAY_OPTION(name, initial, minimum, maximum, help) \
  {#name, &Strategy::name, minimum, maximum, help},
#include "prover/search/options.def"
#undef MARGAY_OPTION
  });
  return kOptions;
}

Strategy parse_strategy(std::string_view text) {
  Strategy strategy;
  if (text == "default") return strategy;
  const std::vector<std::string> settings = absl::StrSplit(std::string(text), ',');
  for (const std::string& setting : settings) {
    const size_t equals = setting.find('=');
    const std::string name = setting.substr(0, equals);
    const auto options = strategy_options();
    const auto option = std::ranges::find(options, name, &StrategyOption::name);
    if (option == options.end()) {
      throw std::invalid_argument(absl::StrCat("there is no search option '", name, "'"));
    }
    int value = 0;
    if (equals == std::string::npos || !absl::SimpleAtoi(setting.substr(equals + 1), &value) ||
        value < option->minimum || value > option->maximum) {
      throw std::invalid_argument(absl::StrCat("'", setting, "': ", name,
                                               " takes a whole number from ", option->minimum,
                                               " to ", option->maximum));
    }
    strategy.*option->field = value;
  }
  return strategy;
}

std::string to_string(const Strategy& strategy) {
  const Strategy defaults;
  std::string text;
  for (const StrategyOption& option : strategy_options()) {
    if (strategy.*option.field == defaults.*option.field) continue;
    absl::StrAppend(&text, text.empty() ? "" : ",", std::string(option.name), "=",
                    strategy.*option.field);
  }
  return text.empty() ? "default" : text;
}

}  // namespace margay
