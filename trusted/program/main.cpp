// margay-check: the checker of stored certificates, linked with nothing but this folder.
#include <pthread.h>
#include <unistd.h>

#include <iostream>
#include <stdexcept>
#include <string>

#define CXXOPTS_NO_REGEX  // Compiling regular expressions would take longer than most checks.
#include <cxxopts.hpp>

#include "trusted/check/checker.h"
#include "trusted/problem/numbers.h"
#include "trusted/verdict/saved_certificate.h"
#include "trusted/verdict/szs_text.h"

namespace margay {
namespace {

constexpr const char* kCheckUsage =
    R"(Usage: margay-check [--check] PATH [--problem FILE]       check a proof
       margay-check --check-model PATH [--problem FILE]   check a model

PATH is a folder that margay --lp or --model wrote, the saved output of --proof lambdapi,
or - for standard input. With --problem, the certificate must be one for that TPTP file.
Includes are also looked for under $TPTP.

With --problem, repeat those of these options that margay was given:
  --each           PATH holds a folder for each goal, and all goals must be proved
  --goal NAME      the certificate is for this goal; those of its lemmas lie beside it
  --without NAME   this premise is left out
  --system NAME    the modal system is this one
  --intensional    variables for formulas and predicates have a value in each world

Exit codes: 0 accepted, 1 refused, 2 bad input or usage, 3 internal error.
)";

struct CheckJob : CheckRequest {
  CheckOutcome outcome{Status::kMemoryOut};
};

// False if the arguments only asked for a text, which has been printed.
bool read_arguments(int argc, char** argv, CheckJob& job) {
  cxxopts::Options parser("margay-check");
  parser.add_options()("h,help", "")("version", "")("each", "")("intensional", "");
  for (const char* name : {"check", "check-model", "problem", "goal", "without", "system"}) {
    parser.add_options()(name, "", cxxopts::value<std::string>());
  }
  parser.parse_positional("check");
  const cxxopts::ParseResult given = parser.parse(argc, argv);
  if (given.count("help") + given.count("version") > 0) {
    std::cout << (given.count("help") > 0 ? kCheckUsage : "margay-check " MARGAY_VERSION "\n");
    return false;
  }
  if (given.count("check") + given.count("check-model") != 1 || !given.unmatched().empty()) {
    throw std::invalid_argument("name one certificate; its problem goes after --problem");
  }
  if (given.count("check-model") > 0) job.kind = CertificateKind::kModel;
  job.certificate = given[given.count("check") > 0 ? "check" : "check-model"].as<std::string>();
  job.is_theory = given.count("each") > 0;
  job.focus.is_intensional = given.count("intensional") > 0;
  for (const cxxopts::KeyValue& option : given.arguments()) {
    if (option.key() == "goal") job.focus.goal = option.value();
    if (option.key() == "without") job.focus.without.push_back(option.value());
    if (option.key() == "system") job.focus.system = option.value();
  }
  if (given.count("problem") == 0) return true;
  // An unset shell variable must not switch the comparison off.
  job.problem = given["problem"].as<std::string>();
  if (job.problem.empty()) throw std::invalid_argument("--problem needs a file");
  return true;
}

void run_on_large_stack(CheckJob& job) {
  const auto run = [](void* argument) -> void* {
    auto& todo = *static_cast<CheckJob*>(argument);
    try {
      todo.outcome = check_saved(todo);
    } catch (const std::exception& error) {
      todo.outcome = {Status::kError, error.what()};
    }
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, check::kStackBytes);
  pthread_t thread{};
  if (pthread_create(&thread, &attributes, run, &job) == 0) {
    pthread_join(thread, nullptr);
  } else {
    job.outcome.message = "There is no room for the checker's stack: it needs 1 GB of addresses.";
  }
  pthread_attr_destroy(&attributes);
}

}  // namespace
}  // namespace margay

int main(int argc, char** argv) {
  using margay::Status;
  margay::make_gmp_report_exhausted_memory();
  margay::CheckJob job;
  try {
    if (!margay::read_arguments(argc, argv, job)) return 0;
    margay::run_on_large_stack(job);
  } catch (const std::exception& error) {
    job.outcome = {Status::kUsageError, std::string(error.what()) + "\nSee margay-check --help."};
  }
  const auto& [status, message, fault] = job.outcome;
  const std::string name = margay::szs_name(job.problem.empty() ? job.certificate : job.problem);
  if (!(std::cout << margay::status_text(status, name, message) << std::flush)) return 3;
  // Standard output may be going where nobody looks.
  if (status != Status::kSuccess && isatty(STDOUT_FILENO) == 0) std::cerr << message << '\n';
  return exit_code_of(status);
}
