//! The parameters that a control or a harm brings with it, declared as if the user had written them.

use crate::language::tree::{Declaration, Expression, Kind, Line, Name, Statement};
use crate::message;
use crate::message::{Message, ids};

/// Afterwards every control has its effects, and every cost and weight is a parameter's name. It gives the labels
/// of the parameters that it adds.
pub fn declare(lines: &mut Vec<Line>) -> Vec<(String, Message)> {
    let declarations = lines.iter().filter_map(|line| match &line.statement {
        Statement::Declaration(declaration) => Some(declaration.clone()),
        _ => None,
    });
    let mut implied = Implied { declarations: declarations.collect(), labels: Vec::new() };
    let written = implied.declarations.len();
    for line in lines.iter_mut() {
        match &mut line.statement {
            Statement::Control(control) => {
                if control.effects.is_empty() {
                    control.effects.push((control.name.clone(), None));
                    if implied.get(&control.name.text).is_none() {
                        implied.add(control.name.clone(), Expression::Number(0.0), Some(1.0), control.label.clone());
                    }
                }
                let label = control.label.clone().unwrap_or_else(|| implied.label(&control.name));
                implied.price(&mut control.cost, ("cost", &control.name), message!(ids::TYPED_COST, name = label));
            }
            Statement::Harm(output, weight) => {
                let label = message!(ids::TYPED_WEIGHT, name = implied.label(output));
                implied.price(weight.get_or_insert(Expression::Number(1.0)), ("weight", output), label);
            }
            _ => {}
        }
    }
    let added = implied.declarations.into_iter().skip(written);
    lines.extend(
        added.map(|declaration| Line { span: declaration.name.span, statement: Statement::Declaration(declaration) }),
    );
    implied.labels
}

struct Implied {
    declarations: Vec<Declaration>,
    labels: Vec<(String, Message)>,
}

impl Implied {
    fn get(&self, name: &str) -> Option<&Declaration> {
        self.declarations.iter().find(|declaration| declaration.name.text == name)
    }

    fn label(&self, name: &Name) -> String {
        self.get(&name.text).and_then(|declaration| declaration.label.clone()).unwrap_or_else(|| name.text.clone())
    }

    fn add(&mut self, name: Name, value: Expression, most: Option<f64>, label: Option<String>) {
        let bounds = most.map(|most| (Expression::Number(0.0), Expression::Number(most)));
        self.declarations.push(Declaration { kind: Kind::Parameter, name, value, bounds, label });
    }

    /// A price that is written as a number becomes a parameter such as `cost_u`, so that it has a slider too.
    fn price(&mut self, price: &mut Expression, (prefix, owner): (&str, &Name), label: Message) {
        if matches!(price, Expression::Name(name) if self.get(&name.text).is_some_and(|of| of.kind == Kind::Parameter))
        {
            return;
        }
        let mut name = Name { text: format!("{prefix}_{owner}"), span: owner.span };
        while self.get(&name.text).is_some() {
            name.text.push('_');
        }
        self.labels.push((name.text.clone(), label));
        let value = std::mem::replace(price, Expression::Name(name.clone()));
        self.add(name, value, None, None);
    }
}
