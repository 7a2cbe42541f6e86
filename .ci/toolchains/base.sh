#!/usr/bin/env bash
# The peer that verdicts are compared with, the browser, and what unpacks the W3C suites.
set -euo pipefail

missing=()
for pair in xmllint:libxml2-utils chromium:chromium git:git xz:xz-utils; do
  command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
done
if ((${#missing[@]})); then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi
