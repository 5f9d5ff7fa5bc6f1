#include "certify/lambdapi/recursion_text.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_join.h>
#include <absl/strings/substitute.h>

#include <utility>

namespace margay {

std::string TypedNames::abstraction(const std::string& body) const {
  return binders.empty() ? body : absl::StrCat("λ", binders, ", ", body);
}

std::string TypedNames::application(const std::string& function) const {
  return absl::StrCat("(", function, arguments, ")");
}

TypedNames typed_names(std::string_view stem, std::span<const std::string> types) {
  TypedNames names;
  for (size_t i = 0; i < types.size(); ++i) {
    const std::string name = absl::StrCat(std::string(stem), i + 1);
    absl::StrAppend(&names.binders, " (", name, " : τ ", types[i], ")");
    absl::StrAppend(&names.arguments, " ", name);
  }
  return names;
}

RecursionText::RecursionText(std::vector<Function> functions, std::string type_parameters,
                             std::string type_arguments)
    : functions_(std::move(functions)),
      type_parameters_(std::move(type_parameters)),
      type_arguments_(std::move(type_arguments)),
      whole_(helper(0, "Whole")),
      result_(helper(0, "Result")) {}

std::string RecursionText::helper(size_t k, std::string_view word) const {
  const std::string name = absl::StrCat(functions_[k].name, "′", std::string(word));
  return type_arguments_.empty() ? name : "(" + name + type_arguments_ + ")";
}

std::string RecursionText::definition(size_t k, std::string_view word,
                                      const std::string& rest) const {
  return absl::StrCat("symbol ", functions_[k].name, "′", std::string(word), type_parameters_, rest,
                      ";\n");
}

std::string RecursionText::of_library(std::string_view name) const {
  return absl::StrCat(std::string(name), " ", whole_, " ", result_, " ", helper(0, "glue"), " ",
                      helper(0, "step"));
}

TypedNames RecursionText::parameters(size_t k, std::string_view stem) const {
  return typed_names(stem, functions_[k].parameters);
}

std::string RecursionText::function_in(size_t k, const std::string& whole) const {
  return absl::StrCat("(", helper(k, "of"), " ", whole, ")");
}

// At the parameters χ.
std::string RecursionText::body_in(size_t k, const std::string& whole) const {
  std::string text = helper(k, "body");
  for (size_t j = 0; j < functions_.size(); ++j) absl::StrAppend(&text, " ", function_in(j, whole));
  return parameters(k, "χ").application(text);
}

std::string RecursionText::helpers_of(size_t k) const {
  const Function& function = functions_[k];
  std::vector<std::string> results;
  std::string results_at;
  std::string arguments_at;
  for (size_t j = 0; j < functions_.size(); ++j) {
    results.push_back(functions_[j].result);
    absl::StrAppend(&results_at, j == k ? " υ" : " (el " + results.back() + ")");
    if (j == k) arguments_at += parameters(k, "χ").arguments;
    for (const std::string& type : j == k ? std::vector<std::string>() : functions_[j].parameters)
      absl::StrAppend(&arguments_at, " (el ", type, ")");
  }
  const TypedNames xs = parameters(k, "χ");
  const std::string selector =
      typed_names("υ", std::vector(results.size(), result_)).abstraction(absl::StrCat("υ", k + 1));
  return definition(k, "body", " ≔ " + function.body) +
         definition(k, "in",
                    absl::Substitute(" (υ : τ $0) : τ $1 ≔ $2", function.result, result_,
                                     typed_names("υ", results)
                                         .abstraction(absl::Substitute("@= $0 υ$1 υ",
                                                                       function.result, k + 1)))) +
         definition(k, "out",
                    absl::Substitute(" (ζ : τ $0) : τ $1 ≔ @ε $1 (λ υ : τ $1, ζ$2)", result_,
                                     function.result, results_at)) +
         definition(k, "at",
                    absl::Substitute("$0 (φ : τ $1) : τ $2 ≔ φ ($3)$4", xs.binders, whole_, result_,
                                     selector, arguments_at)) +
         definition(
             k, "of",
             absl::Substitute(" (φ : τ $0)$1 : τ $2 ≔ $3 ($4$5 φ)", whole_, xs.binders,
                              function.result, helper(k, "out"), helper(k, "at"), xs.arguments));
}

std::string RecursionText::helpers() const {
  std::string result;
  std::string selector = result_;
  std::vector<std::string> types;
  for (const Function& function : functions_) {
    absl::StrAppend(&result, function.result, " ⤳ ");
    absl::StrAppend(&selector, " ⤳ ", result_);
    types.insert(types.end(), function.parameters.begin(), function.parameters.end());
  }
  types.insert(types.begin(), "(" + selector + ")");
  std::string text =
      definition(0, "Result", " : Set ≔ " + result + "o") +
      definition(0, "Whole",
                 absl::StrCat(" : Set ≔ ", absl::StrJoin(types, " ⤳ "), " ⤳ ", result_));
  const TypedNames all = typed_names("ω", types);
  std::string cases = "ω1";
  for (size_t k = 0, next = 2; k < functions_.size(); ++k) {
    text += helpers_of(k);
    absl::StrAppend(&cases, " (", helper(k, "in"), " (", helper(k, "body"));
    for (size_t j = 0; j < functions_.size(); ++j)
      absl::StrAppend(&cases, " ", function_in(j, "φ"));
    for (size_t i = 0; i < functions_[k].parameters.size(); ++i)
      absl::StrAppend(&cases, " ω", next++);
    cases += "))";
  }
  return text +
         definition(0, "step",
                    absl::Substitute(" (φ : τ $0) : τ $0 ≔ $1", whole_, all.abstraction(cases))) +
         definition(0, "glue",
                    absl::Substitute(" (σ : τ (($0 ⤳ $1) ⤳ $0)) : τ $0 ≔ $2", whole_, result_,
                                     all.abstraction(absl::Substitute("σ (λ φ : τ $0, φ$1)$1",
                                                                      whole_, all.arguments))));
}

std::string RecursionText::solution(size_t k) const {
  return function_in(k, "(" + of_library("·solution") + ")");
}

std::string RecursionText::is_settled(size_t k) const {
  const TypedNames xs = parameters(k, "χ");
  return xs.abstraction(absl::StrCat(of_library("·settled"), " ", xs.application(helper(k, "at"))));
}

// That the function is the same in φ and ψ at settled calls, as η says of the whole.
std::string RecursionText::agreement(size_t k) const {
  const TypedNames ys = parameters(k, "υ");
  const std::string point = ys.application(helper(k, "at"));
  return absl::Substitute("(λ$0 (δ : π ($1 $2)), ·map₌ $3 $4 $5 ($2 φ) ($2 ψ) (η $2 δ))",
                          ys.binders, of_library("·settled"), point, result_, functions_[k].result,
                          helper(k, "out"));
}

std::string RecursionText::proof_that_it_settles(size_t k) const {
  const TypedNames xs = parameters(k, "χ");
  const std::string point = xs.application(helper(k, "at"));
  std::string same = "θ";
  for (const char* whole : {"φ", "ψ"}) {
    for (size_t j = 0; j < functions_.size(); ++j)
      absl::StrAppend(&same, " ", function_in(j, whole));
  }
  for (size_t j = 0; j < functions_.size(); ++j) absl::StrAppend(&same, " ", agreement(j));
  const std::string is_point = absl::Substitute(
      "(λ σ : τ (($0 ⤳ $1) ⤳ $0), @eq_refl $1 ($2 (σ $2)))", whole_, result_, point);
  const std::string rests = absl::Substitute(
      "(λ (φ ψ : τ $0) (η : π (·agree $0 $1 ($2) φ ψ)), ·map₌ $3 $1 $4 $5 $6 ($7))", whole_,
      result_, of_library("·settled"), functions_[k].result, helper(k, "in"), body_in(k, "φ"),
      body_in(k, "ψ"), same);
  return absl::Substitute("begin assume$0$1 θ; refine $2 $3 $4 $5 end", type_arguments_,
                          xs.arguments, of_library("·settle"), point, is_point, rests);
}

std::string RecursionText::proof_that_it_unfolds(size_t k) const {
  const TypedNames xs = parameters(k, "χ");
  const std::string point = xs.application(helper(k, "at"));
  const std::string whole = "(" + of_library("·solution") + ")";
  const std::string& type = functions_[k].result;
  const std::string body = body_in(k, whole);
  const std::string wrapped = absl::Substitute("($0 $1)", helper(k, "in"), body);
  return absl::Substitute(
      "λ$0 (δ : π ($1 $2)), ·then₌ $3 $4 ($5 $6) $7 $8 (·chosen $3 (λ υ : τ $3, @= $3 υ $7) $7 "
      "(@eq_refl $3 $7))",
      xs.binders, of_library("·settled"), point, type, xs.application(function_in(k, whole)),
      helper(k, "out"), wrapped, body,
      absl::Substitute("(·map₌ $0 $1 $2 ($3 $4) $5 ($6 $3 δ))", result_, type, helper(k, "out"),
                       point, whole, wrapped, of_library("·solves")));
}

}  // namespace margay
