// The independent checker: a type checker for the part of Lambdapi's language that certificates
// use. It reads text and knows nothing of the prover. docs/certificates.md defines the language.
//
// The checker recurses as deep as the terms are nested, so run it on a stack of kStackBytes.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace margay::check {

inline constexpr size_t kStackBytes = size_t{1} << 30;

inline constexpr std::string_view kUsualRoot = "Certificate";

struct Refusal {
  std::string file;
  int line = 0;  // 0 if the fault is with the file as a whole
  std::string reason;

  // "file:line: reason"
  std::string message() const;
};

struct Verdict {
  std::optional<Refusal> refusal;
  std::vector<std::string> assumed;  // the names that a proof's problem.lp declares or draws on

  bool accepted() const { return !refusal; }
};

// If it is not null, the certificate may assume only what this problem states or implies, and must
// prove its conjecture.
class Reference;
using ReferenceProblem = const Reference*;

// The texts of a certificate's files.
struct Package {
  std::string settings;  // lambdapi.pkg
  std::string base;
  std::string rules;
  std::string problem;
  std::string proof;
  std::string theorem;  // only under another root path than `Certificate`
};

Verdict check_package(const Package& package, ReferenceProblem reference = nullptr);

// `text` is the one-file form: bare, or between SZS output lines in a prover's standard output,
// with or without StarExec's timestamps. A refusal calls it `name`.
Verdict check_single_file(const std::string& name, std::string_view text,
                          ReferenceProblem reference = nullptr);

// `path` is a package's folder, or a file for check_single_file.
Verdict check_path(const std::string& path, ReferenceProblem reference = nullptr);

// The texts of the files that certify a model.
struct ModelPackage {
  std::string settings;  // lambdapi.pkg
  std::string library;   // finite.lp, or else rules.lp
  std::string model;
  std::string base;  // only of a model by definitions
};

// Throws a Fault unless all that a model by definitions assumes can be true together.
class Terms;
class Theory;
using AssumptionRule = void (*)(const Theory&, Terms&);

// With a reference, the model must interpret all that it mentions, and state all of its formulas.
// Without a rule, it must be finite.
Verdict check_model_package(const ModelPackage& package, ReferenceProblem reference = nullptr,
                            AssumptionRule rule = nullptr);
// `path` is a folder, or else a file in the forms that check_single_file reads.
// `use` is shown a finite model, once it is accepted.
struct OpenModel;
using ModelUser = std::function<void(const OpenModel&)>;
Verdict check_model_path(const std::string& path, ReferenceProblem reference = nullptr,
                         AssumptionRule rule = nullptr, const ModelUser& use = {});

}  // namespace margay::check
