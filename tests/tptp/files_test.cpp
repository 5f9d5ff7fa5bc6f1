// Encodings, includes and limits.
#include <doctest/doctest.h>
#include <pthread.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <functional>
#include <string>

#include "certify/lambdapi/problem_module.h"
#include "prover/monomorphise/instances.h"
#include "support/whole_problem.h"
#include "tptp/refusal.h"

namespace margay {
namespace {

class ProblemFolder {
 public:
  ProblemFolder() : path_(std::filesystem::temp_directory_path() / "margay input XXXXXX") {
    REQUIRE(mkdtemp(path_.data()) != nullptr);
  }
  ~ProblemFolder() { std::filesystem::remove_all(path_); }

  std::string path(const std::string& name) const { return path_ + "/" + name; }
  std::string write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories(std::filesystem::path(path(name)).parent_path());
    std::ofstream(path(name)) << text;
    return path(name);
  }
  std::string outcome(const std::string& name, const ReadOptions& options = {}) const {
    return outcome_of([&] { read_problem(path(name), options); });
  }

 private:
  std::string path_;
};

std::string widened(const std::u16string& text, size_t width, bool big_endian) {
  std::string bytes;
  for (const uint32_t unit : text) {
    for (size_t i = 0; i < width; ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? width - 1 - i : i));
    }
  }
  return bytes;
}

std::string repeated_text(const std::string& text, size_t count) {
  std::string result;
  for (size_t i = 0; i < count; ++i) result += text;
  return result;
}

