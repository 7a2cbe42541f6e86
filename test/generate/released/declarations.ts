// What a program can use of generated code, as lines: each type, field, constant and function, with its type.

const PICKERS = {
  go: {
    isPublic: (path) => !path.endsWith('_test.go'),
    opener: /^(?:type ([A-Z]\w*)(?:\[.*\])? (?:struct|interface) \{|(const) \()$/u,
    top: /^(type \p{Lu}[^{]*|func (?:\(\w* ?\*?\p{Lu}\S*\) )?\p{Lu}[^{]*)/u,
    member: /^\t(\p{Lu}[^`]*?)(?: +`.*| +\/\/.*| +".*:.*|)$/u,
  },
  python: {
    isPublic: (path) => /^(model|_base|xsd\/(content|errors))\.py$/.test(path),
    opener: /^class (\S+?)[(:]/u,
    top: /^(class [^(:]+|\p{L}\S*: TypeAlias.*|def \p{L}\w*)/u,
    member: /^ {4}(def \p{L}[^(]*|\p{L}\S*: [^=]*|\p{L}\S* = .*)/u,
  },
  rust: {
    isPublic: (path) => path === 'types.rs',
    opener: /^(?:pub (?:struct|enum) |xsd::enumeration!\()(\S+) \{$/u,
    top: /^(pub [^{]*)/u,
    member: /^ {4}(pub .*|\p{L}.*,)$/u,
  },
};

export function declarationsOf(language: string, files): Set<string> {
  const { isPublic, opener, top, member } = PICKERS[language];
  const found = new Set<string>();
  const add = (text: string) => found.add(text.replace(/\s+/g, ' ').trim());
  for (const { content } of files.filter(({ path }) => isPublic(path))) {
    let owner;
    for (const line of content.split('\n')) {
      if (/^\S/.test(line)) owner = opener.exec(line)?.slice(1).find(Boolean);
      if (top.test(line)) add(top.exec(line)[1]);
      else if (owner && member.test(line)) add(`${owner}: ${member.exec(line)[1]}`);
    }
  }
  return found;
}
