#!/usr/bin/env bash
# The type checker and the linter that generated Python must satisfy, in an environment of their own.
set -euo pipefail
cd "$(dirname "$0")/../.."

tools=.cache/python-tools
if ! python3 -c 'import ensurepip' 2>/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends python3-venv
fi
[ -x "$tools/bin/pip" ] || python3 -m venv "$tools"
"$tools/bin/pip" install --quiet --disable-pip-version-check mypy==2.5.0 ruff==0.17.8
