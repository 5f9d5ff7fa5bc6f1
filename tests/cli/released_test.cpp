// Certificates that an earlier release wrote. Each NAME.out of tests/released proves NAME.p.
#include <doctest/doctest.h>

#include <filesystem>
#include <string>

#include "support/sandbox.h"

namespace margay {
namespace {

const std::filesystem::path kReleasedFolder = MARGAY_SOURCE_DIR "/tests/released";

CommandResult check_released(const std::filesystem::path& certificate,
                             const std::filesystem::path& problem = {}) {
  return Sandbox().run("margay --check '" + certificate.string() + "'" +
                       (problem.empty() ? "" : " --problem '" + problem.string() + "'"));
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
  CHECK(count == 9);
}

TEST_CASE("a released certificate of a false theorem is refused") {
  const CommandResult result =
      check_released(kReleasedFolder / "not-tf1-predicate-type.out",
                     MARGAY_SOURCE_DIR "/tests/cases/not-tf1-predicate-type.p");
  CHECK(result.status() == "FailedVerified");
  CHECK(result.says("`one` is first-order, and must be applied to sorts"));
}

}  // namespace margay
