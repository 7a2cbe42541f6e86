import { camelCase, constantCase, pascalCase, type Naming } from '../../toolkit.js';

const words = (text: string) => text.trim().split(/\s+/);

const KEYWORDS = words(`
  abstract assert boolean break byte case catch char class const continue default do double else enum extends
  false final finally float for goto if implements import instanceof int interface long native new null package
  private protected public return short static strictfp super switch synchronized this throw throws transient
  true try void volatile while
`);

/** Windows has no files of these names. */
const DEVICES = ['Con', 'Prn', 'Aux', 'Nul', ...[...'123456789'].flatMap((n) => [`Com${n}`, `Lpt${n}`])];

export const naming: Naming = {
  type: pascalCase,
  field: camelCase,
  enumMember: constantCase,
  keywords: KEYWORDS,
  // Any other import that collides with a type is written in full.
  reservedTypes: [
    ...words(`
      BigDecimal BigInteger Boolean Byte Class Double Float IllegalArgumentException Integer Long Object
      ObjectFactory Objectfactory Override Short String SuppressWarnings
    `),
    ...DEVICES,
    ...DEVICES.map((name) => name.toUpperCase()),
  ],
  // A field would hide the package of a name that is written in full.
  reservedFields: ['java', 'javax', 'jakarta', 'wrapped'],
  reservedMembers: ['XSD_TYPE'],
  reservedPackages: ['runtime'],
  escape: (name) => (/^[A-Z]/.test(name) ? `${name}Type` : `${name}_`),
};

export function packageOf(packageName: string): string {
  const legal = (part: string) => (KEYWORDS.includes(part) ? `${part}_` : part.replace(/^\d/, '_$&'));
  return packageName
    .toLowerCase()
    .split(/[./]/)
    .map((part) => legal(part.replaceAll('-', '_')))
    .join('.');
}

export const capitalized = (name: string): string => name.replace(/^[a-z]/, (it) => it.toUpperCase());
