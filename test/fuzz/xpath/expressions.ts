// Random documents, and expressions that mostly make sense on them and that invite the rewrites.
const NAMES = ['a', 'b', 'c', 'p:a'];
const AXES = `child child descendant descendant-or-self self parent ancestor ancestor-or-self following
  following-sibling preceding preceding-sibling`.split(/\s+/);
const VALUES = ['1', '2', '3', '02', '10'];

export const ELEMENT_AXES = [...new Set(AXES)];

/** All its text is numbers. Some are large enough for the indexes. */
export function randomDocument(random, size = random.pick([5, 15, 40, 40, 200])) {
  const element = (count, declaration = '') => {
    const name = random.pick(NAMES);
    const attributes = ['x', 'y']
      .filter(() => random.oneIn(2))
      .map((key) => ` ${key}="${random.pick(VALUES)}"`);
    let content = count === 1 ? random.pick(VALUES) : '';
    for (let left = count - 1, part; left > 0; left -= part) {
      part = random.between(1, Math.min(left, random.pick([1, 3, left])));
      content += element(part);
    }
    return `<${name}${declaration}${attributes.join('')}>${content}</${name}>`;
  };
  return element(size, ' xmlns:p="urn:p"');
}

export class ExpressionMaker {
  variables = [];
  /** Parts come again, so that they are shared. */
  earlier = [];

  constructor(random, { hasRoot = true } = {}) {
    this.random = random;
    this.starts = ['', '', '', './/', '../', ...(hasRoot ? ['/*/', '//', '//'] : [])];
  }

  /** The first three need no deeper expression. */
  choose(depth, ...makers) {
    return this.random.pick(depth > 0 ? makers : makers.slice(0, 3))(depth - 1);
  }

  step(depth) {
    const { random } = this;
    const axis = random.oneIn(3) ? `${random.pick(AXES)}::` : '';
    const predicates =
      depth > 0 && random.oneIn(3) ? random.times(1, 2, () => `[${this.predicate(depth - 1)}]`) : [];
    return axis + random.pick([...NAMES, ...NAMES, '*', 'p:*', 'node()']) + predicates.join('');
  }

  predicate(depth) {
    const { random } = this;
    const comparesKey = () =>
      `@x = ${this.variables.length > 0 ? `${random.pick(this.variables)}/@y` : this.literal()}`;
    return this.choose(
      depth,
      () => random.pick(['1', '2', 'last()', 'position() > 1']),
      comparesKey,
      () => this.boolean(depth),
      () => this.boolean(depth),
      () => this.number(depth),
    );
  }

  literal() {
    return `'${this.random.pick(VALUES)}'`;
  }

  nodes(depth) {
    const { random, variables, earlier } = this;
    const steps = () => random.times(1, 3, () => this.step(depth)).join(random.pick(['/', '/', '//']));
    const nodes = this.choose(
      depth,
      () => random.pick(this.starts) + steps(),
      () => random.pick(this.starts) + random.pick(['@x', '@y', `${steps()}/@x`, `${steps()}/text()`, '.']),
      () => (variables.length > 0 ? random.pick(variables) : random.pick(['.', ...earlier])),
      (inner) => `(${this.nodes(inner)})/${steps()}`,
      (inner) => `(${this.nodes(inner)})[${this.predicate(inner)}]`,
      (inner) =>
        `(${this.nodes(inner)} ${random.pick(['|', '|', 'intersect', 'except'])} ${this.nodes(inner)})`,
    );
    if (!nodes.includes('$')) earlier.push(nodes);
    return nodes;
  }

  number(depth) {
    const { random } = this;
    return this.choose(
      depth,
      () => random.pick(['0', '1', '2', '2.5', '1e1']),
      () => `count(${this.nodes(depth)})`,
      () => `sum(${this.nodes(depth)}/@y)`,
      (inner) => `(${this.number(inner)} ${random.pick(['+', '-', '*', 'mod'])} ${this.number(inner)})`,
      (inner) => `count(distinct-values(${this.nodes(inner)}/@x))`,
      (inner) => `string-length(${this.string(inner)})`,
    );
  }

  string(depth) {
    return this.choose(
      depth,
      () => this.literal(),
      () => `string((${this.nodes(depth)})[1])`,
      () => `name((${this.nodes(depth)})[last()])`,
      (inner) => `concat(${this.string(inner)}, ${this.number(inner)})`,
      (inner) => `(if (${this.boolean(inner)}) then ${this.string(inner)} else '')`,
    );
  }

  boolean(depth) {
    const { random } = this;
    const relation = () => random.pick(['=', '=', '!=', '<', '>=']);
    return this.choose(
      depth,
      () => `${random.pick(['not', 'exists', 'empty', 'boolean'])}(${this.nodes(depth)})`,
      () =>
        `(${this.nodes(depth)} ${relation()} ${random.pick([this.literal(), '2', "('1', '3')", '(1, 3)'])})`,
      () => `(${this.number(depth)} ${random.pick([relation(), 'eq', 'lt'])} ${this.number(0)})`,
      (inner) => `(${this.nodes(inner)} ${relation()} ${this.nodes(inner)})`,
      (inner) => `(${this.boolean(inner)} ${random.pick(['and', 'or'])} ${this.boolean(inner)})`,
      (inner) => `contains(' 1 02 a ', concat(' ', ${this.string(inner)}, ' '))`,
      (inner) => `matches(${this.string(inner)}, '${random.pick(['^1', '2$', '^[0-9]{2}$'])}')`,
      (inner) => this.binding(random.pick(['some', 'every']), 'satisfies', inner, () => this.boolean(inner)),
    );
  }

  binding(keyword, connective, depth, body) {
    const source = this.nodes(depth);
    const variable = `$v${this.variables.length}`;
    this.variables.push(variable);
    const text = `(${keyword} ${variable} in ${source} ${connective} ${body()})`;
    this.variables.pop();
    return text;
  }

  any(depth) {
    return this.choose(
      depth,
      () => this.nodes(depth),
      () => this.boolean(depth),
      () => this.number(depth),
      () => this.string(depth),
      (inner) => this.binding('for', 'return', inner, () => this.any(inner)),
      (inner) => `${this.nodes(inner)}/(${this.any(inner)})`,
    );
  }
}
