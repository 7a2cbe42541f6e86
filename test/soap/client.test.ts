// The client of the package `soap` calls a server on loopback that reads and writes with xsdkit alone.
import { deepStrictEqual } from 'node:assert';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createClientAsync } from 'soap';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema } from '../../src/node.js';
import { ANY_NUMBER, element, sequence } from '../data/support.js';
import { declared, ENCODING, inline, service, SOAP_11, SOAP_12, typed, wsdl } from './support.js';

const record = (name, children) =>
  `<xs:element name="${name}"><xs:complexType>${sequence(children)}</xs:complexType></xs:element>`;
const TYPES = `<xs:import namespace="${ENCODING}"/>
  <xs:complexType name="Trip">${sequence(
    element('to', 'xs:string') +
      element('seats') +
      element('pets', 'xs:boolean') +
      element('via', 'xs:string', ANY_NUMBER),
  )}</xs:complexType>
  ${record('book', element('trip', 't:Trip'))}${record('bookResponse', element('booked', 't:Trip'))}
  ${record('session', element('id'))}${record('full', element('left'))}`;
const FAULT = declared('full', 't:full');
const DOCUMENT = {
  name: 'book',
  input: declared('p', 't:book'),
  output: declared('p', 't:bookResponse'),
  fault: FAULT,
};
const RPC = { name: 'call', input: typed('trip', 't:Trip'), output: typed('booked', 't:Trip'), fault: FAULT };

const TRIP = { to: 'Tórshavn & <back>', seats: 2, pets: true, via: ['Ely', 'Hull'] };

function faultOf(version) {
  const detail = { full: { left: 1 } };
  if (version === '1.1') return { faultcode: `{${SOAP_11}}Client`, faultstring: 'Full.', detail };
  const Reason = { Text: [{ 'xml:lang': 'en', $value: 'Full.' }] };
  return { Code: { Value: `{${SOAP_12}}Sender` }, Reason, Detail: detail };
}

/** It echoes the trip and the headers, or refuses more than two seats. */
async function serve(description, requests) {
  const schema = await compileSchema(description);
  const answer = (request) => {
    requests.push(request);
    const { version, headers } = request;
    const [[operation, { trip }]] = Object.entries(request.body);
    const body =
      trip.seats > 2 ? { Fault: faultOf(version) } : { [`${operation}Response`]: { booked: trip } };
    return [body.Fault ? 500 : 200, schema.encode({ version, headers, body }, { soap: true })];
  };
  const server = createServer(async (request, response) => {
    const xml = await buffer(request);
    const { errors } = schema.validate(xml, { soap: true });
    const [status, text] =
      request.method === 'GET'
        ? [200, description]
        : errors.length > 0
          ? [400, errors.map(({ code }) => code).join()]
          : answer(schema.decode(xml, { soap: true }));
    response.writeHead(status, { 'content-type': 'text/xml; charset=utf-8', connection: 'close' }).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

for (const [style, use, version] of [
  ['document', 'literal', '1.1'],
  ['document', 'literal', '1.2'],
  ['rpc', 'literal', '1.1'],
  ['rpc', 'encoded', '1.1'],
]) {
  test(`${style}/${use}, SOAP ${version}`, async () => {
    const operation = style === 'rpc' ? RPC : DOCUMENT;
    const form = style === 'rpc' ? '' : 'elementFormDefault="qualified"';
    const requests = [];
    const server = await serve(wsdl(inline(TYPES, form), service(style, use, [operation])), requests);
    try {
      const endpoint = `http://127.0.0.1:${server.address().port}/`;
      const direct = { proxy: false };
      const options = { endpoint, forceSoap12Headers: version === '1.2', wsdl_options: direct };
      const client = await createClientAsync(`${endpoint}?wsdl`, options);
      const call = (trip) => client[`${operation.name}Async`]({ trip }, direct);
      client.addSoapHeader({ session: { [style === 'rpc' ? 'id' : 'h:id']: 7 } }, '', 'h', 'urn:t');

      const [result, , header] = await call(TRIP);
      deepStrictEqual(requests, [
        { version, headers: { session: { id: 7 } }, body: { [operation.name]: { trip: TRIP } } },
      ]);
      // In the rpc style, this client leaves every value as text.
      deepStrictEqual(result, { booked: style === 'rpc' ? { ...TRIP, seats: '2', pets: 'true' } : TRIP });
      assert.is(Number(header.session.id), 7);

      const { message, root } = await call({ ...TRIP, seats: 3 }).catch((error) => error);
      const { detail, Detail = detail } = root.Envelope.Body.Fault;
      assert.match(message, 'Full.');
      assert.is(Number(Detail.full.left), 1);
      assert.is(
        (await call({ ...TRIP, seats: 'two' }).catch((error) => error)).response.data,
        'cvc-datatype-valid',
      );
    } finally {
      server.close();
    }
  });
}

test.run();
