# margay_layer(NAME [FOLDER dir] [SUBFOLDERS ...] [USES ...]) makes one library of a folder.
#
# The source root is on no include path. Each layer publishes a private tree that links to its own
# folder alone, so a layer can include only what it USES and a wrong-way include fails the build.
function(margay_layer name)
  cmake_parse_arguments(LAYER "" "FOLDER" "SUBFOLDERS;USES" ${ARGN})
  if(NOT LAYER_FOLDER)
    set(LAYER_FOLDER ${name})
  endif()
  set(folder ${PROJECT_SOURCE_DIR}/${LAYER_FOLDER})

  set(patterns ${folder}/*.cpp)
  foreach(subfolder IN LISTS LAYER_SUBFOLDERS)
    list(APPEND patterns ${folder}/${subfolder}/*.cpp)
  endforeach()
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  if(NOT sources)
    add_library(${name} INTERFACE)
    target_link_libraries(${name} INTERFACE ${LAYER_USES})
    return()
  endif()

  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  get_filename_component(parent ${root}/${LAYER_FOLDER} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${folder} ${root}/${LAYER_FOLDER} SYMBOLIC)

  add_library(${name} STATIC ${sources})
  margay_unity_by_folder(${name} ${sources})
  target_include_directories(${name} PUBLIC ${root})
  target_link_libraries(${name} PUBLIC ${LAYER_USES})
endfunction()
