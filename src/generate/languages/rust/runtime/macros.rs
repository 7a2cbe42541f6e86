//! Macros that tie the generated types to their descriptions.

/// Implements `Node` for a type that is its own view.
macro_rules! view_as {
    ($type:ty, $view:ident) => {
        impl xsd::Node for $type {
            fn view(&self) -> xsd::View<'_> {
                xsd::View::$view(self)
            }

            fn view_mut(&mut self) -> xsd::ViewMut<'_> {
                xsd::ViewMut::$view(self)
            }
        }
    };
}

/// For types that `FromStr` reads and `Display` writes.
macro_rules! textual {
    ($($type:ty),* $(,)?) => {$(
        xsd::view_as!($type, Scalar);

        impl xsd::Scalar for $type {
            fn read(&mut self, text: &str, _: &xsd::Scope) -> bool {
                match text.parse() {
                    Ok(value) => *self = value,
                    Err(_) => return false,
                }
                true
            }

            fn write(&self, _: &mut xsd::Scope) -> Result<String, xsd::Error> {
                Ok(xsd::display(self))
            }
        }
    )*};
}

/// Like `textual`, for an enumeration with a variant for the values that it lacks.
macro_rules! open_enumeration {
    ($type:ident :: $unlisted:ident) => {
        xsd::view_as!($type, Scalar);

        impl xsd::Scalar for $type {
            fn read(&mut self, text: &str, _: &xsd::Scope) -> bool {
                text.parse().map(|value| *self = value).is_ok()
            }

            fn write(&self, _: &mut xsd::Scope) -> Result<String, xsd::Error> {
                Ok(self.as_str().into())
            }

            fn become_unlisted(&mut self, text: &str) -> bool {
                *self = Self::$unlisted(text.into());
                true
            }
        }
    };
}

/// Describes the fields of a struct.
macro_rules! record {
    ($type:ident { $($label:ident: $field:expr,)* } $(if $check:path)? $(where $($trait:expr,)*)?) => {
        xsd::view_as!($type, Struct);

        impl xsd::Struct for $type {
            fn record(&self) -> &'static xsd::Record {
                // Items in a macro are not hygienic, and no generated name starts with an underscore.
                static _RECORD: xsd::Record = xsd::Record {
                    fields: &[$($field),*],
                    labels: &[$(stringify!($label)),*],
                    traits: &[$($($trait),*)?],
                };
                &_RECORD
            }

            fn field(&self, index: usize) -> &dyn xsd::Node {
                let fields: &[&dyn xsd::Node] = &[$(&self.$label),*];
                fields[index]
            }

            fn field_mut(&mut self, index: usize) -> &mut dyn xsd::Node {
                xsd::pick(&mut [$(Some(&mut self.$label)),*], index)
            }

            $(fn run_check(&self) -> Result<(), String> {
                $check(self).map_err(|why| xsd::display(&why))
            })?
        }
    };
}

/// Numbers the variants of an enum and, with `as`, describes them in a static.
macro_rules! variants {
    ($type:ident as $static:ident { $($variant:ident: $field:expr,)* }) => {
        pub(crate) static $static: [xsd::Field; [$(stringify!($variant)),*].len()] = [$($field),*];
        xsd::variants! { $type { $($variant),* } }
    };
    ($type:ident { $($variant:ident),* }) => {
        const _: () = {
            enum Index_ {
                $($variant),*
            }

            impl xsd::Node for $type {
                fn view(&self) -> xsd::View<'_> {
                    match self {
                        $(Self::$variant(value) => xsd::View::Variant(Index_::$variant as usize, value),)*
                    }
                }

                fn view_mut(&mut self) -> xsd::ViewMut<'_> {
                    xsd::ViewMut::Variants(self)
                }
            }

            impl xsd::Variants for $type {
                fn select(&mut self, index: usize) -> &mut dyn xsd::Node {
                    *self = match [$(Index_::$variant),*][index] {
                        $(Index_::$variant => Self::$variant(Default::default()),)*
                    };
                    match self {
                        $(Self::$variant(value) => value,)*
                    }
                }
            }
        };
    };
}

/// Gives `from_xml` and `to_xml` to types that are whole documents.
macro_rules! documents {
    ($schema:ident { $($type:ident: $root:expr,)* }) => {$(
        impl xsd::Rooted for $type {
            fn binding() -> xsd::Binding {
                static _ROOT: &xsd::Field = &$root;
                xsd::Binding(&$schema, _ROOT)
            }
        }

        impl $type {
            /// Reads a document. [`xsd::Document`] keeps more of it.
            #[inline]
            pub fn from_xml(xml: &str) -> Result<Self, xsd::Error> {
                xsd::Document::from_xml(xml).map(|document| document.root)
            }

            /// Writes a document.
            #[inline]
            pub fn to_xml(&self) -> Result<String, xsd::Error> {
                self.to_xml_with_prefixes(&[])
            }

            /// Writes a document with these prefixes, each with its namespace. `""` is the default namespace.
            #[inline]
            pub fn to_xml_with_prefixes(&self, prefixes: &[(&str, &str)]) -> Result<String, xsd::Error> {
                <Self as xsd::Rooted>::binding().write(self, prefixes, &Default::default())
            }
        }
    )*};
}

pub(crate) use {documents, open_enumeration, record, textual, variants, view_as};

// These keep generic code out of the macros, where it would be compiled for every type.

pub(crate) fn display(value: &dyn std::fmt::Display) -> String {
    value.to_string()
}

pub(crate) fn pick<'a>(
    fields: &mut [Option<&'a mut dyn super::Node>],
    index: usize,
) -> &'a mut dyn super::Node {
    fields[index].take().expect("every field is given")
}
