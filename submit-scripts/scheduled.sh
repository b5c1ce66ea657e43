#!/usr/bin/env bash
# Repeats one search from cron or any scheduler, and tells by its exit status whether the trees changed.
set -euo pipefail

usage() {
  cat <<'TEXT'
Usage: scheduled.sh [--findings N] ROOT_DIR -- SEARCH-FLAGS...

Runs 'espalier search SEARCH-FLAGS...' against the last result in ROOT_DIR.
  ROOT_DIR/DATE/        a result, with changes.tsv and search.log
  ROOT_DIR/latest       a link to the last one; it moves only on success
  ROOT_DIR/unfinished/  a run that is under way or has failed; the next resumes it

Exit status:
  0  no tree changed, or this was the first run
  3  trees changed
  1  the search failed or was stopped
  2  a wrong call or bad input
  4  another run is using ROOT_DIR

With --findings N, the status is 3 only if the best N distinct findings gained or lost a gene.

ESPALIER is the command to run in place of the launcher, quoted as in a shell:
  ESPALIER='/opt/espalier/submit-scripts/submit.sh --master spark://host:7077 --'
TEXT
}

readonly UNCHANGED=0 FAILED=1 BAD_CALL=2 CHANGED=3 BUSY=4

finish() {
  trap - EXIT
  echo "$2" >&2
  exit "$1"
}

fail() {
  finish "$1" "error: $2"
}

check_call() {
  local flag
  case ${1:-} in -h | --help) usage && exit ;; esac
  [[ $# -ge 3 && $1 && $2 == -- ]] || finish $BAD_CALL "$(usage)"
  [[ $1 != *://* && $1 != file:* ]] ||
    fail $BAD_CALL "ROOT_DIR is the URI $1, but it must hold a link. Give a local or mounted folder."
  for flag in "${@:3}"; do
    case $flag in
      --out | --out=* | --previous | --previous=* | --dry-run | -h | --help)
        fail $BAD_CALL "${flag%%=*} does not go with scheduled.sh, which manages the folders. Leave it out."
        ;;
    esac
  done
}

choose_command() {
  local self=${BASH_SOURCE[0]} link
  while [[ -L $self ]]; do
    link=$(readlink "$self")
    [[ $link == /* ]] || link=$(dirname "$self")/$link
    self=$link
  done
  launcher=("$(dirname "$self")/../espalier")
  if [[ -z ${ESPALIER:-} ]]; then
    espalier=("${launcher[@]}")
  elif [[ -f $ESPALIER ]]; then
    espalier=("$ESPALIER")
  else
    eval "espalier=($ESPALIER)"
  fi
  command -v "${espalier[0]}" >/dev/null ||
    fail $BAD_CALL "Cannot run ${espalier[0]}. Set ESPALIER to the full path of Espalier's launcher."
  # A comparison is not worth a submission.
  [[ ${espalier[${#espalier[@]} - 1]} == -- ]] || launcher=("${espalier[@]}")
}

# The system frees this lock when its last holder dies, so none is ever stale. The search inherits
# it, so one that outlives a killed script still keeps the next run out. macOS has only Perl's flock.
take_lock() {
  local status=0
  exec 9>>"$root/.lock"
  if command -v flock >/dev/null; then
    flock -n 9 || status=$?
  else
    perl -MFcntl=:flock -e 'open(my $f, ">&=", 9) or exit 2; flock($f, LOCK_EX | LOCK_NB) or exit 1' ||
      status=$?
  fi
  ((status != 1)) || fail $BUSY "Another run is using $root. This one did nothing."
  ((status == 0)) || fail $FAILED "Cannot lock $root/.lock. That takes flock or perl, and a disk with locks."
}

# Sets status. The search runs in the background, since bash holds a trap back during a foreground job.
search() {
  local child='' stopped=''
  trap 'stopped=yes; kill "$child" 2>/dev/null || true' INT TERM HUP
  "${espalier[@]}" search "$@" </dev/null >"$log" 2>&1 &
  child=$!
  status=0
  wait "$child" || status=$?
  while kill -0 "$child" 2>/dev/null; do
    wait "$child" || true
  done
  trap - INT TERM HUP
  [[ -z $stopped ]] || status=$FAILED
}

# The search refuses a checkpoint of other inputs. It is given up only once a search starts without it,
# so that a typing error in the flags cannot cost hours of work.
search_or_restart() {
  local checkpoint=$work/checkpoint.bin aside=$work/refused-checkpoint.bin
  search "$@"
  if ((status == BAD_CALL)) && [[ -f $checkpoint ]] && grep -q checkpoint "$log"; then
    mv -f "$checkpoint" "$aside"
    search "$@"
    if ((status == BAD_CALL)) && [[ ! -e $checkpoint ]]; then
      mv "$aside" "$checkpoint"
    else
      echo "The unfinished run's checkpoint was refused, so the search started afresh." >&2
    fi
  fi
  rm -f "$aside"
  sed '/^Wrote: /d' "$log" >&2 # That line names the folder before it is renamed.
}

# Sets folder. Moving a link named latest into ROOT_DIR is one rename, with any kind of mv.
publish() {
  local date name copy=1
  date=$(date -u +%Y-%m-%dT%H%M%SZ)
  name=$date
  while [[ -e $root/$name ]]; do
    name=$date-$((++copy))
  done
  folder=$root/$name
  rm -f "$work/latest"
  ln -s "$name" "$work/latest"
  mv "$work" "$folder"
  mv -f "$folder/latest" "$root/"
}

run_says() {
  grep -q "^  \"$1\": $2" "$work/run.json"
}

# Whether a run that reused the last result has nothing that the last folder lacks: no new file, no
# other p-values, and no input under a new path.
adds_nothing() {
  local file name
  for file in "$work"/*; do
    name=${file##*/}
    case $name in
      changes.tsv | search.log) ;;
      run.json) [[ $(grep '"path":' "$file") == "$(grep '"path":' "$previous/$name")" ]] || return 1 ;;
      permutations.tsv) cmp -s "$file" "$previous/$name" || return 1 ;;
      *) [[ -e $previous/$name ]] || return 1 ;;
    esac
  done
}

