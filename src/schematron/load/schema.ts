/** Reads the `schema` element, for one phase. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import { clarkName } from '../../model/names.js';
import { XSLT_NAMESPACE, type RuleSet } from '../model.js';
import { InstructionReader } from './instructions.js';
import { Parameters } from './parameters.js';
import {
  Definitions,
  isAbstract,
  isDocumentation,
  isVariable,
  readPattern,
  type PatternOptions,
} from './patterns.js';
import type { SourceElement } from './source-element.js';

const XPATH_1_BINDINGS = ['xslt', 'xslt1', 'xslt1.1', 'exslt', 'xpath'];
const XPATH_2_BINDINGS = ['xslt2', 'xslt3', 'xpath2', 'xpath3', 'xpath31'];
const SCHEMATRON_1_5_NAMESPACE = 'http://www.ascc.net/xml/schematron';

/** Other readers take these children of `schema`. */
const READ_ELSEWHERE = new Set(['phase', 'diagnostics', 'properties', 'rules']);

/** Stands for the patterns that no phase makes active, so that checking the phases leaves none out. */
export const OUTSIDE_PHASES = Symbol('outside phases');

export type SchemaContent = Omit<RuleSet, 'url' | 'folderUrl' | 'fileUrls' | 'codeLists'>;

/** Reports a root that is not a Schematron schema. */
export function checkRoot(root: SourceElement): boolean {
  if (root.tag === 'schema') return true;
  const hints: MessageDraft[] = [];
  if (root.xml.namespace === XSLT_NAMESPACE) hints.push({ key: 'hint/schematron-stylesheet' });
  else if (root.xml.namespace === SCHEMATRON_1_5_NAMESPACE) hints.push({ key: 'hint/schematron-1.5' });
  else if (root.tag !== undefined) hints.push({ key: 'hint/schematron-part' });
  root.report({ key: 'schematron-structure/root', params: { name: clarkName(root.xml) }, hints });
  return false;
}

export function phasesOf(schema: SourceElement): string[] {
  return schema.childrenTagged('phase').flatMap((phase) => phase.token('id') ?? []);
}

export function readSchema(
  schema: SourceElement,
  wanted: string | typeof OUTSIDE_PHASES,
  options: PatternOptions,
): SchemaContent {
  const instructions = new InstructionReader(Parameters.NONE);
  const definitions = new Definitions(schema);
  const phase = wanted === OUTSIDE_PHASES ? undefined : findPhase(schema, wanted);
  const named = activePatterns(
    schema,
    phase ? [phase] : wanted === OUTSIDE_PHASES ? schema.childrenTagged('phase') : [],
  );
  const isActive = (pattern: SourceElement) => named.has(pattern.token('id')) === (phase !== undefined);
  const content: SchemaContent = {
    xpath1: isXPath1(schema),
    lax: options.lax,
    title: schema.childrenTagged('title')[0]?.text,
    schemaVersion: schema.token('schemaVersion'),
    phase: phase?.token('id'),
    namespaces: Object.fromEntries(schema.childrenTagged('ns').flatMap(readNamespace)),
    variables: [],
    phaseVariables: phase?.children.filter(isVariable).flatMap((child) => instructions.variable(child)) ?? [],
    patterns: [],
    functions: [],
    keys: [],
  };

  for (const child of schema.children) {
    const { tag = '' } = child;
    if (isVariable(child) || tag === 'xsl:param' || tag === 'param') {
      content.variables.push(...instructions.variable(child));
    } else if (tag === 'pattern') {
      if (!isAbstract(child))
        content.patterns.push(...readPattern(child, isActive(child), definitions, options));
    } else if (tag === 'xsl:function') {
      content.functions.push(...instructions.function(child));
    } else if (tag === 'xsl:key') {
      content.keys.push(...instructions.key(child));
    } else if (tag !== 'ns' && !READ_ELSEWHERE.has(tag) && !isDocumentation(child)) {
      child.reportUnexpected(schema);
    }
  }
  if (schema.childrenTagged('pattern').every(isAbstract))
    schema.report({ key: 'schematron-structure/no-pattern' });
  return content;
}

function isXPath1(schema: SourceElement): boolean {
  const binding = schema.token('queryBinding') ?? 'xslt';
  const isOld = XPATH_1_BINDINGS.includes(binding.toLowerCase());
  if (!isOld && !XPATH_2_BINDINGS.includes(binding.toLowerCase())) {
    schema.report({ key: 'schematron-unsupported/binding', params: { binding } }, 'queryBinding');
  }
  return isOld;
}

function readNamespace(element: SourceElement): [string, string][] {
  const prefix = element.requiredToken('prefix');
  const uri = element.requiredToken('uri');
  return prefix && uri !== undefined ? [[prefix, uri]] : [];
}

/** Undefined for all patterns. */
function findPhase(schema: SourceElement, wanted: string): SourceElement | undefined {
  const id = wanted === '#DEFAULT' ? (schema.token('defaultPhase') ?? '#ALL') : wanted;
  if (id === '#ALL') return undefined;
  const phase = schema.childrenTagged('phase').find((child) => child.token('id') === id);
  if (!phase) {
    const params = { id, phases: [...phasesOf(schema), '#ALL'] };
    return schema.report(
      { key: 'schematron-reference/phase', params },
      id === wanted ? undefined : 'defaultPhase',
    );
  }
  phase.refuseAttributes('from');
  for (const child of phase.children) {
    if (child.tag !== 'active' && !isVariable(child) && !isDocumentation(child))
      child.reportUnexpected(phase);
  }
  return phase;
}

/** Published phases name patterns that have since been removed, so that is only a warning. */
function activePatterns(schema: SourceElement, phases: SourceElement[]): Set<string | undefined> {
  const known = new Set(schema.childrenTagged('pattern').map((pattern) => pattern.token('id')));
  const active = new Set<string | undefined>();
  for (const element of phases.flatMap((phase) => phase.childrenTagged('active'))) {
    const id = element.requiredToken('pattern');
    if (id === undefined) continue;
    if (known.has(id)) active.add(id);
    else
      element.report({ key: 'schematron-reference/pattern', params: { id }, severity: 'warning' }, 'pattern');
  }
  return active;
}
