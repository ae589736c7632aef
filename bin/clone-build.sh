# shellcheck shell=sh disable=SC2154,SC2034
# The part of bin/gamess-rdm that only a clone needs; it shares that script's variables.
#
# Maven runs on a private copy of the sources, and each build is kept under their checksum. So a
# running job is disturbed neither by a newer build nor by "mvn clean". The file "current" names the
# build to use, and bears the date on which the sources were last compared with it.

# Everything that goes into the program, as patterns.
sources='pom.xml .mvn ./*/pom.xml ./*/src/main cli/src/assembly'

# shellcheck disable=SC2086 # $sources is a list
find_sources() (cd "$root" && set +f && find $sources "$@")
# shellcheck disable=SC2086
pack_sources() (cd "$root" && set +f && tar -cf - $sources)

is_current() {
  [ -r "$builds/current" ] && read -r build <"$builds/current" &&
    [ -d "$builds/$build/lib" ] && [ -z "$(find_sources -newer "$builds/current")" ]
}

compile() {
  command -v mvn >/dev/null ||
    fail 'a clone is built with Maven, and there is no mvn on the PATH. Install Maven 3.8 or newer.'
  [ ! -t 2 ] || echo 'gamess-rdm: building...' >&2
  mkdir "$work/sources" "$work/build" || exit 1
  pack_sources | tar -xf - -C "$work/sources" || exit 1
  # Proxy settings among the inherited options must reach Maven too.
  if ! (cd "$work/sources" && MAVEN_OPTS="$adopted ${MAVEN_OPTS:-}" \
    mvn -B -q -pl cli -am -Dmaven.test.skip=true package) >"$work/log" 2>&1 9>&-; then
    tail -n 40 "$work/log" >&2
    fail "building failed; Maven's words are above. It needs a JDK, and the network the first time."
  fi
  mv "$work/sources/cli/target/distribution/gamess-rdm/lib" "$work/build/lib" || exit 1
  [ -d "$builds/$build/lib" ] || { rm -rf "${builds:?}/$build" && mv "$work/build" "$builds/$build"; }
}

# A build that was replaced a month ago has no job left running from it.
retire_previous_build() {
  if [ -r "$builds/current" ] && read -r previous <"$builds/current"; then
    touch -c "$builds/$previous"
  fi
  touch -c "$builds/$build"
  find "$builds" -mindepth 1 -maxdepth 1 -type d -mtime +30 | while IFS= read -r old; do
    case ${old##*/} in
      work.??????) [ ! -f "$old/started" ] || rm -rf "$old" ;;
      *[!0-9a-f-]*) ;;
      *) [ ! -f "$old/lib/gamess-rdm-cli.jar" ] || rm -rf "$old" ;;
    esac
  done
}

update_build() (
  # The lock only saves work: where there is none, jobs build side by side.
  exec 9>>"$builds/lock"
  flock 9 2>/dev/null
  ! is_current || exit 0
  work=$(mktemp -d "$builds/work.XXXXXX") || exit 1
  trap 'rm -rf "$work"' EXIT
  trap 'exit 1' HUP INT TERM
  : >"$work/started"
  sum=$(command -v cksum || command -v md5sum) || fail 'a clone needs cksum or md5sum on the PATH.'
  build=$(find_sources -type f -exec "$sum" {} + | LC_ALL=C sort | "$sum" | tr ' ' -)
  [ -d "$builds/$build/lib" ] || compile
  retire_previous_build
  echo "$build" >"$work/current"
  touch -r "$work/started" "$work/current"
  mv -f "$work/current" "$builds/current"
)

# Sets $lib and $cache, building first if need be. A read-only clone is built in the user's cache.
find_build() {
  builds=$root/.builds
  if ! is_current; then
    if ! mkdir -p "$builds" 2>/dev/null || [ ! -w "$builds" ]; then
      builds=$cache$root/builds
      mkdir -p "$builds" 2>/dev/null ||
        fail "cannot build in $root or in $cache. Set XDG_CACHE_HOME to a folder of your own."
    fi
    is_current || update_build </dev/null || exit 1
    read -r build <"$builds/current"
  fi
  lib=$builds/$build/lib
  [ ! -w "$builds/$build" ] || cache=$builds/$build/classes
}
