// libFuzzer target: whatever the text, the checker gives a verdict and a refusal gives a reason.
// Seeds are in tests/fuzz/certificates. Run it after `ulimit -s 1048576`, the checker's stack.
#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "trusted/check/checker.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  const margay::check::Verdict verdict = margay::check::check_single_file("input", text);
  if (!verdict.accepted() && verdict.refusal->reason.empty()) std::abort();
  return 0;
}
