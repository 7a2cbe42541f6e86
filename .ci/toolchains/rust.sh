#!/usr/bin/env bash
# Cargo and Clippy. Where Debian's plain packages are too old for the crates, it has current ones named "web".
set -euo pipefail

cargo clippy --version >/dev/null 2>&1 && exit
if command -v rustup >/dev/null; then
  rustup component add clippy
  exit
fi
apt-get update -qq
packages=(cargo rust-clippy)
if apt-cache show cargo-web >/dev/null 2>&1; then packages=(cargo-web rust-web-clippy); fi
DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ca-certificates "${packages[@]}"
