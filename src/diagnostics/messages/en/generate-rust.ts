export const generateRustMessages = {
  'generate-rust-time':
    "In Rust, times such as those of '{type}' keep nine digits of a second and drop any more. Map the type to String to keep them all.",
  'generate-rust-type':
    "In Rust, an element of a simple type, such as '{element}', does not keep its xsi:type, and is refused if that type adds attributes.",
} as const;
