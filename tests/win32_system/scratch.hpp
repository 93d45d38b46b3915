#pragma once

#include "../win32/departures.hpp"
#include "../win32/recorder.hpp"

#ifndef _WIN32
#include <corecrt.h>
#endif

#include <filesystem>
#include <fstream>
#include <sstream>

/// An empty folder, which is the current one while this lives.
class ScratchFolder {
public:
    ScratchFolder() {
        std::filesystem::remove_all(path_);
        std::filesystem::create_directories(path_ / "Data");
        std::filesystem::current_path(path_);
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::filesystem::current_path(former_);
        std::filesystem::remove_all(path_);
    }

private:
    std::filesystem::path former_ = std::filesystem::current_path();
    std::filesystem::path path_ = std::filesystem::temp_directory_path() /
                                  ("glport-system-" + std::to_string(GetCurrentProcessId()));
};

inline void save(const char* path, const std::string& bytes) {
    std::ofstream(path, std::ios::binary) << bytes;
}

inline std::string contents(const char* path) {
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    return bytes.str();
}

inline std::string message_for(DWORD code) {
    char* text = nullptr;
    FormatMessageA(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_ALLOCATE_BUFFER |
                       FORMAT_MESSAGE_IGNORE_INSERTS,
                   nullptr, code, 0, reinterpret_cast<char*>(&text), 0, nullptr);
    std::string message = text ? text : "";
    LocalFree(text);
    return message;
}
