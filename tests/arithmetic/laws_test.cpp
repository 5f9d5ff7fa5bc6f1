// Each line of laws.def, at each of its sorts, is proved by both back ends as it is stated there.
#include <absl/strings/str_cat.h>
#include <doctest/doctest.h>

#include <string>

#include "calculus/numbers/laws.h"
#include "certify/lambdapi/proof_module.h"
#include "certify/rocq/proof_file.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"
#include "support/sandbox.h"

namespace margay {
namespace {

TEST_CASE("every law is proved in Lambdapi and in Rocq") {
  ParsedProblem parsed(
      "tff(a,type,a:$int). tff(b,type,b:$rat). tff(c,type,c:$real). tff(f,axiom,$false).");
  Terms& terms = parsed.terms();
  RuleCounts counts;
  Clauses clauses(terms, counts);
  Algebra algebra(terms);
  const Clause* absurdity = clauses.input(parsed.input()[0]);
  std::vector<Premise> premises = {{absurdity}};
  for (const ArithmeticLaw& law : arithmetic_laws()) {
    for (const NumberSort sort : {NumberSort::kInteger, NumberSort::kRational, NumberSort::kReal}) {
      if (!law.holds_in(sort)) continue;
      Type type = terms.signature().number_type(sort);
      TermList values = {terms.variable(0, type)};
      if (law.has_variable("y")) values.push_back(terms.variable(1, type));
      if (law.has_variable("q"))
        values.push_back(terms.variable(1, terms.signature().number_type(NumberSort::kRational)));
      if (law.has_variable("p"))
        values.push_back(terms.variable(2, terms.types().arrow(type, terms.types().boolean())));
      const Clause* stated = state_law(clauses, algebra, law, values);
      premises.push_back({clauses.derive(stated->literals(), Rule::kDD, stated)});
    }
  }
  // The refutation needs only its first premise, but each law is cited, and so gets its lemma.
  const Clause* refutation = clauses.derive({}, {Rule::kDD, premises});
  const Elaboration elaboration(clauses, refutation, [](const Clause& clause) {
    return clause.step().rule == Rule::kInput ? Presentation::kMerged : Presentation::kRefutations;
  });
  REQUIRE(elaboration.lemmas().size() == premises.size());
  expect_valid_certificate(write_lambdapi(parsed.statement(), elaboration), LambdapiBase::kBundled,
                           &parsed.statement());
  if (!can_test_with("coqc")) return;
  const CertificateFolder folder({{"laws.v", write_rocq(elaboration)}});
  const CommandResult result = Sandbox().run("cd " + folder.path().string() + " && coqc laws.v");
  CHECK_MESSAGE(result.exit_code == 0, result.err);
}

}  // namespace
}  // namespace margay
