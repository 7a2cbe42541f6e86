// Builds and runs the examples in docs/languages/. The page's first commands generate the package `shop` from the quick
// start's schema. Its examples then make one program, which must print what their `→` comments say.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { blocksOf, commandsOf, quickstartFiles, runCommands } from '../support/manual.js';
import { needing, PROJECT_ROOT } from '../support/shared.js';
import { mcs, mono } from './csharp/mono.js';
import { go } from './go/tools.js';
import { execute, newWorkspace } from './harness/index.js';
import { java, javac } from './java/maven.js';
import { cargo, pinned, write } from './rust/cargo.js';

/** Each `run` gives the code the imports and variables that its page takes for granted, and returns what it prints. */
const LANGUAGES = {
  go: {
    needs: ['go'],
    run(code, folder) {
      write(
        join(folder, 'shop/example/main.go'),
        `package main
        import ("example.com/shop"; "fmt"; "os")
        func example(data []byte) error {\n${code}\nreturn err }
        func main() {
          data, _ := os.ReadFile("../order.xml")
          if err := example(data); err != nil { panic(err) }
        }`,
      );
      return go(join(folder, 'shop'), 'run', '-buildvcs=false', './example');
    },
  },
  java: {
    needs: ['java', 'mvn'],
    async run(code, folder) {
      write(
        join(folder, 'Example.java'),
        `import com.example.shop.*; import java.io.*; import java.math.*; import java.util.*;
        public class Example {
          public static void main(String[] args) throws Exception {
            InputStream in = new FileInputStream("order.xml");
            OutputStream out = new ByteArrayOutputStream();
            ${code}
          }
        }`,
      );
      await javac(folder);
      return java(folder, 'Example');
    },
  },
  csharp: {
    needs: ['mcs', 'mono'],
    run(code, folder) {
      write(
        join(folder, 'Example.cs'),
        `using System; using System.Collections.Generic; using System.IO; using Acme.Shop;
        static class Example {
          static void Main() {
            Stream input = File.OpenRead("order.xml"), output = new MemoryStream();
            ${code}
          }
        }`,
      );
      mcs(folder, '-out:example.exe', '-recurse:*.cs');
      return mono(folder, 'example.exe');
    },
  },
  python: {
    needs: ['python3'],
    run: (code, folder) => execute('python3', ['-B', '-c', code], folder),
  },
  rust: {
    needs: ['cargo'],
    run(code, folder) {
      const manifest = join(folder, 'shop/Cargo.toml');
      write(manifest, `${pinned(readFileSync(manifest, 'utf8'))}\n[workspace]\n`);
      write(
        join(folder, 'shop/src/main.rs'),
        `fn main() -> Result<(), Box<dyn std::error::Error>> {
          let xml = std::fs::read_to_string("../order.xml")?;
          ${code}
          Ok(())
        }`,
      );
      return cargo(join(folder, 'shop'), 'run', '--no-default-features');
    },
  },
};

for (const [language, { needs, run }] of Object.entries(LANGUAGES)) {
  const page = `docs/languages/${language}.md`;
  needing(
    test,
    'bash',
    ...needs,
  )(page, async () => {
    const blocks = blocksOf(readFileSync(join(PROJECT_ROOT, page), 'utf8'));
    const folder = newWorkspace({ language }, 'manual');
    for (const [path, text] of Object.entries(quickstartFiles())) write(join(folder, path), text);
    runCommands(commandsOf(blocks.find((block) => block.language === 'sh').text, 'sh'), folder);

    const examples = blocks.filter((block) => block.language === language && !block.words.includes('no-run'));
    const code = examples.map(({ text }) => text).join('\n');
    const expected = [...code.matchAll(/(?:\/\/|#) → (.*)/g)].map(([, line]) => line);
    assert.equal((await run(code, folder)).trimEnd().split('\n'), expected);
  });
}

test.run();
