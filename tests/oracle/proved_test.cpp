// The proved checker as the second engine.
#include <gmock/gmock.h>

#include <filesystem>

#include "programs.hpp"

namespace simrel::testing {
namespace {

/// On a model that no other second engine takes under coupled simulation.
class ProvedEngine : public ::testing::Test {
 protected:
  void SetUp() override {
    constexpr int length = 3'000;
    std::string text =
        "des (0," + std::to_string(length) + "," + std::to_string(length + 1) + ")\n";
    for (int state = 0; state < length; ++state) {
      text += "(" + std::to_string(state) + (state % 2 == 0 ? ",a," : ",i,") +
              std::to_string(state + 1) + ")\n";
    }
    model_ = folder_.write("model.aut", text);
  }

  /// Runs a copy of the oracle, which finds no checker but this script.
  Outcome run_with_checker(const std::optional<std::string>& script, const Arguments& arguments) {
    namespace fs = std::filesystem;
    fs::copy_file(program("simrel-oracle"), folder_ / "simrel-oracle",
                  fs::copy_options::skip_existing);
    if (script) {
      fs::permissions(folder_.write("simrel-check-proved", "#!/bin/sh\n" + *script),
                      fs::perms::owner_all);
    }
    return run(Arguments{"env", "PATH=" + folder_.path(), folder_ / "simrel-oracle"} + arguments +
               flags_);
  }

  const Arguments flags_{"--relation", "coupled", "--tau", "i"};
  TempFolder folder_;
  std::string model_;
};

TEST_F(ProvedEngine, ConfirmsAPreorderAndAFindingWhateverTheSize) {
  if (!exists(program("simrel-check-proved"))) GTEST_SKIP() << "the proved checker is not built";
  const Outcome verified = run_oracle(Arguments{"verify", model_} + flags_);
  EXPECT_EQ(verified.exit_code, 0) << verified;
  EXPECT_THAT(verified.out, ::testing::ContainsRegex("agree: 2 engines.*proved +agrees"));
  const Outcome judged = run_oracle(Arguments{"judge", model_, model_, "false"} + flags_);
  EXPECT_EQ(judged.exit_code, 1) << judged;
  EXPECT_THAT(judged.out, ::testing::HasSubstr("The engines production and proved agree on this."));
}

TEST_F(ProvedEngine, TakesAnInitialPreorderAndEveryRelationButTheGames) {
  if (!exists(program("simrel-check-proved"))) GTEST_SKIP() << "the proved checker is not built";
  const std::string initial = folder_.write("initial.pairs", "0 1\n1 2\n2 3\n");
  for (const std::string relation : {"strong", "ready", "backward", "weak", "branching", "coupled",
                                     "bisimulation", "branching-bisimulation", "fair"}) {
    const Arguments command{"preorder",   source_file("examples/vending.aut"),
                            "--tau=coin", "--relation",
                            relation,     "--initial",
                            initial};
    const Outcome outcome = run_oracle(command + Arguments{"--engine", "proved"});
    EXPECT_EQ(outcome.exit_code, relation == "fair" ? 2 : 0) << outcome;
    EXPECT_EQ(outcome.out, relation == "fair" ? "" : run_simrel(command).out);
  }
}

TEST_F(ProvedEngine, ConfirmsNothingIfItIsNotInstalled) {
  const Outcome verified = run_with_checker(std::nullopt, {"verify", model_});
  EXPECT_EQ(verified.exit_code, 3) << verified;
  EXPECT_THAT(verified.out, ::testing::HasSubstr("simrel-check-proved is not installed"));
  EXPECT_THAT(run_with_checker(std::nullopt, {"judge", model_, model_, "false"}).out,
              ::testing::HasSubstr("This rests on the engine production alone."));
}

TEST_F(ProvedEngine, ARejectionOrOtherCountsAreABugOfSimrel) {
  for (const std::string script :
       {"echo rejected: no; exit 1",
        "echo verified: 1 states, 1 classes, 1 class pairs, 1 state pairs"}) {
    EXPECT_THAT(run_with_checker(script, {"verify", model_}).out,
                ::testing::StartsWith("disagree"));
    EXPECT_THAT(run_with_checker(script, {"judge", model_, model_, "false"}).out,
                ::testing::StartsWith("simrel-bug"));
  }
}

}  // namespace
}  // namespace simrel::testing
