# Each folder is a component with a CMakeLists.txt of its own.
file(GLOB components CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(component IN LISTS components)
  cmake_path(GET component PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
