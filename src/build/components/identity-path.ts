/**
 * The subset of XPath that selectors and fields use. White space may stand between tokens.
 *
 *     Paths    ::= Path ('|' Path)*
 *     Path     ::= ('.' '//')? (Step '/')* (Step | Attribute)        Attribute only in a field
 *     Step     ::= '.' | ('child' '::')? NameTest
 *     Attribute ::= ('@' | 'attribute' '::') NameTest
 *     NameTest ::= QName | '*' | NCName ':*'
 */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { IdentityPath, NameTest } from '../../model/components.js';
import { XML_NAMESPACE, type NamespaceContext } from '../../model/names.js';
import { isNcName } from '../structure/values.js';

const TOKEN = /\/\/|::|\.\.|[./|@*]|[^ /|@*:]+(?::(?:\*|[^ /|@*:]+))?|[^ ]/g;

/** The paths, or what is wrong with them. */
export function parseIdentityPaths(
  xpath: string,
  isField: boolean,
  namespaces: NamespaceContext,
  defaultNamespace = '',
): IdentityPath[] | MessageDraft {
  const tokens: string[] = xpath.match(TOKEN) ?? [];
  let next = 0;
  const take = (...expected: string[]) => {
    const matches = expected.every((token, index) => tokens[next + index] === token);
    if (matches) next += expected.length;
    return matches;
  };

  const paths: IdentityPath[] = [];
  do {
    const descendant = take('.', '//');
    const steps: NameTest[] = [];
    let attribute: NameTest | undefined;
    do {
      if (take('.')) continue;
      const isAttribute = take('@') || take('attribute', '::');
      if (isAttribute && !isField) return { key: 'phrase/xpath-attribute' };
      if (!isAttribute) take('child', '::');
      const test = parseNameTest(tokens[next++], namespaces, isAttribute ? '' : defaultNamespace);
      if ('key' in test) return test;
      if (isAttribute) attribute = test;
      else steps.push(test);
    } while (!attribute && take('/'));
    paths.push(attribute ? { descendant, steps, attribute } : { descendant, steps });
  } while (take('|'));
  return next < tokens.length ? unexpected(tokens[next]) : paths;
}

function parseNameTest(
  token: string | undefined,
  namespaces: NamespaceContext,
  defaultNamespace: string,
): NameTest | MessageDraft {
  if (token === undefined) return unexpected(token);
  if (token === '*') return {};
  if (isNcName(token)) return { namespace: defaultNamespace, localName: token };
  const [prefix = '', localName = ''] = token.split(':');
  if (!isNcName(prefix) || (localName !== '*' && !isNcName(localName))) return unexpected(token);
  const namespace = prefix === 'xml' ? XML_NAMESPACE : namespaces.get(prefix);
  if (!namespace) return { key: 'phrase/xpath-prefix', params: { prefix } };
  return localName === '*' ? { namespace } : { namespace, localName };
}

function unexpected(token: string | undefined): MessageDraft {
  return token === undefined ? { key: 'phrase/xpath-end' } : { key: 'phrase/xpath-token', params: { token } };
}
