export const generateRustMessages = {
  'generate-rust-time':
    "In Rust, times such as those of '{type}' keep nine digits of a second and drop any more. Map the type to String to keep them all.",
  'generate-rust-type':
    "In Rust, an element of a simple type, such as '{element}', keeps its xsi:type only within an xsd::Document, and is refused if that type adds attributes.",
} as const;