# Returns whether the findings gained or lost a gene.
findings_changed() {
  local status=0
  "${launcher[@]}" diff "$previous" "$work" --by genes --findings "$findings" --exit-code \
    </dev/null >"$work/findings.tsv" || status=$?
  ((status == 0 || status == CHANGED)) || fail $FAILED "Cannot compare the findings, and latest has not moved."
  ((status == CHANGED))
}

findings=''
if [[ ${1:-} == --findings=* ]]; then
  set -- --findings "${1#*=}" "${@:2}"
fi
if [[ ${1:-} == --findings ]]; then
  findings=${2:-}
  [[ $findings =~ ^[1-9][0-9]{0,8}$ ]] || fail $BAD_CALL "--findings is '$findings', but must be a number of at least 1."
  shift 2
fi
check_call "$@"
# Whatever else goes wrong must not end with a status that means something.
trap 'fail $FAILED "scheduled.sh failed; the cause is above."' EXIT
choose_command
mkdir -p -- "$1" && root=$(CDPATH='' cd -- "$1" && pwd) && [[ -w $root ]] ||
  fail $BAD_CALL "Cannot write to $1. Give a ROOT_DIR that you may write to."
shift 2
take_lock

export ESPALIER_SHARED_DIR=$(cd -P "$root" && pwd) # Lets submit.sh hand these paths to a remote driver.
work=$ESPALIER_SHARED_DIR/unfinished
log=$work/search.log
flags=("$@" --out "$work")
previous=''
if [[ -L $root/latest && -d $root/latest ]]; then
  previous=$(cd -P "$root/latest" && pwd)
  flags+=(--previous "$previous")
elif [[ -L $root/latest || -e $root/latest ]]; then
  fail $BAD_CALL "$root/latest is not a link to a folder. Point it at a result, or remove it to start afresh."
fi

mkdir -p "$work"
# A result that was never published must not pass for one that needs no work.
rm -f "$work/run.json" "$work/changes.tsv" "$work/findings.tsv"
[[ ! -t 2 ]] || echo "Searching. The progress is in $log." >&2
search_or_restart "${flags[@]}"

if ((status == 0)) && [[ ! -f $work/run.json ]]; then
  echo "The search left no result in $work. A remote driver must see that same folder." >&2
fi
if ((status != 0)) || [[ ! -f $work/run.json ]] || run_says complete false; then
  ((status == BAD_CALL)) || status=$FAILED
  fail "$status" "The search did not finish, and latest has not moved. The next run takes up $work."
elif [[ -z $previous ]]; then
  publish
  finish $UNCHANGED "First run: there is nothing to compare with. The result is in $folder."
elif run_says reused true && adds_nothing; then
  rm -rf "$work"
  finish $UNCHANGED "Unchanged: the inputs and options are those of $previous."
fi

changes=$(($(wc -l <"$work/changes.tsv") - 1))
((changes >= 0)) || fail $FAILED "The search left no changes.tsv in $work."
if [[ $findings ]] && findings_changed; then
  publish
  finish $CHANGED "Changed: see $folder/findings.tsv."
fi
publish
[[ -z $findings ]] || ((changes == 0)) ||
  finish $UNCHANGED "Unchanged: trees changed, but the findings have the same genes. The result is in $folder."
((changes > 0)) || finish $UNCHANGED "Unchanged: the search found the same trees. The result is in $folder."
finish $CHANGED "Changed: see $folder/changes.tsv."
