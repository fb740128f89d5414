# What programs, scripts and files of the releases rely on: of commit 659f332 in this folder, and of
# commit 0e9b4dd in 0e9b4dd/ and second_*. The tests of each pass with that commit, and its programs
# wrote its stored/ and the answers in its commands.txt. To make a change pass, mend the change:
# only a result that was wrong may be corrected here. Python's are in python/tests/test_release.py.
find_package(nlohmann_json REQUIRED)

simrel_tests(release_tests LABEL release
             LIBRARIES simrel::simrel simrel::generators simrel::properties simrel::reference
                       simrel::z3 simrel_test_support nlohmann_json::nlohmann_json)
add_dependencies(release_tests simrel simrel-check simrel-oracle)
