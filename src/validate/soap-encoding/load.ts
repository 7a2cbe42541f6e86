import type { SoapSettings } from '../../model/soap.js';
import type { EngineDefaults } from '../engine.js';

/** The only way to SOAP encoding from validation, so that it stays in a file of its own when built. */
export async function encodedMessageFor(
  soap: Pick<SoapSettings, 'encoding'> | undefined,
): Promise<EngineDefaults['EncodedMessage']> {
  return soap?.encoding && (await import('./encoded-message.js')).EncodedMessage;
}
