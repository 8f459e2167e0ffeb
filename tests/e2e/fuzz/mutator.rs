//! A seeded mutation fuzzer. A mutant that draws a new kind of answer is kept and mutated further.

use std::{
    collections::HashSet,
    env, fs,
    panic::{AssertUnwindSafe, catch_unwind},
    time::{Duration, Instant},
};

/// What breaks readers of any format, parted by `|`.
const TOKENS: &str = "0|-1|1e308|1e-320|nan|inf|4294967295|4294967296|18446744073709551615|99999999999999999999999|\
    0.0001|.|,|-|\"|'|\"\"\"|\\|\n|\r|\t|　|\u{feff}|\u{1b}|\u{301}|😀|㎥|ー|１|”|[|]|[[|{|}|(|)|<|>|&|=|#|/|～";

pub struct Random(u64);

impl Random {
    /// SplitMix64.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % bound.max(1) as u64) as usize
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }
}

/// Runs `target` on mutants of `seeds`: `quick` of them, or for `DODOME_FUZZ_SECONDS` from `DODOME_FUZZ_SEED`.
/// `words` are the format's own, parted by `|`. The target returns what the reader said.
pub fn fuzz(name: &str, seeds: &[&str], words: &str, quick: usize, target: impl Fn(&[u8]) -> String) {
    let setting = |name| env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let until = setting("DODOME_FUZZ_SECONDS").map(|seconds| Instant::now() + Duration::from_secs(seconds));
    let mut random = Random(setting("DODOME_FUZZ_SEED").unwrap_or(8));
    let tokens: Vec<&str> = TOKENS.split('|').chain(words.split('|')).collect();
    let mut corpus: Vec<Vec<u8>> = seeds.iter().map(|seed| seed.as_bytes().to_vec()).collect();
    let (mut answers, mut runs, mut slowest) = (HashSet::new(), 0, Duration::ZERO);
    while until.map_or(runs < quick, |until| Instant::now() < until) {
        // Half start from a seed, since most mutants are refused at the first step.
        let parents = if random.below(2) == 0 { &corpus[..seeds.len()] } else { &corpus[..] };
        let mut input = random.pick(parents).clone();
        for _ in 0..=random.below(3) {
            let donor = random.pick(&corpus);
            mutate(&mut input, donor, &tokens, &mut random);
        }
        let began = Instant::now();
        let Ok(answer) = catch_unwind(AssertUnwindSafe(|| target(&input))) else {
            let path = env::temp_dir().join(format!("dodome-fuzz-{name}"));
            fs::write(&path, &input).unwrap();
            panic!("the input is kept in {}", path.display());
        };
        slowest = slowest.max(began.elapsed());
        let kinds = answer.lines().map(|line| line.replace(|c: char| !c.is_ascii_lowercase(), ""));
        if kinds.filter(|kind| answers.insert(kind.clone())).count() > 0 && input.len() < 20_000 {
            corpus.push(input);
        }
        runs += 1;
    }
    println!("{name}: {runs} inputs, {} kinds of answer, slowest {slowest:?}", answers.len());
    assert!(answers.len() > 3, "the mutants all fail alike, so they test little");
}

fn mutate(input: &mut Vec<u8>, donor: &[u8], tokens: &[&str], random: &mut Random) {
    let token = random.pick(tokens).as_bytes().to_vec();
    let is_figure = |byte: u8| byte.is_ascii_digit() || byte == b'.';
    let (range, new) = match random.below(12) {
        0 => (run(input, random, |_| false), token),
        1 | 2 => (run(input, random, is_figure), token),
        3..=5 => (
            run(input, random, is_figure),
            (random.below(4000) as f64 / *random.pick(&[1.0, 100.0, 1000.0])).to_string().into(),
        ),
        6 => (run(input, random, |byte| byte.is_ascii_alphabetic() || !byte.is_ascii()), token),
        7 => (run(input, random, |byte| byte != b'\n'), Vec::new()),
        8 => (
            run(input, random, |byte| byte == b'\n'),
            [b"\n", &donor[run(donor, random, |byte| byte != b'\n')], b"\n"].concat(),
        ),
        9 => (run(input, random, |_| false), token.repeat(1 << random.below(10))),
        10 => (run(input, random, |byte| byte.is_ascii_punctuation()), Vec::new()),
        _ => {
            let start = random.below(input.len());
            (start..(start + random.below(8)).min(input.len()), vec![random.below(256) as u8])
        }
    };
    input.splice(range, new);
}

/// A run of bytes that pass `test`, from a random place on; if there is none, that place.
fn run(bytes: &[u8], random: &mut Random, test: impl Fn(u8) -> bool) -> std::ops::Range<usize> {
    let from = random.below(bytes.len() + 1);
    let found = (from..bytes.len()).find(|&index| test(bytes[index]));
    let Some(inside) = found else {
        let boundary = (from..bytes.len()).find(|&index| bytes[index] & 0xc0 != 0x80).unwrap_or(bytes.len());
        return boundary..boundary;
    };
    let start = (0..inside).rfind(|&index| !test(bytes[index])).map_or(0, |index| index + 1);
    start..(inside..bytes.len()).find(|&index| !test(bytes[index])).unwrap_or(bytes.len())
}
