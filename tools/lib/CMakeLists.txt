# SPDX-License-Identifier: GPL-2.0 OR MIT
# Gives the target crcx::crcx, which is shared if BUILD_SHARED_LIBS is set and otherwise static.
# The sources are every file in a few folders, as in tools/build.mk, so there is no list to keep.
cmake_minimum_required(VERSION 3.16)

get_filename_component(kmod "${CMAKE_CURRENT_SOURCE_DIR}/../../kmod" ABSOLUTE)
file(STRINGS "${kmod}/version.h" version REGEX "define CRCX_VERSION ")
string(REGEX MATCH "[0-9]+(\\.[0-9]+)*" version "${version}")
project(crcx VERSION "${version}" LANGUAGES C)

include(CheckSymbolExists)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# The compiler is asked for its target, because CMAKE_SYSTEM_PROCESSOR has many spellings.
check_symbol_exists(__x86_64__ "" CRCX_TARGET_X86_64)
check_symbol_exists(__AARCH64EL__ "" CRCX_TARGET_ARM64)
set(patterns *.c "${kmod}/core/*.c")
if(CRCX_TARGET_X86_64)
  list(APPEND patterns "${kmod}/core/x86/*.[cS]")
elseif(CRCX_TARGET_ARM64)
  list(APPEND patterns "${kmod}/core/arm64/*.c")
endif()
file(GLOB sources CONFIGURE_DEPENDS ${patterns})
# The C compiler also assembles, so a parent project need not enable the language ASM.
set_source_files_properties("${kmod}/core/x86/planes.S" PROPERTIES
  LANGUAGE C COMPILE_OPTIONS "-xassembler-with-cpp")

add_library(crcx ${sources})
add_library(crcx::crcx ALIAS crcx)
target_compile_features(crcx PRIVATE c_std_11)
# Users get a folder with the one public header, as the others have names that could clash.
configure_file(libcrcx.h include/libcrcx.h COPYONLY)
target_include_directories(crcx PRIVATE "${kmod}" INTERFACE
  "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
set_target_properties(crcx PROPERTIES SOVERSION 1 POSITION_INDEPENDENT_CODE ON)
# Without optimisation the vector code is many times slower, so even a debug build gets some.
target_compile_options(crcx PRIVATE -O2)
if(BUILD_SHARED_LIBS AND NOT APPLE)
  target_link_options(crcx PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/libcrcx.map")
endif()

install(TARGETS crcx EXPORT crcx)
install(FILES libcrcx.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT crcx NAMESPACE crcx:: FILE crcx-config.cmake
  DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/crcx")
write_basic_package_version_file(crcx-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/crcx-config-version.cmake"
  DESTINATION "${CMAKE_INSTALL_LIBDIR}/cmake/crcx")
