//! The commands and their own options. Each option sets the link key of the same name.

use clap::{Args, Parser};
use std::path::PathBuf;
use tumbuh::study::{Route, Shading, View};

use crate::measure;
use crate::options::{Keys, Options, list};

/// An open laboratory for child undernutrition. Results are CSV, the same as the page's downloads.
#[derive(Parser)]
#[command(name = "tumbuh", version, allow_negative_numbers = true)]
pub enum Command {
    /// Project each output in each scenario
    Project {
        #[command(flatten)]
        options: Options,
        /// The last time [default: 2045]
        #[arg(long, value_name = "T")]
        until: Option<String>,
        /// Report these times only
        #[arg(long, value_name = "T,T")]
        times: Option<String>,
        /// How many refits stand behind the bands of constant rates [default: 1000]
        #[arg(long, value_name = "N")]
        samples: Option<String>,
        /// The size of a simulated cohort [default: 100000]
        #[arg(long, value_name = "N")]
        children: Option<String>,
    },
    /// Estimate the rates from the surveys
    Fit(Options),
    /// Profile the objective along each fitted parameter
    Profile(Options),
    /// Give 95% intervals for the fitted parameters
    Bootstrap {
        #[command(flatten)]
        options: Options,
        /// How many refits [default: 1000]
        #[arg(long, value_name = "N")]
        samples: Option<String>,
    },
    /// Rank the parameters by the effect of a 10% rise in each
    Local(Sensitivity),
    /// Share out each output's variance among the parameters
    Sobol(Sampled),
    /// Correlate each output with the parameters, on a Latin hypercube
    Prcc(Sampled),
    /// Give the threshold number, its elasticities, and its value at 20% more and less of each parameter
    Threshold(Options),
    /// Find the smallest change in each lever that reaches a target
    Seek {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        goal: Goal,
        /// The parameter to change [default: each lever in turn]
        #[arg(long, value_name = "NAME", value_delimiter = ',')]
        lever: Vec<String>,
    },
    /// Give what programmes would do and cost; set each with --set cover.ID=PERCENT
    Plan {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        goal: Goal,
        #[command(flatten)]
        lives: Lives,
    },
    /// Find the best mix of programmes for a budget, or the least budget that reaches a target
    Budget {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        goal: Goal,
        #[command(flatten)]
        spending: Spending,
    },
    /// Divide one budget among the provinces, or among the places in the data
    Allocate {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        goal: Goal,
        #[command(flatten)]
        spending: Spending,
        /// A bundled set of places: provinces
        #[arg(long, value_name = "SET", conflicts_with_all = ["files", "world_bank"])]
        among: Option<String>,
        /// Only the places in this province
        #[arg(long, value_name = "PROVINCE")]
        within: Option<String>,
        /// The least that a place gets, as a part of an equal sum for every child
        #[arg(long, value_name = "PERCENT", allow_hyphen_values = true)]
        floor: Option<String>,
    },
    /// Forecast hidden surveys, and score each method
    Backtest {
        #[command(flatten)]
        options: Options,
        /// Hide the last survey, and all less than this long before it [default: 4]
        #[arg(long, value_name = "YEARS")]
        gap: Option<String>,
        /// Hide every survey in turn, and not only the last
        #[arg(long)]
        every_cutoff: bool,
        /// A bundled set of places: provinces
        #[arg(long, value_name = "SET")]
        among: Option<String>,
    },
    /// Project every place in the data, or every province, against its target
    Compare {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        goal: Goal,
        /// What the page's map shows; with chance, the table gains that column
        #[arg(long, value_parser = Shading::ALL.map(Shading::name))]
        map: Option<String>,
    },
    /// Solve the textbook control problem, whose costs are made up
    Control(Options),
    /// Find the model's equilibrium, and whether it is stable
    Equilibrium(Options),
    /// Give any outputs over time, for scenarios, presets or the optimal control
    Trajectories {
        #[command(flatten)]
        options: Options,
        /// The outputs [default: those that the model charts]
        #[arg(long, value_name = "NAME,NAME", value_delimiter = ',')]
        outputs: Vec<String>,
        /// The runs to compare [default: scenarios]
        #[arg(long, value_name = "scenarios | presets | controls | paper")]
        overlay: Option<String>,
        /// The last time [default: the preset's]
        #[arg(long, value_name = "T")]
        until: Option<String>,
        /// Report these times only
        #[arg(long, value_name = "T,T")]
        times: Option<String>,
    },
    /// Give the equilibria, and whether each is stable, along one parameter
    Sweep {
        #[command(flatten)]
        options: Options,
        /// The parameter and its range [default: the first lever, over its slider]
        #[arg(long, value_name = "NAME=LOW:HIGH")]
        vary: Option<String>,
        /// How many values, with both ends among them [default: 201]
        #[arg(long, value_name = "N")]
        points: Option<String>,
        /// Space the values evenly on a logarithmic axis
        #[arg(long)]
        log: bool,
    },
    /// List every figure, table and theorem of the model's paper, each with the link that draws it
    Paper(Options),
    /// Compute the paper's published numbers again
    Check(Options),
    /// Show the surveys that some files hold
    Import {
        #[command(flatten)]
        options: Options,
        /// Print JSON, which keeps the surveys' names and marks
        #[arg(long)]
        json: bool,
        /// Print every number's cell instead, with how it was used or why it was left out
        #[arg(long, conflicts_with_all = ["json", "world_bank"])]
        explain: bool,
        /// More files, as with --data
        #[arg(id = "more", value_name = "MORE")]
        files: Vec<PathBuf>,
    },
    /// Give prevalences with 95% intervals from a row for each child, with its height and weight
    Measure {
        #[command(flatten)]
        options: Options,
        #[command(flatten)]
        output: measure::Output,
        /// More files, whose children are pooled
        #[arg(id = "more", value_name = "MORE")]
        files: Vec<PathBuf>,
    },
    /// Print a compartment model as a .model file, which can be edited and run with --model
    Model(Options),
    /// Print the study's link
    Link {
        #[command(flatten)]
        options: Options,
        /// The view that the link opens
        #[arg(long)]
        view: Option<String>,
        /// The address of a Tumbuh site, to put before the #
        #[arg(long, value_name = "URL")]
        base: Option<String>,
        /// Print a study file instead
        #[arg(long)]
        json: bool,
    },
}

