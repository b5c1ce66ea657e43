# Sourced by submit.sh for cluster deploy mode, where the driver runs on a machine of the cluster.
# shellcheck shell=bash

require_uri() {
  local flag=$1 path=$2
  [[ $path =~ ^[A-Za-z][A-Za-z0-9+.-]*:/ ]] && return
  [[ ${ESPALIER_SHARED_DIR:-} && $path == "$ESPALIER_SHARED_DIR"/* ]] && return
  [[ $flag == --grammar && $path =~ ^(tree|path|cascade|viral)$ ]] && return
  [[ $flag == --grammar && ! -f $path && ($path =~ ^(module|signalling)$ || $path == *'->'*) ]] && return
  [[ $flag =~ ^--(exclude|require)$ && ! -f $path && $path != */* ]] && return # A gene's name.
  [[ $path == /* ]] || path=$PWD/$path
  refuse "$flag $2 is a local path, but in cluster deploy mode the driver runs elsewhere." \
    "Give a URI that the cluster can reach: hdfs:, s3a:, or file:$path if every machine sees that."
}

# Takes Espalier's arguments, and refuses those that would mean something else to the driver.
require_uris() {
  local paths='--(annotations|background|cache|checkpoints|complexes|examples|exclude|genes|grammar|hits|index|labels'
  paths+='|map|network|networks|ontology|out|pathways|previous|query|require|sets|similarity|source-map|source-network)'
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
  [[ $has_out || "$1 ${2:-}" == 'index add' ]] ||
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

# Runs a submission to YARN. Its log names the application, and repeats the diagnostics in which the
# driver has left its exit status and its last lines.
follow_application() {
  local line application='' state='' status='' said='' other='' in_report=''
  while IFS= read -r line; do
    if [[ $line =~ Espalier\ ended\ with\ status\ ([0-9]+)\.$ ]]; then
      status=${BASH_REMATCH[1]} said='' in_report=yes
      continue
    elif [[ $in_report && $line == '|'* ]]; then
      said+=${line:2}$'\n'
      continue
    fi
    in_report=''
    if [[ -z $application && $line =~ Submitting\ application\ (application_[0-9_]+) ]]; then
      application=${BASH_REMATCH[1]}
      echo "Submitted $application. Waiting for it; it goes on if this script is stopped." >&2
    elif [[ $line =~ final\ status:\ (SUCCEEDED|FAILED|KILLED) ]]; then
      state=${BASH_REMATCH[1]}
    elif [[ $line == 'Caused by: '* ]]; then
      other=${line#*: }$'\n' # Of a stack trace, only the root cause.
    elif [[ $line != *' INFO '* && $line != [[:space:]]* && $line != WARNING:* && $line ]]; then
      other+=$line$'\n'
    fi
  done < <("$@" 2>&1)

  if [[ $status ]]; then
    printf %s "$said" >&2
  else
    printf %s "$other" >&2
  fi
  [[ $application ]] || refuse "YARN started no application. Check the arguments, and HADOOP_CONF_DIR."
  echo "Its whole log: yarn logs -applicationId $application" >&2
  if [[ $state != SUCCEEDED && ${status:-0} == 0 ]]; then
    [[ $state ]] || fail "Lost sight of $application. 'yarn application -status' shows its state."
    fail "$application ended as $state."
  fi
  exit "${status:-0}"
}
