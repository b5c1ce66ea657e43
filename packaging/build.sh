# Sourced in a checkout. Builds Espalier into $build if the sources have changed.
# shellcheck shell=bash

build=$root/target/launcher
lock=$root/target/launcher.lock

# By content and name, so that a deleted file or a restored old one counts as a change.
fingerprint() {
  cd "$root"
  {
    echo "$root"
    find -L "$java" packaging/build.sh pom.xml conf src/main \
      -path src/main/python -prune -o -type f -exec cksum {} +
  } | LC_ALL=C sort | cksum
}

is_built() {
  [[ -f $build/espalier.jar && -f $build/fingerprint && $(<"$build/fingerprint") == "$1" ]]
}

check_tools() {
  check_java
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null ||
    fail "$java comes without a compiler. Install a JDK 17 or newer, or set JAVA_HOME to one."
  command -v mvn >/dev/null || fail "There is no mvn in the PATH. Install Maven 3.6.3 or newer."
  if [[ $(mvn -B -v) =~ Maven\ ([0-9]+)\.([0-9]+)\.([0-9]+) ]] &&
    ((BASH_REMATCH[1] * 10000 + BASH_REMATCH[2] * 100 + BASH_REMATCH[3] < 30603)); then
    fail "${BASH_REMATCH[0]} is too old. Install Maven 3.6.3 or newer."
  fi
}

# The lock is a link that names its owner, so one left by a killed build is recognized.
take_lock() {
  local owner waiting=''
  mkdir -p "$root/target" && [[ -w $root/target ]] ||
    fail "Cannot write to $root/target, where Espalier is built. Use a checkout of your own."
  until ln -s $$ "$lock" 2>/dev/null; do
    if ! owner=$(readlink "$lock"); then
      ln -s $$ "$lock" && break
      [[ -L $lock ]] || fail "Cannot make the link $lock."
    elif kill -0 "$owner" 2>/dev/null; then
      [[ $waiting ]] || echo "Waiting for process $owner, which is building Espalier."
      waiting=yes
      sleep 1
    else
      rm -f "$lock"
    fi
  done
  trap 'rm -f "$lock"' EXIT
}

# Prints the classes that a command loads, without the numbers that they have in that one run.
classes_of() {
  "$java" "@$root/conf/jvm.options" "-XX:DumpLoadedClassList=$build/sample/classes" \
    -cp "$build/espalier.jar:$build/jars/*" dev.espalier.cli.Main "$@" >&2 &&
    sed 's/ id: [0-9]*$//' "$build/sample/classes"
}

# An archive of the classes that sample commands load halves the start-up. Without it, all works.
archive_classes() {
  local pathways=(pathways --query data-samples/pathways-query.sif --pathways data-samples/pathways)
  rm -rf "$build/sample" && mkdir "$build/sample" && {
    classes_of search --network data-samples/interferon-network.tsv --grammar cascade -m 14 \
      --labels data-samples/interferon-labels.tsv --out "$build/sample/search" &&
      classes_of search --network data-samples/interferon-network.tsv --grammar tree -m 40 -k 3 &&
      classes_of inspect data-samples/interferon-network.tsv &&
      classes_of motif --query data-samples/motifs/feed-forward.sif --directed \
        --network data-samples/interferon-network.tsv &&
      classes_of align --query data-samples/align/jak-stat.sif \
        --network data-samples/align/fly-network.tsv --similarity data-samples/align/human-fly.tsv &&
      classes_of "${pathways[@]}" --cache "$build/sample/cache" &&
      classes_of "${pathways[@]}" --cache "$build/sample/cache" # Now from the cache.
  } | awk '!seen[$0]++' >"$build/classes.list" &&
    "$java" -Xshare:dump "-XX:SharedClassListFile=$build/classes.list" \
      "-XX:SharedArchiveFile=$build/classes.jsa" -cp "$build/espalier.jar" ||
    rm -f "$build/classes.jsa"
}

build() (
  take_lock
  sources=$(fingerprint)
  is_built "$sources" && return
  export MAVEN_OPTS="${MAVEN_OPTS:-} -Djansi.noreset=true" # No escape codes in a log.
  check_tools
  echo "Building Espalier. The first build also downloads its libraries."
  # The libraries stay while they can, because a running search may still open them.
  cmp -s "$root/pom.xml" "$build/pom.xml" || rm -rf "$build"
  rm -rf "$build"/{fingerprint,espalier.jar,plain,classes,classes.jsa,maven-status}
  cd "$root"
  mvn -B -q -Dmaven.test.skip=true -Dassembly.skipAssembly=true "-Dbuild.folder=$build" package ||
    fail "The build failed. Maven's messages are above."
  archive_classes >"$build/archive.log" 2>&1
  cp pom.xml "$build/pom.xml"
  echo "$sources" >"$build/fingerprint"
)

is_built "$(fingerprint)" || build </dev/null >&2
