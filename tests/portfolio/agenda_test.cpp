#include "prover/portfolio/agenda.h"

#include <doctest/doctest.h>

namespace margay {

TEST_CASE("time that a slice leaves unused goes to the later ones, in proportion") {
  Agenda agenda({{{}, 2}, {{}, 1}, {{}, 3}});
  CHECK(agenda.take(6).seconds == doctest::Approx(2));
  CHECK(agenda.take(6).seconds == doctest::Approx(1.5));
  CHECK(agenda.take(5).seconds == doctest::Approx(5));
  CHECK(agenda.empty());
}

TEST_CASE("slices that were cut off run again, as many as can be at least twice as long") {
  Agenda agenda({});
  for (const double seconds : {1.0, 4.0, 2.0}) agenda.cut_off({{}, seconds});
  CHECK_FALSE(agenda.has_planned());
  CHECK(agenda.take(9).seconds == doctest::Approx(3));
  CHECK(agenda.take(6).seconds == doctest::Approx(6));
  CHECK_FALSE(agenda.has_planned());
  CHECK_FALSE(agenda.empty());
}

TEST_CASE("when no slice can double, the last seconds are still used") {
  Agenda agenda({});
  agenda.cut_off({{}, 2});
  CHECK(agenda.take(3).seconds == doctest::Approx(3));
  CHECK(agenda.empty());
}

TEST_CASE("a slice has a positive length even when no time is left") {
  Agenda agenda({{{}, 0}, {{}, 0}});
  CHECK(agenda.take(0).seconds > 0);
  CHECK(agenda.take(-1).seconds > 0);
}

}  // namespace margay
