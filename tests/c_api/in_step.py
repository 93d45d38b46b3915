"""Fails unless each name of the C++ API has its twin in glport.h, and each enumerator its value."""

import re
import sys

from headers import CHeader, cpp_api

PREFIXES = {"Errc": "error", "Kind": "window_kind"}

# Where the twin's name does not follow from the C++ one. A field is given with its struct.
OTHERWISE = {
    "built_backends": "backend_is_built",
    "all_capabilities": "get_capability_count",
    "list_gpus": "get_gpu_count get_gpu",
    "current_context": "current_context_id",
    "current_surface": "current_surface_id",
    "current_read_surface": "current_read_surface_id",
    "to_string(Errc)": "status_name",
    "to_string(PixelFormat)": "describe_format",
    "Adopted::device": "adopt_current",
    "Adopted::context": "adopt_current",
    "Adopted::surface": "adopt_current",
    "Bitmap::size": "bitmap.width bitmap.height",
    "ContextInfo::version": "context_info.version_major context_info.version_minor",
    "ContextInfo::workarounds": "context_info.workaround_count context_get_workaround",
    "ContextOptions::version": "context_options.version_major context_options.version_minor",
    "Device::backend": "device_info.backend",
    "Device::platform": "device_info.platform",
    "Device::formats": "device_get_format_count device_get_format",
    "DeviceOptions::keep_alive": "device_options.on_closed",
    "Error::code": "status_name",
    "Error::message": "last_error_message",
    "Error::native_code": "last_error_native_code",
    "FormatRequest::double_buffered": "format_request.single_buffered",
    "NativeAttributes::items": "context_options.native_attributes surface_options.native_attributes",
    "NativeAttributes::count": "context_options.native_attribute_count",
    "NativeWindow::size": "native_window.width native_window.height",
    **{f"NativeWindow::{maker}": "native_window.kind" for maker in "hwnd hdc x11 xcb wayland".split()},
    "ScopedCurrent::error": "scope_begin scope_begin_read scope_begin_surfaceless",
    "ScopedCurrent::restore": "scope_end",
    "Size::width": "surface_get_size",
    "Size::height": "surface_get_size",
    "Surface::window_link": "surface_create_window_link",
    "Version::major": "context_info.version_major",
    "Version::minor": "context_info.version_minor",
}


def snake(name):
    return re.sub(r"(?<!^)([A-Z])", r"_\1", name).lower()


c = CHeader()
c_names = {*c.functions, *c.macros,
           *(f"{struct}.{field}" for struct, fields in c.structs.items() for field in fields)}
faults, seen, enumerators = [], set(), set()
for kind, scope, name, value in cpp_api():
    full = f"{scope}::{name}" if scope else name
    seen.add(full)
    if kind == "enumerator":
        twin = f"glport_{PREFIXES.get(scope, snake(scope))}_{name}".upper()
        enumerators.add(twin)
        if c.constants.get(twin) != str(value):
            faults.append(f"{full} needs {twin} = {value}")
    elif full in OTHERWISE:
        faults += [f"{full} needs glport_{twin}" for twin in OTHERWISE[full].split()
                   if f"glport_{twin}" not in c_names]
    else:
        owner = f"glport_{snake(scope)}" if scope else "glport"
        if name.startswith("to_string("):
            twins = [f"glport_{snake(name[10:-1])}_name"]
        else:
            twins = {"constant": [f"glport_{name}".upper()], "field": [f"{owner}.{name}"],
                     "function": [f"{owner}_{name}", f"{owner}_get_{name}"]}[kind]
        if c_names.isdisjoint(twins):
            faults.append(f"{full} needs {' or '.join(twins)}")

faults += [f"{full} is listed here, but is not in the C++ headers" for full in OTHERWISE.keys() - seen]
faults += [f"{twin} has no C++ enumerator" for twin in c.constants.keys() - enumerators - {"GLPORT_OK"}]
print("\n".join(faults) or f"All {len(seen)} names of the C++ API have their twins in C.")
sys.exit(bool(faults))
