#include "prover/cli/options.h"

// Compiling regular expressions would take longer than proving a small theorem.
#define CXXOPTS_NO_REGEX
#include <cxxopts.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace margay {
namespace {

size_t typing_distance(std::string_view from, std::string_view to) {
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : from) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j < row.size(); ++j) {
      const size_t replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

// The option that `word` is a slip for, a beginning of, or a longer form of; if there is one.
const OptionRow* likeliest_option(std::string_view word) {
  word = word.substr(0, word.find('='));
  word.remove_prefix(std::min(word.find_first_not_of('-'), word.size()));
  const OptionRow* best = nullptr;
  size_t best_distance = SIZE_MAX;
  for (const OptionRow& row : option_table()) {
    if (!word.empty() && word == row.short_name) return &row;
    if (row.long_name.empty() || word.size() < 2) continue;
    const size_t distance = typing_distance(word, row.long_name);
    const bool plausible = distance <= (word.size() + 2) / 3 || row.long_name.starts_with(word) ||
                           word.starts_with(row.long_name);
    if (plausible && distance < best_distance) {
      best = &row;
      best_distance = distance;
    }
  }
  return best;
}

[[noreturn]] void refuse_unknown_option(const std::string& word) {
  std::string message = "unknown option " + word;
  if (const OptionRow* row = likeliest_option(word)) {
    message += "; did you mean " + row->spelling() + "?";
  }
  throw UsageError(message);
}

const OptionRow* find_option(std::string_view name) {
  for (const OptionRow& row : option_table()) {
    if (!name.empty() && (name == row.long_name || name == row.short_name)) return &row;
  }
  return nullptr;
}

// cxxopts would read `-cores` as five short options, and `-t0.5` as none.
std::vector<std::string> words_for_cxxopts(std::span<const std::string> arguments) {
  std::vector<std::string> words = {"margay"};
  for (const std::string& word : arguments) {
    const bool one_dash = word.size() > 2 && word[0] == '-' && std::isalpha(word[1] & 0x7f) != 0;
    if (one_dash && word.size() > 3 && std::isalpha(word[2] & 0x7f) != 0 &&
        std::isalpha(word[3] & 0x7f) != 0) {
      refuse_unknown_option(word);
    }
    const OptionRow* row = one_dash ? find_option(word.substr(1, 1)) : nullptr;
    if (row != nullptr && !row->value.empty()) {
      words.insert(words.end(), {word.substr(0, 2), word.substr(2)});
    } else {
      words.push_back(word);
    }
  }
  return words;
}

cxxopts::ParseResult split_options(std::span<const std::string> arguments) {
  cxxopts::Options parser("margay");
  parser.allow_unrecognised_options();
  for (const OptionRow& row : option_table()) {
    cxxopts::OptionNames long_names;
    if (!row.long_name.empty()) long_names.emplace_back(row.long_name);
    const auto value = cxxopts::value<std::string>();
    if (row.value.empty()) value->implicit_value("");
    parser.add_option("", std::string(row.short_name), long_names, "", value, "");
  }
  const std::vector<std::string> words = words_for_cxxopts(arguments);
  std::vector<const char*> pointers;
  pointers.reserve(words.size());
  for (const std::string& word : words) pointers.push_back(word.c_str());
  try {
    return parser.parse(static_cast<int>(pointers.size()), pointers.data());
  } catch (const cxxopts::exceptions::missing_argument&) {
    throw UsageError(words.back() + " needs a value");
  } catch (const cxxopts::exceptions::exception& error) {
    throw UsageError(error.what());
  }
}

void check_option_value(const OptionRow& row, const std::string& value) {
  const std::string expected(row.value);
  if (expected.empty()) {
    if (!value.empty()) throw UsageError("takes no value");
  } else if (value.empty() || value.starts_with("--") ||
             (value.size() == 2 && value[0] == '-' && find_option(value.substr(1)) != nullptr)) {
    throw UsageError("needs a value: " + expected);
  } else if (row.is_choice() &&
             (value.find('|') != std::string::npos ||
              ('|' + expected + '|').find('|' + value + '|') == std::string::npos)) {
    throw UsageError("expected " + expected + ", found '" + value + "'");
  }
}

void take_problem(Options& options, const std::vector<std::string>& operands) {
  if (options.is_check()) {
    if (operands.empty()) return;
    const std::string check = options.action == Action::kCheck ? "--check" : "--check-model";
    throw UsageError("unexpected '" + operands[0] + "'; " + check +
                     " takes its problem after --problem");
  }
  if (!options.problem.empty()) throw UsageError("--problem goes with --check or --check-model");
  if (operands.empty() || operands[0].empty()) {
    throw UsageError("no problem given; name a file, or - for standard input");
  }
  if (std::ranges::count(operands, "-") > 1) throw UsageError("standard input holds one problem");
  options.problem = operands[0];
  options.operands = operands;
}

void expect_options_to_suit_job(const Options& options) {
  if (!options.terms.empty() &&
      (options.action != Action::kCheckModel || options.problem.empty())) {
    throw UsageError("--evaluate goes with --check-model and --problem");
  }
  if (options.jobs && options.is_check()) throw UsageError("--jobs does not go with a check");
  if (options.goes_goal_by_goal && options.action != Action::kProve && !options.is_check()) {
    throw UsageError("--each goes with a search, or with --check");
  }
  if (options.seeks_weakest && (options.request.strategy || options.request.mode != Mode::kBoth)) {
    throw UsageError(
        "--weakest needs proofs and models, so it goes with neither --mode nor --strategy");
  }
}

void expect_strategy_to_suit_mode(const Options& options) {
  if (!options.request.strategy || options.request.mode == Mode::kBoth) return;
  const bool finds_models = seeks_models(*options.request.strategy);
  if (finds_models == (options.request.mode == Mode::kDisprove)) return;
  throw UsageError(
      finds_models
          ? "--mode prove rules out a --strategy with engine=models, narrowing or ground_models"
          : "--mode disprove needs a --strategy with engine=models, narrowing or ground_models, or "
            "none");
}

}  // namespace

