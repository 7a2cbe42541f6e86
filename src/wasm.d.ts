/** What importing a `.wasm` file gives on Workers. */
declare module '*.wasm' {
  const module: WebAssembly.Module;
  export default module;
}
