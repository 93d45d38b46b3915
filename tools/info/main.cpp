#include "survey.hpp"

#include <algorithm>
#include <cstdio>
#include <string_view>

namespace {

constexpr const char* help = R"(usage: glport-info [--backend NAME] [--json]

Shows what glport can do on this machine: backends, GPUs, GL versions, capabilities and pixel
formats, and why a backend is unavailable.

  --backend NAME  report on wgl, glx or egl alone
  --json          print JSON, with every format and extension
  -h, --help      print this and exit

"Default" is the device that programs get, which follows GLPORT_BACKEND and the display.
Exit status: 0 if any device in the report opened, 1 if none did, 2 for bad arguments or output.
)";

struct Arguments {
    glport::Backend backend = glport::Backend::automatic;
    bool json = false;
    bool help = false;
};

glport::Error refusal(std::string message) {
    return {glport::Errc::invalid_argument, 0, std::move(message)};
}

glport::Result<Arguments> parse(int argc, char** argv) {
    constexpr std::string_view backend_equals = "--backend=";
    Arguments arguments;
    for (int i = 1; i < argc; ++i) {
        const std::string_view argument = argv[i];
        if (argument == "--json") {
            arguments.json = true;
        } else if (argument == "--help" || argument == "-h") {
            arguments.help = true;
        } else if (argument == "--backend" || argument.starts_with(backend_equals)) {
            const char* name =
                argument == "--backend" ? argv[++i] : argv[i] + backend_equals.size();
            if (!name)
                return refusal("--backend needs a name: wgl, glx or egl.");
            const auto backend = glport::parse_backend(name);
            if (!backend)
                return backend.error();
            arguments.backend = *backend;
        } else {
            return refusal("Unknown argument '" + std::string(argument) + "'.");
        }
    }
    return arguments;
}

bool print(const std::string& text) {
    if (std::fputs(text.c_str(), stdout) >= 0 && std::fflush(stdout) == 0)
        return true;
    std::perror("glport-info: cannot write the report");
    return false;
}

} // namespace

int main(int argc, char** argv) {
    const auto arguments = parse(argc, argv);
    if (!arguments) {
        std::fprintf(stderr, "glport-info: %s\nTry 'glport-info --help'.\n",
                     arguments.error().message.c_str());
        return 2;
    }
    if (arguments->help)
        return print(help) ? 0 : 2;

    const auto survey = info::survey(arguments->backend);
    if (!print(arguments->json ? info::to_json(survey) : info::to_text(survey)))
        return 2;
    const auto opened = [](const auto& device) { return device.info.has_value(); };
    return std::any_of(survey.devices.begin(), survey.devices.end(), opened) ? 0 : 1;
}
