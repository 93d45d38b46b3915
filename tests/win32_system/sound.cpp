#include "scratch.hpp"

#include <mmsystem.h>

#include <csignal>

namespace {

std::string little_endian(DWORD number, std::size_t bytes) {
    std::string text;
    for (; text.size() < bytes; number >>= 8)
        text += static_cast<char>(number);
    return text;
}

std::string riff_chunk(const std::string& name, const std::string& body) {
    return name + little_endian(static_cast<DWORD>(body.size()), 4) + body +
           std::string(body.size() % 2, '\0');
}

std::string wave_file(DWORD rate, DWORD channels, DWORD bits, const std::string& samples,
                      DWORD encoding = 1) {
    const DWORD frame = channels * bits / 8;
    const std::string format = little_endian(encoding, 2) + little_endian(channels, 2) +
                               little_endian(rate, 4) + little_endian(rate * frame, 4) +
                               little_endian(frame, 2) + little_endian(bits, 2);
    return riff_chunk("RIFF", "WAVE" + riff_chunk("fmt ", format) + riff_chunk("note", "odd") +
                                  riff_chunk("data", samples));
}

void check_refused(const std::string& bytes, DWORD code) {
    save("bad.wav", bytes);
    CHECK_FALSE(PlaySoundA("bad.wav", nullptr, SND_FILENAME | SND_NODEFAULT));
    // Windows documents no last error for PlaySound.
    CHECK((wine::system_dlls || GetLastError() == code));
}

} // namespace

TEST_CASE("a missing or broken sound is refused") {
    const ScratchFolder scratch;
    CHECK(PlaySoundW(nullptr, nullptr, 0));
    CHECK_FALSE(sndPlaySoundW(L"none.wav", SND_NODEFAULT));
    check_refused("", ERROR_BAD_FORMAT);
    check_refused("not a sound at all", ERROR_BAD_FORMAT);
    check_refused(wave_file(8000, 1, 8, "1234").substr(0, 30), ERROR_INVALID_DATA);
    check_refused(wave_file(8000, 1, 8, "1234", 0x7777), ERROR_INVALID_DATA);
}

#ifndef _WIN32
TEST_CASE("a truncated, huge or odd WAV is refused before a device is opened") {
    const ScratchFolder scratch;
    const std::string whole = wave_file(8000, 1, 8, "1234");
    for (std::size_t size = 12; size < whole.size(); ++size)
        check_refused(whole.substr(0, size), ERROR_INVALID_DATA);
    check_refused(whole.substr(0, whole.size() - 8) + "\xf0\xff\xff\xff" + "1234",
                  ERROR_INVALID_DATA);
    for (const DWORD rate : {0U, 1U, 0x7fff'ffffU, 0xffff'ffffU})
        check_refused(wave_file(rate, 1, 8, "1234"), ERROR_INVALID_DATA);
    for (const DWORD channels : {0U, 9U, 256U})
        check_refused(wave_file(8000, channels, 8, std::string(2304, 'x')), ERROR_INVALID_DATA);
    check_refused(wave_file(8000, 1, 0, "1234"), ERROR_INVALID_DATA);
    check_refused(wave_file(8000, 1, 8, ""), ERROR_INVALID_DATA);
    std::filesystem::resize_file("bad.wav", (64 << 20) + 1);
    CHECK_FAILS(PlaySoundA("bad.wav", nullptr, 0), FALSE, ERROR_FILE_TOO_LARGE);
    CHECK_FAILS(PlaySoundA("Data", nullptr, 0), FALSE, ERROR_ACCESS_DENIED);
    CHECK_FAILS(PlaySoundA("RIFF\xff\xff\xff\xffWAVE", nullptr, SND_MEMORY), FALSE,
                ERROR_FILE_TOO_LARGE);
}

TEST_CASE("a sound reaches the device, once or in a loop") {
    const ScratchFolder scratch;
    // This driver writes to a file what would be heard.
    setenv("SDL_AUDIODRIVER", "disk", 1);
    setenv("SDL_DISKAUDIOFILE", "heard.raw", 1);
    std::string samples;
    for (DWORD frame = 0; frame < 3000; ++frame)
        samples += little_endian(frame + 1, 2) + little_endian(0x4000, 2);
    const auto wait_to_hear = [](const std::string& wanted) {
        while (contents("heard.raw").find(wanted) == std::string::npos)
            Sleep(10);
    };
    save("Data/Ping.wav", wave_file(44'100, 2, 16, samples));
    REQUIRE(PlaySoundA("data\\ping", nullptr, SND_SYNC));
    wait_to_hear(samples + std::string(4, '\0'));

    const std::string image = wave_file(44'100, 2, 16, samples);
    REQUIRE(PlaySoundA(image.data(), nullptr, SND_MEMORY | SND_ASYNC | SND_LOOP));
    CHECK_FAILS(PlaySoundW(L"Data/Ping.wav", nullptr, SND_NOSTOP), FALSE, ERROR_BUSY);
    wait_to_hear(samples + samples);
    CHECK(PlaySoundA(nullptr, nullptr, 0));
    save("old.wav", wave_file(11'025, 1, 8, std::string(300, '\xc0')));
    CHECK(sndPlaySoundA("old.wav", SND_NOSTOP));

    // The threads that the sound needed take no signal that the program might wait for.
    for (const auto& task : std::filesystem::directory_iterator("/proc/self/task")) {
        const std::string status = contents((task.path() / "status").c_str());
        if (status.starts_with("Name:\tSDLAudio"))
            CHECK((std::stoull(status.substr(status.find("SigBlk:") + 7), nullptr, 16) >>
                       (SIGUSR1 - 1) &
                   1) == 1);
    }
}
#endif