#[derive(Args)]
pub struct Sensitivity {
    #[command(flatten)]
    options: Options,
    /// What to explain: outputs or threshold
    #[arg(long)]
    of: Option<String>,
    /// When to read the outputs [default: the last survey]
    #[arg(long, value_name = "T")]
    at: Option<String>,
}

#[derive(Args)]
pub struct Sampled {
    #[command(flatten)]
    sensitivity: Sensitivity,
    /// The base sample size
    #[arg(long, value_name = "N")]
    samples: Option<String>,
}

#[derive(Args)]
pub struct Goal {
    /// The value to come down to [default: the place's next target]
    #[arg(long, value_name = "OUTPUT=VALUE")]
    target: Option<String>,
    #[arg(long, value_name = "YEAR")]
    by: Option<String>,
}

#[derive(Args)]
pub struct Spending {
    /// US dollars a year. Without it, `budget` finds the least that reaches the target
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    budget: Option<String>,
    /// Wasting's weight beside stunting's: 0 is stunting alone, and 100 wasting alone
    #[arg(long, value_name = "PERCENT")]
    weight: Option<String>,
    /// The highest coverage to buy [default: 90]
    #[arg(long, value_name = "PERCENT")]
    most: Option<String>,
    /// Keep these programmes at today's coverage; --set lock.ID=PERCENT holds one at another
    #[arg(long, value_name = "ID,ID", value_delimiter = ',')]
    exclude: Vec<String>,
    /// Choose by the weak ends of the trials' intervals
    #[arg(long)]
    cautious: bool,
    /// Treat severe wasting first, as far as the budget goes
    #[arg(long)]
    severe_first: bool,
    #[command(flatten)]
    lives: Lives,
}

#[derive(Args)]
pub struct Lives {
    /// What to do the most for [default: the target's indicator]
    #[arg(long, value_name = "stunting | wasting | lives")]
    aim: Option<String>,
    /// Add the column `lives`: those saved each year
    #[arg(long)]
    lives: bool,
}

