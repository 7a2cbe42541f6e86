import { snakeCase, strictPascalCase, type Naming } from '../../toolkit.js';

const words = (text: string) => text.trim().split(/\s+/);

export const naming: Naming = {
  type: strictPascalCase,
  field: snakeCase,
  enumMember: strictPascalCase,
  keywords: words(`
    Self abstract as async await become box break const continue crate do dyn else enum extern false final fn
    for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super
    trait true try type typeof unsafe unsized use virtual where while yield`),
  // What generated code needs of the prelude, and what a glob import should not hide from its users.
  reservedTypes: words('Box Clone Default From Into Iterator Option Result Send String Sync ToString Vec'),
  reservedMembers: ['ALL', 'VALUES'],
  reservedPackages: words('xsd std serde types binding tests benches lib main bool str'),
  escape: (name) => (/^[A-Z]/.test(name) ? `${name}Value` : `${name}_`),
};
