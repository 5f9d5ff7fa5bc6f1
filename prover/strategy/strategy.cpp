#include "prover/strategy/strategy.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <stdexcept>
#include <type_traits>
#include <utility>

namespace margay {
namespace {

template <auto kField>
StrategyOption number_option(std::string_view name, std::string_view help, int minimum = 0,
                             int maximum = 0) {
  return {name,
          help,
          [](const Strategy& strategy) { return static_cast<int>(strategy.*kField); },
          [](Strategy& strategy, int value) {
            strategy.*kField = static_cast<std::decay_t<decltype(strategy.*kField)>>(value);
          },
          minimum,
          maximum};
}

// `enumerators` is source text, such as "kAsWell = 1, kInstead".
StrategyOption with_choices(StrategyOption option, std::string_view enumerators) {
  char previous = ',';
  for (const char letter : enumerators) {
    if (letter == ' ') continue;
    if (previous == ',') {
      option.value_names.emplace_back();
    } else if (previous == '=') {
      option.minimum = letter - '0';
    } else if (absl::ascii_isalpha(letter)) {
      std::string& name = option.value_names.back();
      if (absl::ascii_isupper(letter) && !name.empty()) name += '_';
      name += absl::ascii_tolower(letter);
    }
    previous = letter;
  }
  option.maximum = option.minimum + static_cast<int>(option.value_names.size()) - 1;
  return option;
}

int value_of(const StrategyOption& option, const std::string& text) {
  const auto named = std::ranges::find(option.value_names, text);
  if (named != option.value_names.end()) {
    return option.minimum + static_cast<int>(named - option.value_names.begin());
  }
  int value = 0;
  if (absl::SimpleAtoi(text, &value) && value >= option.minimum && value <= option.maximum) {
    return value;
  }
  const std::string name(option.name);
  throw std::invalid_argument(absl::StrCat(
      "'", name, "=", text, "': ", name, " takes ",
      option.value_names.empty()
          ? absl::StrCat("a whole number from ", option.minimum, " to ", option.maximum)
          : option.range()));
}

}  // namespace

std::string StrategyOption::spelling(int value) const {
  return value_names.empty() ? std::to_string(value) : value_names[value - minimum];
}

std::string StrategyOption::range() const {
  return value_names.empty() ? absl::StrCat(minimum, "..", maximum)
                             : absl::StrJoin(value_names, "|");
}

std::span<const StrategyOption> strategy_options() {
  static const std::vector<StrategyOption> kOptions = {
#define MARGAY_NUMBER(name, initial, minimum, maximum, help) \
  number_option<&Strategy::name>(#name, help, minimum, maximum),
#define MARGAY_FLAG(name, initial, help) \
  with_choices(number_option<&Strategy::name>(#name, help), "kOff, kOn"),
#define MARGAY_CHOICE(name, Type, initial, help, ...) \
  with_choices(number_option<&Strategy::name>(#name, help), #__VA_ARGS__),
#include "prover/strategy/options.def"
  };
  return kOptions;
}

namespace {

// Stored strategies may have `batch`, which made `sine` take so many formulas a level by MePo. They
// now take as many from the ranking by MePo.
void migrate_batch(int batch, Strategy& strategy) {
  constexpr int kUsualLevels = 12;
  if (batch == 0 || strategy.sine == 0) return;
  const int levels = strategy.sine_depth > 0 ? strategy.sine_depth : kUsualLevels;
  strategy.premises = batch * std::min(levels, kUsualLevels);
  if (strategy.sine_limit > 0) strategy.premises = std::min(strategy.premises, strategy.sine_limit);
  strategy.ranking = Ranking::kMepo;
  strategy.sine = strategy.sine_depth = strategy.sine_limit = 0;
}

Strategy parse_settings(std::string_view text) {
  Strategy strategy;
  if (text == "default") return strategy;
  const std::vector<std::string> settings = absl::StrSplit(std::string(text), ',');
  int batch = 0;
  for (const std::string& setting : settings) {
    const size_t equals = setting.find('=');
    const std::string name = setting.substr(0, equals);
    const std::string value = equals == std::string::npos ? "" : setting.substr(equals + 1);
    if (name == "batch") {
      batch = value_of({.name = "batch", .maximum = 200}, value);
      continue;
    }
    const auto options = strategy_options();
    const auto option = std::ranges::find(options, name, &StrategyOption::name);
    if (option == options.end()) {
      throw std::invalid_argument(absl::StrCat("there is no search option '", name, "'"));
    }
    option->set(strategy, value_of(*option, value));
  }
  migrate_batch(batch, strategy);
  return strategy;
}

std::string settings_of(const Strategy& strategy) {
  const Strategy defaults;
  std::string text;
  for (const StrategyOption& option : strategy_options()) {
    if (option.get(strategy) == option.get(defaults)) continue;
    absl::StrAppend(&text, text.empty() ? "" : ",", std::string(option.name), "=",
                    option.spelling(option.get(strategy)));
  }
  return text.empty() ? "default" : text;
}

}  // namespace

Strategy parse_strategy(std::string_view text) {
  std::vector<Strategy> slices;
  // A + that does not begin a slice is the sign of a number.
  for (size_t plus = 0; (plus = text.find('+', plus + 1)) != std::string_view::npos;) {
    if (text[plus - 1] == '=') continue;
    slices.push_back(parse_settings(text.substr(0, plus)));
    text.remove_prefix(std::exchange(plus, 0) + 1);
    if (slices.back().engine != EngineKind::kSaturation || slices.back().given_limit == 0)
      throw std::invalid_argument("a slice before a + must saturate, and have a given_limit");
  }
  Strategy strategy = parse_settings(text);
  strategy.sources = std::move(slices);
  return strategy;
}

std::string to_string(const Strategy& strategy) {
  std::string text;
  for (const Strategy& source : strategy.sources) absl::StrAppend(&text, settings_of(source), "+");
  return text + settings_of(strategy);
}

}  // namespace margay
