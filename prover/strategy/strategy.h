// A strategy is data: a value for each search option, written as `name=value,name=value`.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace margay {

// NOLINTBEGIN(bugprone-macro-parentheses)
#define MARGAY_NUMBER(...)
#define MARGAY_FLAG(...)
#define MARGAY_CHOICE(name, Type, initial, help, ...) enum class Type : uint8_t { __VA_ARGS__ };
#include "prover/strategy/options.def"

struct Strategy {
#define MARGAY_NUMBER(name, initial, ...) int name = initial;
#define MARGAY_FLAG(name, initial, help) bool name = initial;
#define MARGAY_CHOICE(name, Type, initial, ...) Type name = Type::initial;
#include "prover/strategy/options.def"

  // The slices whose lemmas and premises it draws on. In its text they come first, each with a `+`.
  std::vector<Strategy> sources;
};
// NOLINTEND(bugprone-macro-parentheses)

// An option, with each of its values as a number.
struct StrategyOption {
  std::string_view name;
  std::string_view help;
  int (*get)(const Strategy&);
  void (*set)(Strategy&, int);
  int minimum = 0;
  int maximum = 0;
  std::vector<std::string> value_names;  // From the minimum on. Empty for a number.

  std::string spelling(int value) const;
  std::string range() const;  // As 0..20 or off|on.
};

std::span<const StrategyOption> strategy_options();

// Options left out keep their default; "default" leaves out all. Throws std::invalid_argument.
Strategy parse_strategy(std::string_view text);
std::string to_string(const Strategy& strategy);

inline bool seeks_models(const Strategy& strategy) {
  return strategy.engine == EngineKind::kModels || strategy.engine == EngineKind::kNarrowing ||
         strategy.engine == EngineKind::kGroundModels;
}

}  // namespace margay
