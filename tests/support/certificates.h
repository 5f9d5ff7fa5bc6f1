// Checks a certificate with our checker and with the real Lambdapi.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "certify/lambdapi/package.h"
#include "trusted/check/checker.h"

namespace margay {

// Runs the checker on the stack that it asks for. Returns its refusal, or "" if it accepts.
std::string checker_refusal(const check::Package& package,
                            check::ReferenceProblem reference = nullptr);
std::string checker_refusal(const check::Package& package, const Problem& problem);

// Files in a temporary folder, for as long as the object lives.
class CertificateFolder {
 public:
  explicit CertificateFolder(const std::vector<PackageFile>& files);
  ~CertificateFolder();
  CertificateFolder(const CertificateFolder&) = delete;
  CertificateFolder& operator=(const CertificateFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }

  // What `lambdapi check` says against `file`, or "" if it accepts.
  std::string lambdapi_refusal(const std::string& file = "proof.lp") const;

 private:
  std::filesystem::path path_;
};

// If Lambdapi, or the standard library that `base` needs, is missing, says that the test skips it.
bool can_run_lambdapi(LambdapiBase base = LambdapiBase::kBundled);

// Fails the current test unless our checker accepts, and Lambdapi too where it can run.
void expect_valid_certificate(const LambdapiModules& modules,
                              LambdapiBase base = LambdapiBase::kBundled,
                              check::ReferenceProblem reference = nullptr);

}  // namespace margay
