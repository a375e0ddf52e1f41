#compdef tsheg
# Written by tsheg --generate zsh.

local -a tsheg_About_tsheg=(
    '(--version)--version[Print the version, with Unicode'\''s and the kernel in use]'
    '(--generate)--generate=[Print the man page, or completion for a shell]:WHAT:(man bash zsh)'
)
local -a tsheg_Help=(
    '(--help -h)--help[Print the flags and some examples]'
    '(--help -h)-h[Print the flags and some examples]'
)
local -a tsheg_Entries=(
    '*--words=[A word list, or - for standard input]:LIST:_files'
    '*-w+[A word list, or - for standard input]:LIST:_files'
    '*--entry=[An entry, alone or beside lists]:TEXT: '
    '*-e+[An entry, alone or beside lists]:TEXT: '
    '*--allow=[Drop the hits that this list'\''s hits cover]:LIST:_files'
    '*--tag=[Use only the entries with this tag]:TAG: '
    '(--wylie)--wylie[Read the entries as Extended Wylie, such as "nyi ma"]'
    '(--wildcards)--wildcards[Let a * at an entry'\''s start or end stand for the rest of a word]'
    '(--column)--column=[The column of a table or workbook that holds the entries]:NAME: '
    '(--list-separator)--list-separator=[What stands between entries where a line has many]:CHAR: '
    '(--list-encoding)--list-encoding=[The lists'\'' encoding, guessed by default]:NAME:(utf-8 utf-16le utf-16be utf-32le utf-32be gb18030)'
)
local -a tsheg_Matching=(
    '(--select)--select=[Which overlapping hits count, by default the longest]:RULE:(longest first all)'
    '(--boundary)--boundary=[Where a hit may begin and end, by default at syllables]:KIND:(syllable none word)'
    '(--strictness)--strictness=[For --boundary word: from 0, which keeps every hit, to 1]:NUMBER: '
    '(--particles)--particles=[Which fused particles to accept, by default auto]:SET:(auto none safe all)'
    '(--spelling)--spelling=[Which spellings count as the same, by default exact]:RULE:(exact lenient)'
    '(--per-line)--per-line[Let no match run over a line break]'
    '(--engine)--engine=[The search algorithm, by default auto]:NAME:(auto syllable ac ac_bm ac_bmh ac_sunday ac_bm2t)'
    '(--max-memory)--max-memory=[The most that the filter may hold, by default 1 GiB]:BYTES: '
)
local -a tsheg_Reading_texts=(
    '(--encoding)--encoding=[The texts'\'' encoding, guessed for each by default]:NAME:(utf-8 utf-16le utf-16be utf-32le utf-32be gb18030)'
    '(--text)--text[Take every input for text, whatever its bytes look like]'
    '(--strict)--strict[Make an error of any warning that words may be missed]'
)
local -a tsheg_Markup=(
    '(--markup)--markup=[Read the texts as their reader sees them, through this markup]:NAME:(none auto json csv tsv html xml folio jsonl markdown)'
    '*--field=[Search only under this key of JSON, or in this column]:NAME: '
    '(--separator)--separator=[What stands between a table'\''s cells, guessed by default]:CHAR: '
    '(--hidden)--hidden[Also search and mask attributes, comments, scripts and keys]'
)
local -a tsheg_Many_texts=(
    '(--recursive -r)--recursive[Read every file under each folder]'
    '(--recursive -r)-r[Read every file under each folder]'
    '*--include=[Read only the files whose names fit, such as *.txt]:GLOB: '
    '*--exclude=[Leave out the files whose names fit]:GLOB: '
    '(--threads)--threads=[Threads to use, by default one for each core]:N: '
)
local -a tsheg_Printing_matches=(
    '(--format)--format=[How to print matches, by default as text]:NAME:(text json html)'
    '(--color)--color=[When to use colour, by default on a terminal]:WHEN:(auto always never)'
    '(--context)--context=[Print each match among N syllables on either side]:N: '
    '(--max-count -m)--max-count=[Stop reading each text after N matches]:N: '
    '(--max-count -m)-m+[Stop reading each text after N matches]:N: '
    '(--files-with-matches -l)--files-with-matches[Print only the name of each text that has a match]'
    '(--files-with-matches -l)-l[Print only the name of each text that has a match]'
    '(--quiet -q)--quiet[Print nothing, and end with status 0 at the first match]'
    '(--quiet -q)-q[Print nothing, and end with status 0 at the first match]'
)
local -a tsheg_Printing_counts=(
    '(--format)--format=[How to print counts, by default as text]:NAME:(text json)'
    '(--by)--by=[What to give a count for, by default each file]:WHAT:(file entry tag)'
)
local -a tsheg_The_mask=(
    '(--character --replacement --template)--character=[What stands for each stack, by default *]:CHAR: '
    '(--character --replacement --template)--replacement=[What stands for each whole match]:TEXT: '
    '(--character --replacement --template)--template=[The same, with {tag} and {entry} filled in]:TEXT: '
)
local -a tsheg_Writing_files=(
    '(--output -o --in-place)--output=[Write here, not to standard output]:FILE:_files'
    '(--output -o --in-place)-o+[Write here, not to standard output]:FILE:_files'
    '(--output -o --in-place)--in-place[Replace each file by its result]'
)
local -a tsheg_Printing_words=(
    '(--format)--format=[How to print words, by default as text]:NAME:(text json)'
)
local -a tsheg_Samples=(
    '*--sample=[Print the entries that hit most in this text]:FILE:_files'
    '(--top)--top=[How many of them to print, by default 10]:N: '
)
local -a tsheg_Searching_for_one_pattern=(
    '(--algorithm)--algorithm=[The algorithm, by default bm]:NAME:(brute_force kmp kmp_nextval i_kmp bm bmh bmh_q sunday bmhs2 i_kmp_bmhs2)'
    '(--bytes)--bytes[Compare bytes, not decoded components]'
    '(--stats)--stats[Print the counters on standard error]'
    '(--trace)--trace[Print each alignment in place of the offsets]'
)
local -a flags subcommands=(
    'find:Print each match with its place'
    'count:Print the number of matches'
    'mask:Copy the text with every match masked'
    'keep:Copy the records that have a match'
    'drop:Copy the records that have no match'
    'segment:Cut the text into words'
    'check:Say what is odd in a list'
    'explain:Show how a text is read, and why an entry hits or not'
    'search:Print each byte offset of one exact pattern'
    'skip-table:Print the table by which ac_bm2t skips'
)

