// One project with every option on, and beside its package the same schema with the options that leave code out.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as assert from 'uvu/assert';
import { generate } from '../../../src/generate.js';
import { compileSchema } from '../../../src/node.js';
import { CACHE } from '../../support/shared.js';
import { java, maven } from './maven.js';

/** Apart from the shop, since one QName in a schema gives all its elements a prefix. */
const KINDS = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <xs:element name="kind" type="xs:QName" default="xs:int"/>
</xs:schema>`;

function enumeration(name, size) {
  const values = Array.from({ length: size }, (_, index) => `<xs:enumeration value="value-${index}"/>`);
  return `<xs:simpleType name="${name}"><xs:restriction base="xs:string">${values.join('')}</xs:restriction></xs:simpleType>`;
}

export async function testOptions() {
  const project = join(CACHE, 'languages/java/options');
  rmSync(project, { recursive: true, force: true });
  const source = readFileSync(new URL('shop.xsd', import.meta.url), 'utf8');
  const large = enumeration('Large', 2500) + enumeration('Huge', 12_000);
  const schema = await compileSchema(source.replace('</xs:schema>', `${large}$&`));
  const mappings = { 'xs:date': { type: 'LocalDate', import: 'java.time.LocalDate' } };
  const write = async (folder, options, from = schema) => {
    for (const { path, content } of await generate(from, { language: 'java', mappings, ...options })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
  };
  const everything = {
    project: true,
    tests: true,
    benchmarks: true,
    strict: true,
    interface: true,
    json: true,
  };
  await write(project, { packageName: 'com.example.shop', errorLang: 'zh', ...everything });
  await write(join(project, 'src/main/java'), {
    packageName: 'unchecked',
    validation: false,
    comments: false,
    ignoreElements: ['open'],
    ignoreAttributes: ['rank'],
  });
  await write(join(project, 'src/main/java'), { packageName: 'bare', typesOnly: true });
  await write(join(project, 'src/main/java'), { packageName: 'kinds' }, await compileSchema(KINDS));
  copyFileSync(
    new URL('ShopTest.java', import.meta.url),
    join(project, 'src/test/java/com/example/shop/ShopTest.java'),
  );

  maven(project, 'test');
  for (const name of ['ShopTest', 'XmlTest']) {
    const report = readFileSync(
      join(project, `target/surefire-reports/com.example.shop.${name}.txt`),
      'utf8',
    );
    assert.match(report, /Tests run: [1-9]\d*, Failures: 0, Errors: 0/);
  }
  const once = ['-f', '0', '-wi', '0', '-i', '1', '-r', '1ms', '-foe', 'true'];
  assert.match(
    java(project, '-Djmh.ignoreLock=true', 'org.openjdk.jmh.Main', ...once),
    /validateOrder +thrpt/,
  );
}
