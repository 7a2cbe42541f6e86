//! What goes wrong in reading, writing and validating.

use std::fmt;

use super::messages;

/// One fault of a document or a value.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    /// Where it is, such as `/gpx/wpt[2]/@lat`.
    pub path: String,
    /// The text at fault, if there is any.
    pub value: Option<String>,
    pub message: String,
}

impl Error {
    /// The detail takes the place of the message's `{0}`.
    pub fn new(message: &str, detail: impl fmt::Display) -> Self {
        let message = message.replace("{0}", &detail.to_string());
        Self { path: String::new(), value: None, message }
    }

    /// The text is not a value of the type.
    pub fn invalid(type_name: &str, text: &str) -> Self {
        Self::new(messages::TYPE, type_name).with_value(text)
    }

    pub fn with_value(mut self, text: &str) -> Self {
        self.value = Some(text.to_owned());
        self
    }

    /// Puts a step in front of the path.
    pub fn within(mut self, step: &str) -> Self {
        self.path = format!("/{step}{}", self.path);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_empty() {
            write!(f, "{}: ", self.path)?;
        }
        f.write_str(&self.message)?;
        self.value.iter().try_for_each(|value| write!(f, " ({value:?})"))
    }
}

impl std::error::Error for Error {}

/// All the faults that validation found. There is at least one.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Errors(pub Vec<Error>);

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.0.iter().map(Error::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Errors {}
