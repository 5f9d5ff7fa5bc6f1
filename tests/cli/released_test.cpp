// Certificates that an earlier release wrote. Each NAME.out or NAME/ of tests/released is for
// NAME.p.
#include <doctest/doctest.h>

#include <filesystem>
#include <string>

#include "support/sandbox.h"

namespace margay {
namespace {

const std::filesystem::path kReleasedFolder = MARGAY_SOURCE_DIR "/tests/released";

// By both programs, which must say the same.
CommandResult check_released(const std::filesystem::path& certificate,
                             const std::filesystem::path& problem = {}) {
  const std::string arguments =
      (std::filesystem::exists(certificate / "model.lp") ? " --check-model '" : " --check '") +
      certificate.string() + "'" + (problem.empty() ? "" : " --problem '" + problem.string() + "'");
  CommandResult result = Sandbox().run("margay" + arguments);
  const CommandResult alone = Sandbox().run("margay-check" + arguments);
  CHECK(alone.out == result.out);
  CHECK(alone.exit_code == result.exit_code);
  return result;
}

}  // namespace

TEST_CASE("released certificates still pass, alone and against their problems") {
  int count = 0;
  for (const auto& entry : std::filesystem::directory_iterator(kReleasedFolder)) {
    std::filesystem::path problem = entry.path();
    if (!std::filesystem::exists(problem.replace_extension(".p")) || problem == entry) continue;
    CAPTURE(entry.path());
    for (const CommandResult& result : {check_released(entry), check_released(entry, problem)}) {
      CHECK_MESSAGE(result.status() == "Success", result.out);
    }
    ++count;
  }
  CHECK(count == 20);
}

TEST_CASE("a released certificate of a false theorem is refused") {
  const CommandResult result =
      check_released(kReleasedFolder / "not-tf1-predicate-type.out",
                     MARGAY_SOURCE_DIR "/tests/cases/not-tf1-predicate-type.p");
  CHECK(result.status() == "FailedVerified");
  CHECK(result.says("`one` is first-order, and must be applied to sorts"));
}

TEST_CASE("--proof gdv-lp takes a large $distinct, pair by pair") {
  const CommandResult result = Sandbox().run(
      R"sh(echo "fof(a,axiom,\$distinct($(seq -s, -f k%g 40))). fof(g,conjecture,k1 != k40)." | margay - --proof gdv-lp)sh");
  CHECK(result.status() == "Theorem");
  CHECK(result.says("SZS output start Proof"));
}

TEST_CASE("a model that was printed is checked from the saved output") {
  Sandbox box;
  box.run(
      R"(margay "$CASES"/not-converse.p -p --proof lambdapi > saved; sed 's|^|0.01/0.12\t|' saved > stamped)");
  for (const std::string command :
       {"margay --check-model saved", "margay-check --check-model stamped",
        "margay-check --check-model - < saved"}) {
    CAPTURE(command);
    CHECK(box.run(command + R"( --problem "$CASES"/not-converse.p)").status() == "Success");
    CHECK(box.run(command + R"( --problem "$CASES"/cantor.p)").status() == "FailedVerified");
  }
  CHECK(box.run("margay-check saved").status() == "FailedVerified");
}

TEST_CASE("margay-check takes a bare path for a proof, and says what is wrong with its arguments") {
  Sandbox box;
  box.run(
      R"(margay "$CASES"/cantor.p --lp proof --proof lambdapi > saved; margay "$CASES"/not-converse.p --model model)");
  CHECK(box.run(R"(margay-check proof --problem "$CASES"/cantor.p)").exit_code == 0);
  CHECK(box.run("margay-check - < saved").status() == "Success");
  CHECK(box.run(R"(margay-check --problem "$CASES"/choice.p proof)").exit_code == 1);
  CHECK(box.run("margay-check model").says("check it with --check-model"));
  CHECK(box.run("margay-check missing").status() == "InputError");
  for (const char* arguments : {"", "proof a.p", "proof --problem ''", "proof --check-model model",
                                "proof --frobnicate", "--problem"}) {
    CAPTURE(arguments);
    const CommandResult result = box.run(std::string("margay-check ") + arguments);
    CHECK(result.status() == "UsageError");
    CHECK(result.exit_code == 2);
  }
}

}  // namespace margay
