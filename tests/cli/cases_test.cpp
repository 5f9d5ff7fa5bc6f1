// Each problem in tests/cases, through the real binary. Its first line gives its status.
#include <doctest/doctest.h>

#include <fstream>
#include <set>

#include "support/certificates.h"
#include "support/sandbox.h"

namespace margay {
namespace {

std::string stated_status(const std::filesystem::path& problem) {
  std::ifstream file(problem);
  std::string line;
  std::getline(file, line);
  return line.substr(line.rfind(' ') + 1);
}

void expect_certified(const std::string& problem, const std::string& status) {
  for (const std::string base : {"bundled", "stdlib"}) {
    CAPTURE(base);
    Sandbox box;
    const CommandResult proof = box.run("margay " + problem + " --lp out --lp-base " + base);
    INFO(proof.out);
    CHECK(proof.status() == status);
    CHECK(proof.exit_code == 0);
    CHECK_FALSE(proof.says("worker died"));
    CHECK(proof.err == "");
    if (proof.exit_code != 0) return;

    const CommandResult check = box.run("margay --check out --problem " + problem);
    CHECK_MESSAGE(check.status() == "Success", check.out);
    CHECK(check.exit_code == 0);
    if (!can_run_lambdapi(base == "stdlib" ? LambdapiBase::kStdlib : LambdapiBase::kBundled))
      continue;
    const CommandResult lambdapi = box.run("lambdapi check out/proof.lp");
    CHECK_MESSAGE(lambdapi.exit_code == 0, lambdapi.out, lambdapi.err);
  }
}

void expect_disproved(const std::string& problem, const std::string& status) {
  Sandbox box;
  const CommandResult disproof = box.run("margay " + problem + " --model out");
  CHECK_MESSAGE(disproof.status() == status, disproof.out);
  CHECK(disproof.exit_code == 1);
  CHECK(disproof.err == "");
  CHECK(box.run("margay --check-model out --problem " + problem).status() == "Success");
  if (!can_run_lambdapi()) return;
  const CommandResult lambdapi = box.run("lambdapi check out/model.lp");
  CHECK_MESSAGE(lambdapi.exit_code == 0, lambdapi.out, lambdapi.err);
}

void expect_undecided(const std::string& problem) {
  const CommandResult result = Sandbox().run("margay -t 0.5 " + problem);
  CHECK_MESSAGE((result.status() == "GaveUp" || result.status() == "Timeout"), result.out);
  CHECK(result.exit_code == 1);
  CHECK_FALSE(result.says("worker died"));
  CHECK(result.err == "");
}

void expect_refused(const std::string& problem, const std::string& status) {
  for (const std::string command : {"margay ", "margay --parse-only "}) {
    const CommandResult result = Sandbox().run(command + problem);
    CHECK(result.status() == status);
    CHECK(result.exit_code == (status == "Inappropriate" ? 1 : 2));
    CHECK(result.says(".p:"));
  }
}

}  // namespace

TEST_CASE("every case gives its status, and every answer a certificate") {
  std::set<std::filesystem::path> cases;
  for (const auto& entry : std::filesystem::directory_iterator(MARGAY_SOURCE_DIR "/tests/cases")) {
    if (entry.path().extension() == ".p") cases.insert(entry.path());
  }
  REQUIRE_FALSE(cases.empty());

  for (const std::filesystem::path& path : cases) {
    const std::string problem = "\"$CASES\"/" + path.filename().string();
    CAPTURE(problem);
    const std::string status = stated_status(path);
    if (status == "Theorem" || status == "Unsatisfiable") {
      expect_certified(problem, status);
    } else if (status == "CounterSatisfiable" || status == "Satisfiable") {
      expect_undecided(problem + " --mode prove");
      const bool is_polymorphic = path.filename().string().starts_with("not-tf1");
      is_polymorphic ? expect_undecided(problem) : expect_disproved(problem, status);
    } else {
      expect_refused(problem, status);
    }
  }
}

TEST_CASE("a case with a meaning that Margay does not know is never disproved, and says why") {
  int count = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator(MARGAY_SOURCE_DIR "/tests/cases/undecided")) {
    CAPTURE(entry.path());
    const CommandResult result =
        Sandbox().run("margay --mode disprove '" + entry.path().string() + "'");
    CHECK(result.status() == "GaveUp");
    CHECK(result.says("% The model finder does not handle "));
    CHECK(result.says("no model is looked for"));
    ++count;
  }
  CHECK(count == 3);
}

}  // namespace margay
