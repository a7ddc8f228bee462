#!/usr/bin/env bash
# .make/need on made-up systems, whose PATH holds only mock commands.
. tests/support/expect.sh

expect_equal "$(awk -F'|' '!/^#/ && NF != 7' .make/packages.txt)" ""

cp .make/need .make/fonts "$SCRATCH"
cat >"$SCRATCH/packages.txt" <<'END'
one|env|never|never|never|never|is there already
one|hammer|apt-hammer|dnf-tools|pacman-hammer|brew-hammer|hits nails
one|saw|apt-saw|dnf-tools|pacman-saw||cuts wood
two|font:No-Such-Face|apt-face|dnf-face|pacman-face|brew-face|looks good
END
bin=$SCRATCH/bin
calls=$SCRATCH/calls

# mock NAME [COMMANDS]: a command that notes each call.
mock() {
    printf '#!/bin/sh\necho "%s $*" >>"%s"\n%s\n' "$1" "$calls" "${2:-}" >"$bin/$1"
    chmod +x "$bin/$1"
}

# system USER_ID MOCK...
system() {
    rm -rf "$bin"
    mkdir "$bin"
    : >"$calls"
    for tool in dirname env find head ln sort; do
        ln -s "$(command -v "$tool")" "$bin"
    done
    mock id "echo $1"
    for name in "${@:2}"; do
        mock "$name"
    done
}

need() {
    env PATH="$bin" NO_INSTALL="${no_install:-0}" "$SCRATCH/need" "$@"
}

expect_calls() {
    expect_equal "$(grep -v '^id ' "$calls" | paste -sd ';')" "$1"
}

line="apt-get install -y --no-install-recommends apt-hammer apt-saw"
installs="[ \$1 = update ] || { ln -s id '$bin/hammer'; ln -s id '$bin/saw'; }"

system 0
mock apt-get "$installs"
expect_exit 0 need one
expect_out "Missing: apt-hammer (hits nails)"
expect_calls "apt-get update;$line"
expect_exit 0 need one
expect_equal "$(cat "$SCRATCH/out")" ""
expect_calls "apt-get update;$line"

system 1000
mock apt-get "$installs"
expect_exit 1 need one
expect_out "There is no sudo here. As root, run: $line"
mock sudo '"$@"'
no_install=1 expect_exit 1 need one
expect_out "Install with: sudo $line"
expect_calls ""
expect_exit 0 need one
expect_calls "sudo apt-get update;apt-get update;sudo env DEBIAN_FRONTEND=noninteractive $line;$line"

system 0 apt-get
expect_exit 1 need one
expect_out "packages are too old"
mock apt-get "exit 100"
expect_exit 1 need one
expect_out "That failed"
# The game can do without its font.
expect_exit 0 need two
no_install=1 expect_exit 0 need two
expect_out "Missing: apt-face"

while IFS='|' read -r manager advice; do
    system 1000 "$manager" sudo
    expect_exit 1 need one
    expect_equal "$(tail -n 1 "$SCRATCH/out")" "$advice"
    expect_calls ""
done <<'END'
dnf|Install with: sudo dnf install dnf-tools
pacman|Install with: sudo pacman -S pacman-hammer pacman-saw
brew|Install with: brew install brew-hammer
zypper|Install your system's packages for what Debian calls: apt-hammer apt-saw
END

echo 'three|awl|apt-awl|dnf-awl|aur:awl||makes holes' >>"$SCRATCH/packages.txt"
system 1000 pacman sudo
expect_exit 1 need one three
expect_out "with makepkg or a helper such as yay: awl"
expect_equal "$(tail -n 1 "$SCRATCH/out")" "Install with: sudo pacman -S pacman-hammer pacman-saw"
expect_exit 1 need three
expect_equal "$(grep -c pacman "$SCRATCH/out")" 0
