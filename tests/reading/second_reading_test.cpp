// No checker can tell whether the statement says what the problem said. So random problems are made
// with a meaning of their own, and must keep it: in the reader's result, and in a problem.lp that
// the checker finds equal to the statement.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <string>

#include "absl/strings/str_replace.h"
#include "certify/lambdapi/problem_module.h"
#include "support/random_thf.h"
#include "support/reference_generator.h"
#include "support/reference_import.h"
#include "support/reference_model.h"
#include "support/reference_tptp.h"
#include "support/whole_problem.h"
#include "trusted/translate/read_problem.h"

namespace margay::reference {
namespace {

constexpr uint32_t kModelsPerProblem = 4;

// Of each premise by its name, and of all goals together.
using TruthValues = std::map<std::string, bool>;

TruthValues truth_values(const Theory& theory, Model& model) {
  TruthValues values;
  for (const Statement& statement : theory.statements) {
    const std::string name = statement.is_goal() ? "the goal" : statement.name;
    values.try_emplace(name, true).first->second &= model.holds(statement.formula);
  }
  return values;
}

// What Margay adds to a problem must be true in every model.
std::string first_difference(const TruthValues& meant, const TruthValues& read) {
  for (const auto& [name, is_true] : meant) {
    if (!read.contains(name)) return name + " is lost";
    if (read.at(name) != is_true) return name + " has another truth value";
  }
  for (const auto& [name, is_true] : read) {
    if (!meant.contains(name) && (!is_true || name == "the goal")) return name + " is added";
  }
  return "";
}

struct Comparison {
  std::string fault;
  int true_formulas = 0;
  int false_formulas = 0;
};

void compare(const Theory& original, const Theory& imported, uint32_t seed, Comparison& result) {
  for (uint32_t i = 0; i < kModelsPerProblem && result.fault.empty(); ++i) {
    Model model(original, seed * kModelsPerProblem + i);
    const TruthValues meant = truth_values(original, model);
    for (const auto& [name, is_true] : meant)
      ++(is_true ? result.true_formulas : result.false_formulas);
    result.fault = first_difference(meant, truth_values(imported, model));
  }
}

TEST_CASE("the reader and problem.lp keep the meaning of random problems") {
  const uint32_t problems = 100 * test_scale();
  for (const NamedDialect& each : kDialects) {
    Comparison comparison;
    for (uint32_t seed = 0; seed < problems && comparison.fault.empty(); ++seed) {
      const Theory original = random_theory(each.dialect, seed);
      const std::string text = as_tptp(original, seed);
      INFO(std::string(each.name), ", seed ", seed, "\n", text);
      std::unique_ptr<const Problem> problem;
      REQUIRE_NOTHROW(problem = parse_problem(text));
      const std::string module = write_whole_problem_module(*problem);
      INFO(module);
      CHECK(difference_from_statement(module, *problem) == "");
      REQUIRE_NOTHROW(compare(original, imported_problem(*problem, original), seed, comparison));
      CHECK_MESSAGE(comparison.fault == "", "by the reader");
      if (!comparison.fault.empty()) break;
      REQUIRE_NOTHROW(compare(original, imported_module(module, original), seed, comparison));
      CHECK_MESSAGE(comparison.fault == "", "in problem.lp");
    }
    // Or a reading could agree by luck.
    CHECK(comparison.true_formulas < 4 * comparison.false_formulas);
    CHECK(comparison.false_formulas < 4 * comparison.true_formulas);
  }
}

struct Misreading {
  Dialect dialect;
  const char* meant;
  const char* read;
};

enum class Stage : uint8_t { kReader, kModule };

bool is_noticed(const Misreading& slip, Stage stage) {
  const auto slipped = [&](const std::string& text, Stage at) {
    return at == stage ? absl::StrReplaceAll(text, {{slip.meant, slip.read}}) : text;
  };
  Comparison comparison;
  for (uint32_t seed = 0; seed < 100 && comparison.fault.empty(); ++seed) {
    const Theory original = random_theory(slip.dialect, seed);
    const auto problem = parse_problem(slipped(as_tptp(original, seed), Stage::kReader));
    const std::string module = slipped(write_whole_problem_module(*problem), Stage::kModule);
    compare(original, imported_module(module, original), seed, comparison);
  }
  return !comparison.fault.empty();
}

TEST_CASE("the second reading notices a slip of the reader, or of the printer") {
  using enum Dialect;
  for (const Misreading& slip : {Misreading{kCnf, "Y", "X"},
                                 {kFof, " <= ", " => "},
                                 {kFof, " ~| ", " ~& "},
                                 {kFof, "\"a\"", "a"},
                                 {kTf0, "question", "axiom"},
                                 {kTf0, "hypothesis", "conjecture"},
                                 {kTxf, " <~> ", " <=> "},
                                 {kTh0, "@- [", "@+ ["},
                                 {kTh1, "(!!)",
                                  "(?"
                                  "?)"}}) {
    CHECK_MESSAGE(is_noticed(slip, Stage::kReader), std::string(slip.meant));
  }
  for (const Misreading& slip : {Misreading{kFof, " ⇒ ", " ⇔ "},
                                 {kFof, "`∃", "`∀"},
                                 {kTf0, " ≠ ", " = "},
                                 {kTf0, "// distinct object: ", "// "},
                                 {kTf1, "π (is·sort A) → ", ""},
                                 {kTxf, "@= ", "@≠ "}}) {
    CHECK_MESSAGE(is_noticed(slip, Stage::kModule), std::string(slip.meant));
  }
}

}  // namespace
}  // namespace margay::reference
