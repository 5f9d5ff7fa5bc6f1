#include "prover/cli/answer_report.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>

#include <nlohmann/json.hpp>
#include <span>
#include <vector>

#include "certify/tstp/answer_tuple.h"
#include "trusted/verdict/szs_text.h"

namespace margay {
namespace {

std::string remark_on_found(const Witnesses& witnesses, bool is_checked) {
  const size_t count = witnesses.answers.size();
  std::string remark;
  if (is_checked) {
    remark =
        absl::StrCat("\n", count == 1 ? "The" : "Each", " answer has been proved and checked too.");
  }
  if (witnesses.state == Witnesses::State::kStillSought) {
    absl::StrAppend(&remark, "\nThe search for ", count < witnesses.wanted ? "more" : "better",
                    " answers was cut short.");
  } else if (count < witnesses.wanted) {
    remark += "\nNo further answer was found.";
  }
  return remark;
}

std::string bindings_line(std::span<const std::string> variables,
                          std::span<const std::string> values) {
  std::vector<std::string> bindings;
  for (size_t i = 0; i < values.size(); ++i)
    bindings.push_back(absl::StrCat("bind(", variables[i], ",", values[i], ")"));
  return absl::StrCat("[", absl::StrJoin(bindings, ","), "]\n");
}

}  // namespace

std::string answers_remark(const Witnesses& witnesses, bool is_checked) {
  if (!witnesses.answers.empty()) return remark_on_found(witnesses, is_checked);
  switch (witnesses.state) {
    case Witnesses::State::kNoQuestion:
      return "\nNo answer: that needs one conjecture, which starts with ? [...]. Only ! [...] and "
             "hypotheses may come before.";
    case Witnesses::State::kStillSought:
      return "\nNo answer: the search for witnesses was cut short.";
    case Witnesses::State::kNotFound:
      return "\nNo answer: no witnesses were found and proved within the limits.";
    default:
      return "";
  }
}

std::string tuple_line(const Witnesses& witnesses, const std::string& name) {
  if (witnesses.answers.empty()) return "";
  std::vector<std::string> tuples;
  for (const Witnesses::Answer& answer : witnesses.answers)
    tuples.push_back(answer_tuple(answer.alternatives));
  return as_comments(
      absl::StrCat("SZS answers Tuple [", absl::StrJoin(tuples, ", "), "|_] for ", name));
}

// Nothing is proved about the answers that were not found, so the last line always allows for them.
std::string bindings_block(const Witnesses& witnesses, const std::string& name) {
  std::string lines;
  size_t asked = 0;
  for (const Witnesses::Answer& answer : witnesses.answers) {
    if (answer.bindings.empty()) continue;
    lines += bindings_line(witnesses.variables, answer.bindings);
    asked = answer.bindings.size();
  }
  if (lines.empty()) return "";
  return absl::StrCat(
      "% SZS output start AnswerBindings for ", name, "\n", lines,
      bindings_line(witnesses.variables, std::span(witnesses.variables).first(asked)),
      "% SZS output end AnswerBindings for ", name, "\n");
}

nlohmann::ordered_json answers_json(const Witnesses& witnesses) {
  if (witnesses.state == Witnesses::State::kNotAsked) return nullptr;
  auto answers = nlohmann::ordered_json::array();
  for (const auto& [alternatives, bindings] : witnesses.answers) {
    auto& answer = answers.emplace_back();
    answer["variables"] = witnesses.variables;
    answer["alternatives"] = alternatives;
    answer["parameters"] = witnesses.parameters;
    auto& bound = answer["bindings"];
    for (size_t i = 0; i < bindings.size(); ++i) bound[witnesses.variables[i]] = bindings[i];
  }
  return answers;
}

}  // namespace margay
