# Written by tsheg --generate bash. Where it offers nothing, bash completes file names.

_tsheg() {
    local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD - 1]} offer='' flags=''
    # Bash splits --select=all into three words.
    [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $word == = ]] && word=
    local subcommand=${COMP_WORDS[1]}
    [[ $COMP_CWORD == 1 || $subcommand == -* ]] && subcommand=

    case $subcommand in
    '')
        flags='--version --generate --help -h'
        case $flag in
        --generate) offer='man bash zsh' ;;
        esac
        ;;
    'find')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --encoding --text --strict --markup --field --separator --hidden --recursive -r --include --exclude --threads --format --color --context --max-count -m --files-with-matches -l --quiet -q --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --markup) offer='none auto json csv tsv html xml folio jsonl markdown' ;;
        --format) offer='text json html' ;;
        --color) offer='auto always never' ;;
        esac
        ;;
    'count')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --encoding --text --strict --markup --field --separator --hidden --recursive -r --include --exclude --threads --format --by --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --markup) offer='none auto json csv tsv html xml folio jsonl markdown' ;;
        --format) offer='text json' ;;
        --by) offer='file entry tag' ;;
        esac
        ;;
    'mask')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --encoding --text --strict --markup --field --separator --hidden --recursive -r --include --exclude --threads --character --replacement --template --output -o --in-place --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --markup) offer='none auto json csv tsv html xml folio jsonl markdown' ;;
        esac
        ;;
    'keep')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --encoding --text --strict --markup --field --separator --hidden --recursive -r --include --exclude --threads --output -o --in-place --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --markup) offer='none auto json csv tsv html xml folio jsonl markdown' ;;
        esac
        ;;
    'drop')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --encoding --text --strict --markup --field --separator --hidden --recursive -r --include --exclude --threads --output -o --in-place --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --markup) offer='none auto json csv tsv html xml folio jsonl markdown' ;;
        esac
        ;;
    'segment')
        flags='--encoding --text --strict --recursive -r --include --exclude --threads --format --help -h'
        case $flag in
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --format) offer='text json' ;;
        esac
        ;;
    'check')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --sample --top --encoding --text --strict --markup --field --separator --hidden --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        --encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --markup) offer='none auto json csv tsv html xml folio jsonl markdown' ;;
        esac
        ;;
    'explain')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        esac
        ;;
    'search')
        flags='--algorithm --bytes --stats --trace --help -h'
        case $flag in
        --algorithm) offer='brute_force kmp kmp_nextval i_kmp bm bmh bmh_q sunday bmhs2 i_kmp_bmhs2' ;;
        esac
        ;;
    'skip-table')
        flags='--words -w --entry -e --allow --tag --wylie --wildcards --column --list-separator --list-encoding --select --boundary --strictness --particles --spelling --per-line --engine --max-memory --help -h'
        case $flag in
        --list-encoding) offer='utf-8 utf-16le utf-16be utf-32le utf-32be gb18030' ;;
        --select) offer='longest first all' ;;
        --boundary) offer='syllable none word' ;;
        --particles) offer='auto none safe all' ;;
        --spelling) offer='exact lenient' ;;
        --engine) offer='auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t' ;;
        esac
        ;;
    esac
    ((COMP_CWORD == 1)) && offer="find count mask keep drop segment check explain search skip-table $flags"
    [[ -z $offer && $word == -* ]] && offer=$flags
    IFS=$'\n' read -r -d '' -a COMPREPLY <<<"$(compgen -W "$offer" -- "$word")" || true
}

complete -o default -F _tsheg tsheg
