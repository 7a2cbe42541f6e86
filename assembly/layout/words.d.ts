// AssemblyScript's word types, for TypeScript's reading of this folder.
type u32 = number;
type i32 = number;
