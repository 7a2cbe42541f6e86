#!/usr/bin/env bash
# Go, if there is none that generated code builds with. Debian's may be too old, but can fetch a newer one as a module.
set -euo pipefail

oldest=1.23
wanted=1.23.12

is_new_enough() {
  command -v go >/dev/null && command -v gofmt >/dev/null &&
    printf '%s\n' "go$oldest" "$(go env GOVERSION)" | sort --version-sort --check=quiet
}

is_new_enough && exit
if ! command -v go >/dev/null; then
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ca-certificates golang-go
  is_new_enough && exit
fi

module="golang.org/toolchain@v0.0.1-go$wanted.$(go env GOOS)-$(go env GOARCH)"
prefix=${PREFIX:-/usr/local}
root="$prefix/lib/go-$wanted"
(cd / && go mod download "$module")
mkdir -p "$root" "$prefix/bin"
cp -R --no-preserve=mode "$(go env GOMODCACHE)/$module/." "$root"
# A module cannot hold executables or other modules, so do what the go command does when it unpacks a toolchain.
chmod -R +x "$root/bin" "$root/pkg/tool"
find "$root" -name _go.mod -execdir cp _go.mod go.mod ';'
ln -sf "$root/bin/go" "$root/bin/gofmt" "$prefix/bin"

hash -r
is_new_enough || { echo "An older Go comes before $prefix/bin on the PATH." >&2 && exit 1; }
