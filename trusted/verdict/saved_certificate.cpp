#include "trusted/verdict/saved_certificate.h"

#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>

#include "trusted/check/checker.h"
#include "trusted/statement/statement.h"
#include "trusted/translate/read_problem.h"
#include "trusted/verdict/assumed_datatypes.h"
#include "trusted/verdict/saved_goals.h"

namespace margay {
namespace {

// Whether `path` is the file `present`, or a folder with that file and without the other.
bool holds_only(const std::filesystem::path& path, const char* present, const char* absent) {
  std::error_code ignored;
  if (!std::filesystem::is_directory(path, ignored)) return path.filename() == present;
  return std::filesystem::exists(path / present, ignored) &&
         !std::filesystem::exists(path / absent, ignored);
}

CheckOutcome check_saved_model(const std::string& path, const Statement* statement) {
  if (holds_only(path, "proof.lp", "model.lp")) {
    return {Status::kFailedVerified, path + " holds a proof, not a model: check it with --check"};
  }
  const check::Verdict verdict = check::check_model_path(path, statement, expect_only_datatypes);
  if (verdict.refusal) return {Status::kFailedVerified, verdict.refusal->message()};
  return {Status::kSuccess,
          statement ? "The model satisfies the premises of " + statement->problem().path +
                          ", and falsifies any conjecture."
                    : "The model makes the assertions of its model.lp true. To compare those with "
                      "a TPTP file, add --problem."};
}

CheckOutcome check_saved_proof(const std::string& path, const Statement* statement) {
  if (holds_only(path, "model.lp", "proof.lp")) {
    return {Status::kFailedVerified,
            path + " holds a model, not a proof: check it with --check-model"};
  }
  const check::Verdict verdict = check::check_path(path, statement);
  if (verdict.refusal) return {Status::kFailedVerified, verdict.refusal->message()};
  return {Status::kSuccess, statement
                                ? "The certificate proves " + statement->problem().path + "."
                                : "The certificate proves what its problem.lp states. To compare "
                                  "that with a TPTP file, add --problem."};
}

}  // namespace

CheckOutcome check_saved(CheckRequest request) {
  const bool is_model = request.kind == CertificateKind::kModel;
  if (request.problem.empty() && (request.is_theory || !request.focus.is_usual())) {
    return {Status::kUsageError,
            "--each, --goal, --without, --system and --intensional need --problem"};
  }
  if (is_model && request.is_theory) {
    return {Status::kUsageError, "a model rests on no other certificate: check each with --goal"};
  }
  std::string& path = request.certificate;
  if (path == "-") path = "/dev/stdin";
  if (access(path.c_str(), R_OK) != 0) {
    const std::string cause = "cannot read " + path + ": " + std::generic_category().message(errno);
    return {Status::kInputError, cause, {cause, path}};
  }
  const auto check = is_model ? check_saved_model : check_saved_proof;
  try {
    if (request.problem.empty()) return check(path, nullptr);
    if (!is_model && (request.is_theory || request.focus.goal)) return check_saved_goals(request);
    ReadOptions reading = options_from_environment();
    reading.focus = request.focus;
    reading.focus.proved.emplace();  // A countermodel of one goal need not satisfy another.
    const std::unique_ptr<const Problem> given = read_problem(request.problem, reading);
    const Statement statement(*given);
    return check(path, &statement);
  } catch (const InputFailure& failure) {
    return {failure.status(), failure.what(), failure.fault()};
  } catch (const std::bad_alloc&) {
    return {Status::kMemoryOut};
  }
}

}  // namespace margay
