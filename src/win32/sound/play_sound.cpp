#include "base/immortal.hpp"
#include "base/last_error.hpp"
#include "base/text.hpp"
#include "sound/wave.hpp"

#include <mmsystem.h>

#include <SDL.h>
#include <pthread.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace glport::win32 {
namespace {

/// A wave on its way to the device. It is converted piece by piece, to take little memory.
class Voice {
public:
    Voice(Wave wave, const SDL_AudioSpec& output, bool loops)
        : wave_(std::move(wave)), loops_(loops),
          stream_(SDL_NewAudioStream(wave_.format.format, wave_.format.channels, wave_.format.freq,
                                     output.format, output.channels, output.freq),
                  SDL_FreeAudioStream) {}

    [[nodiscard]] bool is_valid() const { return stream_ != nullptr; }

    /// False once there is nothing left.
    bool fill(Uint8* buffer, int size) {
        const Uint32 piece =
            256U * wave_.format.channels * SDL_AUDIO_BITSIZE(wave_.format.format) / 8;
        while (SDL_AudioStreamAvailable(stream_.get()) < size && position_ < wave_.size) {
            const Uint32 count = std::min(piece, wave_.size - position_);
            if (SDL_AudioStreamPut(stream_.get(), wave_.samples.get() + position_,
                                   static_cast<int>(count)) != 0)
                return false;
            position_ += count;
            if (position_ == wave_.size && loops_)
                position_ = 0;
            else if (position_ == wave_.size)
                SDL_AudioStreamFlush(stream_.get());
        }
        return SDL_AudioStreamGet(stream_.get(), buffer, size) > 0;
    }

private:
    Wave wave_;
    bool loops_;
    std::unique_ptr<SDL_AudioStream, void (*)(SDL_AudioStream*)> stream_;
    Uint32 position_ = 0;
};

/// Opened for the first sound and never closed, so there is nothing to do at exit.
class Speaker {
public:
    static inline std::atomic<pid_t> owner{0};

    Speaker() {
        format_.freq = 44'100;
        format_.format = AUDIO_S16SYS;
        format_.channels = 2;
        format_.samples = 1024;
        format_.userdata = this;
        format_.callback = [](void* self, Uint8* buffer, int size) {
            static_cast<Speaker*>(self)->feed(buffer, size);
        };
        // The threads that start here must not take the program's signals.
        sigset_t all;
        sigset_t former;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &former);
        SDL_SetHintWithPriority(SDL_HINT_NO_SIGNAL_HANDLERS, "1", SDL_HINT_DEFAULT);
        if (SDL_InitSubSystem(SDL_INIT_AUDIO) == 0)
            device_ = SDL_OpenAudioDevice(nullptr, SDL_FALSE, &format_, nullptr, 0);
        pthread_sigmask(SIG_SETMASK, &former, nullptr);
        SDL_PauseAudioDevice(device_, SDL_FALSE);
        owner = getpid();
    }

    BOOL play(Wave wave, DWORD flags) {
        if (!is_running())
            return fail(ERROR_NOT_READY);
        const bool waits = !(flags & (SND_ASYNC | SND_LOOP));
        auto voice = std::make_shared<Voice>(std::move(wave), format_, flags & SND_LOOP);
        if (!voice->is_valid())
            return fail(ERROR_INVALID_DATA);
        std::unique_lock lock(mutex_);
        if (voice_ && (flags & SND_NOSTOP))
            return fail(ERROR_BUSY);
        voice_ = voice;
        changed_.notify_all();
        // A program that runs SDL itself may close the device, which nothing would announce.
        while (waits && voice_ == voice && is_running())
            changed_.wait_for(lock, std::chrono::milliseconds(100));
        return TRUE;
    }

    void stop() {
        const std::lock_guard lock(mutex_);
        voice_.reset();
        changed_.notify_all();
    }

private:
    [[nodiscard]] bool is_running() const {
        return SDL_GetAudioDeviceStatus(device_) == SDL_AUDIO_PLAYING;
    }

    void feed(Uint8* buffer, int size) {
        std::fill_n(buffer, size, 0);
        const std::lock_guard lock(mutex_);
        if (voice_ && !voice_->fill(buffer, size)) {
            voice_.reset();
            changed_.notify_all();
        }
    }

    SDL_AudioSpec format_{};
    SDL_AudioDeviceID device_ = 0;
    std::mutex mutex_;
    std::condition_variable changed_;
    std::shared_ptr<Voice> voice_;
};

template <class Char>
BOOL play_sound(const Char* sound, DWORD flags) {
    const pid_t owner = Speaker::owner;
    if (!sound || (flags & SND_PURGE)) {
        if (owner == getpid())
            immortal<Speaker>().stop();
        return TRUE;
    }
    // Resources have SND_MEMORY and a bit of their own.
    constexpr DWORD resource = 0x40000;
    if ((flags & resource) || reinterpret_cast<UINT_PTR>(sound) <= MAXWORD)
        return fail(ERROR_RESOURCE_NAME_NOT_FOUND);
    if ((flags & (SND_ALIAS | SND_FILENAME)) == SND_ALIAS)
        return fail(ERROR_FILE_NOT_FOUND);
    // A forked child has the device but not its thread.
    if (owner != 0 && owner != getpid())
        return fail(ERROR_NOT_READY);
    return guarded([&] {
        Wave wave = flags & SND_MEMORY ? load_wave_image(sound) : load_wave_file(to_utf8(sound));
        return wave.samples ? immortal<Speaker>().play(std::move(wave), flags) : FALSE;
    });
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL PlaySoundA(LPCSTR sound, HMODULE /*library*/, DWORD flags) {
    return play_sound(sound, flags);
}

BOOL PlaySoundW(LPCWSTR sound, HMODULE /*library*/, DWORD flags) {
    return play_sound(sound, flags);
}

BOOL sndPlaySoundA(LPCSTR sound, UINT flags) {
    return play_sound(sound, flags);
}

BOOL sndPlaySoundW(LPCWSTR sound, UINT flags) {
    return play_sound(sound, flags);
}
