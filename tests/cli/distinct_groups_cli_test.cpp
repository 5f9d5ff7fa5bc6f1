// A proof assumes only pairs of a large $distinct, and all that is printed still names the premise.
#include <doctest/doctest.h>

#include <string>

#include "support/distinct_groups.h"
#include "support/sandbox.h"

namespace margay {

TEST_CASE("the premise of a group is in the core, the derivation and the outline") {
  Sandbox box;
  box.run("echo '" + with_three_groups("fof(g,conjecture,c50 != c51 & c52 != c53).") +
          "' > groups.p");
  for (const char* options : {"--core", "--core --no-check", "-p", "--proof outline"}) {
    CAPTURE(std::string(options));
    const CommandResult result = box.run(std::string("margay groups.p ") + options);
    CHECK(result.status() == "Theorem");
    CHECK(result.says("high"));
    CHECK_FALSE(result.says("other"));
  }
  CHECK(box.run("margay groups.p -p").says("inference(distinct, [status(thm)], [high])"));
}

}  // namespace margay
