//! The checks that `features.rs` has the generated validator call.

pub fn serial(text: &str) -> Result<(), &'static str> {
    text.starts_with('S').then_some(()).ok_or("It must start with S.")
}

pub fn span(span: &crate::meter::Span) -> Result<(), String> {
    (span.from <= span.to).then_some(()).ok_or_else(|| "It ends before it starts.".into())
}
