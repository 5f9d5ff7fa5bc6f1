#include "prover/cli/options.h"

#include <doctest/doctest.h>

#include <algorithm>
#include <sstream>
#include <vector>

#include "prover/cli/help.h"
#include "support/sandbox.h"

namespace margay {
namespace {

Options options_of(const std::string& line) {
  std::istringstream stream(line);
  std::vector<std::string> words;
  for (std::string word; stream >> word;) words.push_back(word);
  return parse_options(words);
}

std::string complaint_about(const std::string& line) {
  try {
    options_of(line);
  } catch (const UsageError& error) {
    return error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("options go before or after the problem") {
  const Options options = options_of("-t 2.5 a,b.p --cores=2 --memory 3 -p --lp out");
  CHECK(options.problem == "a,b.p");
  CHECK(options.request.seconds == 2.5);
  CHECK(options.request.cores == 2);
  CHECK(options.request.memory_bytes.value_or(0) == 3 << 20);
  CHECK(options.printed.contains("tstp"));
  CHECK(options.certificate_folder == "out");
  CHECK(options_of("-t0.5 -").request.seconds == 0.5);
  CHECK(options_of("-- --odd.p").problem == "--odd.p");
  CHECK(options_of("--check out --problem a.p").problem == "a.p");
  CHECK(options_of("--help --check out").action == Action::kHelp);
}

TEST_CASE("a mistyped option suggests the right one") {
  for (const auto& [typed, meant] : {std::pair{"--coers", "--cores"},
                                     {"-cores", "--cores"},
                                     {"--timeout=3", "--time"},
                                     {"--parse", "--parse-only"},
                                     {"--lp_base", "--lp-base"},
                                     {"--p", "-p"}}) {
    const std::string complaint = complaint_about(std::string("a.p ") + typed);
    CHECK_MESSAGE(complaint.ends_with(std::string("did you mean ") + meant + "?"), complaint);
  }
  CHECK(complaint_about("a.p --frobnicate") == "unknown option --frobnicate");
}

TEST_CASE("a command line that makes no sense is refused") {
  for (const std::string line : {"",
                                 "- -",
                                 "a.p --jobs 0",
                                 "a.p --evaluate c",
                                 "a.p --weakest --mode prove",
                                 "a.p --each --parse-only",
                                 "--check out --jobs 2",
                                 "a.p -t",
                                 "a.p -t 0",
                                 "a.p -t -1",
                                 "a.p -t nan",
                                 "a.p -t inf",
                                 "a.p -t 5s",
                                 "a.p --cores 0",
                                 "a.p --cores 1.5",
                                 "a.p --memory 99999999999999999999",
                                 "a.p --lp=",
                                 "a.p --lp --stats",
                                 "a.p --lp -p",
                                 "a.p --lp-base other",
                                 "a.p --proof tstp|lambdapi",
                                 "a.p --stats=no",
                                 "a.p --strategy no-such-option=1",
                                 "--check out a.p",
                                 "--problem a.p",
                                 "--check out --parse-only",
                                 "--parse-only a.p --lp out"}) {
    CAPTURE(line);
    CHECK(complaint_about(line) != "");
  }
}

TEST_CASE("the help fits a screen and opens with an example") {
  const std::string help = help_text();
  CHECK(help.starts_with("margay problem.p"));
  CHECK(std::count(help.begin(), help.end(), '\n') < 24);
  std::istringstream lines(help);
  for (std::string line; std::getline(lines, line);) CHECK(line.size() <= 80);
}

TEST_CASE("the full help and the completion script know every option") {
  for (const OptionRow& row : option_table()) {
    CHECK(full_help_text().find(row.spelling()) != std::string::npos);
    CHECK(bash_completion().find(row.spelling()) != std::string::npos);
  }
  for (const StrategyOption& option : strategy_options()) {
    CHECK(full_help_text().find(option.name) != std::string::npos);
  }
}

TEST_CASE("Bash completes options and their values") {
  CHECK(Sandbox()
            .run("source <(margay --completion); _margay margay --cor margay; echo $COMPREPLY;"
                 "_margay margay st --lp-base; echo $COMPREPLY")
            .out == "--cores\nstdlib\n");
}

TEST_CASE("the man page is valid") {
  if (!can_test_with("groff")) return;
  const CommandResult page = Sandbox().run("margay --man-page | groff -k -man -ww -Tascii -P-cbou");
  CHECK(page.says("--lp-base bundled|stdlib"));
  CHECK(page.err == "");
}

}  // namespace margay
