#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>
#include <random>

#include "simrel/certificate.hpp"
#include "simrel/generators.hpp"
#include "simrel/properties.hpp"
#include "simrel/transform.hpp"
#include "tampering.hpp"

namespace simrel {
namespace {

using tampering::Result;

tampering::Choose chooser(std::mt19937& random) {
  return [&random](std::uint32_t bound) { return static_cast<std::uint32_t>(random() % bound); };
}

RC_GTEST_PROP(Certificates, OfEveryRelationAreAcceptedAndCertifyIt, ()) {
  const properties::Case given = *properties::cases();
  for (const Relation relation :
       {Relation::strong, Relation::ready, Relation::backward, Relation::weak}) {
    const Options options{
        relation,
        relation == Relation::weak ? std::vector<std::string>{"a"} : std::vector<std::string>{},
        given.initial};
    const tampering::Files files = tampering::honest_files(given.model, options);
    RC_ASSERT(tampering::judge(files) == Result::accepted);

    std::vector<State> own_states;
    while (own_states.size() < given.model.state_count()) {
      own_states.push_back(static_cast<State>(own_states.size()));
    }
    const Preorder expected = simulation_preorder(given.model, options);
    RC_ASSERT(tampering::certified(files).pull_back(own_states) == expected);
    RC_ASSERT(certify(given.model, options).solution.preorder == expected);
  }
}

TEST(Certificates, OfEveryFamilyAreAcceptedAtHundredsOfStates) {
  for (const generators::Family& family : generators::families()) {
    const Model model = generators::generate(family.name, std::min(200U, family.max_size), 1);
    const Model plain = strong_problem(model, {}).model;
    EXPECT_TRUE(tampering::certified(tampering::honest_files(plain, {})) ==
                simulation_preorder(plain))
        << family.name;
  }
}

TEST(Checker, CertifiesOnlyTheTrueRelationHoweverTheFilesAreAltered) {
  std::map<Result, int> counts;
  int accepted_for_another_model = 0;
  int total = 0;
  ASSERT_TRUE(rc::check([&] {
    const properties::Case given = *properties::cases({.most_states = 7});
    std::mt19937 random(
        *rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>())));
    for (int spelling = 0; spelling < 4; ++spelling) {
      const tampering::Files honest =
          tampering::awkward_files(given.model, given.initial, chooser(random));
      RC_ASSERT(tampering::judge(honest) == Result::accepted);
      for (int trial = 0; trial < 100; ++trial) {
        const tampering::Files files = tampering::altered(honest, chooser(random));
        const Result result = tampering::judge(files);
        const bool has_other_model = files.model.text != honest.model.text;
        if (!has_other_model && files.certificate.text == honest.certificate.text) continue;
        ++total;
        ++counts[result];
        accepted_for_another_model += result == Result::accepted && has_other_model ? 1 : 0;
      }
    }
  }));
  // A checker that refused everything, or alterations that only broke the syntax, would pass above.
  EXPECT_GT(counts[Result::accepted], total / 20);
  EXPECT_GT(accepted_for_another_model, total / 40);
  EXPECT_GT(counts[Result::rejected], total / 5);
  RecordProperty("altered", total);
  RecordProperty("accepted", counts[Result::accepted]);
  RecordProperty("rejected", counts[Result::rejected]);
}

}  // namespace
}  // namespace simrel