void run_on_prover_sized_stack(std::function<void()> work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, size_t{1} << 30);
  const auto run = [](void* function) -> void* {
    CHECK_NOTHROW((*static_cast<std::function<void()>*>(function))());
    return nullptr;
  };
  pthread_t thread;
  REQUIRE(pthread_create(&thread, &attributes, run, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

TEST_CASE("a file reads the same however it was saved") {
  const auto module_of = [](const std::string& bytes) {
    return write_whole_problem_module(*parse_problem(bytes));
  };
  const std::string clean = module_of("% x\nfof(a, axiom, 'é').\n");
  CHECK(module_of("\uFEFF% x\r\nfof(a, axiom, 'é').\r\n\x1A") == clean);
  CHECK(module_of("% x\rfof(a, axiom, 'é').") == clean);
  CHECK(module_of("% caf\xE9\nfof(a,\u00A0\u202Faxiom,\xA0'é').") == clean);
  for (const size_t width : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      CHECK(module_of(widened(u"\uFEFF% x\nfof(a, axiom, 'é').", width, big_endian)) == clean);
      CHECK(module_of(widened(u"% x\nfof(a, axiom, 'é').", width, big_endian)) == clean);
    }
  }
  CHECK(module_of(widened(u"fof(a,axiom,'𝔸').", 2, false)) == module_of("fof(a,axiom,'𝔸')."));
}

TEST_CASE("a file that is no problem is called what it is") {
  check_refusal(outcome_of_text(""), "InputError", "is empty");
  check_refusal(outcome_of_text("% nothing\n"), "InputError", "no formula");
  check_refusal(outcome_of_text("\n<!DOCTYPE html><pre>fof(a,axiom,p)."), "InputError", "web page");
  check_refusal(outcome_of_text(std::string("\177ELF\2\0\0", 7)), "InputError", "binary");
  std::string past_unicode = widened(u"fof(a,axiom,'x').", 4, true);
  past_unicode[past_unicode.rfind('x') - 3] = 1;
  check_refusal(outcome_of_text(past_unicode), "InputError", "binary");
  check_refusal(outcome_of_text("\x1F\x8B\x08"), "InputError", "compressed");
  const ProblemFolder folder;
  check_refusal(folder.outcome(""), "InputError", "is a folder");
  check_refusal(folder.outcome("absent.p"), "InputError", "cannot be read");
}

TEST_CASE("includes are found beside the including file, then under the TPTP root") {
  const ProblemFolder folder;
  folder.write("root/Axioms/a.ax", "include('b.ax'). fof(far,axiom,p).");
  folder.write("root/Axioms/b.ax", "fof(nested,axiom,p).");
  folder.write("root/c.ax", "fof(hidden,axiom,p).");
  folder.write("c.ax", "thf(t,type,q:$o). thf(near,axiom,q). thf(dropped,axiom,q).");
  const std::string main =
      folder.write("a b.p", "include('Axioms/a.ax',*). include('c.ax',[near]).");
  const auto problem = read_problem(main, {folder.path("root")});
  std::string names;
  for (const Formula& formula : problem->formulas) names += formula.name + " ";
  CHECK(names == "nested far near ");
  CHECK(problem->formulas.back().file == folder.path("c.ax"));
  check_refusal(folder.outcome("a b.p"), "InputError", "$TPTP is not set");
}

TEST_CASE("a selection tells an integer from a word, and an included file may be empty") {
  const ProblemFolder folder;
  folder.write("empty.ax", "");
  folder.write("n.ax",
               "fof(1,axiom,p). fof('1',hypothesis,p). fof(+1,lemma,p). fof('a',definition,p)."
               "fof(2,axiom,p). include('empty.ax').");
  const auto selected = [&](const std::string& name) {
    const auto problem = read_problem(folder.write("main.p", "include('n.ax',[" + name + "])."));
    REQUIRE(problem->formulas.size() == 1);
    return problem->formulas[0].role;
  };
  CHECK(selected("1") == Role::kAxiom);
  CHECK(selected("'1'") == Role::kHypothesis);
  CHECK(selected("a") == Role::kDefinition);
  folder.write("main.p", "include('n.ax',['2']).");
  check_refusal(folder.outcome("main.p"), "InputError", "no formula named '2'");
}

TEST_CASE("a fault in an included file shows the chain") {
  const ProblemFolder folder;
  folder.write("main.p", "\ninclude('one.ax').");
  folder.write("one.ax", "include('two.ax',[x]).");
  folder.write("two.ax", "thf(x,axiom,p).");
  check_refusal(
      folder.outcome("main.p"), "TypeError",
      "included from " + folder.path("one.ax:1:9\n  included from ") + folder.path("main.p:2:9"));
  folder.write("two.ax", "fof(y,axiom,p).");
  check_refusal(folder.outcome("main.p"), "InputError", "no formula named 'x'");
  check_refusal(folder.outcome("main.p", {.limits = {.includes = 1}}), "InputError", "1 includes");
  check_refusal(folder.outcome("main.p", {.limits = {.include_depth = 1}}), "InputError", "nested");
  check_refusal(folder.outcome("main.p", {.limits = {.bytes = 30}}), "InputError", "30 bytes");
  folder.write("two.ax", "include('./one.ax').");
  check_refusal(folder.outcome("main.p"), "InputError", "cycle");
}

TEST_CASE("every way to nest is limited") {
  const ReadOptions options{.limits = {.nesting = 20, .type_variables = 2, .distinct_terms = 20}};
  for (const char* piece : {"(", "~ ", "f(", "! [X: $i] : ", "f @ ", "$i > ", "$let(a: "}) {
    check_refusal(outcome_of_text("thf(x,axiom," + repeated_text(piece, 21), options), "InputError",
                  "limit of 20 levels");
  }
  const char* const cases[][2] = {
      {"fof(x,axiom,$distinct(a,b,c,d,e,f)).", "distinctness"},
      {"tff(x,axiom,$distinct($true,$distinct($true,$distinct($true,$distinct($true,p))))).",
       "distinctness"},
      {"thf(x,axiom,! [A:$tType,B:$tType,C:$tType] : $true).", "type variables"},
      {"thf(x,type,f: !> [A:$tType,B:$tType,C:$tType] : A).", "type variables"},
      {"cnf(x,axiom,p(A,B,C,D,E,F,G,H,I,J,K) | p(L,M,N,O,P,Q,R,S,T,U,V)).", "variables"},
  };
  for (const auto& row : cases)
    check_refusal(outcome_of_text(row[0], options), "InputError", row[1]);
}

TEST_CASE("what $let shares stays shared in the term and in problem.lp") {
  constexpr size_t kDoublings = 100;
  const std::string text = "tff(1,type,x:$i). tff(2,conjecture," +
                           repeated_text("$let(x:$i,x:=f(x,x),", kDoublings) + "p(x)" +
                           std::string(kDoublings, ')') + ").";
  const auto problem = parse_problem(text);
  Signature signature(*problem);
  Terms terms(signature);
  Term term = input_formulas(terms).at(0).term->argument(0);
  size_t depth = 0;
  for (; term->arity == 2 && term->argument(0) == term->argument(1); ++depth) {
    term = term->argument(0);
  }
  CHECK(depth == kDoublings);
  CHECK(write_whole_problem_module(*problem).size() < 3 * text.size());
}

TEST_CASE("the deepest and widest formulas are read, translated and printed") {
  run_on_prover_sized_stack([] {
    const size_t depth = ReadLimits().nesting - 1;
    for (const std::string& formula :
         {repeated_text("f(", depth) + "a" + std::string(depth, ')'),
          repeated_text("! [X] : ", depth) + "p(X)", repeated_text("p & ", 3 * depth) + "p"}) {
      const auto problem = parse_problem("fof(x,axiom," + formula + ").");
      Signature signature(*problem);
      Terms terms(signature);
      CHECK(input_formulas(terms).at(0).term->size >= depth);
      CHECK(write_whole_problem_module(*problem).size() > depth);
    }
  });
}

}  // namespace
}  // namespace margay
