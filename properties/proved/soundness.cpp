// Whatever certificate the proved checker is offered, what it verifies is what the definitions say.
#include <nlohmann/json.hpp>
#include <sstream>

#include "automata.hpp"
#include "questions.hpp"
#include "simrel/certificate.hpp"
#include "support/files.hpp"

namespace simrel::properties {
namespace {

using nlohmann::json;

struct Question {
  /// One or two, with states that go by their places.
  std::vector<Model> models;
  Options options;
};

Question some_question(Relation relation, bool is_comparison) {
  const auto [model, initial] = case_for(relation, most_states);
  ModelParts parts = model.parts();
  parts.state_names = {};
  parts.first_state_number = 0;
  Question question{{Model(parts)}, some_options(relation, model)};
  if (is_comparison) {
    question.models.insert(question.models.begin() + draw_below(2), changed(Model(parts)));
  } else {
    question.options.initial = initial;
  }
  return question;
}

/// With another model, relation, hiding or initial preorder.
Question some_neighbour(Question question) {
  Options& options = question.options;
  Model& model = question.models[draw_below(question.models.size())];
  switch (draw_below(6)) {
    case 0:
    case 1:
      options.relation = certified_relations[draw_below(certified_relations.size())];
      break;
    case 2:
      options.internal_actions = options.internal_actions.empty() ? Arguments{"a"} : Arguments{};
      break;
    case 3:
      options.initial.reset();
      std::ranges::reverse(question.models);
      break;
    default:
      model = changed(model);
  }
  return question;
}

std::optional<json> honest_certificate(const Question& question) {
  const auto& [models, options] = question;
  std::ostringstream text;
  try {
    write_certificate(text, models.size() == 1
                                ? certify(models[0], options).certificate
                                : certify_comparison(models[0], models[1], options).certificate);
  } catch (const UsageError&) {
    return std::nullopt;
  } catch (const LimitError&) {
    return std::nullopt;
  }
  return json::parse(text.str());
}

json& some_item(json& list) { return list[draw_below(list.size())]; }

/// Keeps it well-formed where that is easy, so that the proof has to refuse it and not the reader.
void alter(json& certificate) {
  json& classes = certificate["classes"];
  json& order = certificate["order"];
  if (classes.empty()) return;
  const std::uint32_t one = draw_below(classes.size());
  const std::uint32_t other = draw_below(classes.size());
  const bool has_formulas = certificate.contains("rows");
  switch (draw_below(6)) {
    case 0:
      order.push_back({one, other});
      break;
    case 1:
      if (!order.empty()) order.erase(draw_below(order.size()));
      break;
    case 2:
      std::swap(some_item(classes[one]), some_item(classes[other]));
      break;
    case 3: {
      // A state leaves its class, for another or a new one.
      if (classes[one].size() < 2) break;
      const json state = classes[one].back();
      classes[one].erase(classes[one].size() - 1);
      if (one_in(2)) return classes[other].push_back(state);
      if (has_formulas) {
        certificate["ranks"].push_back(classes.size());
        certificate["rows"].push_back(json(certificate["rows"][one]));
        order.push_back({one, classes.size()});
      }
      classes.push_back(json::array({state}));
      break;
    }
    case 4:
      if (has_formulas) certificate["rows"][one] = draw_below(certificate["formulas"].size());
      break;
    default:
      if (has_formulas) {
        json& formula = some_item(certificate["formulas"]);
        json& operand = formula.back();
        if (operand.is_number()) operand = draw_below(operand.get<std::size_t>() + 1);
        if (formula[0] == "and" && one_in(2)) formula[0] = "or";
        if (formula[0] == "initial" && one_in(2)) formula = {"escape", 0};
      }
  }
}

/// On the first `count` states. Those after them are copies for marked transitions.
Preorder claim_of(const json& certificate, std::uint32_t count) {
  const json& classes = certificate["classes"];
  std::vector<std::vector<bool>> below(classes.size(), std::vector<bool>(classes.size()));
  std::map<std::uint32_t, std::size_t> class_of;
  for (std::size_t each = 0; each < classes.size(); ++each) {
    below[each][each] = true;
    for (const std::uint32_t state : classes[each]) class_of[state] = each;
  }
  for (std::size_t round = 0; round < classes.size(); ++round) {
    for (const json& pair : certificate["order"]) {
      const auto [lower, upper] = pair.get<std::pair<std::size_t, std::size_t>>();
      for (std::vector<bool>& row : below) row[upper] = row[upper] || row[lower];
    }
  }
  return Preorder::from_relation(count, [&](State s, State t) -> bool {
    return below[class_of.at(to_index(s))][class_of.at(to_index(t))];
  });
}

class TheProvedChecker : public ::testing::TestWithParam<Relation> {
 protected:
  /// Offers it certificates of other questions and altered ones, and judges what it verifies.
  void offer_forgeries(bool is_comparison, Tally& tally) const {
    const Question question = some_question(GetParam(), is_comparison);
    const auto& [models, options] = question;
    const bool equivalence = is_comparison && one_in(2);
    Arguments command{testing::program("simrel-check-proved"), "--json"};
    for (const Model& model : models) {
      command.push_back(
          folder_.write(std::to_string(command.size()) + ".json", to_text(model, Format::json)));
    }
    command = command + Arguments{folder_ / "proof.json"} + flags_of(options);
    if (equivalence) command.emplace_back("--equivalence");
    if (options.initial) {
      write_preorder(*options.initial, models[0], folder_ / "initial.json");
      command.push_back("--initial=" + folder_ / "initial.json");
    }
    const std::optional<Preorder> truth = testing::unless_refused([&] {
      return testing::by_definition(
          is_comparison ? testing::side_by_side(models[0], models[1], GetParam()).model : models[0],
          options);
    });

    for (int trial = 0; trial < 6; ++trial) {
      const bool is_of_another = trial % 2 == 0;
      std::optional<json> certificate =
          honest_certificate(is_of_another ? some_neighbour(question) : question);
      if (!certificate) continue;
      if (!is_of_another) alter(*certificate);
      // The heading alone would give away a certificate of another relation.
      (*certificate)["version"] = 3;
      (*certificate)["relation"] = relation_name(GetParam());
      RC_LOG() << certificate->dump() << '\n';
      folder_.write("proof.json", certificate->dump());
      const testing::Outcome check = testing::run(command);
      RC_LOG() << check;
      RC_ASSERT(check.exit_code <= 3);
      RC_ASSERT(check.err.find("internal error") == std::string::npos);
      tally.count_if(check.exit_code == 1, "rejected");
      tally.count_if(check.exit_code == 0, "verified");
      if (check.exit_code != 0) continue;
      RC_ASSERT(truth.has_value());
      RC_ASSERT(claim_of(*certificate, truth->state_count()) == *truth);
      const bool is_true =
          is_comparison
              ? says(check, *verdict_by_definition(models[0], models[1], options, equivalence))
              : has_counts(check, *truth);
      RC_ASSERT(is_true);
    }
  }

  /// For each case. A checker that refused everything would pass without them.
  const Floors floors_{{"rejected", 0.5}, {"verified", 0.5}};
  testing::TempFolder folder_;
};

TEST_P(TheProvedChecker, VerifiesNoFalsePreorder) {
  check(25, floors_, [&](Tally& tally) { offer_forgeries(/*is_comparison=*/false, tally); });
}

TEST_P(TheProvedChecker, VerifiesNoFalseVerdict) {
  check(25, floors_, [&](Tally& tally) { offer_forgeries(/*is_comparison=*/true, tally); });
}

INSTANTIATE_TEST_SUITE_P(, TheProvedChecker, ::testing::ValuesIn(certified_relations),
                         [](const auto& each) { return word_for(each.param); });

}  // namespace
}  // namespace simrel::properties
