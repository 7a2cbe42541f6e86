/** Valid documents that show an element or a type. */
import type { SchemaSource } from '../generate/language.js';
import type { ElementDeclaration, TypeDefinition } from '../model/components.js';
import { contentParticle, effectiveTotalRange } from '../model/particles.js';
import { SampleError, type SampleOptions } from '../sample/index.js';
import type { Catalog } from './catalog.js';
import { isCut } from './outline.js';
import { note, paragraph, type Block } from './page.js';

const MAX_OPTIONAL_PARTS = 20;
const MAX_LINES = 2000;
const MANY_CHILDREN = 100;
const MAX_ROOT_WIDTH = 100;
/** How many elements are tried in the place of a type or an abstract element. */
const MAX_EXAMPLE_ROOTS = 3;

type Subject = ElementDeclaration | TypeDefinition;

export class Examples {
  private readonly made = new Map<Subject, Block[] | SampleError>();

  constructor(
    private readonly schema: SchemaSource,
    private readonly catalog: Catalog,
  ) {}

  /** An example, or the reason why there is none. */
  of(subject: Subject): Block[] {
    for (const element of this.exampleRootsOf(subject).slice(0, MAX_EXAMPLE_ROOTS)) {
      const blocks = this.ownOf(element);
      if (!(blocks instanceof SampleError))
        return [note('Shown as ', this.catalog.link(element), '.'), ...blocks];
    }
    const own = this.ownOf(subject);
    if (own instanceof SampleError) return [paragraph(`There is no example. ${own.message}`)];
    if (subject.kind === 'element') return own;
    return [note('The root is made up: ', { code: 'xsi:type' }, ' gives it its type.'), ...own];
  }

  private exampleRootsOf(subject: Subject): readonly ElementDeclaration[] {
    if (subject.kind === 'element') return subject.abstract ? subject.substitutes : [];
    const elements = this.catalog.referencesOf(subject).declarations.filter((it) => it.kind === 'element');
    // An element with alternatives might be shown with another type.
    return elements.filter(({ abstract, alternatives }) => !abstract && !alternatives);
  }

  private ownOf(subject: Subject): Block[] | SampleError {
    if (!this.made.has(subject)) this.made.set(subject, this.make(subject));
    return this.made.get(subject)!;
  }

  private make(subject: Subject): Block[] | SampleError {
    const { kind, name } = subject;
    const children = this.childrenBeyondPage(kind === 'element' ? subject.type : subject);
    if (children) {
      return [paragraph(`The smallest has ${children} children. `, { code: 'xsdkit sample' }, ' prints it.')];
    }
    const target = { [kind === 'element' ? 'root' : 'type']: `{${name!.namespace}}${name!.localName}` };
    const sample = (options: SampleOptions) =>
      linesOf(this.schema.sample({ ...target, ...options, locale: 'en' }));
    try {
      const minimal = sample({ mode: 'minimal' });
      if (minimal.length > MAX_LINES) {
        return [
          paragraph(`The smallest has ${minimal.length} lines. `, { code: 'xsdkit sample' }, ' prints it.'),
        ];
      }
      const fuller = sample({ maxOptional: MAX_OPTIONAL_PARTS });
      // A lone element shows nothing that the fuller example lacks.
      if (minimal.length === 1 || fuller.length <= minimal.length) return [xmlOf(fuller)];
      return [
        { kind: 'heading', level: 3, text: 'Only what is required' },
        xmlOf(minimal),
        { kind: 'heading', level: 3, text: 'With some optional content' },
        xmlOf(fuller),
      ];
    } catch (error) {
      if (error instanceof SampleError) return error;
      throw error;
    }
  }

  /** How many children a type requires, if that is many and its page cannot show them all. */
  private childrenBeyondPage(type: TypeDefinition): number | undefined {
    if (type.kind === 'simpleType' || !isCut(this.catalog.outlineOf(type).content)) return undefined;
    const { minOccurs } = effectiveTotalRange(contentParticle(type.content)!);
    return minOccurs > MANY_CHILDREN ? minOccurs : undefined;
  }
}

/** Without the XML declaration. */
const linesOf = (sample: string) => sample.trimEnd().split('\n').slice(1);

/** A long start tag of the root gets a line for each attribute. */
function xmlOf(lines: readonly string[]): Block {
  const wrap = (tag: string) =>
    tag.length > MAX_ROOT_WIDTH ? tag.replace(/ ([^ =]+="[^"]*")/g, '\n    $1') : tag;
  return { kind: 'xml', text: lines.join('\n').replace(/^<[^ !>]+(?: [^ =]+="[^"]*")+/, wrap) };
}
