# Completion of espalier in bash 3.2 or newer. Source this file from ~/.bashrc.
# shellcheck shell=bash

# Sets $words and $files to what may follow "COMMAND" or "COMMAND FLAG", and fails for any other key.
# "COMMAND -" gives the command's flags.
_espalier_look_up() {
  words='' files=''
  case $1 in
    # The build puts the table here.
    *) return 1 ;;
  esac
}

_espalier() {
  local command=espalier word=$2 flag=$3 words files name i
  for ((i = 1; i < COMP_CWORD; i++)); do
    [[ ${COMP_WORDS[i]} != -* ]] && _espalier_look_up "$command ${COMP_WORDS[i]}" || break
    command+=" ${COMP_WORDS[i]}"
  done
  # Bash splits --flag=value into three words.
  [[ $flag != = ]] || flag=${COMP_WORDS[COMP_CWORD - 2]}
  if [[ $flag != -?* ]] || ! _espalier_look_up "$command $flag"; then
    _espalier_look_up "$command"
    if [[ $word == -* || -z $words$files ]]; then
      _espalier_look_up "$command -"
    fi
  fi

  COMPREPLY=()
  for name in $words; do
    [[ $name != "$word"* ]] || COMPREPLY+=("$name")
  done
  if [[ -z $files ]]; then
    compopt +o default 2>/dev/null # Bash 3.2 lacks compopt, and then offers files too.
  elif ((${#COMPREPLY[@]})); then # Without any word, bash itself offers the files.
    compopt -o filenames 2>/dev/null
    while IFS= read -r name; do
      COMPREPLY+=("$name")
    done < <(compgen -f -- "$word")
  fi
  return 0
}

complete -o default -F _espalier espalier
