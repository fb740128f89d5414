// The certificate file, as docs/certificates.md describes it.
#include <ostream>

#include "base/indexed.hpp"
#include "base/text/output.hpp"
#include "base/text/quoting.hpp"
#include "certificates/proof.hpp"
#include "formats/output/spelling.hpp"
#include "model/preorder_layout.hpp"

namespace simrel {
namespace {

using sa::NodeId;
using text::Output;
using Kind = sa::DerivationNode::Kind;

/// The formulas and actions that the final rows use, with their numbers in the file.
struct Slice {
  std::vector<NodeId> nodes;
  std::vector<Action> actions;
  Indexed<NodeId, std::uint32_t> node_number;
  Indexed<Action, std::optional<std::uint32_t>> action_number;
};

bool has_action(Kind kind) {
  return kind == Kind::diamond || kind == Kind::weak_diamond || kind == Kind::until;
}

bool has_right(Kind kind) {
  return kind == Kind::conjunction || kind == Kind::disjunction || kind == Kind::until;
}

/// From version 3 on, a state goes by its place.
void write_state(Output& out, State state, const detail::Proof& proof) {
  proof.version < 3 ? out << formats::json_state(proof.model, state) : out << to_index(state);
}

Slice slice_of(const sa::Derivation& derivation, std::size_t action_count) {
  const std::vector<sa::DerivationNode>& nodes = derivation.nodes;
  std::vector<bool> used(nodes.size());
  for (const NodeId row : derivation.row_of) used[to_index(row)] = true;
  for (std::size_t at = nodes.size(); at-- > 0;) {
    if (!used[at] || nodes[at].kind == Kind::everything || nodes[at].kind == Kind::initial_row) {
      continue;
    }
    used[to_index(nodes[at].left)] = true;
    if (has_right(nodes[at].kind)) used[to_index(nodes[at].right)] = true;
  }

  Slice slice;
  slice.action_number.resize(action_count);
  for (std::uint32_t at = 0; at < nodes.size(); ++at) {
    slice.node_number.push_back(static_cast<std::uint32_t>(slice.nodes.size()));
    if (!used[at]) continue;
    slice.nodes.push_back(NodeId{at});
    if (!has_action(nodes[at].kind) || slice.action_number[nodes[at].action]) continue;
    slice.action_number[nodes[at].action] = static_cast<std::uint32_t>(slice.actions.size());
    slice.actions.push_back(nodes[at].action);
  }
  return slice;
}

void write_formula(Output& out, const sa::DerivationNode& node, const Slice& slice,
                   const detail::Proof& proof) {
  switch (node.kind) {
    case Kind::everything:
      out << R"(["true")";
      break;
    case Kind::initial_row:
      write_state(out << R"(["initial", )", node.state, proof);
      break;
    case Kind::until:
      out << R"(["until", )" << slice.node_number[node.left] << ", "
          << *slice.action_number[node.action] << ", " << slice.node_number[node.right];
      break;
    case Kind::diamond:
    case Kind::weak_diamond:
      out << (node.kind == Kind::diamond ? R"(["diamond", )" : R"(["weak", )")
          << *slice.action_number[node.action] << ", " << slice.node_number[node.left];
      break;
    case Kind::conjunction:
    case Kind::disjunction:
      out << (node.kind == Kind::conjunction ? R"(["and", )" : R"(["or", )")
          << slice.node_number[node.left] << ", " << slice.node_number[node.right];
      break;
    case Kind::escape:
      out << R"(["escape", )" << slice.node_number[node.left];
      break;
  }
  out << ']';
}

}  // namespace

void detail::write_proof(Output& out, const Proof& proof) {
  const Preorder& preorder = proof.preorder;
  const Slice slice = slice_of(proof.derivation, proof.actions.size());
  std::vector<Class> classes(preorder.class_count());
  for (std::uint32_t each = 0; each < classes.size(); ++each) classes[each] = Class{each};
  const auto least = [&](Class of) { return to_index(preorder.members(of).front()); };

  out << "{\n  \"format\": \"simrel-certificate\",\n  \"version\": " << proof.version;
  if (proof.version > 1) {
    out << ",\n  \"relation\": " << text::json_string(relation_name(proof.relation));
    out << ",\n  \"tau\": ";
    write_list(out, proof.hidden, [&](const std::string& name) { out << text::json_string(name); });
  }
  out << ",\n  \"classes\": ";
  write_list(out, classes, [&](Class each) {
    write_list(out, preorder.members(each), [&](State state) { write_state(out, state, proof); });
  });
  out << ",\n  \"order\": ";
  write_list(out, preorder.covering_pairs(), [&](ClassPair pair) {
    out << '[' << to_index(pair.lower) << ", " << to_index(pair.upper) << ']';
  });
  // A bisimulation has no formulas.
  if (proof.derivation.row_of.size() < preorder.state_count()) {
    out << "\n}\n";
    return;
  }
  out << ",\n  \"ranks\": ";
  write_list(out, classes,
             [&](Class each) { out << preorder.layout().rank_of_state[least(each)]; });
  out << ",\n  \"actions\": ";
  write_list(out, slice.actions,
             [&](Action action) { out << text::json_string(proof.actions[to_index(action)]); });
  out << ",\n  \"formulas\": ";
  write_tall_list(out, slice.nodes.size(), [&](std::size_t place) {
    write_formula(out, proof.derivation.nodes[to_index(slice.nodes[place])], slice, proof);
  });
  out << ",\n  \"rows\": ";
  write_list(out, classes,
             [&](Class each) { out << slice.node_number[proof.derivation.row_of[least(each)]]; });
  out << "\n}\n";
}

void write_certificate(std::ostream& out, const Certificate& certificate) {
  Output buffered([&](std::string_view text) { out << text; });
  detail::write_proof(buffered, certificate.proof());
  buffered.flush();
}

}  // namespace simrel
