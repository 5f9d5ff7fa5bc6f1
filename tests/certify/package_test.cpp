#include "certify/lambdapi/package.h"

#include <doctest/doctest.h>

#include "check/sample.h"

namespace margay::sample {
namespace {

TEST_CASE("a package and its library check on both bases") {
  expect_valid_certificate(with_steps(), LambdapiBase::kBundled);
  expect_valid_certificate(with_steps(), LambdapiBase::kStdlib);
}

TEST_CASE("the one-file form needs no other module") {
  for (const LambdapiBase base : {LambdapiBase::kBundled, LambdapiBase::kStdlib}) {
    const std::string text = single_file(with_steps(), base);
    CHECK(check::check_single_file("all.lp", text).accepted());
    if (!can_run_lambdapi(base)) continue;
    const CertificateFolder folder({package_files(with_steps(), base)[0], {"all.lp", text}});
    CHECK(folder.lambdapi_refusal("all.lp") == "");
  }
}

TEST_CASE("Margay recognises the files that it wrote") {
  for (const PackageFile& file : package_files(with_steps(), LambdapiBase::kBundled)) {
    CHECK_MESSAGE(is_written_by_margay(file.text), file.name);
  }
  CHECK(is_written_by_margay(single_file(with_steps(), LambdapiBase::kStdlib)));
  CHECK_FALSE(is_written_by_margay(""));
  CHECK_FALSE(is_written_by_margay("// My own proof.\n"));
  CHECK_FALSE(is_written_by_margay(kProblem));
}

}  // namespace
}  // namespace margay::sample
