// The way in and the way out that all formats share.
#include <sys/stat.h>
#include <unistd.h>

#include "base/text/output.hpp"
#include "formats/input/limits.hpp"
#include "formats/input/text_stream.hpp"
#include "reading.hpp"
#include "support/files.hpp"

namespace simrel::testing {
namespace {

using namespace std::string_literals;

std::string decoded(const std::string& bytes) {
  const formats::Source source{"f"};
  return formats::TextStream(source, formats::memory_bytes(bytes)).read_all();
}

template <typename Failure = InputError>
std::string decoding_failure(const std::string& bytes) {
  return failure_of<Failure>([&] { return decoded(bytes); });
}

std::string utf16(const std::u16string& text, bool is_big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const char low = static_cast<char>(unit & 0xFF);
    const char high = static_cast<char>(unit >> 8);
    bytes += is_big_endian ? std::string{high, low} : std::string{low, high};
  }
  return bytes;
}

TEST(Input, EveryEncodingGivesTheSameText) {
  for (const std::string& bytes :
       {"aé\nb\n"s,
        "\xEF\xBB\xBF"
        "aé\nb\n"s,
        "aé\r\nb\r\n"s, "aé\rb\r"s, "a\xE9\nb\n"s, "aé\r\nb\r\n\x1A"s,
        utf16(u"\uFEFFaé\r\nb\n", false), utf16(u"\uFEFFaé\r\nb\n", true), utf16(u"aé\nb\n", false),
        utf16(u"aé\nb\n", true)}) {
    EXPECT_EQ(decoded(bytes), "aé\nb\n");
    EXPECT_EQ(decoded(gzip(bytes)), "aé\nb\n");
  }
}

TEST(Input, ACharacterOrALineEndMayStraddleTwoPieces) {
  for (std::size_t before = 0; before < 12; ++before) {
    const std::string padding(piece_size - before, 'x');
    EXPECT_TRUE(decoded(padding + "\r\n😀€\r\n") == padding + "\n😀€\n") << before;
    EXPECT_TRUE(decoded(padding + "\xE9\r\n\xE9") == padding + "é\né") << before;
    const std::size_t units = piece_size / 2 - before;
    EXPECT_TRUE(decoded(utf16(std::u16string(units, u'x') + u"\r\n😀€\r\n", false)) ==
                std::string(units, 'x') + "\n😀€\n")
        << before;
  }
}

TEST(Input, Latin1IsDecidedOnceSoThatNoTwoNamesMerge) {
  const std::string text = "des (0,2,1)\n(0,\xE9,0)\n(0,\xC3\xA9,0)\n";
  EXPECT_THAT(aut(text).parts().actions, ElementsAre("é", "Ã©"));
  EXPECT_THAT(warnings("m.aut", text),
              ElementsAre(StartsWith("m.aut:2: the file is not UTF-8, so it was read as Latin-1")));
}

TEST(Input, WhatIsNotTextIsRefusedByName) {
  for (const auto& [bytes, message] : std::vector<Refused>{
           {"é\r\n\n\xE9", "f:3: this line is not UTF-8, though line 1 is"},
           {"é\xED\xA0\x80", "f:1: this line is not UTF-8"},
           {"ab\n\0"s, "f:2: a NUL byte"},
           {utf16(u"ab", false) + "c", "f:1: the file ends inside a character"},
           {utf16({u'a', 0xD800, u'b'}, false), "f:1: half a surrogate pair"},
           {"\xFF\xFE\0\0a\0\0\0"s, "f: the file is in UTF-32"},
           {"PK\3\4", "f: the file is a zip archive"},
           {gzip(gzip("a")), "f: the file is gzipped twice"},
       }) {
    EXPECT_THAT(decoding_failure(bytes), StartsWith(message));
  }
}

TEST(Input, TheFormatsOfOtherToolsAreNamedWithHowToConvertThem) {
  EXPECT_THAT(refusal("m", "\0\x8B\xAF\x83\x08\xD8\x01"s),
              HasSubstr("ltsconvert FILE.lts FILE.aut"));
  EXPECT_THAT(refusal("m.bcg", "\1\0\0\0\0\0"s), HasSubstr("bcg_io FILE.bcg FILE.aut"));
  EXPECT_THAT(refusal("m.gff", "<?xml?>"), HasSubstr("GOAL"));
  EXPECT_THAT(refusal("m", "never { /* F a */"), HasSubstr("autfilt"));
  EXPECT_EQ(parse_model("des (0,0,7)", {}, "m.bcg").state_count(), 7U);
}

TEST(Output, SeveralModelsNeedAFormatThatHoldsThemAndNoModelIsNoFile) {
  const TempFolder folder;
  const auto write_copies = [&](int count, const std::string& name) {
    const auto produce = [&](const ModelHandler& write) {
      for (int copy = 0; copy < count; ++copy) write(Model());
    };
    write_models(produce, folder / name);
  };
  EXPECT_THROW(write_copies(2, "two.json"), OutputError);
  EXPECT_THROW(write_copies(0, "none.hoa"), OutputError);
  write_copies(3, "three.hoa.gz");
  EXPECT_THAT(folder.list(), ElementsAre("three.hoa.gz"));
  std::vector<Model> read;
  read_models(folder / "three.hoa.gz", [&](const Model& model) { read.push_back(model); });
  EXPECT_EQ(read, std::vector<Model>(3));
}

TEST(Gzip, MembersAreJoinedAndPaddingIsSkipped) {
  EXPECT_EQ(decoded(gzip("ab") + gzip("") + gzip("cd") + std::string(100, '\0')), "abcd");
}

TEST(Gzip, EveryTruncationAndAWrongChecksumAreRefused) {
  std::string packed = gzip("des (0,0,1)\n");
  for (std::size_t size = 2; size < packed.size(); ++size) {
    EXPECT_EQ(refusal("m.aut", packed.substr(0, size)), "m.aut: the gzip data is cut short");
  }
  EXPECT_THAT(refusal("m.aut", packed + "junk"), HasSubstr("damaged"));
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(refusal("m.aut", packed), HasSubstr("damaged"));
}

TEST(Gzip, ABombIsPastALimit) {
  const std::string member = gzip(std::string(formats::mebibyte, '\n'));
  std::string bomb;
  for (int count = 0; count < 4000; ++count) bomb += member;
  EXPECT_THAT(decoding_failure<LimitError>(bomb), HasSubstr("over 200 times its size"));
}

TEST(Input, AFileThatIsTooLongToHoldIsRefusedByItsSize) {
  const TempFolder folder;
  const std::string path = folder.write("m.ba", std::string(piece_size, '\n'));
  ASSERT_EQ(truncate(path.c_str(), formats::max_text_size + 1), 0);
  EXPECT_THAT(failure_of<LimitError>([&] { return read_model(path); }),
              HasSubstr("limit of 512 MiB"));
}

TEST(Input, TheOptionDecidesTheFormatThenTheExtensionThenTheContent) {
  const std::string text = "des (0,0,7)";
  EXPECT_EQ(parse_model(text, {.format = Format::aut}, "m.json").state_count(), 7U);
  EXPECT_THAT(refusal("m.JSON.Gz", text), HasSubstr("not valid JSON"));
  EXPECT_EQ(parse_model(text, {}, "a.json/m").state_count(), 7U);
  EXPECT_EQ(refusal("m", ""), "m: the file is empty");
  EXPECT_EQ(refusal("m.dot", "digraph {}"), "m.dot: .dot files are only written");
}

TEST(Input, AFileThatCannotBeReadIsNamedWithTheCause) {
  const TempFolder folder;
  EXPECT_EQ(failure_of([&] { return read_model(folder / "m.aut"); }),
            folder / "m.aut: cannot open the file: No such file or directory");
  EXPECT_THAT(failure_of([&] { return read_model(folder.path()); }), HasSubstr("Is a directory"));
}

void write(const std::string& path, const std::string& text) {
  text::write_file(path, [&](text::Output& out) { out << text; });
}

TEST(Output, AFileHasNoNameUntilItIsWhole) {
  const TempFolder folder;
  const std::string text(200'000, 'x');
  text::write_file(folder / "new", [&](text::Output& out) {
    out << text << -5 << ' ' << UINT64_MAX;
    EXPECT_THAT(folder.list(), ElementsAre());
  });
  EXPECT_TRUE(read_file(folder / "new") == text + "-5 18446744073709551615");
}

TEST(Output, AFailureLeavesTheOlderFileAndNothingElse) {
  const TempFolder folder;
  const std::string path = folder.write("file", "older");
  const auto fail_halfway = [](text::Output& out) {
    out << std::string(200'000, 'x');
    throw Cancelled();
  };
  EXPECT_THROW(text::write_file(path, fail_halfway), Cancelled);
  EXPECT_EQ(read_file(path), "older");
  EXPECT_THAT(folder.list(), ElementsAre("file"));
}

TEST(Output, ReplacingAFileKeepsItsPermissionsAndTheLinksToIt) {
  const TempFolder folder;
  const std::string path = folder.write("file", "older");
  ASSERT_EQ(chmod(path.c_str(), 0600), 0);
  ASSERT_EQ(symlink("file", (folder / "link").c_str()), 0);
  write(folder / "link", "newer");
  EXPECT_EQ(read_file(path), "newer");
  struct stat status{};
  ASSERT_EQ(stat(path.c_str(), &status), 0);
  EXPECT_EQ(status.st_mode & 0777, 0600U);
  EXPECT_THAT(folder.list(), ElementsAre("file", "link"));
}

TEST(Output, APathThatEndsInGzIsGzipped) {
  const TempFolder folder;
  std::string text;
  for (std::uint32_t number = 0; number < 100'000; ++number)
    text += std::to_string(number * number);
  write(folder / "text.GZ", text);
  const std::string packed = read_file(folder / "text.GZ");
  EXPECT_TRUE(formats::starts_as_gzip(packed));
  EXPECT_TRUE(decoded(packed) == text);
}

TEST(Output, APlaceThatCannotBeWrittenIsNamedWithTheCause) {
  const TempFolder folder;
  const auto failure = [](const std::string& path) {
    return failure_of<OutputError>([&] { write(path, "x"); });
  };
  EXPECT_EQ(failure(folder / "no/file"),
            folder / "no/file: cannot write: No such file or directory");
  EXPECT_THAT(failure(folder.path()), HasSubstr("Is a directory"));
  EXPECT_THAT(failure("/dev/full"), HasSubstr("No space left"));
}

TEST(Progress, CountsTheBytesReadAndWritten) {
  const TempFolder folder;
  const std::string aut = "des (0,1,2)\n(0,\"a\",1)\n";
  std::uint64_t last = 0;
  const auto note = [&](std::uint64_t bytes) { last = bytes; };
  const Model model = parse_model(aut, {.on_progress = note});
  EXPECT_EQ(std::exchange(last, 0), aut.size());
  EXPECT_EQ(read_model(folder.write("in.aut", aut), {.on_progress = note}), model);
  EXPECT_EQ(std::exchange(last, 0), aut.size());
  write_model(model, folder / "out.json", {.on_progress = note});
  EXPECT_EQ(last, read_file(folder / "out.json").size());
}

TEST(Progress, AHandlerThatThrowsEndsTheCallAndLeavesNoFile) {
  const TempFolder folder;
  const auto stop = [](std::uint64_t) { throw Cancelled(); };
  EXPECT_THROW(static_cast<void>(parse_model("des (0,0,1)", {.on_progress = stop})), Cancelled);
  const Model model = parse_model("des (0,0,1)");
  EXPECT_THROW(write_model(model, folder / "m.aut", {.on_progress = stop}), Cancelled);
  EXPECT_THROW(write_preorder(Preorder::closure_of({{State{0}}}, {}), model, folder / "p.pairs",
                              std::nullopt, stop),
               Cancelled);
  EXPECT_TRUE(folder.list().empty());
}

}  // namespace
}  // namespace simrel::testing
