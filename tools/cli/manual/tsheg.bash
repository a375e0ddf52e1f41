# Completion of tsheg for bash. Where it offers nothing, bash completes file names.

_tsheg() {
    local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} offer=
    # Bash splits --select=all into three words.
    [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $word == = ]] && word=

    local rules='--allow --tag --column --list-encoding --select --boundary --particles --per-line'
    rules+=' --engine'
    local scan="-w --words $rules --encoding -r --recursive --threads"

    case $flag in
    --select) offer='longest first all' ;;
    --boundary) offer='syllable none' ;;
    --particles) offer='none safe auto all' ;;
    --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
    --encoding | --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
    --color) offer='auto always never' ;;
    --format)
        offer='text json'
        [[ ${COMP_WORDS[1]} == find ]] && offer+=' html'
        ;;
    --algorithm) offer='brute_force kmp kmp_nextval i_kmp bm bmh bmh_q sunday bmhs2 i_kmp_bmhs2' ;;
    *)
        if ((COMP_CWORD == 1)); then
            offer='find count mask search skip-table check explain --version -h --help'
        elif [[ $word == -* ]]; then
            case ${COMP_WORDS[1]} in
            find) offer="$scan --format --color" ;;
            count) offer="$scan --format" ;;
            mask) offer="$scan --character --replacement -o --output --in-place" ;;
            search) offer='--algorithm --bytes --stats --trace' ;;
            check) offer="$rules --sample --top" ;;
            explain | skip-table) offer="-w --words $rules" ;;
            esac
            offer+=' -h --help'
        fi
        ;;
    esac
    IFS=$'\n' read -r -d '' -a COMPREPLY <<<"$(compgen -W "$offer" -- "$word")" || true
}

complete -o default -F _tsheg tsheg
