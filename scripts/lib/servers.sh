# shellcheck shell=bash
# Private display servers for one script. They stop when it exits.

servers_dir=$(mktemp -d "${TMPDIR:-/tmp}/glport.XXXXXX")
server_pids=()
wine_started=
# SDL would talk to the desktop's bus, or try to start one, which leaks.
export DBUS_SESSION_BUS_ADDRESS=disabled:

stop_servers() {
    local pid
    if [[ $wine_started ]]; then
        wineserver -k 2>/dev/null || true
        wineserver -w 2>/dev/null || true
    fi
    for pid in "${server_pids[@]}"; do
        kill "$pid" 2>/dev/null || true
        wait "$pid" 2>/dev/null || true
    done
    rm -rf "$servers_dir"
}
trap stop_servers EXIT
trap 'exit 130' INT
trap 'exit 143' TERM

# await_server NAME PID TEST...: waits until TEST passes, and shows the server's log if it dies.
await_server() {
    local name=$1 pid=$2 try
    shift 2
    for ((try = 0; try < 3000; ++try)); do
        "$@" && return
        kill -0 "$pid" 2>/dev/null || break
        sleep 0.02
    done
    echo "$name did not start:" >&2
    cat "$servers_dir/$name.log" >&2
    exit 1
}

# It takes the first free display, unless GLPORT_X_DISPLAY names one. GLPORT_X_DEPTH sets its depth.
start_xvfb() {
    Xvfb ${GLPORT_X_DISPLAY:+"$GLPORT_X_DISPLAY"} -displayfd 3 -nolisten tcp -noreset \
        -screen 0 "${GLPORT_SCREEN:-1280x1024}x${GLPORT_X_DEPTH:-24}" \
        3>"$servers_dir/display" >"$servers_dir/Xvfb.log" 2>&1 &
    server_pids+=($!)
    export GLPORT_SERVER_PID=$!
    await_server Xvfb $! test -s "$servers_dir/display"
    DISPLAY=:$(<"$servers_dir/display")
    export DISPLAY
}

# Headless Weston has no seat, and SDL 2.26 crashes without one. GLPORT_WESTON_SEAT=idle gives it
# one by running it inside a private Xvfb. With GLPORT_WESTON_SEAT=input the seat also takes that
# server's keys and mouse, and GLPORT_WESTON_DISPLAY names the server.
start_weston() {
    local backend=(--backend=headless-backend.so) screen=${GLPORT_SCREEN:-800x600}
    if [[ ${GLPORT_WESTON_SEAT:-} ]]; then
        start_xvfb
        export GLPORT_WESTON_DISPLAY=$DISPLAY
        backend=(--backend=x11-backend.so)
        [[ $GLPORT_WESTON_SEAT == input ]] || backend+=(--no-input)
    fi
    export XDG_RUNTIME_DIR=$servers_dir
    # With no fades and no panel, a screenshot shows exactly what was presented.
    printf '%s\n' '[shell]' startup-animation=none close-animation=none panel-position=none \
        background-color=0xff000000 locking=false '[input-method]' path= >"$servers_dir/weston.ini"
    weston "${backend[@]}" --use-pixman --idle-time=0 --debug --socket=glport \
        --width="${screen%x*}" --height="${screen#*x}" --scale="${GLPORT_WESTON_SCALE:-1}" \
        --config="$servers_dir/weston.ini" >"$servers_dir/weston.log" 2>&1 &
    server_pids+=($!)
    export GLPORT_SERVER_PID=$! WAYLAND_DISPLAY=glport
    unset DISPLAY
    await_server weston $! test -S "$servers_dir/glport"
}

# start_wine PREFIX: needs start_xvfb first. The prefix is kept, because making one is slow. A Wine
# server belongs to one X display, so runs on one prefix take turns.
start_wine() {
    export WINEPREFIX=$1 WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
    mkdir -p "$WINEPREFIX"
    exec 9>"$WINEPREFIX.lock"
    flock 9
    wine_started=yes
    if [[ ! -e $WINEPREFIX/ready ]]; then
        wine wineboot --init >"$servers_dir/wine.log" 2>&1 9>&- || {
            cat "$servers_dir/wine.log" >&2
            exit 1
        }
        # A crash must end the test, not wait in a dialog.
        wine reg add 'HKCU\Software\Wine\WineDbg' /v ShowCrashDialog /t REG_DWORD /d 0 /f \
            >/dev/null 2>&1 9>&-
        wineserver -w
        touch "$WINEPREFIX/ready"
    fi
}
