// A strategy is data: a value for each search option, written as `name=value,name=value`.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace margay {

struct Strategy {
#define MARGAY_OPTION(name, initial, minimum, maximum, help) int name = (initial);
#include "prover/search/options.def"
#undef MARGAY_OPTION
};

struct StrategyOption {
  std::string_view name;
  int Strategy::*field;
  int minimum;
  int maximum;
  std::string_view help;
};

std::span<const StrategyOption> strategy_options();

// Options left out keep their default; "default" leaves out all. Throws std::invalid_argument.
Strategy parse_strategy(std::string_view text);
std::string to_string(const Strategy& strategy);

}  // namespace margay
