#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_cat.h>

#include <algorithm>
#include <array>

#include "prover/cli/options.h"
#include "trusted/check/lexer.h"

namespace margay {
namespace {

constexpr size_t kMostCores = 512;
constexpr size_t kMostMegabytes = size_t{1} << 30;
constexpr size_t kMostResults = 100'000;
constexpr size_t kMostElements = 1000;
constexpr double kMostSeconds = 1e9;

double seconds_from(const std::string& text) {
  double seconds = 0;
  if (absl::SimpleAtod(text, &seconds) && seconds > 0 && seconds <= kMostSeconds) return seconds;
  throw UsageError(absl::StrCat("expected a positive number of seconds, found '", text, "'"));
}

size_t count_from(const std::string& text, size_t most) {
  size_t count = 0;
  if (absl::SimpleAtoi(text, &count) && count >= 1 && count <= most) return count;
  throw UsageError(
      absl::StrCat("expected a whole number from 1 to ", most, ", found '", text, "'"));
}

void set_bound(SizeBounds::BySort& bounds, const std::string& text) {
  const size_t sign = text.rfind('=');
  const bool has_sort = sign != std::string::npos;
  bounds[text.substr(0, has_sort ? sign : 0)] =
      count_from(text.substr(has_sort ? sign + 1 : 0), kMostElements);
}

Strategy strategy_from(const std::string& text) {
  try {
    return parse_strategy(text);
  } catch (const std::invalid_argument& error) {
    throw UsageError(absl::StrCat(error.what(), " (--help-all lists the search options)"));
  }
}

std::string module_path_from(const std::string& text) {
  const auto is_allowed = [](char c) { return absl::ascii_isalnum(c) || c == '_' || c == '.'; };
  if (std::ranges::all_of(text, is_allowed)) return text;
  throw UsageError(absl::StrCat("expected letters, digits, _ and dots, found '", text, "'"));
}

std::string root_path_from(const std::string& text) {
  if (check::is_root_path(text) && text != check::kUsualRoot) return text;
  throw UsageError(
      absl::StrCat("expected names with dots between them, as in MyWork.cantor, found '", text,
                   "'; keywords, Stdlib and Certificate are taken"));
}

template <Action kAction>
void choose_action(Options& options, const std::string& /*value*/) {
  if (options.action != Action::kProve && options.action != kAction && kAction < Action::kHelp &&
      options.action < Action::kHelp) {
    if (kAction == Action::kEmbed || options.action == Action::kEmbed) {
      throw UsageError("--embed is a job of its own, and goes with no other");
    }
    const bool has_model = kAction == Action::kCheckModel || options.action == Action::kCheckModel;
    throw UsageError(has_model ? "give only one of --check, --check-model and --parse-only"
                               : "give either --check or --parse-only, not both");
  }
  options.action = std::max(options.action, kAction);  // A request for help beats any other.
}

using OptionValue = const std::string&;

// clang-format off
constexpr auto kOptionTable = std::to_array<OptionRow>({
  {"t", "time", "SECONDS", OptionGroup::kLimits, false,
   "stop after this much wall-clock time (default 60)",
   [](Options& o, OptionValue v) { o.request.seconds = seconds_from(v); }},
  {"", "cores", "N", OptionGroup::kLimits, true,
   "run N strategies at a time (default 1)",
   [](Options& o, OptionValue v) { o.request.cores = count_from(v, kMostCores); }},
  {"j", "jobs", "N", OptionGroup::kExpert, false,
   "work on N problems at a time (default 1)",
   [](Options& o, OptionValue v) { o.jobs = count_from(v, kMostCores); }},
  {"", "memory", "MB", OptionGroup::kExpert, false,
   "limit for all cores together (default 1700 each)",
   [](Options& o, OptionValue v) { o.request.memory_bytes = count_from(v, kMostMegabytes) << 20; }},
  {"", "virtual-memory", "MB", OptionGroup::kExpert, false,
   "limit on the sum of all processes' virtual sizes",
   [](Options& o, OptionValue v) {
     o.request.virtual_memory_bytes = count_from(v, kMostMegabytes) << 20;
   }},
  {"", "mode", "prove|disprove|both", OptionGroup::kLimits, true,
   "look for a proof, a model or both (default)",
   [](Options& o, OptionValue v) {
     o.request.mode = v == "prove" ? Mode::kProve : v == "disprove" ? Mode::kDisprove : Mode::kBoth;
   }},
  {"", "each", "", OptionGroup::kLimits, false,
   "go through the lemmas and conjectures in order",
   [](Options& o, OptionValue) { o.goes_goal_by_goal = true; }},
  {"", "goal", "NAME", OptionGroup::kExpert, false,
   "take this lemma or conjecture; with --each, stop there",
   [](Options& o, OptionValue v) { o.focus.goal = v; }},
  {"", "without", "NAME", OptionGroup::kExpert, false,
   "leave out this premise",
   [](Options& o, OptionValue v) { o.focus.without.push_back(v); }},
  {"", "system", "NAME", OptionGroup::kExpert, false,
   "read a modal problem in this system, such as S4",
   [](Options& o, OptionValue v) { o.focus.system = v; }},
  {"", "intensional", "", OptionGroup::kExpert, false,
   "variables for properties have a value in each world",
   [](Options& o, OptionValue) { o.focus.is_intensional = true; }},
  {"", "weakest", "", OptionGroup::kExpert, true,
   "find the weakest modal systems in which the goal holds",
   [](Options& o, OptionValue) { o.seeks_weakest = true; }},

  {"", "json", "", OptionGroup::kOutput, false,
   "print each result as one line of JSON",
   [](Options& o, OptionValue) { o.print_json = o.request.wants_model_data = true; }},
  {"", "lp", "DIR", OptionGroup::kOutput, true,
   "write a proof's certificate, for Lambdapi, to DIR",
   [](Options& o, OptionValue v) { o.certificate_folder = v; }},
  {"", "lp-base", "bundled|stdlib", OptionGroup::kExpert, true,
   "--lp's axioms: our own copy (default), or Lambdapi's",
   [](Options& o, OptionValue v) {
     o.request.base = v == "stdlib" ? LambdapiBase::kStdlib : LambdapiBase::kBundled;
   }},
  {"", "lp-style", "script|term", OptionGroup::kExpert, true,
   "a step for each inference (default), or compact terms",
   [](Options& o, OptionValue v) {
     o.request.style = v == "term" ? LambdapiStyle::kTerm : LambdapiStyle::kScript;
   }},
  {"", "lp-root", "NAME", OptionGroup::kExpert, true,
   "--lp's root path; also gives a theorem to reuse",
   [](Options& o, OptionValue v) { o.request.lambdapi_root = root_path_from(v); }},
  {"", "model", "DIR", OptionGroup::kOutput, true,
   "write a model's certificate to DIR",
   [](Options& o, OptionValue v) { o.model_folder = v; }},
  {"p", "", "", OptionGroup::kOutput, true,
   "print the refutation or the model in TSTP",
   [](Options& o, OptionValue) { o.printed.emplace("tstp"); }},
  {"", "proof", "tstp|lambdapi|rocq|gdv-lp|outline", OptionGroup::kOutput, true,
   "print the proof in that form",
   [](Options& o, OptionValue v) { o.printed.insert(v); }},
  {"", "explain", "", OptionGroup::kOutput, true,
   "tell the proof or the model in plain words",
   [](Options& o, OptionValue) { o.printed.emplace("explain"); }},
  {"", "html", "FILE", OptionGroup::kOutput, true,
   "write that as a web page, with a picture",
   [](Options& o, OptionValue v) { o.files["html"] = v; }},
  {"", "rocq", "FILE", OptionGroup::kExpert, true,
   "write the proof as one file for Rocq",
   [](Options& o, OptionValue v) { o.files["rocq"] = v; }},
  {"", "dot", "FILE", OptionGroup::kExpert, true,
   "draw the proof or the model for Graphviz",
   [](Options& o, OptionValue v) { o.files["dot"] = v; }},
  {"", "tables", "", OptionGroup::kExpert, true,
   "show a model as tables, as on a terminal",
   [](Options& o, OptionValue) { o.printed.emplace("tables"); }},
  {"", "core", "", OptionGroup::kExpert, true,
   "name the premises that the proof uses",
   [](Options& o, OptionValue) { o.print_core = true; }},
  {"", "minimize", "", OptionGroup::kExpert, true,
   "the same, as few as can be, and which are necessary",
   [](Options& o, OptionValue) { o.print_core = o.request.minimize = true; }},
  {"", "answers", "", OptionGroup::kExpert, true,
   "give witnesses for an existential conjecture",
   [](Options& o, OptionValue) { o.request.answers = true; }},
  {"", "max-answers", "N", OptionGroup::kExpert, true,
   "the same, for up to N different answers",
   [](Options& o, OptionValue v) {
     o.request.answers = true;
     o.request.most_answers = count_from(v, kMostResults);
   }},
  {"", "models", "N", OptionGroup::kExpert, true,
   "give up to N finite models that are not isomorphic",
   [](Options& o, OptionValue v) { o.request.most_models = count_from(v, kMostResults); }},
  {"", "min-size", "[SORT=]N", OptionGroup::kExpert, true,
   "a finite model has at least N elements in each sort",
   [](Options& o, OptionValue v) { set_bound(o.request.size_bounds.least, v); }},
  {"", "max-size", "[SORT=]N", OptionGroup::kExpert, true,
   "and at most N; both may name one sort, and recur",
   [](Options& o, OptionValue v) { set_bound(o.request.size_bounds.greatest, v); }},
  {"", "defined", "", OptionGroup::kExpert, true,
   "show all symbols that the problem defines in a model",
   [](Options& o, OptionValue) { o.request.shows_definitions = true; }},
  {"", "stats", "", OptionGroup::kExpert, true,
   "count clauses, and each rule's inferences",
   [](Options& o, OptionValue) { o.print_statistics = true; }},

  {"", "check", "PATH", OptionGroup::kOtherJobs, false,
   "check a proof: a folder, or a saved output",
   [](Options& o, OptionValue v) {
     choose_action<Action::kCheck>(o, v);
     o.certificate = v;
   }},
  {"", "check-model", "PATH", OptionGroup::kOtherJobs, false,
   "check a model, likewise",
   [](Options& o, OptionValue v) {
     choose_action<Action::kCheckModel>(o, v);
     o.certificate = v;
   }},
  {"", "problem", "FILE", OptionGroup::kOtherJobs, false,
   "with either: confirm that it is for this problem",
   [](Options& o, OptionValue v) { o.problem = v; }},
  {"", "evaluate", "TERM", OptionGroup::kExpert, false,
   "with --check-model: print the value of a term",
   [](Options& o, OptionValue v) { o.terms.push_back(v); }},
  {"", "parse-only", "", OptionGroup::kExpert, false,
   "read and type-check the problem, then stop", choose_action<Action::kParse>},

  {"h", "help", "", OptionGroup::kAbout, false,
   "show the common options", choose_action<Action::kHelp>},
  {"", "help-all", "", OptionGroup::kAbout, false,
   "show all options, those of the search too", choose_action<Action::kHelpAll>},
  {"", "version", "", OptionGroup::kExpert, false,
   "show the version", choose_action<Action::kVersion>},

  {"", "strategy", "SETTINGS", OptionGroup::kExpert, true,
   "run this strategy alone: name=value,... or default",
   [](Options& o, OptionValue v) { o.request.strategy = strategy_from(v); }},
  {"", "no-check", "", OptionGroup::kExpert, true,
   "answer unchecked, to measure the search alone",
   [](Options& o, OptionValue) { o.request.check = false; }},
  {"", "gdv-root", "NAME", OptionGroup::kExpert, true,
   "with --proof gdv-lp: the root path of GDV's package",
   [](Options& o, OptionValue v) { o.request.gdv_root = module_path_from(v); }},
  {"", "embed", "", OptionGroup::kExpert, false,
   "print a translated problem in plain THF, then stop", choose_action<Action::kEmbed>},
  {"", "class", "", OptionGroup::kExpert, false,
   "print the class that decides the problem's schedule", choose_action<Action::kClassify>},
  {"", "man-page", "", OptionGroup::kExpert, false,
   "print the man page", choose_action<Action::kManPage>},
  {"", "completion", "", OptionGroup::kExpert, false,
   "print the completion script for Bash", choose_action<Action::kCompletion>},
});
// clang-format on

}  // namespace

std::span<const OptionRow> option_table() { return kOptionTable; }

std::string OptionRow::spelling() const {
  return long_name.empty() ? "-" + std::string(short_name) : "--" + std::string(long_name);
}

}  // namespace margay
