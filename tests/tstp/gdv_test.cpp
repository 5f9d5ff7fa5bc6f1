// TPTP's verifier on our derivations, if the environment variable GDV names it.
#include <doctest/doctest.h>

#include <cstdlib>

#include "support/sandbox.h"

namespace margay {
namespace {

TEST_CASE("GDV verifies every step of the cases") {
  if (std::getenv("GDV") == nullptr) {
    MESSAGE("SKIPPED the check by GDV: the environment variable GDV is not set");
    return;
  }
  if (!can_test_with("eprover-ho")) return;
  const CommandResult result = Sandbox().run(
      "'" MARGAY_SOURCE_DIR
      "/benchmarks/verify_tstp.py' --margay margay -t 20 --full --step-limit 10 '" MARGAY_SOURCE_DIR
      "/tests/tstp/cases'");
  CAPTURE(result.out);
  CAPTURE(result.err);
  CHECK(result.exit_code == 0);
  CHECK(result.says(" 9 verified\n"));
  CHECK(result.says("E reads no polymorphism (1): tstp-poly-conjecture\n"));
}

}  // namespace
}  // namespace margay
