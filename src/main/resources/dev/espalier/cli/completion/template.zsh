#compdef espalier
# Completion of espalier in zsh. Source this file from ~/.zshrc, after compinit, or put it in $fpath.

# Sets $subcommands and $specs to those of a command, and fails if there is no such command.
_espalier_look_up() {
  case $1 in
    # The build puts the table here.
    *) return 1 ;;
  esac
}

_espalier() {
  local command=espalier
  local -a subcommands specs
  _espalier_look_up "$command"
  while ((CURRENT > 2)) && _espalier_look_up "$command $words[2]"; do
    command+=" $words[2]"
    shift words
    ((CURRENT--))
  done
  if ((CURRENT == 2 && $#subcommands)) && [[ $PREFIX != -* ]]; then
    _describe command subcommands
  else
    _arguments -S : "${specs[@]}"
  fi
}

if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  _espalier "$@"
else
  compdef _espalier espalier
fi
