# Sourced by the launcher and the scripts, which set $root: where Java, Espalier and Spark are.
# shellcheck shell=bash

# In the C locale, as under cron, Java cannot open a file whose name is not ASCII. It falls back on
# that locale if any that the user names is not installed, which locale then says in a line of its own.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
  *) [[ $(locale charmap 2>&1) != *$'\n'* ]] || export LC_ALL=C.UTF-8 ;;
esac

# Where standalone.sh keeps its state and logs.
cluster_dir=${ESPALIER_CLUSTER_DIR:-${TMPDIR:-/tmp}/espalier-cluster-$UID}

fail() {
  echo "error: $*" >&2
  exit 1
}

# For a wrong call.
refuse() {
  echo "error: $*" >&2
  exit 2
}

# Sets $java_version.
check_java() {
  local banner
  banner=$("$java" -version 2>&1) || fail "$java does not run: $banner"
  [[ $banner =~ version\ \"(1\.)?([0-9]+) ]] || fail "$java does not tell its version: $banner"
  java_version=${BASH_REMATCH[2]}
  ((java_version >= 17)) ||
    fail "$java is Java $java_version. Install a JDK 17 or newer, or set JAVA_HOME to one."
}

# Sets $java, and $home to the folder that holds espalier.jar and jars/.
find_espalier() {
  java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
    fail "There is no java in ${JAVA_HOME:-the PATH}. Install a JDK 17 or newer, or set JAVA_HOME to one."
  if [[ -f $root/packaging/build.sh ]]; then
    source "$root/packaging/build.sh"
    home=$build
  else
    check_java
    home=$root
  fi
}

# Exports SPARK_HOME, which is Espalier's own unless the user has set it, and its Scala version.
find_spark() {
  local core
  [[ ${SPARK_HOME:-} || -d $home/jars ]] ||
    refuse "This Espalier comes without Spark. Set SPARK_HOME to your Spark, or install the full archive."
  export SPARK_HOME=${SPARK_HOME:-$home}
  check_java
  for core in "$SPARK_HOME"/jars/spark-core_*.jar; do
    if [[ ${core##*/} =~ _([0-9.]+)-(([0-9]+)\.([0-9]+).*)\.jar ]]; then
      export SPARK_SCALA_VERSION=${BASH_REMATCH[1]}
      # Espalier checks versions too, but on such a Java, Spark fails before Espalier starts.
      if ((BASH_REMATCH[3] * 100 + BASH_REMATCH[4] < 402 && java_version > 21)); then
        refuse "Spark ${BASH_REMATCH[2]} does not run on Java $java_version." \
          "Set JAVA_HOME to a Java 17, or use Spark 4.2 or newer."
      fi
      return
    fi
  done
  [[ -x $SPARK_HOME/bin/spark-submit ]] ||
    refuse "SPARK_HOME is $SPARK_HOME, which holds no Spark. Unset it to use Espalier's own."
}
