#include "support/certificates.h"

#include <doctest/doctest.h>
#include <pthread.h>

#include <cstdlib>
#include <fstream>
#include <future>
#include <sstream>
#include <stdexcept>

namespace margay {
namespace {

bool is_lambdapi_on_path() { return std::system("command -v lambdapi >/dev/null") == 0; }

// An old release of the library lacks some of the modules that the base imports.
bool is_lambdapi_stdlib_installed() {
  const std::string base = as_package({}, LambdapiBase::kStdlib).base;
  const size_t start = base.find("\nrequire ");
  const std::string imports = base.substr(start, base.find(';', start) + 1 - start);
  const CertificateFolder probe(
      {{"lambdapi.pkg", "package_name = probe\nroot_path = Probe\n"}, {"probe.lp", imports}});
  return probe.lambdapi_refusal("probe.lp").empty();
}

}  // namespace

std::string checker_refusal(const check::Package& package, check::ReferenceProblem reference) {
  using Task = std::packaged_task<check::Verdict()>;
  Task task([&] { return check::check_package(package, reference); });
  const auto run = [](void* pending) -> void* {
    (*static_cast<Task*>(pending))();
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, check::kStackBytes);
  pthread_t thread;
  const int error = pthread_create(&thread, &attributes, run, &task);
  pthread_attr_destroy(&attributes);
  if (error != 0) throw std::runtime_error("cannot start the checker's thread");
  pthread_join(thread, nullptr);

  const check::Verdict verdict = task.get_future().get();
  return verdict.accepted() ? "" : verdict.refusal->message();
}

std::string checker_refusal(const check::Package& package, const Problem& problem) {
  const Statement statement(problem);
  return checker_refusal(package, &statement);
}

CertificateFolder::CertificateFolder(const std::vector<PackageFile>& files) {
  std::string pattern = std::filesystem::temp_directory_path() / "margay-certificate-XXXXXX";
  if (!mkdtemp(pattern.data())) throw std::runtime_error("cannot make a temporary folder");
  path_ = pattern;
  for (const PackageFile& file : files) std::ofstream(path_ / file.name) << file.text;
}

CertificateFolder::~CertificateFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string CertificateFolder::lambdapi_refusal(const std::string& file) const {
  std::ostringstream command;
  command << "cd " << path_ << " && lambdapi check -v0 " << file << " >lambdapi.log 2>&1";
  if (std::system(command.str().c_str()) == 0) return "";
  std::ostringstream refusal;
  refusal << "Lambdapi refuses: " << std::ifstream(path_ / "lambdapi.log").rdbuf();
  return refusal.str();
}

bool can_run_lambdapi(LambdapiBase base) {
  static const bool has_lambdapi = is_lambdapi_on_path();
  if (!has_lambdapi) {
    MESSAGE("SKIPPED the check by Lambdapi: `lambdapi` is not on PATH");
    return false;
  }
  if (base == LambdapiBase::kBundled) return true;
  static const bool has_stdlib = is_lambdapi_stdlib_installed();
  if (!has_stdlib) MESSAGE("SKIPPED the check by Lambdapi: its standard library is not installed");
  return has_stdlib;
}

void expect_valid_certificate(const LambdapiModules& modules, LambdapiBase base,
                              check::ReferenceProblem reference) {
  CHECK(checker_refusal(as_package(modules, base), reference) == "");
  if (can_run_lambdapi(base)) {
    CHECK(CertificateFolder(package_files(modules, base)).lambdapi_refusal() == "");
  }
}

}  // namespace margay
