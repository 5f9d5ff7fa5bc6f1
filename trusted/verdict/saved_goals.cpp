#include "trusted/verdict/saved_goals.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <filesystem>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "trusted/check/checker.h"
#include "trusted/statement/statement.h"
#include "trusted/tptp/source.h"
#include "trusted/translate/read_problem.h"

namespace margay {
namespace {

class GoalChecker {
 public:
  explicit GoalChecker(const CheckRequest& request) : request_(request) {
    reading_.texts = &texts_;
    reading_.focus = request.focus;
    goals_ = read_problem(request.problem, reading_)->goals;
    reading_.focus.proved.emplace();
    for (const Goal& goal : goals_) {
      reading_.focus.proved->insert(goal.label);
      if (goal.is_lemma && !request.is_theory) may_be_assumed_.insert(goal.label);
    }
  }

  CheckOutcome check() {
    std::vector<std::string> labels;
    std::vector<std::string> faults;
    for (const Goal& goal : goals_) {
      if (goal.label != request_.focus.goal.value_or(goal.label)) continue;
      if (const auto fault = fault_of(goal.label))
        faults.push_back(*fault);
      else
        labels.push_back(tptp::quoted(goal.label));
    }
    if (goals_.empty()) faults.push_back(request_.problem + " has no lemma and no conjecture");
    std::string message = absl::StrJoin(faults, "\n");
    if (!labels.empty()) {
      absl::StrAppend(&message, faults.empty() ? "" : "\n", "Proved, of ", request_.problem, ": ",
                      absl::StrJoin(labels, ", "), ".");
    }
    if (!assumed_.empty())
      absl::StrAppend(&message, "\nAssumed without proof: ", absl::StrJoin(assumed_, ", "), ".");
    return {faults.empty() ? Status::kSuccess : Status::kFailedVerified, message};
  }

 private:
  std::string path_of(const std::string& label) const {
    const std::filesystem::path given = request_.certificate;
    if (request_.is_theory) return given / folder_name(label);
    return label == request_.focus.goal ? given : given / ".." / folder_name(label);
  }

  // Only earlier goals are premises, so the recursion ends.
  const std::optional<std::string>& fault_of(const std::string& label) {
    if (!faults_.contains(label)) faults_.emplace(label, first_fault_of(label));
    return faults_.at(label);
  }

  std::optional<std::string> first_fault_of(const std::string& label) {
    const std::string path = path_of(label);
    std::error_code ignored;
    const bool is_folder = std::filesystem::is_directory(path, ignored);
    if (!std::filesystem::exists(is_folder ? path + "/proof.lp" : path, ignored)) {
      return absl::StrCat(tptp::quoted(label), " has no proof in ", path);
    }
    std::vector<std::string> lemmas;
    if (auto refusal = check_alone(label, path, lemmas)) return refusal->message();
    for (const std::string& lemma : lemmas) {
      const std::optional<std::string>& fault = fault_of(lemma);
      if (!fault) continue;
      if (!may_be_assumed_.contains(lemma)) {
        return absl::StrCat(tptp::quoted(label), " assumes ", tptp::quoted(lemma),
                            ", which is not proved", request_.focus.goal ? ":\n" + *fault : "");
      }
      assumed_.insert(tptp::quoted(lemma));
    }
    return std::nullopt;
  }

  std::optional<check::Refusal> check_alone(const std::string& label, const std::string& path,
                                            std::vector<std::string>& lemmas) {
    reading_.focus.goal = label;
    const std::unique_ptr<const Problem> problem = read_problem(request_.problem, reading_);
    const Statement statement(*problem);
    const check::Verdict verdict = check::check_path(path, &statement);
    for (const std::string& name : verdict.assumed) {
      const Formula* premise = statement.premise_named(name);
      if (premise != nullptr && !premise->goal.empty() && premise->goal != label)
        lemmas.emplace_back(premise->goal);
    }
    return verdict.refusal;
  }

  const CheckRequest& request_;
  SourceTexts texts_;
  ReadOptions reading_ = options_from_environment();
  std::vector<Goal> goals_;
  std::set<std::string>
      may_be_assumed_;  // As the problem's own lemmas are in a run without --each.
  std::set<std::string> assumed_;
  std::map<std::string, std::optional<std::string>> faults_;
};

}  // namespace

std::string folder_name(std::string_view label) {
  constexpr size_t kLongest = 200;
  std::string name;
  uint64_t digest = 0;
  for (const char c : label) {
    const bool is_safe = absl::ascii_isalnum(c) || c == '_' || c == '^' || c == '+' || c == '=' ||
                         (!name.empty() && (c == '-' || c == '.'));
    name += is_safe ? std::string(1, c) : absl::StrFormat("%%%02X", static_cast<uint8_t>(c));
    digest = (digest ^ static_cast<uint8_t>(c)) * 0x100000001b3;
  }
  return name.size() <= kLongest ? name
                                 : absl::StrFormat("%s~%016x", name.substr(0, kLongest), digest);
}

CheckOutcome check_saved_goals(const CheckRequest& request) { return GoalChecker(request).check(); }

}  // namespace margay