impl Lives {
    fn keys(&self) -> Keys {
        vec![("aim", self.aim.clone()), ("lives", self.lives.then(String::new))]
    }
}

impl Spending {
    fn keys(&self) -> Keys {
        let own = vec![
            ("budget", self.budget.clone()),
            ("weight", self.weight.clone()),
            ("most", self.most.clone()),
            ("exclude", list(&self.exclude)),
            ("cautious", self.cautious.then(String::new)),
            ("severe_first", self.severe_first.then(String::new)),
        ];
        [own, self.lives.keys()].concat()
    }
}

impl Goal {
    fn keys(&self) -> Keys {
        vec![("target", self.target.clone()), ("by", self.by.clone())]
    }
}

impl Command {
    /// The view that it answers, the shared options, and its own.
    pub fn parts(&self) -> (Option<Route>, &Options, Keys) {
        let (view, options, own) = match self {
            Self::Project { options, until, times, samples, children } => (
                View::Project,
                options,
                vec![
                    ("until", until.clone()),
                    ("times", times.clone()),
                    ("samples", samples.clone()),
                    ("children", children.clone()),
                ],
            ),
            Self::Fit(options) => (View::Fit, options, vec![]),
            Self::Profile(options) => (View::Profile, options, vec![]),
            Self::Bootstrap { options, samples } => (View::Bootstrap, options, vec![("samples", samples.clone())]),
            Self::Local(of) => (View::Local, &of.options, of.keys()),
            Self::Sobol(of) => (View::Sobol, &of.sensitivity.options, of.keys()),
            Self::Equilibrium(options) => (View::Equilibrium, options, vec![]),
            Self::Prcc(of) => (View::Prcc, &of.sensitivity.options, of.keys()),
            Self::Threshold(options) => (View::Threshold, options, vec![]),
            Self::Seek { options, goal, lever } => {
                (View::Seek, options, [goal.keys(), vec![("lever", list(lever))]].concat())
            }
            Self::Plan { options, goal, lives } => (View::Plan, options, [goal.keys(), lives.keys()].concat()),
            Self::Allocate { options, goal, spending, among, within, floor } => {
                let own = vec![("among", among.clone()), ("within", within.clone()), ("floor", floor.clone())];
                return (Some(Route::Allocate), options, [goal.keys(), spending.keys(), own].concat());
            }
            Self::Budget { options, goal, spending } => {
                (View::Budget, options, [goal.keys(), spending.keys()].concat())
            }
            Self::Backtest { options, gap, every_cutoff, among } => {
                let every_cutoff = ("every_cutoff", every_cutoff.then(String::new));
                (View::Backtest, options, vec![("gap", gap.clone()), every_cutoff, ("among", among.clone())])
            }
            Self::Compare { options, goal, map } => {
                (View::Compare, options, [goal.keys(), vec![("map", map.clone())]].concat())
            }
            Self::Control(options) => (View::Control, options, vec![]),
            Self::Check(options) => (View::Check, options, vec![]),
            Self::Trajectories { options, outputs, overlay, until, times } => {
                let own =
                    [("overlay", overlay), ("until", until), ("times", times)].map(|(key, text)| (key, text.clone()));
                return (Some(Route::Trajectories), options, [&own[..], &[("outputs", list(outputs))]].concat());
            }
            Self::Sweep { options, vary, points, log } => {
                let own = vec![("vary", vary.clone()), ("points", points.clone()), ("log", log.then(|| "x".into()))];
                return (Some(Route::Sweep), options, own);
            }
            Self::Import { options, .. }
            | Self::Measure { options, .. }
            | Self::Link { options, .. }
            | Self::Model(options)
            | Self::Paper(options) => {
                return (None, options, vec![]);
            }
        };
        (Some(view.into()), options, own)
    }
}

impl Sensitivity {
    fn keys(&self) -> Keys {
        vec![("of", self.of.clone()), ("at", self.at.clone())]
    }
}

impl Sampled {
    fn keys(&self) -> Keys {
        [self.sensitivity.keys(), vec![("samples", self.samples.clone())]].concat()
    }
}
