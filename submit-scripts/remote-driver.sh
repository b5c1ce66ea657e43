# Sourced by submit.sh for cluster deploy mode, where the driver runs on a machine of the cluster.
# shellcheck shell=bash

require_uri() {
  local flag=$1 path=$2
  [[ $path =~ ^[A-Za-z][A-Za-z0-9+.-]*:/ ]] && return
  [[ $flag == --grammar && $path =~ ^(tree|path|cascade|viral)$ ]] && return
  [[ $flag == --grammar && ! -f $path && ($path =~ ^(module|signalling)$ || $path == *'->'*) ]] && return
  [[ $path == /* ]] || path=$PWD/$path
  refuse "$flag $2 is a local path, but in cluster deploy mode the driver runs elsewhere." \
    "Give a URI that the cluster can reach: hdfs:, s3a:, or file:$path if every machine sees that."
}

# Takes Espalier's arguments, and refuses those that would mean something else to the driver.
require_uris() {
  local paths='--(annotations|background|cache|complexes|exclude|genes|grammar|hits|index|labels|map|network|networks'
  paths+='|ontology|out|pathways|previous|query|sets|similarity|source-map|source-network)'
  local previous='' word has_out=''
  for word in "$@"; do
    if [[ $previous =~ ^$paths$ ]]; then
      require_uri "$previous" "$word"
    elif [[ $word =~ ^$paths= ]]; then
      require_uri "${word%%=*}" "${word#*=}"
    fi
    [[ ${word%%=*} != --out ]] || has_out=yes
    previous=$word
  done
  [[ $has_out ]] ||
    refuse "In cluster deploy mode, standard output stays on the cluster. Give --out URI, or use client mode."
}

# Shows what Espalier said, if the driver ran on the cluster of standalone.sh.
show_driver_log() {
  local log
  for log in "$cluster_dir"/worker-*/"$1"/stderr; do
    [[ -f $log ]] || return
    grep -E '^(error|warning|[A-Z][a-z]+): ' "$log" >&2 || true
    echo "The driver's whole log is $log." >&2
  done
}

# Runs a submission to a standalone master. That exits with 0 however the driver ends, so the
# outcome is read from its log.
follow_driver() {
  local line driver='' state='' said=''
  while IFS= read -r line; do
    if [[ $line =~ submitted\ as\ (driver-[0-9-]+) ]]; then
      driver=${BASH_REMATCH[1]}
      echo "Submitted $driver. Waiting for it; it goes on if this script is stopped." >&2
    elif [[ $line =~ State\ of\ .*\ is\ (FINISHED|FAILED|ERROR|KILLED) ]]; then
      state=${BASH_REMATCH[1]}
    elif [[ $line == *'no available resource'* || $line == *'is SUBMITTED'* ]]; then
      echo "The driver waits for a worker with a free core and spark.driver.memory to spare." >&2
    elif [[ $line == 'Caused by: '* ]]; then
      said=${line#*: *: }$'\n' # Of a stack trace, only the root cause.
    elif [[ $line != *' INFO '* && $line != [[:space:]]* && $line != WARNING:* ]]; then
      said+=$line$'\n'
    fi
  done < <("$@" 2>&1)

  printf %s "$said" >&2
  [[ $driver ]] || refuse "No driver was started on $master. Check the arguments, and that the master is running."
  show_driver_log "$driver" ||
    echo "The driver's log is $driver/stderr in the work folder of its worker." >&2
  [[ $state ]] || fail "Lost sight of $driver. The master's web page shows its state."
  [[ $state == FINISHED ]] || fail "$driver ended as $state."
  echo "$driver finished." >&2
}
