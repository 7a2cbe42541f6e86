import type { generateRustMessages as english } from '../en/generate-rust.js';
import type { Translation } from '../en/index.js';

export const generateRustMessages: Translation<typeof english> = {
  'generate-rust-time':
    '在 Rust 中，像“{type}”这样的时间只保留秒的九位小数，其余会被丢弃。如需全部保留，请将该类型映射为 String。',
  'generate-rust-type':
    '在 Rust 中，像“{element}”这样的简单类型元素只有在 xsd::Document 中才会保留其 xsi:type；如果该类型添加了属性，则会被拒绝。',
};
