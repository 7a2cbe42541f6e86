#!/usr/bin/env bash
# The C# compiler, and the libraries that generated code refers to.
set -euo pipefail

packages=(mono-mcs libmono-system-componentmodel-dataannotations4.0-cil libmono-system-runtime-serialization4.0-cil)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi
