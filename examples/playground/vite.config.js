// Only because this example links to the repository's xsdkit, whose .wasm files lie outside this folder.
export default { server: { fs: { allow: ['.', '../../build'] } } };
