import { compileSchema } from 'xsdkit';
import source from './order.xsd';

// Compiled once, as the Worker starts. For a large schema, import what `xsdkit bundle` writes instead.
const schema = await compileSchema(source, { name: 'order.xsd' });

export default {
  async fetch(request) {
    if (request.method !== 'POST') {
      return new Response('POST an order as XML.\n', { status: 405, headers: { allow: 'POST' } });
    }
    // The body is checked as it arrives, and never held whole.
    const result = await schema.validateStream(request, { maxErrors: 100 });
    return Response.json(result, { status: result.valid ? 200 : 422 });
  },
};
