//! Which method a study gets when it names none.

use super::fields::Study;
use super::link::Link;
use super::method::Method;
use super::view::View;

impl View {
    /// Tells whether it is about the fitted rates, and not about where they lead.
    pub fn examines_the_fit(self) -> bool {
        matches!(self, Self::Fit | Self::Profile | Self::Bootstrap)
    }

    fn follows_a_method(self) -> bool {
        !matches!(self, Self::Backtest | Self::Check | Self::Import | Self::Learn | Self::Glossary | Self::About)
    }
}

impl Study {
    /// Gives the method of its projection.
    pub fn method(&self) -> Method {
        self.method_in(View::Project)
    }

    /// A study that names no method gets the forecast, unless it asks the paper's question.
    pub fn method_in(&self, view: View) -> Method {
        match self.named_method() {
            // Holding a level involves no fit to examine.
            Some(Method::Level) | None if view.examines_the_fit() => Method::Constant,
            Some(method) => method,
            None if self.asks_the_papers_question(view) => Method::Constant,
            None => Method::Trend,
        }
    }

    pub fn named_method(&self) -> Option<Method> {
        if self.trend { Some(Method::Trend) } else { self.method }
    }

    pub fn choose(&mut self, method: Method) {
        self.trend = method == Method::Trend;
        self.method = (!self.trend).then_some(method);
    }

    pub fn with_method(&self, method: Method) -> Self {
        let mut study = self.clone();
        study.choose(method);
        study
    }

    /// It names a window or the rates to fit, or is about Indonesia in the paper's own window.
    fn asks_the_papers_question(&self, view: View) -> bool {
        let from = if view == View::Compare { self.from } else { self.first_year() };
        from.is_some() || !self.fit.is_empty()
    }

    /// `trend=0` declines the forecast without saying what is to replace it.
    pub(super) fn decline_trend(&mut self) {
        self.trend = false;
        if self.method.is_none() && !self.asks_the_papers_question(View::Project) {
            self.method = Some(Method::Level);
        }
    }
}

impl Link {
    /// Gives what the site opens on: Indonesia's forecast.
    pub fn opening() -> Self {
        Self { study: Study::default().with_method(Method::Trend), ..Self::default() }
    }

    /// Gives the link after a reader's change. Only a choice of the paper's method leads to it: where picking a place,
    /// a window or a view would do so by default, the new link names the forecast.
    pub fn changed(&self, view: View, change: impl FnOnce(&mut Study)) -> Self {
        let is_constant = |Self { view, study, .. }: &Self| {
            view.follows_a_method() && study.uses_surveys() && study.method_in(*view) == Method::Constant
        };
        let mut next = Self { view, ..self.clone() };
        change(&mut next.study);
        if is_constant(&next) && !is_constant(self) && next.study.named_method().is_none() {
            next.study.choose(Method::Trend);
        }
        next
    }
}
