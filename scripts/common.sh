# shellcheck shell=bash
# Sourced by the other scripts. It moves to the top of the checkout and puts our tools on PATH.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Tools live outside the checkout, so that a new clone finds them.
tools=${XDG_CACHE_HOME:-$HOME/.cache}/shelfink/tools
cargo_bin=${CARGO_HOME:-$HOME/.cargo}/bin
export PATH=$tools/bin:$PATH:$cargo_bin

step() { printf '\n==> %s\n' "$*"; }

fail() {
  printf '%s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null; }

# The version of a package in Cargo.lock.
locked_version() { sed -n "/^name = \"$1\"\$/{n;s/version = \"\(.*\)\"/\1/p;}" Cargo.lock; }

package_zip() { echo "$PWD/shelfink-$(locked_version shelfink-panel).zip"; }

# choose 'A B C' NAME...: prints the names, which must be among A, B and C; or all three.
choose() {
  local all=$1 name
  shift
  for name in "$@"; do
    [[ " $all " == *" $name "* ]] || fail "Nothing is called $name. Choose from: $all"
  done
  echo "${*:-$all}"
}
