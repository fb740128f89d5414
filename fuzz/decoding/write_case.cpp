// fuzz_write_case INPUT FOLDER writes the case that an input decodes to: FOLDER/model.json, and
// FOLDER/initial.json if it has an initial preorder.
#include <cstdint>
#include <exception>
#include <fstream>
#include <iostream>
#include <iterator>
#include <string>
#include <vector>

#include "decoding.hpp"
#include "simrel/io.hpp"

int main(int count, char** arguments) try {
  if (count != 3) throw simrel::UsageError("usage: fuzz_write_case INPUT FOLDER");
  std::ifstream stream(arguments[1], std::ios::binary);
  if (!stream) throw simrel::InputError(arguments[1], 0, "cannot be read");
  const std::vector<std::uint8_t> input(std::istreambuf_iterator<char>(stream), {});
  simrel::fuzz::Bytes bytes(input.data(), input.size());
  const auto [model, initial] = simrel::fuzz::decode_case(bytes);

  const std::string folder = arguments[2];
  simrel::write_model(model, folder + "/model.json");
  if (initial) simrel::write_preorder(*initial, model, folder + "/initial.json");
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
