#compdef tsheg
# Completion of tsheg for zsh.

local encodings='(utf-8 utf-16le utf-16be utf-32le utf-32be gb18030)'
local -a lists rules scan flags subcommands

lists=('*'{-w+,--words=}'[a word list]:list:_files')
rules=(
    '*--allow=[drop the hits that this list covers]:list:_files'
    '*--tag=[use only the entries with this tag]:tag:'
    '--column=[the column of a CSV or TSV list that holds entries]:column:'
    "--list-encoding=[the encoding of the lists]:encoding:$encodings"
    '--select=[which overlapping hits count]:rule:(longest first all)'
    '--boundary=[where a hit may begin and end]:kind:(syllable none)'
    '--particles=[fused particles to accept]:set:(none safe auto all)'
    '--per-line[let no match run over a line break]'
    '--engine=[the search algorithm]:engine:(auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t)'
)
scan=(
    $lists $rules
    "--encoding=[the encoding of the texts]:encoding:$encodings"
    '(-r --recursive)'{-r,--recursive}'[read every file under each folder]'
    '--threads=[threads to use, or 0 for every core]:number:'
    '*:text:_files'
)
subcommands=(
    'find:print each match with its place'
    'count:print the number of matches'
    'mask:copy the text with every match masked'
    'search:print each byte offset of one exact pattern'
    'skip-table:print the table by which ac_bm2t skips'
    'check:say what is odd in a list'
    'explain:show how a text is read, and why an entry hits or not'
)

case $CURRENT:$words[2] in
2:-*) flags=('--version[print the version]') ;;
2:*) _describe subcommand subcommands; return ;;
*:find)
    flags=(
        $scan
        '--format=[how to print matches]:format:(text json html)'
        '--color=[when to use colour]:when:(auto always never)'
    ) ;;
*:count) flags=($scan '--format=[how to print counts]:format:(text json)') ;;
*:mask)
    flags=(
        $scan
        '(--replacement)--character=[what stands for each stack]:character:'
        '(--character)--replacement=[what stands for each whole match]:text:'
        '(-o --output --in-place)'{-o+,--output=}'[write to this file]:file:_files'
        '(-o --output)--in-place[replace each file by its masked text]'
    ) ;;
*:search)
    flags=(
        '--algorithm=[the algorithm]:algorithm:(brute_force kmp kmp_nextval i_kmp bm bmh bmh_q sunday bmhs2 i_kmp_bmhs2)'
        '--bytes[compare bytes, not decoded components]'
        '--stats[print the counters]'
        '--trace[print each alignment]'
        '1: :_guard "^-*" pattern' '2:text:_files'
    ) ;;
*:skip-table) flags=($lists $rules) ;;
*:check)
    flags=(
        $rules
        '*--sample=[print the entries that hit most in this text]:text:_files'
        '--top=[how many of them to print]:number:'
        '*:list:_files'
    ) ;;
*:explain) flags=($lists $rules '1: :_guard "^-*" text') ;;
esac

if (( CURRENT > 2 )); then
    shift words
    (( CURRENT-- ))
fi
_arguments '(-h --help)'{-h,--help}'[print the flags and some examples]' $flags
