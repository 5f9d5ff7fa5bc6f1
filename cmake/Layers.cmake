# margay_layer(FOLDER [USES ...]) makes one library of a folder, named as the folder's last part.
#
# The source root is on no include path. Each layer publishes a private tree that links to its own
# folder alone, so a layer can include only what it USES and a wrong-way include fails the build.
function(margay_layer folder)
  cmake_parse_arguments(LAYER "" "" "USES" ${ARGN})
  get_filename_component(name ${folder} NAME)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

  set(root ${PROJECT_BINARY_DIR}/layer/${name})
  get_filename_component(parent ${root}/${folder} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC)

  if(sources)
    add_library(${name} STATIC ${sources})
    margay_unity_by_folder(${name} ${sources})
    target_precompile_headers(${name} REUSE_FROM common_headers)
    set(scope PUBLIC)
  else()
    add_library(${name} INTERFACE)
    set(scope INTERFACE)
  endif()
  set_target_properties(${name} PROPERTIES MARGAY_FOLDER ${folder})
  target_include_directories(${name} ${scope} ${root})
  target_link_libraries(${name} ${scope} ${LAYER_USES})
endfunction()
