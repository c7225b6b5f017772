# Sourced by setup.sh: which system this is, and how things are installed on it.

say() { echo "setup: $*" >&2; }

stop() {
  say "$*"
  exit 1
}

# SYSTEM is macos, debian, ubuntu or other. Ubuntu has Debian's package manager, but not all of its packages.
SYSTEM=other
if [ "$(uname)" = Darwin ]; then
  SYSTEM=macos
elif has apt-get; then
  grep -Eq '^ID(_LIKE)?=.*ubuntu' "${OS_RELEASE:-/etc/os-release}" 2>/dev/null && SYSTEM=ubuntu || SYSTEM=debian
fi

has_apt() { [ "$SYSTEM" = debian ] || [ "$SYSTEM" = ubuntu ]; }

apt_install() {
  say "installing the packages $*"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  ${as_root[@]+"${as_root[@]}"} apt-get update -qq
  ${as_root[@]+"${as_root[@]}"} env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

rustup_add() {
  has rustup || return 1
  say "asking rustup for $*"
  # On a closed network rustup waits for ever. macOS has no `timeout`.
  local limit=()
  has timeout && limit=(timeout 90)
  RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=20 ${limit[@]+"${limit[@]}"} rustup component add "$@" 2>/dev/null
}
