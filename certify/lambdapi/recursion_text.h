// A group of recursive functions as an instance of stdlib-lp/recursion.lp, which knows only one.
//
// That one takes a selector and the arguments of all, and gives a relation that holds just where
// one place has the result of the selected function.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace margay {

// Some variables, as text.
struct TypedNames {
  std::string binders;    // " (x1 : τ a) (x2 : τ b)"
  std::string arguments;  // " x1 x2"

  std::string abstraction(const std::string& body) const;
  std::string application(const std::string& function) const;  // In parentheses.
};

TypedNames typed_names(std::string_view stem, std::span<const std::string> types);

class RecursionText {
 public:
  struct Function {
    std::string name;
    std::vector<std::string> parameters;  // Their types.
    std::string result;
    std::string body;  // A function of all functions of the group, and of the parameters.
  };

  // Each definition takes the type variables first.
  RecursionText(std::vector<Function> functions, std::string type_parameters,
                std::string type_arguments);

  // The commands that the following terms rest on.
  std::string helpers() const;
  std::string solution(size_t k) const;
  std::string is_settled(size_t k) const;
  // For the claims of model_step::Recursive.
  std::string proof_that_it_settles(size_t k) const;
  std::string proof_that_it_unfolds(size_t k) const;

 private:
  std::string helper(size_t k, std::string_view word) const;
  std::string definition(size_t k, std::string_view word, const std::string& rest) const;
  std::string of_library(std::string_view name) const;
  TypedNames parameters(size_t k, std::string_view stem) const;
  std::string helpers_of(size_t k) const;
  std::string function_in(size_t k, const std::string& whole) const;
  std::string body_in(size_t k, const std::string& whole) const;
  std::string agreement(size_t k) const;

  std::vector<Function> functions_;
  std::string type_parameters_;
  std::string type_arguments_;
  std::string whole_;   // The type of the one function,
  std::string result_;  // and of its result.
};

}  // namespace margay
