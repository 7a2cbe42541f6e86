/** The type of `#base64/core` and `#base64/sax`: the bytes of a `.wasm` file, as the build writes them into a module. */
declare const base64: string;
export default base64;
