if(NOT TARGET sample_common)
    return()
endif()

add_executable(check_sample check_sample.cpp)
glport_own_code(check_sample)
target_include_directories(check_sample SYSTEM PRIVATE ${GLPORT_STB_INCLUDE_DIR})

# Runs a sample, and checks the size of its picture and some pixels, each given as X,Y=RRGGBB.
function(glport_check_sample name targets size)
    if(NOT TARGET sample_${name})
        return()
    endif()
    foreach(target IN LISTS ${targets})
        glport_add_test(sample-${name} TARGETS ${target} LABELS samples
            COMMAND check_sample $<TARGET_FILE:sample_${name}>
                    ${CMAKE_CURRENT_BINARY_DIR}/${name}.${target}.png ${size} ${ARGN})
    endforeach()
endfunction()

# Near each corner of the triangle one colour has 90%, and at its centre each has a third.
set(triangle 320,86=e50d0d 102,413=0de50d 538,413=0d0de5 320,304=555555)
glport_check_sample(headless glport_targets 640x480 ${triangle} 0,0=ffffff 639,479=ffffff)
set(frame 640x480 ${triangle} 0,0=1a1a33 639,479=1a1a33)
glport_check_sample(triangle glport_window_targets ${frame})
glport_check_sample(many_windows glport_window_targets 320x720
    0,0=660000 160,152=555555 0,240=006600 160,392=555555 319,719=000066 160,632=555555)
glport_check_sample(loader_thread glport_window_targets 640x480
    0,479=0050a0 80,479=ffa000 0,419=ffa000 0,0=ffa000 639,0=0050a0)
# The background, the panel's title bar and the panel over the background.
glport_check_sample(dear_imgui glport_window_targets 640x480
    630,470=336699 300,18=294a7a 380,420=111417)
# Each tile's centre, whose colour comes from its thread's seed through the shared texture.
glport_check_sample(demo glport_targets 1024x256
    0,255=0a0a28 128,128=f0641e 384,128=298abf 640,128=f0641e 896,128=32a8cd)

set(x11_targets glx egl-x11)
# GTK 3 takes GLX on X11, whatever glport would.
set(gtk_targets glx egl-wayland)
glport_check_sample(sdl3_triangle glport_window_targets ${frame})
glport_check_sample(glfw_window x11_targets ${frame})
glport_check_sample(qt_window x11_targets ${frame})
glport_check_sample(qt_sharing x11_targets ${frame})
if(TEST sample-qt_sharing.egl-x11)
    set_property(TEST sample-qt_sharing.egl-x11 APPEND PROPERTY ENVIRONMENT
                 QT_XCB_GL_INTEGRATION=xcb_egl)
endif()
glport_check_sample(gtk_gl_area gtk_targets ${frame})
# Five stripes from the plug-ins, and below them the frame that the host drew first.
glport_check_sample(plugin_host glport_targets 640x580
    0,10=ff0000 639,30=00ff00 0,50=0000ff 639,70=ffff00 0,90=00ffff 0,100=1a1a33 320,404=555555)
