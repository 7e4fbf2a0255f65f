#!/bin/sh
# Runs the installed Maven if it is 3.8 or later. Otherwise fetches the one pinned in .mvn/maven.properties, once.
#   MVNW_ARCHIVE  a mirror of Apache's release archive
#   MVNW_CACHE    where the fetched Maven is kept
set -eu

fail() {
  echo "mvnw: $*" >&2
  exit 1
}

pinned() {
  sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties" | tr -d '\r'
}

has() {
  command -v "$1" >/dev/null 2>&1
}

download() {
  if has curl; then
    curl --fail --silent --show-error --location --output "$2" "$1"
  elif has wget; then
    wget --quiet --output-document "$2" "$1"
  else
    fail "install curl or wget, or Maven 3.8 or later."
  fi
}

sha512() {
  if has sha512sum; then sha512sum <"$1"; else shasum -a 512 <"$1"; fi | cut -d ' ' -f 1
}

if has mvn && mvn --batch-mode --version 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'; then
  exec mvn "$@"
fi

version=$(pinned version)
cache=${MVNW_CACHE:-$HOME/.m2/wrapper}
maven=apache-maven-$version

if [ ! -x "$cache/$maven/bin/mvn" ]; then
  url=${MVNW_ARCHIVE:-https://archive.apache.org/dist}/maven/maven-3/$version/binaries/$maven-bin.tar.gz
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  echo "mvnw: fetching $url" >&2
  download "$url" "$scratch/maven.tar.gz" || fail "could not fetch Maven. Install Maven 3.8 or later, or set MVNW_ARCHIVE."
  [ "$(sha512 "$scratch/maven.tar.gz")" = "$(pinned sha512)" ] || fail "the download does not match its pinned SHA-512."
  tar -xzf "$scratch/maven.tar.gz" -C "$scratch"
  [ -d "$cache/$maven" ] || mv "$scratch/$maven" "$cache/$maven"
  rm -rf "$scratch"
fi

exec "$cache/$maven/bin/mvn" "$@"
