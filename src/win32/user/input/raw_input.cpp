#include "base/last_error.hpp"
#include "user/sdl/pointer.hpp"
#include "user/sdl/video.hpp"
#include "user/state/input.hpp"

#include <cstring>
#include <span>

namespace glport::win32 {
namespace {

constexpr UINT raw_failure = ~UINT{0};

bool is_valid(const RAWINPUTDEVICE& device) {
    if ((device.dwFlags & RIDEV_REMOVE) ? device.hwndTarget != nullptr
                                        : (device.dwFlags & RIDEV_INPUTSINK) && !device.hwndTarget)
        return fail<bool>(ERROR_INVALID_PARAMETER);
    return !device.hwndTarget || find_window(device.hwndTarget);
}

// A null target asks only for the count.
template <class Item>
UINT copy_list(const std::vector<Item>& items, Item* target, PUINT count, UINT size) {
    if (!count || size != sizeof(Item))
        return fail(ERROR_INVALID_PARAMETER, raw_failure);
    const auto needed = static_cast<UINT>(items.size());
    if (!target || *count < needed) {
        *count = needed;
        return target ? fail(ERROR_INSUFFICIENT_BUFFER, raw_failure) : 0;
    }
    std::copy(items.begin(), items.end(), target);
    return needed;
}

} // namespace
} // namespace glport::win32

using namespace glport::win32;

BOOL RegisterRawInputDevices(const RAWINPUTDEVICE* devices, UINT count, UINT size) {
    if (size != sizeof(RAWINPUTDEVICE) || (!devices && count > 0))
        return fail(ERROR_INVALID_PARAMETER);
    const std::span given(devices, count);
    if (!std::all_of(given.begin(), given.end(),
                     [](const auto& device) { return is_valid(device); }))
        return FALSE;
    return guarded([&] {
        auto lock = lock_system();
        auto& registered = input_state().raw_devices;
        for (const auto& device : given) {
            std::erase_if(registered, [&](const auto& other) {
                return other.usUsagePage == device.usUsagePage && other.usUsage == device.usUsage;
            });
            if (!(device.dwFlags & RIDEV_REMOVE))
                registered.push_back(device);
        }
        lock.unlock();
        with_own_video(update_native_pointer);
        return TRUE;
    });
}

UINT GetRegisteredRawInputDevices(PRAWINPUTDEVICE devices, PUINT count, UINT size) {
    const auto lock = lock_system();
    return copy_list(input_state().raw_devices, devices, count, size);
}

UINT GetRawInputDeviceList(PRAWINPUTDEVICELIST devices, PUINT count, UINT size) {
    return guarded(
        [&] {
            return copy_list<RAWINPUTDEVICELIST>(
                {{raw_device_handle(RIM_TYPEMOUSE), RIM_TYPEMOUSE},
                 {raw_device_handle(RIM_TYPEKEYBOARD), RIM_TYPEKEYBOARD}},
                devices, count, size);
        },
        raw_failure);
}

// A handle lasts until the thread takes its next WM_INPUT.
UINT GetRawInputData(HRAWINPUT input, UINT command, LPVOID data, PUINT size, UINT header_size) {
    const QueuedMessage& last = own_queue().last_raw_input;
    if (!last.raw || reinterpret_cast<LPARAM>(input) != last.message.lParam)
        return fail(ERROR_INVALID_HANDLE, raw_failure);
    if (!size || header_size != sizeof(RAWINPUTHEADER) ||
        (command != RID_INPUT && command != RID_HEADER))
        return fail(ERROR_INVALID_PARAMETER, raw_failure);
    const UINT needed = command == RID_HEADER ? header_size : last.raw->header.dwSize;
    if (!data || *size < needed) {
        *size = needed;
        return data ? fail(ERROR_INSUFFICIENT_BUFFER, raw_failure) : 0;
    }
    std::memcpy(data, &*last.raw, needed);
    return needed;
}

UINT GetRawInputBuffer(PRAWINPUT data, PUINT size, UINT header_size) {
    if (!size || header_size != sizeof(RAWINPUTHEADER))
        return fail(ERROR_INVALID_PARAMETER, raw_failure);
    auto& waiting = own_queue().input;
    const auto lock = lock_system();
    UINT count = 0;
    std::size_t used = 0;
    for (auto entry = waiting.begin(); entry != waiting.end();) {
        if (!entry->raw) {
            ++entry;
            continue;
        }
        const DWORD needed = entry->raw->header.dwSize;
        if (!data || used + needed > *size) {
            if (count == 0)
                *size = needed;
            return data && count == 0 ? fail(ERROR_INSUFFICIENT_BUFFER, raw_failure) : count;
        }
        std::memcpy(reinterpret_cast<char*>(data) + used, &*entry->raw, needed);
        used = RAWINPUT_ALIGN(used + needed);
        ++count;
        entry = waiting.erase(entry);
    }
    if (count == 0)
        *size = 0;
    return count;
}

// On Windows too this only checks the size.
LRESULT DefRawInputProc(PRAWINPUT* /*inputs*/, INT /*count*/, UINT header_size) {
    return header_size == sizeof(RAWINPUTHEADER) ? 0 : -1;
}
