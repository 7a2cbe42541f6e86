#!/usr/bin/env bash
# The C# compiler, the libraries that generated code refers to, and NUnit for the tests that it has.
set -euo pipefail

packages=(
  mono-mcs libmono-system-componentmodel-dataannotations4.0-cil libmono-system-numerics4.0-cil
  libmono-system-runtime-serialization4.0-cil libnunit-framework2.6.3-cil nunit-console
)
if ! dpkg -s "${packages[@]}" >/dev/null 2>&1; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi
