// When simrel-check becomes simrel-check-proved.
#include <filesystem>

#include "files.hpp"

namespace simrel::testing::proved {
namespace {

class Handover : public ::testing::Test {
 protected:
  const TempFolder folder;
  const std::string plain = program("simrel-check");
  const std::string model = folder.write("model.aut", hesitant);
  const std::string proof = folder.write("proof.json", hesitant_coupled);
  const std::string verified =
      "verified: 3 states, 3 classes, 4 class pairs, 4 state pairs\nrelation: coupled\n";
};

TEST_F(Handover, HappensForVersion3) {
  EXPECT_EQ(run({plain, model, proof, "--relation=coupled"}).out, verified);
  const Outcome other_relation = run({plain, model, proof});
  EXPECT_EQ(other_relation.exit_code, 1);
  EXPECT_EQ(other_relation.out,
            "rejected: the certificate is about --relation coupled, not strong\n");
}

TEST_F(Handover, HappensForTwoModels) {
  const Outcome outcome = run({plain, folder.write("a", late), folder.write("b", early),
                               folder.write("both", late_and_early), "--equivalence"});
  EXPECT_EQ(outcome.exit_code, 0) << outcome;
  EXPECT_TRUE(outcome.out.starts_with("verified: false\n")) << outcome;
}

TEST_F(Handover, HappensForOlderVersionsOnlyIfAsked) {
  const Strings ready{plain, source_file("tests/release/stored/lts.aut"),
                      source_file("tests/release/stored/ready.cert"), "--relation=ready"};
  EXPECT_THAT(run(ready).err, ::testing::HasSubstr("without --proved"));
  EXPECT_EQ(run(ready + Strings{"--proved"}).exit_code, 0);
}

TEST_F(Handover, LosesNothingThatCameThroughAPipe) {
  const std::string weak = certificate(
      "weak", R"("classes": [[0]], "actions": [], "formulas": [["true"]], "rows": [0])");
  const Outcome outcome =
      run({"bash", "-c",
           R"("$0" <(echo 'des (0,0,1)') - --relation=weak --initial=<(echo '{"classes": [[0]]}'))",
           plain},
          gzip(weak));
  EXPECT_TRUE(outcome.out.starts_with("verified: 1 states")) << outcome;
}

TEST_F(Handover, LooksOnThePathAndElseSaysHowToGetTheProgram) {
  std::filesystem::copy_file(plain, folder / "simrel-check");
  const Strings alone{folder / "simrel-check", model, proof, "--relation=coupled"};
  const std::string programs = std::filesystem::path(plain).parent_path();
  EXPECT_EQ(run(Strings{"env", "PATH=" + programs} + alone).out, verified);
  const Outcome missing = run(Strings{"env", "PATH=" + folder.path()} + alone);
  EXPECT_EQ(missing.exit_code, 3);
  EXPECT_THAT(missing.err, ::testing::HasSubstr("scripts/build proved"));
}

}  // namespace
}  // namespace simrel::testing::proved
