/** Names as Go spells them. */
import { pascalCase, type Naming } from '../../toolkit.js';
import { RUNTIME_EXPORTS } from './support.js';

const INITIALISMS = new Set(
  `ACL API ASCII CPU CSS DNS GUID HTML HTTP HTTPS ID IP JSON RPC SMTP SQL SSH TCP TLS TTL UDP UI UID URI URL UUID
  XML XSD`.split(/\s+/),
);

/** The keywords, and the two names that an importable package cannot have. */
const UNUSABLE_PACKAGES = new Set(
  `break case chan const continue default defer else fallthrough for func go goto if import interface map package
  range return select struct switch type var init main`.split(/\s+/),
);

export const METHODS = ['MarshalXML', 'UnmarshalXML', 'Validate'];

/** Folders that mean something to the `go` command, and the names that generated code has for other things. */
const TAKEN_NAMES = `internal vendor testdata xsd xml time big math bytes testing any bool byte error int8 int16 int32
  int64 uint8 uint16 uint32 uint64 float32 float64 string true false nil new len v e d r start data text root loc`;

/** `msgId` is `MsgID`. */
const mixedCaps = (label: string) =>
  pascalCase(label).replace(/\p{Lu}\p{Ll}+/gu, (word) =>
    INITIALISMS.has(word.toUpperCase()) ? word.toUpperCase() : word,
  );

/** Only a name that starts with a capital is exported. */
function exported(label: string): string {
  const name = mixedCaps(label);
  return /^\p{Lu}/u.test(name) ? name : `X${name}`;
}

export const naming: Naming = {
  type: exported,
  field: exported,
  enumMember: mixedCaps,
  qualifies: { enumMembers: true },
  keywords: [],
  reservedTypes: [
    ...RUNTIME_EXPORTS,
    'RootElement',
    'Validator',
    'TestRoundTrip',
    'BenchmarkMarshal',
    'BenchmarkUnmarshal',
    'BenchmarkValidate',
  ],
  reservedFields: [...METHODS, 'XMLName'],
  reservedMembers: ['CharData', 'OtherElement', 'XMLName'],
  reservedPackages: [...UNUSABLE_PACKAGES, ...TAKEN_NAMES.split(/\s+/)],
  escape: (name) => `${name}Value`,
};

/** The last part of a path such as `example.com/shop/order/v2`, without its major version. */
export function packageOf(packageName: string): string {
  const last = packageName
    .replace(/\/v\d+$/, '')
    .split(/[./]/)
    .at(-1)!;
  const name = last.replaceAll('-', '').toLowerCase();
  return UNUSABLE_PACKAGES.has(name) || /^[\d_]/.test(name) ? `x${name}` : name;
}
