//! Content models: which children may come, how often and in what order.

use std::collections::BTreeSet;

use super::describe::Wildcard;
use super::{messages, Error, QName};

/// A namespace and a local name.
pub(crate) type Name<'a> = (&'a str, &'a str);

/// A term, with the least and the most times that it occurs.
pub struct Particle(pub u64, pub u64, pub Term);

pub enum Term {
    /// A namespace, and local names in it.
    Elements(&'static str, &'static [&'static str]),
    /// With the names that it refuses all the same.
    Any(Wildcard, &'static [Name<'static>]),
    Sequence(&'static [Particle]),
    Choice(&'static [Particle]),
    All(&'static [Particle]),
}

type Positions = BTreeSet<usize>;

/// The names of an element's children, and how far matching them has come.
struct Run<'a> {
    names: &'a [Name<'a>],
    matched: usize,
    /// What could come after the last child.
    expected: BTreeSet<&'static str>,
}

impl Particle {
    pub(crate) fn check(&self, names: &[Name]) -> Result<(), Error> {
        let mut run = Run { names, matched: 0, expected: BTreeSet::new() };
        if self.ends(Positions::from([0]), &mut run).contains(&names.len()) {
            return Ok(());
        }
        Err(match names.get(run.matched) {
            Some((namespace, name)) => Error::new(messages::UNEXPECTED_ELEMENT, QName::new(namespace, name)),
            None => Error::new(messages::ANY_OF, Vec::from_iter(run.expected).join(", ")),
        })
    }

    /// The positions at which it can end, if it begins at one of these.
    fn ends(&self, mut starts: Positions, run: &mut Run) -> Positions {
        let Self(min, max, term) = self;
        let mut reached = if *min == 0 { starts.clone() } else { Positions::new() };
        let mut count = 0;
        while !starts.is_empty() && count < *max {
            starts = term.ends(starts, run);
            count += 1;
            if count >= *min {
                starts.retain(|at| reached.insert(*at));
            }
        }
        reached
    }
}

impl Term {
    fn ends(&self, starts: Positions, run: &mut Run) -> Positions {
        match self {
            Self::Sequence(parts) => parts.iter().fold(starts, |starts, part| part.ends(starts, run)),
            Self::Choice(parts) => parts.iter().flat_map(|part| part.ends(starts.clone(), run)).collect(),
            Self::All(parts) => ends_in_any_order(parts, run),
            Self::Elements(..) | Self::Any(..) => {
                if starts.contains(&run.names.len()) {
                    self.expect(run);
                }
                let matches = |at: &&usize| run.names.get(**at).is_some_and(|name| self.admits(*name));
                let ends: Positions = starts.iter().filter(matches).map(|at| at + 1).collect();
                run.matched = run.matched.max(ends.last().copied().unwrap_or(0));
                ends
            }
        }
    }

    fn admits(&self, name: Name) -> bool {
        match self {
            Self::Elements(namespace, names) => *namespace == name.0 && names.contains(&name.1),
            Self::Any(wildcard, refused) => wildcard.admits(name.0) && !refused.contains(&name),
            Self::Sequence(parts) | Self::Choice(parts) | Self::All(parts) => {
                parts.iter().any(|part| part.2.admits(name))
            }
        }
    }

    fn expect(&self, run: &mut Run) {
        match self {
            Self::Elements(_, names) => run.expected.extend(*names),
            Self::Any(..) => run.expected.extend(["*"]),
            Self::Sequence(parts) | Self::Choice(parts) | Self::All(parts) => {
                parts.iter().for_each(|part| part.2.expect(run));
            }
        }
    }
}

/// `xs:all`, which always begins at the first child.
fn ends_in_any_order(parts: &[Particle], run: &mut Run) -> Positions {
    let mut counts = vec![0; parts.len()];
    let mut taken = 0;
    for name in run.names {
        let fits = |(Particle(_, max, term), count): (&Particle, &u64)| count < max && term.admits(*name);
        let Some(index) = parts.iter().zip(&counts).position(fits) else { break };
        counts[index] += 1;
        taken += 1;
    }
    run.matched = run.matched.max(taken);
    let mut ends = Positions::from([taken]);
    for (Particle(min, _, term), count) in parts.iter().zip(counts) {
        if count < *min {
            term.expect(run);
            ends.clear();
        }
    }
    ends
}
