// What --lp does to the disk.
#include <doctest/doctest.h>

#include "support/sandbox.h"

namespace margay {
namespace {

constexpr const char* kProveCantor = R"(margay "$EXAMPLES"/cantor.p --lp )";
constexpr const char* kProveTrivial = R"(margay "$EXAMPLES"/trivial.p --lp )";

}  // namespace

TEST_CASE("a certificate goes wherever the user points, and replaces an earlier one") {
  for (const std::string folder : {"out", "out/", "a/b/out", ".", "'my proof'", "link", "shared"}) {
    CAPTURE(folder);
    Sandbox box;
    box.run("mkdir real shared; ln -s real link; echo mine > shared/notes");
    REQUIRE(box.run(kProveTrivial + folder).exit_code == 0);
    REQUIRE(box.run(kProveCantor + folder).exit_code == 0);
    CHECK(box.run(R"(margay --problem "$EXAMPLES"/cantor.p --check )" + folder).exit_code == 0);
    CHECK(box.run("test -L link && cat shared/notes && find . -name '.?*'").out == "mine\n");
  }
}

TEST_CASE("the last line says how to check the certificate") {
  CHECK(Sandbox()
            .run(kProveCantor + std::string("'my proof' --stats"))
            .out.ends_with("margay --check 'my proof'   or: lambdapi check 'my proof/proof.lp'\n"));
}

TEST_CASE("--lp overwrites nothing that Margay did not write") {
  for (const std::string preparation : {"echo mine > out/proof.lp", "touch out/lambdapi.pkg",
                                        "mkdir out/base.lp", "ln -s ../mine out/rules.lp"}) {
    CAPTURE(preparation);
    Sandbox box;
    box.run("mkdir out; " + preparation);
    const auto before = box.contents();
    CHECK(box.run(kProveCantor + std::string("out")).status() == "UsageError");
    CHECK((box.contents() == before));
  }
}

TEST_CASE("a folder that cannot be written is reported before the search") {
  for (const std::string folder : {"file", "file/out", "/proc/out"}) {
    const CommandResult result =
        Sandbox().run(R"(touch file; margay "$EXAMPLES"/endless.p --lp )" + folder);
    CHECK(result.status() == "UsageError");
    CHECK(result.exit_code == 2);
  }
}

TEST_CASE("a failed run leaves the earlier certificate intact, and says whose it is") {
  for (const std::string preparation : {"mkdir out", "mkdir out; touch out/notes"}) {
    Sandbox box;
    REQUIRE(box.run(preparation + "; " + kProveTrivial + "out").exit_code == 0);
    const auto before = box.contents();

    const CommandResult timeout = box.run(R"(margay "$EXAMPLES"/endless.p -t 0.1 --lp out)");
    CHECK(timeout.says("is from an earlier run"));
    // To the writer, a limit on the size of files is as good as a full disk.
    const CommandResult full_disk = box.run(std::string("ulimit -f 1; ") + kProveCantor + "out");
    CHECK(full_disk.status() == "Error");
    CHECK(full_disk.exit_code == 3);
    CHECK(full_disk.says("is from an earlier run"));
    CHECK((box.contents() == before));
  }
}

TEST_CASE("what a killed run had staged is cleared away by the next") {
  Sandbox box;
  box.run("mkdir .margay-staging-$HOSTNAME-$$; touch .margay-staging-$HOSTNAME-$$/base.lp");
  REQUIRE(box.run(kProveTrivial + std::string("out")).exit_code == 0);
  CHECK(box.run("ls -A").out == "out\n");
}

TEST_CASE("runs that write to one folder at once leave one whole certificate") {
  Sandbox box;
  box.run(std::string("for i in 1 2 3; do ") + kProveCantor + "out & " + kProveTrivial +
          "out & done; wait");
  CHECK(box.run("margay --check out").status() == "Success");
}

}  // namespace margay
