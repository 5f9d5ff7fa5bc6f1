// Certificates under --lp-root, as parts of someone else's development.
#include <doctest/doctest.h>

#include "support/certificates.h"
#include "support/sandbox.h"

namespace margay {
namespace {

constexpr const char* kWriteProblems = R"sh(
cat > flip.p <<'END'
thf(truth_type, type, truth: $tType).
thf(yes_type, type, yes: truth).
thf(no_type, type, no: truth).
thf(flip_type, type, flip: truth > truth).
thf(cases, axiom, ! [B: truth]: ((B = yes) | (B = no))).
thf(flip_yes, axiom, (flip @ yes) = no).
thf(flip_no, axiom, (flip @ no) = yes).
thf(flip_twice, conjecture, ! [B: truth]: ((flip @ (flip @ B)) = B)).
END
cat > join.p <<'END'
tff(seq_type, type, seq: $tType > $tType).
tff(empty_type, type, empty: !> [A: $tType]: seq(A)).
tff(push_type, type, push: !> [A: $tType]: ((A * seq(A)) > seq(A))).
tff(join_type, type, join: !> [A: $tType]: ((seq(A) * seq(A)) > seq(A))).
tff(join_empty, axiom, ! [A: $tType, L: seq(A)]: join(A, empty(A), L) = L).
tff(join_push, axiom, ! [A: $tType, X: A, K: seq(A), L: seq(A)]:
    join(A, push(A, X, K), L) = push(A, X, join(A, K, L))).
tff(join_one, conjecture, ! [A: $tType, X: A, L: seq(A)]:
    join(A, push(A, X, empty(A)), L) = push(A, X, L)).
END
)sh";

constexpr const char* kWriteDevelopment = R"sh(
printf 'package_name = mine\nroot_path = Mine\n' > lambdapi.pkg
cat > main.lp <<'END'
require open Stdlib.Set Stdlib.Prop Stdlib.FOL Stdlib.Eq Stdlib.HOL Stdlib.Impred;
require Mine.flip.theorem as Flip;
require Mine.join.theorem as Join;

inductive Bit : TYPE ≔ one : Bit | zero : Bit;
constant symbol bit : Set; rule τ bit ↪ Bit;
symbol other : Bit → Bit; rule other one ↪ zero with other zero ↪ one;
opaque symbol two_bits (b : Bit) : π (b = one ∨ b = zero) ≔
begin induction { apply ∨ᵢ₁; reflexivity } { apply ∨ᵢ₂; reflexivity } end;

opaque symbol other_twice : Π b : Bit, π (other (other b) = b) ≔
  Flip.flip_twice bit one zero other two_bits (eq_refl zero) (eq_refl one);

(a : Set) inductive List : TYPE ≔ nil : List a | cons : τ a → List a → List a;
constant symbol list : Set → Set; rule τ (list $a) ↪ List $a;
symbol append a : List a → List a → List a;
rule append _ nil $l ↪ $l with append $a (cons $x $k) $l ↪ cons $x (append $a $k $l);

opaque symbol append_one a : Π x l, π (append a (cons x nil) l = cons x l) ≔
  Join.join_one list a (λ _, ⊤) ⊤ᵢ @nil @cons append
    (λ _ _ l, eq_refl l) (λ _ _ _ _ _, eq_refl _);
END
)sh";

}  // namespace

TEST_CASE("a development with its own booleans and lists closes two goals with two certificates") {
  for (const std::string style : {"script", "term"}) {
    CAPTURE(style);
    Sandbox box;
    box.run(kWriteProblems);
    for (const std::string name : {"flip", "join"}) {
      REQUIRE(box.run("margay " + name + ".p --lp-base stdlib --lp-style " + style + " --lp " +
                      name + " --lp-root Mine." + name)
                  .exit_code == 0);
      CHECK(box.run("margay-check " + name + " --problem " + name + ".p").status() == "Success");
    }
    if (!can_run_lambdapi(LambdapiBase::kStdlib)) continue;
    box.run(kWriteDevelopment);
    const CommandResult result = box.run("lambdapi check -v0 main.lp flip/proof.lp join/proof.lp");
    CHECK_MESSAGE(result.exit_code == 0, result.out, result.err);
  }
}

TEST_CASE("the general theorem is checked too, and goes with its proof") {
  for (const std::string preparation : {"true", "touch out/notes"}) {
    Sandbox box;
    REQUIRE(box.run(R"(margay "$EXAMPLES"/cantor.p --lp out --lp-root Sets.cantor)").exit_code ==
            0);
    box.run(preparation + "; echo 'symbol cheat : π ⊥;' >> out/theorem.lp");
    CHECK(box.run("margay-check out").says("only the problem may hold axioms"));
    REQUIRE(box.run(R"(margay "$EXAMPLES"/cantor.p --lp out)").exit_code == 0);
    CHECK(box.run("test ! -e out/theorem.lp && margay-check out").exit_code == 0);
  }
}

TEST_CASE("a root must be a path that Lambdapi can take") {
  for (const std::string root : {"''", "'a b'", "Stdlib", "a..b", "symbol", "a/b"}) {
    CAPTURE(root);
    CHECK(Sandbox().run(R"(margay "$EXAMPLES"/cantor.p --lp out --lp-root )" + root).status() ==
          "UsageError");
  }
}

}  // namespace margay
