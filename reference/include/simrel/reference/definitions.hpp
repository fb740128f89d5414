// The four relations, straight from their definitions: start with every pair that the conditions
// on states allow, and strike out a pair with an unanswered move until there is none.
//
// In all four, related states have the same atoms and are related by `initial`, if there is one,
// and a marked transition needs a marked answer. Nothing is transformed or collapsed first.
//
// A round looks at every pair of moves, so 100 states are quick and 1,000 take seconds or more.
// Past max_states each function throws LimitError.
#pragma once

#include <cstdint>
#include <optional>

#include "simrel/model.hpp"
#include "simrel/preorder.hpp"

namespace simrel::reference::definitions {

inline constexpr std::uint32_t max_states = 2'000;

/// t accepts if s does, and for each s -a-> s' there is a t -a-> t' with (s', t') related.
[[nodiscard]] Preorder strong(const Model& model, const std::optional<Preorder>& initial = {});

/// As strong, and s and t enable the same actions.
[[nodiscard]] Preorder ready(const Model& model, const std::optional<Preorder>& initial = {});

/// t is initial if s is, and for each s' -a-> s there is a t' -a-> t with (s', t') related.
/// In a Büchi automaton, t also accepts if s does.
[[nodiscard]] Preorder backward(const Model& model, const std::optional<Preorder>& initial = {});

/// t accepts if s does, and for each s -a-> s' there is a path from t to some t', with (s', t')
/// related, that spells a once every "tau" is erased. A path is marked if one of its transitions
/// is. A symbolic alphabet has no "tau".
[[nodiscard]] Preorder weak(const Model& model, const std::optional<Preorder>& initial = {});

}  // namespace simrel::reference::definitions
