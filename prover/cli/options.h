// The command line. Each option is one row of a table, which drives the parser, --help, the man
// page and shell completion alike.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "prover/solve/request.h"
#include "trusted/tptp/reader.h"

namespace margay {

// The user asked for something that cannot be done; the message says what to change.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Action : uint8_t {
  kProve,
  kCheck,
  kCheckModel,
  kParse,
  kClassify,
  kEmbed,
  kSurvey,  // No option asks for it: it prepares --each and --weakest.
  kHelp,
  kHelpAll,
  kVersion,
  kManPage,
  kCompletion,
};

struct Options {
  Action action = Action::kProve;
  std::string problem;             // "-" is standard input. May be empty for a check.
  std::string certificate;         // What kCheck or kCheckModel checks.
  std::vector<std::string> terms;  // To evaluate in a model.

  std::vector<std::string> operands;  // Problems, and folders of them. The first is `problem`.
  std::optional<size_t> jobs;
  bool goes_goal_by_goal = false;
  bool seeks_weakest = false;
  Focus focus;
  const SourceTexts* texts = nullptr;  // Of the problem, if it has been read before.

  Request request;

  // By the names of back ends.
  std::set<std::string, std::less<>> printed;
  std::map<std::string, std::string, std::less<>> files;
  bool print_json = false;
  bool print_core = false;
  bool print_statistics = false;
  std::string certificate_folder;
  std::string model_folder;
  bool makes_folders = false;  // Those that the files go into.

  bool is_check() const { return action == Action::kCheck || action == Action::kCheckModel; }
};

enum class OptionGroup : uint8_t { kLimits, kOutput, kOtherJobs, kAbout, kExpert };

struct OptionRow {
  std::string_view short_name;
  std::string_view long_name;
  std::string_view value;  // Empty for a flag, `a|b` for a choice, else a name in capitals.
  OptionGroup group;
  bool only_for_proving;
  std::string_view help;
  void (*apply)(Options&, const std::string& value);

  std::string spelling() const;  // "--long-name", or "-s" if there is none.
  bool is_choice() const { return value.find('|') != std::string_view::npos; }
};

std::span<const OptionRow> option_table();

// `arguments` is without the program's name. Throws UsageError.
Options parse_options(std::span<const std::string> arguments);

// Whether arguments that parse_options() refuses still ask for --json.
bool mentions_json(std::span<const std::string> arguments);

}  // namespace margay
