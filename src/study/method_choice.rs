//! Which method a study gets when it names none.

use super::fields::Study;
use super::method::Method;
use super::view::View;

impl View {
    /// Returns whether it is about the fitted rates, and not about where they lead.
    pub fn examines_the_fit(self) -> bool {
        matches!(self, Self::Fit | Self::Profile | Self::Bootstrap)
    }

    pub(super) fn follows_a_method(self) -> bool {
        !matches!(self, Self::Backtest | Self::Check | Self::Import | Self::Learn | Self::Glossary | Self::About)
    }
}

impl Study {
    /// Returns the method of its projection.
    pub fn method(&self) -> Method {
        self.method_in(View::Project)
    }

    /// Returns its method in a view. If it names none, that is the forecast, unless it asks the paper's question.
    pub fn method_in(&self, view: View) -> Method {
        match self.named_method() {
            // Holding a level involves no fit to examine.
            Some(Method::Level) | None if view.examines_the_fit() => Method::Constant,
            Some(method) => method,
            None if self.asks_the_papers_question(view) => Method::Constant,
            None => Method::Trend,
        }
    }

    /// Returns the method that it asks for by name, if any.
    pub fn named_method(&self) -> Option<Method> {
        if self.trend { Some(Method::Trend) } else { self.method }
    }

    /// Asks for a method by name.
    pub fn choose(&mut self, method: Method) {
        self.trend = method == Method::Trend;
        self.method = (!self.trend).then_some(method);
    }

    /// Returns a copy that asks for this method.
    pub fn with_method(&self, method: Method) -> Self {
        let mut study = self.clone();
        study.choose(method);
        study
    }

    /// It names a window or the rates to fit, or is about Indonesia in the paper's own window.
    fn asks_the_papers_question(&self, view: View) -> bool {
        match view {
            View::Compare => !self.options().own_fit() && (self.from.is_some() || !self.fit.is_empty()),
            _ => self.first_year().is_some() || !self.fit.is_empty(),
        }
    }

    /// `trend=0` declines the forecast without saying what is to replace it.
    pub(super) fn decline_trend(&mut self) {
        self.trend = false;
        if self.method.is_none() && !self.asks_the_papers_question(View::Project) {
            self.method = Some(Method::Level);
        }
    }
}
