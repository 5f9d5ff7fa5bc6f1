// Puts a question to the program, and picks the answers from its output.
#pragma once

#include <doctest/doctest.h>

#include <string>

#include "support/sandbox.h"

namespace margay {

inline std::string text_of_case(const std::string& file) {
  return Sandbox().run("cat $CASES/" + file).out;
}

inline CommandResult ask(const std::string& problem, const std::string& options = "") {
  return Sandbox().run("margay - -t 30 " + options + " <<'END'\n" + problem + "\nEND");
}

inline std::string text_between(const std::string& text, const std::string& start,
                                const std::string& end) {
  const size_t at = text.find(start);
  if (at == std::string::npos) return "none";
  const size_t from = at + start.size();
  return text.substr(from, text.find(end, from) - from);
}

inline std::string answer_to(const std::string& problem, const std::string& options = "") {
  const CommandResult result = ask(problem, options);
  CAPTURE(result.out);
  CHECK(result.status() == "Theorem");
  std::string tuples = text_between(result.out, "\n% SZS answers Tuple ", " for stdin\n");
  CHECK(result.says(" answer has been proved and checked too.") == (tuples != "none"));
  return tuples;
}

inline std::string bindings_in(const CommandResult& result) {
  CHECK(result.status() == "Theorem");
  return text_between(result.out, "\n% SZS output start AnswerBindings for stdin\n",
                      "% SZS output end AnswerBindings for stdin\n");
}

}  // namespace margay
