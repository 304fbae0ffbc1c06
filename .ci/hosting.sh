# Sourced by the scripts that build a game outside the checkout and play it. Leaves the shell in a temporary folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
log=$work/log
started=()
trap 'kill "${started[@]}" 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$work"
touch "$log"

fail() {
  tail -n 30 "$log" >&2
  echo "$0 failed: $1" >&2
  exit 1
}

# wait_until WHAT COMMAND...: gives up after two minutes, or when the process that was started last has ended.
wait_until() {
  for _ in $(seq 1200); do
    "${@:2}" >/dev/null 2>&1 && return
    kill -0 "${started[-1]}" 2>/dev/null || break
    sleep 0.1
  done
  fail "waited in vain until $1"
}

# start_game TITLE: runs the Maven project in this folder, and focuses its window once the title matches.
start_game() {
  if [ -z "${DISPLAY:-}" ]; then
    Xvfb -displayfd 3 -screen 0 1280x720x24 -nolisten tcp -noreset 3>"$work/display" 2>/dev/null &
    started+=($!)
    wait_until "Xvfb started" test -s "$work/display"
    DISPLAY=:$(cat "$work/display")
    export DISPLAY
  fi
  : >"$log"
  mvn -B -q exec:java >>"$log" 2>&1 &
  started+=($!)
  wait_until "a window was named $1" xdotool search --onlyvisible --name "$1"
  window=$(xdotool search --onlyvisible --limit 1 --name "$1")
  xdotool windowfocus --sync "$window"
}

# Presses Escape, after which the game must end without an error.
quit_game() {
  xdotool key Escape
  timeout 60 tail --pid="${started[-1]}" -s 0.1 -f /dev/null || fail "the game did not end"
  wait "${started[-1]}" || fail "the game ended with an error"
  unset 'started[-1]'
}
