// Strategies as text.
#include <doctest/doctest.h>

#include <stdexcept>
#include <string>

#include "prover/strategy/strategy.h"
#include "support/random_thf.h"

namespace margay {

TEST_CASE("a strategy is read back as it was printed") {
  CHECK(to_string(parse_strategy("default")) == "default");
  RandomThf random(1);
  for (int round = 0; round < 50; ++round) {
    Strategy strategy;
    for (const StrategyOption& option : strategy_options()) {
      if (random.one_in(2)) continue;
      option.set(strategy, option.minimum + random.below(option.maximum - option.minimum + 1));
    }
    const Strategy read = parse_strategy(to_string(strategy));
    for (const StrategyOption& option : strategy_options()) {
      CHECK(option.get(read) == option.get(strategy));
    }
  }
}

TEST_CASE("an option takes the values in its range, and no others") {
  for (const StrategyOption& option : strategy_options()) {
    const std::string name(option.name);
    INFO(name);
    const auto set_to = [&](int64_t value) {
      return option.get(parse_strategy(name + "=" + std::to_string(value)));
    };
    for (const int value : {option.minimum, option.get({}), option.maximum}) {
      CHECK(set_to(value) == value);
    }
    CHECK_THROWS_AS(set_to(int64_t{option.minimum} - 1), std::invalid_argument);
    CHECK_THROWS_AS(set_to(int64_t{option.maximum} + 1), std::invalid_argument);
  }
  for (const char* text : {"", "lpo", "lpo=", "lpo=yes", "lpo=1,", "lpo=0.5", "unheard_of=1"}) {
    CHECK_THROWS_AS(parse_strategy(text), std::invalid_argument);
  }
}

TEST_CASE("a choice has a name, and keeps its number from strategy text 1") {
  const std::string numbers =
      "unfold=2,instances=4,lazy=1,lift=1,cases=0,pfe=2,nfe=2,precedence=3,weights=3,select=5,"
      "select_when=2,support=1,split=1,postpone=0,flex_atoms=3,flex_terms=2,prim_set=1,leibniz=2,"
      "choice=2";
  CHECK(to_string(parse_strategy(numbers)) ==
        "unfold=axioms,instances=subformulas,lazy=quantifiers,lift=on,cases=never,pfe=instead,"
        "nfe=instead,precedence=early,weights=off_goal,select=maximal,select_when=tied_or_not_horn,"
        "support=eligible,split=not_horn,postpone=off,flex_atoms=any,flex_terms=from_applied,"
        "prim_set=equality,leibniz=instead,choice=variables");
  CHECK_THROWS_WITH(parse_strategy("split=some"), "'split=some': split takes none|not_horn|all");
}

TEST_CASE("the option batch of strategy text 1 becomes a selection by MePo") {
  const auto migrated = [](const char* text) { return to_string(parse_strategy(text)); };
  CHECK(migrated("sine=50,batch=4,lift=on") == "premises=48,ranking=mepo,lift=on");
  CHECK(migrated("batch=4,sine=10,sine_depth=2") == "premises=8,ranking=mepo");
  CHECK(migrated("sine=10,sine_limit=40,batch=4,lpo=1") == "premises=40,ranking=mepo,lpo=on");
  CHECK(migrated("batch=4") == "default");
  CHECK(migrated("sine=10,batch=0") == "sine=10");
  CHECK_THROWS_WITH(parse_strategy("batch=201"),
                    "'batch=201': batch takes a whole number from 0 to 200");
}

}  // namespace margay
