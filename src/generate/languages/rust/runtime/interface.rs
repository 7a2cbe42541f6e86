//! One interface for all that can be validated.

use super::{validate_struct, Errors, Struct};

pub trait Validate {
    /// Checks facets, fixed values and occurrence bounds, here and in all that this holds.
    fn validate(&self) -> Result<(), Errors>;
}

impl<T: Struct> Validate for T {
    fn validate(&self) -> Result<(), Errors> {
        validate_struct(self)
    }
}
