glport_add_folders(glport_win32 .)

# Like opengl32.dll, it brings GL 1.1 with it, also to those who look the functions up in it by name.
target_link_libraries(glport_win32 PUBLIC GL)

# Each folder spelling with each file spelling.
function(glport_win32_gl_spellings header)
    foreach(name IN ITEMS ${header} ${ARGN})
        set(spellings gl/${name} Gl/${name} GL/${name})
        list(REMOVE_ITEM spellings GL/${header})
        glport_win32_spellings(GL/${header} ${spellings})
        # With a backslash the whole is one file name, which only file(WRITE) leaves as it is.
        foreach(folder IN ITEMS gl GL)
            set(alias "${GLPORT_WIN32_SPELLINGS_DIR}/${folder}\\${name}")
            if(NOT EXISTS "${alias}")
                file(WRITE "${alias}" "#include <GL/${header}>\n")
            endif()
        endforeach()
    endforeach()
endfunction()
glport_win32_gl_spellings(gl.h GL.h Gl.h GL.H)
glport_win32_gl_spellings(glu.h GLU.h Glu.h GLu.h GLU.H)
glport_win32_gl_spellings(glaux.h GLaux.h GLAux.h Glaux.h glAux.h GLAUX.h GLAUX.H)
glport_win32_gl_spellings(glext.h GLext.h GLEXT.h)
glport_win32_gl_spellings(wglext.h WGLext.h WGLEXT.h)
glport_win32_spellings(wingdi.h WinGDI.h Wingdi.h)
