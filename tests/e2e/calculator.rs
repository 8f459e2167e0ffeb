//! A checker's calculator: it reads a printed substitution off the page's MathML, as a person would.
//! It shares no code with the formula language.

use roxmltree::Node;

#[derive(Debug, Clone, PartialEq)]
enum Key {
    Number(f64),
    Sign(String),
}

/// Half of the last of five figures, at its greatest.
const ROUNDING: f64 = 5e-5;

/// The value of all the MathML inside `node`, without its leading equals sign.
pub fn evaluate(node: Node) -> f64 {
    value(node, None)
}

/// How far the rounding of the numbers printed inside `node` can move its value.
pub fn doubt(node: Node) -> f64 {
    let is_exact = |number: &Node| {
        number.parent().is_some_and(|power| power.has_tag_name("msup") && words(power.first_child().unwrap()) == "10")
    };
    let numbers = node.descendants().filter(|number| number.has_tag_name("mn") && !is_exact(number));
    numbers.map(|number| (value(node, Some(number)) - evaluate(node)).abs()).filter(|moved| moved.is_finite()).sum()
}

/// `nudged` is a number that is taken as if it had been rounded up.
fn value(node: Node, nudged: Option<Node>) -> f64 {
    let mut keys = Vec::new();
    read(node, nudged, &mut keys);
    keys.retain(|key| *key != Key::Sign("=".into()) && *key != Key::Sign("°".into()));
    keys.reverse();
    let mut calculator = Calculator(keys);
    let value = calculator.sum();
    assert!(calculator.0.is_empty(), "left over: {:?}", calculator.0);
    value
}

pub fn words(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

fn read(node: Node, nudged: Option<Node>, keys: &mut Vec<Key>) {
    let evaluate = |part| value(part, nudged);
    let scale = if nudged.is_some_and(|nudged| nudged.id() == node.id()) { 1.0 - ROUNDING } else { 1.0 };
    let parts: Vec<_> = node.children().filter(Node::is_element).collect();
    let key = match node.tag_name().name() {
        "mn" => Key::Number(scale * words(node).replace('−', "-").parse::<f64>().unwrap()),
        "mi" if words(node) == "π" => Key::Number(std::f64::consts::PI),
        "mi" | "mo" | "mtext" => Key::Sign(words(node)),
        "mfrac" => Key::Number(evaluate(parts[0]) / evaluate(parts[1])),
        "msqrt" => Key::Number(evaluate(parts[0]).sqrt()),
        "mroot" => Key::Number(libm::pow(evaluate(parts[0]), 1.0 / evaluate(parts[1]))),
        "msup" | "msubsup" if ["sin", "cos", "tan"].contains(&words(parts[0]).as_str()) => Key::Sign(words(node)),
        "msup" => Key::Number(libm::pow(evaluate(parts[0]), evaluate(parts[1]))),
        _ => return parts.into_iter().for_each(|part| read(part, nudged, keys)),
    };
    keys.push(key);
}

/// The keys still to press, last first.
struct Calculator(Vec<Key>);

impl Calculator {
    fn takes(&mut self, sign: &str) -> bool {
        self.0.pop_if(|key| *key == Key::Sign(sign.into())).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = if self.takes("−") { -self.product() } else { self.product() };
        loop {
            if self.takes("+") {
                value += self.product();
            } else if self.takes("−") {
                value -= self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.factor();
        loop {
            if self.takes("×") {
                value *= self.factor();
            } else if self.takes("/") {
                value /= self.factor();
            } else {
                return value;
            }
        }
    }

    fn until(&mut self, close: &str) -> Vec<f64> {
        let mut values = vec![self.sum()];
        while self.takes(",") {
            values.push(self.sum());
        }
        assert!(self.takes(close), "{close} is missing before {:?}", self.0.last());
        values
    }

    fn factor(&mut self) -> f64 {
        let name = match self.0.pop().expect("a number is missing") {
            Key::Number(number) => return number,
            Key::Sign(sign) if sign == "(" => return self.until(")")[0],
            Key::Sign(sign) if sign == "|" => return self.until("|")[0].abs(),
            Key::Sign(name) => name,
        };
        assert!(self.takes("("), "{name} has no argument");
        let arguments = self.until(")");
        let (x, angle) = (arguments[0], arguments[0].to_radians());
        match name.as_str() {
            "min" => arguments.into_iter().fold(x, f64::min),
            "max" => arguments.into_iter().fold(x, f64::max),
            "ceiling" => (x / arguments[1] - 1e-9).ceil() * arguments[1],
            "exp" => libm::exp(x),
            "ln" => libm::log(x),
            "sin" => libm::sin(angle),
            "cos" => libm::cos(angle),
            "tan" => libm::tan(angle),
            "sin2" => libm::sin(angle).powi(2),
            "cos2" => libm::cos(angle).powi(2),
            "tan2" => libm::tan(angle).powi(2),
            "sin−1" => libm::asin(x).to_degrees(),
            "cos−1" => libm::acos(x).to_degrees(),
            "tan−1" => libm::atan(x).to_degrees(),
            "tanrad−1" => libm::atan(x),
            _ => panic!("no key for {name}"),
        }
    }
}