Options parse_options(std::span<const std::string> arguments) {
  const auto end_of_options = std::find(arguments.begin(), arguments.end(), "--");
  const cxxopts::ParseResult parsed =
      split_options(arguments.first(end_of_options - arguments.begin()));

  std::vector<std::string> operands = parsed.unmatched();
  for (const std::string& word : operands) {
    if (word.size() > 1 && word[0] == '-') refuse_unknown_option(word);
  }
  if (end_of_options != arguments.end()) {
    operands.insert(operands.end(), end_of_options + 1, arguments.end());
  }

  Options options;
  const OptionRow* for_proving = nullptr;
  for (const cxxopts::KeyValue& given : parsed.arguments()) {
    const OptionRow& row = *find_option(given.key());
    if (row.only_for_proving) for_proving = &row;
    try {
      check_option_value(row, given.value());
      row.apply(options, given.value());
    } catch (const UsageError& error) {
      throw UsageError(row.spelling() + ": " + error.what());
    }
  }
  if (options.action >= Action::kHelp) return options;
  if (options.action == Action::kCheckModel && for_proving != nullptr) {
    throw UsageError(for_proving->spelling() + " does not go with --check-model");
  }
  if (options.action != Action::kProve && for_proving != nullptr) {
    throw UsageError(for_proving->spelling() + " goes with neither --check nor --parse-only");
  }
  expect_strategy_to_suit_mode(options);
  const bool explores = options.request.most_models > 1 || options.request.shows_definitions;
  if (explores && !options.print_json && options.printed.empty()) options.printed.emplace("tables");
  take_problem(options, operands);
  expect_options_to_suit_job(options);
  return options;
}

bool mentions_json(std::span<const std::string> arguments) {
  const auto end_of_options = std::ranges::find(arguments, "--");
  return std::find(arguments.begin(), end_of_options, "--json") != end_of_options;
}

}  // namespace margay
