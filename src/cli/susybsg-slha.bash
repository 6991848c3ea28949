# Bash completion for susybsg-slha. Options and settings come from the program, so that they cannot
# fall out of step. Needs no other completion script.

# The dotted keys of the YAML that --print-config writes.
_susybsg_slha_keys() {
    "$1" --print-config 2>/dev/null | awk -F: '
        /^[A-Za-z]/ { section = $1; if ($2 != "") print $1 "=" }
        /^ +[A-Za-z]/ { sub(/^ +/, ""); print section "." $1 "=" }'
}

_susybsg_slha_values() {
    case $1 in
    imod) echo 0 1 2 3 4 coefficients auto ;;
    resum) echo true false ;;
    fobs) echo computed anchored ;;
    thdm_type) echo auto I II X Y aligned ;;
    rate) echo nlo nnlo ;;
    parameters) echo auto running poles ;;
    thresholds) echo auto manual full ;;
    errors.new_physics) echo auto ;;
    scheme.*) echo drbar onshell ;;
    esac
}

_susybsg_slha() {
    local program=${1/#\~\//$HOME/} current=${COMP_WORDS[COMP_CWORD]} words='' files=''
    local -a before=("${COMP_WORDS[@]:0:COMP_CWORD}")
    # Bash makes a word of each '='.
    if [[ $current == = ]]; then before+=("=") current=''; fi
    local option=${before[-1]}
    if [[ $option == = ]]; then option=${before[-2]}; fi

    case $option in
    -m | --imod) words=$(_susybsg_slha_values imod) ;;
    -f | --format) words='slha csv json wcxf report' ;;
    -j | --jobs) words=auto ;;
    -c | --config) words='paper modern nnlo2015 nnlo2020 anchor2026' files=yes ;;
    -o | --output) files=yes ;;
    --shard) ;;
    -s | --set | --scan)
        words=$(_susybsg_slha_keys "$program")
        compopt -o nospace 2>/dev/null
        ;;
    *)
        if [[ ${before[-1]} == = ]]; then
            words=$(_susybsg_slha_values "$option")
        elif [[ $current == -* ]]; then
            words=$("$program" --help 2>/dev/null | sed -n 's/^  \(-., \|    \)\(--[a-z-]*\).*/\2/p')
        else
            files=yes
        fi
        ;;
    esac

    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    if [[ $files ]]; then
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
    fi
}

complete -F _susybsg_slha susybsg-slha