case $CURRENT:$words[2] in
*:-*) flags=( $tsheg_About_tsheg $tsheg_Help ) ;;
2:*) _describe subcommand subcommands; return ;;
*:find) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Reading_texts $tsheg_Markup $tsheg_Many_texts $tsheg_Printing_matches $tsheg_Help '*:FILE:_files' ) ;;
*:count) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Reading_texts $tsheg_Markup $tsheg_Many_texts $tsheg_Printing_counts $tsheg_Help '*:FILE:_files' ) ;;
*:mask) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Reading_texts $tsheg_Markup $tsheg_Many_texts $tsheg_The_mask $tsheg_Writing_files $tsheg_Help '*:FILE:_files' ) ;;
*:keep) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Reading_texts $tsheg_Markup $tsheg_Many_texts $tsheg_Writing_files $tsheg_Help '*:FILE:_files' ) ;;
*:drop) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Reading_texts $tsheg_Markup $tsheg_Many_texts $tsheg_Writing_files $tsheg_Help '*:FILE:_files' ) ;;
*:segment) flags=( $tsheg_Reading_texts $tsheg_Many_texts $tsheg_Printing_words $tsheg_Help '*:FILE:_files' ) ;;
*:check) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Samples $tsheg_Reading_texts $tsheg_Markup $tsheg_Help '*:LIST:_files' ) ;;
*:explain) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Help ':TEXT:_guard "^-*" text' ) ;;
*:search) flags=( $tsheg_Searching_for_one_pattern $tsheg_Help ':PATTERN:_guard "^-*" text' ':FILE:_files' ) ;;
*:skip-table) flags=( $tsheg_Entries $tsheg_Matching $tsheg_Help ) ;;
esac

if [[ $words[2] != -* ]]; then
    shift words
    (( CURRENT-- ))
fi
_arguments $flags
