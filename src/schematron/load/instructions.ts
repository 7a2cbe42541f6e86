/** Reads sequence constructors: the content of messages, variables, keys and functions. */
import type { XmlAttribute } from '../../load/documents.js';
import type { QName } from '../../model/names.js';
import {
  XSLT_NAMESPACE,
  type FunctionDefinition,
  type Instruction,
  type KeyDefinition,
  type PrefixedName,
  type ValueSource,
  type ValueTemplate,
  type Variable,
} from '../model.js';
import type { Parameters } from './parameters.js';
import type { SourceElement } from './source-element.js';

/** A doubled brace, an expression in braces, or a brace that is neither. */
const TEMPLATE_PART = /\{\{|\}\}|\{((?:[^'"{}]|'[^']*'|"[^"]*")*)\}|[{}]|[^{}]+/g;

/** These change how the expressions or the text inside an XSLT element are read. */
const UNSUPPORTED_ATTRIBUTES = ['xpath-default-namespace', 'default-collation', 'use-when', 'expand-text'];

export class InstructionReader {
  constructor(private readonly parameters: Parameters) {}

  /** White space between the elements of a message is part of it. */
  message(parent: SourceElement): Instruction[] {
    return parent.content.flatMap((item) => {
      if (typeof item === 'string') return [{ kind: 'text', text: item }];
      const isMarkup = item.tag === 'emph' || item.tag === 'dir' || item.tag === 'span';
      return isMarkup ? this.message(item) : this.instruction(item, parent, true);
    });
  }

  /** A `let`, an `xsl:variable` or a global `xsl:param`. */
  variable(element: SourceElement): Variable[] {
    element.refuseAttributes(...UNSUPPORTED_ATTRIBUTES);
    const name = element.requiredExpression('name');
    const value = this.valueSource(element, element.tag!.startsWith('xsl:') ? 'select' : 'value');
    return name ? [{ name, type: element.expression('as'), value }] : [];
  }

  function(element: SourceElement): FunctionDefinition[] {
    element.refuseAttributes(...UNSUPPORTED_ATTRIBUTES);
    const name = element.requiredExpression('name');
    const parameters = element.childrenTagged('xsl:param').flatMap((parameter) => {
      const name = parameter.requiredExpression('name');
      return name ? [{ name, type: parameter.expression('as') }] : [];
    });
    return name ? [{ name, type: element.expression('as'), parameters, body: this.body(element) }] : [];
  }

  key(element: SourceElement): KeyDefinition[] {
    element.refuseAttributes('collation', 'composite', ...UNSUPPORTED_ATTRIBUTES);
    const name = element.requiredExpression('name');
    const match = element.requiredExpression('match');
    return name && match ? [{ name, match, use: this.valueSource(element, 'use') }] : [];
  }

  private valueSource(element: SourceElement, attribute: string): ValueSource {
    const expression = this.parameters.expression(element, attribute);
    const body = this.body(element);
    if (expression && body.length > 0) {
      element.report({
        key: 'schematron-structure/two-values',
        params: { element: element.tag!, attribute },
      });
    }
    return expression ?? body;
  }

  /** As in XSLT, text of white space alone is dropped. */
  private body(parent: SourceElement): Instruction[] {
    return parent.content.flatMap((item) => {
      if (typeof item === 'string') return /[^ \t\n\r]/.test(item) ? [{ kind: 'text', text: item }] : [];
      const isParameter = item.tag === 'xsl:param' && parent.tag === 'xsl:function';
      return isParameter ? [] : this.instruction(item, parent, false);
    });
  }

  private instruction(element: SourceElement, parent: SourceElement, inMessage: boolean): Instruction[] {
    const { parameters } = this;
    if (element.tag?.startsWith('xsl:')) element.refuseAttributes(...UNSUPPORTED_ATTRIBUTES);
    switch (element.tag) {
      case undefined:
        return [this.literalElement(element, inMessage)];
      case 'name': {
        const value = parameters.expression(element, 'path');
        return [{ kind: 'value-of', value: value ?? { text: 'name()', position: element.xml.position } }];
      }
      case 'value-of': {
        const value = parameters.requiredExpression(element, 'select');
        return value ? [{ kind: 'value-of', value }] : [];
      }
      case 'xsl:value-of': {
        const attribute = element.attribute('separator');
        const separator = attribute && this.template(element, attribute);
        return [{ kind: 'value-of', value: this.valueSource(element, 'select'), separator }];
      }
      case 'xsl:text':
        for (const child of element.children) child.reportUnexpected(element);
        return [{ kind: 'text', text: element.xml.text }];
      case 'xsl:sequence':
      case 'xsl:copy-of':
        return [{ kind: 'sequence', value: this.valueSource(element, 'select') }];
      case 'xsl:variable':
        return this.variable(element).map((variable) => ({ kind: 'variable', variable }));
      case 'xsl:if':
        return [{ kind: 'choose', branches: this.branch(element), otherwise: [] }];
      case 'xsl:choose':
        return [this.choose(element)];
      case 'xsl:for-each': {
        const select = parameters.requiredExpression(element, 'select');
        return select ? [{ kind: 'for-each', select, body: this.body(element) }] : [];
      }
      default:
        element.reportUnexpected(parent);
        return [];
    }
  }

  private choose(element: SourceElement): Instruction {
    const last = element.children.at(-1);
    const otherwise = last?.tag === 'xsl:otherwise' ? last : undefined;
    for (const child of element.children) {
      if (child.tag !== 'xsl:when' && child !== otherwise) child.reportUnexpected(element);
    }
    const branches = element.childrenTagged('xsl:when').flatMap((child) => this.branch(child));
    return { kind: 'choose', branches, otherwise: otherwise ? this.body(otherwise) : [] };
  }

  private branch(element: SourceElement) {
    element.refuseAttributes('select', 'then', 'else');
    const test = this.parameters.requiredExpression(element, 'test');
    return test ? [{ test, body: this.body(element) }] : [];
  }

  private literalElement(element: SourceElement, inMessage: boolean): Instruction {
    const attributes = element.xml.attributes
      .filter(({ namespace }) => namespace !== XSLT_NAMESPACE)
      .map((attribute) => ({
        name: prefixedName(attribute, element, false),
        value: inMessage ? [attribute.value] : this.template(element, attribute),
      }));
    const body = inMessage ? this.message(element) : this.body(element);
    return { kind: 'element', name: prefixedName(element.xml, element, true), attributes, body };
  }

  private template(element: SourceElement, attribute: XmlAttribute): ValueTemplate {
    return [...attribute.value.matchAll(TEMPLATE_PART)].map(([part, expression]) => {
      if (expression !== undefined) return this.parameters.fill(element.expressionAt(attribute, expression));
      if (part === '{' || part === '}') {
        element.report({ key: 'schematron-structure/brace', params: { attribute: attribute.localName } });
      }
      return part === '{{' || part === '}}' ? part[0]! : part;
    });
  }
}

function prefixedName(
  { namespace, localName }: QName,
  scope: SourceElement,
  mayBeDefault: boolean,
): PrefixedName {
  const binding = [...scope.xml.namespaces].find(
    ([prefix, uri]) => uri === namespace && (mayBeDefault || prefix),
  );
  return { namespace, localName, prefix: binding?.[0] ?? '' };
}
