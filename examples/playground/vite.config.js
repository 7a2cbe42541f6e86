// The worker loads Schematron and the generator only when they are needed, which takes modules.
export default { worker: { format: 'es' } };
