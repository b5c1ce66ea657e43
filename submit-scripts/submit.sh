#!/usr/bin/env bash
# Runs an Espalier command through spark-submit. See docs/cluster.md.
#   submit.sh --master spark://host:7077 --executor-memory 2g -- search --network ...
set -euo pipefail

root=$(CDPATH='' cd -P -- "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
source "$root/submit-scripts/common.sh"

# The last value of a flag among Spark's arguments, given as "FLAG PREFIXvalue" or with "=".
argument() {
  local flag=$1 prefix=${2:-} previous='' word value=''
  for word in ${spark_args[@]+"${spark_args[@]}"}; do
    if [[ $previous == "$flag" && $word == "$prefix"* ]]; then
      value=${word#"$prefix"}
    elif [[ $word == "$flag=$prefix"* ]]; then
      value=${word#"$flag=$prefix"}
    fi
    previous=$word
  done
  echo "$value"
}

# What the user has set a property to, by its flag if it has one, by --conf or in a file.
setting() {
  local key=$1 flag=${2:-} value=''
  [[ -z $flag ]] || value=$(argument "$flag")
  value=${value:-$(argument --conf "$key=")}
  value=${value:-$(argument -c "$key=")}
  if [[ -z $value && -f $properties ]]; then
    value=$(awk -F '[ \t=:]+' -v key="$key" '{ sub(/^[ \t]+/, "") }
      $1 == key { sub(/^[^ \t=:]+[ \t=:]*/, ""); sub(/[ \t\r]+$/, ""); value = $0 }
      END { print value }' "$properties")
  fi
  echo "$value"
}

# Spark heeds these variables only for a property that is not set.
from_environment() {
  case $1 in
    spark.driver.memory) echo "${SPARK_DRIVER_MEMORY:-}" ;;
    spark.executor.memory) echo "${SPARK_EXECUTOR_MEMORY:-}" ;;
    spark.executor.cores) echo "${SPARK_EXECUTOR_CORES:-}" ;;
  esac
}

# Given as a --properties-file, the defaults would hide the settings of the user's site.
add_defaults() {
  local key value variable own=$root/conf/spark-defaults.conf
  while read -r key value || [[ $key ]]; do
    variable=$(from_environment "$key")
    # The archive's own Spark reads these same defaults, and would put them before the variable.
    if [[ $variable && $properties -ef $own ]]; then
      defaults+=(--conf "$key=$variable")
    elif [[ $key == spark.* && -z $variable$(setting "$key") ]]; then
      defaults+=(--conf "$key=$value")
    fi
  done <"$own"
}

# Spark's launcher splits SPARK_SUBMIT_OPTS into words, and heeds quotes.
set_java_options() {
  local options="\"@$root/conf/jvm.options\"" words word
  if [[ ! -f $spark_conf/log4j2.properties ]] || awaits_driver || awaits_application; then
    options+=" \"-Dlog4j2.configurationFile=$root/conf/espalier-log4j2.properties\""
  fi
  if [[ $mode == cluster ]]; then
    options+=" -Despalier.yarn.log=info"
  fi
  if [[ -t 2 && ${TERM:-dumb} != dumb ]]; then
    options+=" -Despalier.terminal=true"
  fi
  read -ra words <<<"${ESPALIER_JAVA_OPTS:-}"
  for word in ${words[@]+"${words[@]}"}; do
    case $word in
      -Xmx*) defaults+=(--conf "spark.driver.memory=${word#-Xmx}") ;;
      *) options+=" $word" ;;
    esac
  done
  export SPARK_SUBMIT_OPTS="$options ${SPARK_SUBMIT_OPTS:-}"
}

# Sets $submit to the whole command line.
prepare() {
  local word words=()
  if [[ -x $SPARK_HOME/bin/spark-submit ]]; then
    submit=("$SPARK_HOME/bin/spark-submit" "$@")
    return
  fi
  # Only Spark's launcher turns flags such as --driver-memory into JVM options. It prints a line
  # that holds a NUL, and then the words of the command, each ended by a NUL.
  while IFS= read -r -d '' word; do
    # Espalier does not use this module, which makes the JVM print a warning.
    [[ $word == --add-modules=jdk.incubator.vector ]] || words+=("$word")
  done < <("$java" -Xmx128m -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main \
    org.apache.spark.deploy.SparkSubmit "$@")
  ((${#words[@]} > 2)) || refuse "Spark did not accept its arguments. Its message is above."
  submit=("${words[1]#$'\n'}" "${words[@]:2}")
}

awaits_driver() {
  [[ $mode == cluster && $master == spark://* ]]
}

awaits_application() {
  [[ $mode == cluster && $master == yarn && $(setting spark.yarn.submit.waitAppCompletion) != false ]]
}

spark_args=()
while (($# > 0)) && [[ $1 != -- ]]; do
  spark_args+=("$1")
  shift
done
(($# > 1)) || refuse "Usage: submit.sh [SPARK-ARGUMENT]... -- COMMAND [OPTION]..."
shift

find_espalier
find_spark
spark_conf=${SPARK_CONF_DIR:-$SPARK_HOME/conf}
properties=$(argument --properties-file)
properties=${properties:-$spark_conf/spark-defaults.conf}
master=$(setting spark.master --master)
mode=$(setting spark.submit.deployMode --deploy-mode)
if [[ $master == local* || $master == spark://127.0.0.1:* || $master == spark://localhost:* ]]; then
  export SPARK_LOCAL_IP=${SPARK_LOCAL_IP:-127.0.0.1}
fi

defaults=(--class dev.espalier.cli.Main)
add_defaults
set_java_options
if [[ $mode == cluster ]]; then
  source "$root/submit-scripts/remote-driver.sh"
  require_uris "$@"
fi
if awaits_driver; then
  # Only the classic protocol can wait for the driver.
  defaults+=(--conf spark.standalone.submit.waitAppCompletion=true --conf spark.master.rest.enabled=false)
  # A worker opens the JDK's packages to executors, but not to a driver.
  opens=$(grep -e ^--add-opens "$root/conf/jvm.options" | tr '\n' ' ')
  spark_args+=(--driver-java-options "$opens$(setting spark.driver.extraJavaOptions --driver-java-options)")
fi

prepare "${defaults[@]}" ${spark_args[@]+"${spark_args[@]}"} "${ESPALIER_JAR:-$home/espalier.jar}" "$@"
if awaits_driver; then
  follow_driver "${submit[@]}"
elif awaits_application; then
  follow_application "${submit[@]}"
else
  exec "${submit[@]}"
fi
