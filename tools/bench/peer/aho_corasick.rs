//! Times Rust's aho-corasick for bench_speed. helper.hpp describes the arguments and the protocol.
use aho_corasick::{AhoCorasickBuilder, MatchKind};
use std::io::BufRead;

extern "C" {
    fn clock() -> std::os::raw::c_long; // processor time in microseconds
}

/// A longer list's table would take gigabytes.
const MOST_ENTRIES_OF_DFA: usize = 40_000;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let list = std::fs::read_to_string(&arguments[1])?;
    let text = std::fs::read(&arguments[2])?;
    let call_bytes: usize = arguments[3].parse()?;
    let matcher = AhoCorasickBuilder::new()
        .match_kind(MatchKind::LeftmostLongest)
        .dfa(list.lines().count() <= MOST_ENTRIES_OF_DFA)
        .build_with_size::<u32, _, _>(list.lines())?;
    for _ in std::io::stdin().lock().lines() {
        let start = unsafe { clock() };
        let count: usize = text.chunks(call_bytes).map(|part| matcher.find_iter(part).count()).sum();
        println!("{} {}", (unsafe { clock() } - start) as f64 / 1e6, count);
    }
    Ok(())
}
