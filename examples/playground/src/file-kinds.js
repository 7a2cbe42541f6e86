export const isRules = (path) => /\.sch$/i.test(path);

/** A catalog or a code list is `.xml`. Anything else among the schema's files is taken for a schema. */
export const isSchema = (path) => !/\.(sch|xml|gc)$/i.test(path);

/** Of a folder's files, only these are opened. */
export const isWantedFromFolder = (path) => /\.(xsd|wsdl|sch|xml|gc)$/i.test(path) && !/(^|\/)\./.test(path);

export const baseName = (path) => path.split(/[/\\]/).at(-1);
