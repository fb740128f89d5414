// The limits of control groups, in folders that stand for /proc and /sys.
#include "cli/support/memory.hpp"

#include <gtest/gtest.h>

#include "support/files.hpp"

namespace simrel::testing {
namespace {

TEST(ControlGroup, OfVersion2HasTheLeastLimitOfItsAncestors) {
  const TempFolder root;
  root.write("proc/self/cgroup", "0::/system.slice/job:7/step\n");
  root.write("sys/fs/cgroup/system.slice/job:7/step/memory.max", "max\n");
  root.write("sys/fs/cgroup/system.slice/other/memory.max", "10\n");
  EXPECT_EQ(cli::cgroup_limit(root.path()), UINT64_MAX);
  root.write("sys/fs/cgroup/system.slice/memory.max", "9000\n");
  root.write("sys/fs/cgroup/system.slice/job:7/memory.max", "5000\n");
  EXPECT_EQ(cli::cgroup_limit(root.path()), 5000U);
  root.write("sys/fs/cgroup/system.slice/job:7/step/memory.max", "4000\n");
  EXPECT_EQ(cli::cgroup_limit(root.path()), 4000U);
}

TEST(ControlGroup, OfVersion1IsThatOfTheMemoryController) {
  const TempFolder root;
  root.write("proc/self/cgroup", "5:cpu:/other\n4:blkio,memory:/slurm/job_7/task\n0::/other\n");
  root.write("sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
  root.write("sys/fs/cgroup/memory/other/memory.limit_in_bytes", "10\n");
  root.write("sys/fs/cgroup/memory/slurm/job_7/memory.limit_in_bytes", "5000\n");
  EXPECT_EQ(cli::cgroup_limit(root.path()), 5000U);
}

TEST(ControlGroup, OfAContainerMayBeMountedAsTheRoot) {
  const TempFolder root;
  EXPECT_EQ(cli::cgroup_limit(root.path()), UINT64_MAX);
  root.write("sys/fs/cgroup/memory.max", "5000\n");
  EXPECT_EQ(cli::cgroup_limit(root.path()), 5000U);
  for (const char* groups : {"0::/\n", "0::/docker/3f\n"}) {
    root.write("proc/self/cgroup", groups);
    EXPECT_EQ(cli::cgroup_limit(root.path()), 5000U) << groups;
  }
}

TEST(ControlGroup, IsNearlyFullOnlyNearItsLimit) {
  EXPECT_TRUE(cli::is_memory_nearly_full(4096));
  EXPECT_FALSE(cli::is_memory_nearly_full(UINT64_MAX));
}

}  // namespace
}  // namespace simrel::testing
