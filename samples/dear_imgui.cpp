// Dear ImGui with its own SDL2 input and OpenGL3 renderer, on a window that the program made.

#include "common/events.hpp"
#include "common/gl.hpp"
#include "common/must.hpp"
#include "common/picture.hpp"

#include <glport/glport.hpp>
#include <glport/sdl.hpp>

#include <SDL.h>
#include <backends/imgui_impl_opengl3.h>
#include <backends/imgui_impl_sdl.h>
#include <imgui.h>

using namespace sample;

namespace {

bool handle_events() {
    for (SDL_Event event; SDL_PollEvent(&event);) {
        ImGui_ImplSDL2_ProcessEvent(&event);
        if (asks_to_quit(event))
            return false;
    }
    return true;
}

void build_panel(const glport::Device& device, const glport::ContextInfo& info, float* background) {
    ImGui::SetNextWindowPos({20, 10}, ImGuiCond_Once);
    ImGui::SetNextWindowSize({380, 464}, ImGuiCond_Once);
    ImGui::Begin("glport");
    ImGui::Text("%s on %s", to_string(device.backend()), to_string(device.platform()));
    ImGui::TextUnformatted(info.version_string.c_str());
    ImGui::ColorEdit3("Background", background);
    for (const auto capability : glport::all_capabilities())
        ImGui::Text("%-24s %s", to_string(capability), device.supports(capability) ? "yes" : "no");
    ImGui::End();
}

void run(SDL_Window* window, const char* screenshot) {
    const auto device = must(glport::sdl::open_device());
    const auto surface =
        must(glport::sdl::create_surface(device, must(device.choose_format()), window));
    const auto context =
        must(device.create_context(surface, {.version = {3, 3}, .profile = glport::Profile::core}));
    const auto info = must(context.info());
    must(context.make_current(surface));
    load_gl();

    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplSDL2_InitForOpenGL(window, nullptr);
    if (!ImGui_ImplOpenGL3_Init("#version 330 core"))
        fail("Dear ImGui's OpenGL3 renderer did not start.");

    float background[] = {0.2f, 0.4f, 0.6f};
    for (bool last = false; !last && handle_events();) {
        const auto size = must(surface.size());
        ImGui_ImplOpenGL3_NewFrame();
        ImGui_ImplSDL2_NewFrame();
        ImGui::NewFrame();
        build_panel(device, info, background);
        ImGui::Render();

        glClearColor(background[0], background[1], background[2], 1);
        glClear(GL_COLOR_BUFFER_BIT);
        ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
        // Dear ImGui takes a frame to lay out a new panel.
        last = screenshot && ImGui::GetFrameCount() == 2;
        if (last)
            Picture().add_frame(size).save(screenshot);
        must(surface.swap());
    }

    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplSDL2_Shutdown();
    ImGui::DestroyContext();
}

} // namespace

int main(int argc, char** argv) {
    const char* screenshot = picture_path(argc, argv);
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        fail(SDL_GetError());
    SDL_Window* window =
        SDL_CreateWindow("Dear ImGui", SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED, 640, 480,
                         SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!window)
        fail(SDL_GetError());
    run(window, screenshot); // glport's objects end before SDL does.
    SDL_Quit();
}
